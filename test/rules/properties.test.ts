import fc from "fast-check";
import { undoing } from "../../src/library/journal";
import { applyEdits } from "../../src/base/edit";
import { check, dataOf, fix, PROFILES, split } from "../builders";
import { generatedNote } from "./generated-notes";

// For a longer search: RUNS=20000 SEED=7 npx jest test/rules/properties
const PARAMETERS = { seed: Number(process.env.SEED ?? 1905), numRuns: Number(process.env.RUNS ?? 60) };

describe.each(PROFILES)("a fix in %s", (profile) => {
  // One seed gives every property the same notes, so each is fixed once.
  const known = new Map<string, string>();
  function fixed(text: string) {
    const after = known.get(text) ?? fix(text, { profile });
    known.set(text, after);
    return after;
  }

  const always = (holds) =>
    fc.assert(
      fc.property(generatedNote, (note) => void holds(note, fixed(note.text))),
      PARAMETERS,
    );

  test("leaves the body, the byte-order mark and the line endings", () =>
    always(({ text, body }, after) => {
      expect(split(after).body).toBe(body);
      expect(after.lastIndexOf("\ufeff")).toBe(text.lastIndexOf("\ufeff"));
      expect(after).not.toMatch(text.includes("\r") ? /[^\r]\n|\r[^\n]/ : /\r/);
    }));

  test("keeps every comment, and the cook's own keys in their spelling and order", () =>
    always(({ text, own, comments }, after) => {
      for (const part of [...own, ...comments]) expect(split(after).yaml).toContain(part);
      const keys = Object.keys(dataOf(`---\n${own.join("")}---`));
      const values = (of) => Object.entries(dataOf(of)).filter(([key]) => keys.includes(key));
      expect(values(after)).toEqual(values(text));
    }));

  test("writes only what means the same in YAML 1.1 and 1.2", () =>
    always(({ text }, after) => {
      const differing = (of) => {
        const [old, current] = [dataOf(of, "1.1"), dataOf(of, "1.2")];
        return Object.keys(current).filter(
          (key) => JSON.stringify(old[key]) !== JSON.stringify(current[key]),
        );
      };
      expect(differing(after)).toEqual(differing(text));
    }));

  test("leaves nothing for a second run", () =>
    always((_, after) => {
      expect(fix(after, { profile })).toBe(after);
      expect(check(after, { profile }).fixable).toBe(false);
    }));

  test("is undone to the byte, from undo data that went through a file", () =>
    always(({ text }, after) => {
      const saved = Buffer.from(JSON.stringify(undoing("Broth.md", text, after)));
      expect(applyEdits(after, [JSON.parse(saved.toString())])).toBe(text);
    }));

  test("has work to do on most generated notes", () => {
    const notes = fc.sample(generatedNote, PARAMETERS);
    const changed = notes.filter(({ text }) => fixed(text) !== text);
    expect(changed.length).toBeGreaterThan(notes.length / 2);
  });
});
