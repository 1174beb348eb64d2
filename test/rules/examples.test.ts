import { RULES } from "../../src/rules/all";
import { fixNote } from "../../src/rules/fixer";
import { check, entriesOf, fix, open, PROFILES, split, unwrap, validNote } from "../builders";
import { turnedOn } from "./turned-on";

test.each(PROFILES)("in %s the note behind the examples has nothing to report or fix", (profile) => {
  expect(check(validNote(), { profile })).toMatchObject({ ok: true, problems: [], fixable: false });
});

test("each rule has its own id, and an example", () => {
  expect(new Set(RULES.map(({ id }) => id)).size).toBe(RULES.length);
  expect(RULES.filter(({ examples }) => examples.length === 0)).toEqual([]);
});

describe.each(RULES)("$id", (rule) => {
  describe.each(rule.examples)("$before", ({ before, body, after }) => {
    const text = validNote(before, body);
    const own = (of, setup = turnedOn(rule)) =>
      check(of, setup).problems.filter((problem) => problem.rule === rule.id);

    test("is reported, with a line and a sentence", () => {
      expect(own(text)).not.toEqual([]);
      for (const { line, message, fixable } of own(text)) {
        expect(text.split("\n")[line - 1]).toMatch(/\S/);
        expect(message).toMatch(/\w \w.*\.$/);
        expect(fixable).toBe(after !== undefined);
      }
    });

    if (rule.severity === "off") {
      test("is silent until a setting turns it on", () => {
        expect(own(text, {})).toEqual([]);
      });
    }

    if (after === undefined) {
      test("is left alone by the rule's fix", () => {
        const { note, catalogue } = open(text);
        const fixed = fixNote(note, catalogue, [rule]);
        expect(note.frontmatter.error ? !fixed.ok : unwrap(fixed).text === text).toBe(true);
      });
    } else {
      test("is fixed", () => {
        const fixed = fix(text);
        const wanted = [...entriesOf(after)];
        const keys = wanted.map(([key]) => key);
        expect([...entriesOf(split(fixed).yaml.trimEnd())].filter(([key]) => keys.includes(key))).toEqual(
          wanted,
        );
        expect(own(fixed)).toEqual([]);
      });
    }

    test.each(["error", "warning", "off"])("follows the setting %s, unless it is locked", (severity) => {
      const found = own(text, { severities: { [rule.id]: severity } }).map((problem) => problem.severity);
      expect([...new Set(found)]).toEqual(
        rule.locked ? [rule.severity] : severity === "off" ? [] : [severity],
      );
    });
  });
});
