// A quick seeded run. FUZZ_SECONDS=120 runs each parser that long from a fresh seed, and then also limits each input's time.
import fc from "fast-check";
import { markdownOf } from "../../src/import/html/markdown";
import { parseHtml } from "../../src/import/html/tree";
import { marksOf, refreshed } from "../../src/import/update";
import { storyOf } from "../../src/import/wordpress/story";
import { durationsIn } from "../../src/kitchen/cook/timers";
import { readPlan } from "../../src/kitchen/plan/plan";
import { scaleIngredient } from "../../src/kitchen/scale";
import { withoutMarker } from "../../src/markdown/markers";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { parseMinutes } from "../../src/measure/minutes";
import { readFrontmatter } from "../../src/note/frontmatter/frontmatter";
import { Note } from "../../src/note/note";
import { inTemplate } from "../../src/note/template";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";
import { importText } from "../actions/import-run";
import { openLibrary } from "../actions/memory-vault";
import { check, read, tryFix } from "../builders";
import { DURATIONS, IMPORTED, IMPORTS, LINES, mangled, NOTES, POSTS, TEMPLATES } from "./inputs";

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
// A note of 3,000 ingredients is read, checked and fixed twice in about half of this. A runaway takes minutes.
const SLOWEST_MS = 6000;
jest.setTimeout(60_000 + SECONDS * 3000);

function fuzz<T>(inputs: fc.Arbitrary<T>, numRuns: number, holds: (input: T) => unknown) {
  const property = fc.asyncProperty(inputs, async (input) => {
    const start = Date.now();
    await holds(input);
    if (SECONDS > 0) expect(Date.now() - start).toBeLessThan(SLOWEST_MS);
  });
  return fc.assert(
    property,
    SECONDS > 0
      ? { numRuns: Infinity, plugins: [fc.interruptAfterTimeLimit(SECONDS * 1000)] }
      : { seed: 20, numRuns },
  );
}

const isAmount = (value: number | null | undefined) =>
  value === null || value === undefined || (Number.isFinite(value) && value >= 0);

test("notes are read, checked and fixed, or refused", () =>
  fuzz(mangled(NOTES), 120, (text) => {
    const { servings, prepMinutes, cookMinutes, macros } = read(text);
    expect(
      [servings, prepMinutes, cookMinutes, ...Object.values(macros)].filter((value) => !isAmount(value)),
    ).toEqual([]);
    expect(check(text).problems.filter(({ line, message }) => line < 1 || !message)).toEqual([]);
    expect(readPlan(text).meals.filter((meal) => !isAmount(meal.servings))).toEqual([]);
    const fixed = tryFix(text);
    if (!fixed.ok) return;
    const after = fixed.value.text;
    expect(after.slice(readFrontmatter(after).bodyFrom)).toBe(text.slice(readFrontmatter(text).bodyFrom));
    expect(tryFix(after)).toMatchObject({ ok: true, value: { text: after } });
  }));

test("ingredient lines give a real amount or none, also when scaled", () =>
  fuzz(mangled(LINES), 1500, (text) => {
    const line = parseIngredient(text);
    const scaled = scaleIngredient(line, { factor: 1.5, units: "us", region: "us" });
    expect([line.amount, line.amountMax, scaled.amount].filter((value) => !isAmount(value))).toEqual([]);
    expect(scaled.text).not.toMatch(/NaN|Infinity|undefined/);
  }));

test("durations give whole minutes or none", () =>
  fuzz(mangled(DURATIONS), 1500, (text) => {
    const minutes = parseMinutes(text)?.value ?? 0;
    expect([Number.isInteger(minutes), minutes >= 0]).toEqual([true, true]);
    expect(durationsIn(text).filter(({ seconds }) => !(seconds > 0))).toEqual([]);
  }));

const files = fc.oneof(
  ...Object.entries(IMPORTS).map(([name, sample]) => fc.tuple(fc.constant(name), mangled([sample]))),
);

test("imports end in a sound note or a foreseen failure", () =>
  fuzz(files, 300, async ([name, text]) => {
    const { library, vault } = await openLibrary({});
    const { imported, failed } = await importText(library, name, text);
    expect(
      failed.filter(({ code, message }) => code === "not_written" || message.includes("It cannot be read:")),
    ).toEqual([]);
    expect(imported.length + failed.length).toBeGreaterThan(0);
    for (const { path } of imported) {
      expect(path).toMatch(/^20 Resources\/Nutrition\/[^./][^/]*\.md$/);
      expect([readFrontmatter(vault.text(path)).error, vault.text(path).includes("<%")]).toEqual([
        null,
        false,
      ]);
    }
  }));

test("HTML becomes Markdown with no live markup but links, pictures and emphasis", () =>
  fuzz(mangled(POSTS), 400, (html) => {
    const base = "https://blog.example/";
    for (const markdown of [markdownOf(parseHtml(html), { base }), storyOf(html, base).story ?? ""])
      expect(markdown.replace(/\]\(https?:[^\s()]+\)|\\./g, "_")).not.toMatch(
        /<[a-z%/!]|\[\[|%%|`|\]\(|^#{1,2} /im,
      );
  }));

const noteOf = (text: string) => new Note("Oatcakes.md", text, DEFAULT_OPTIONS);

test("an update keeps every line that the cook typed, and an unchanged source changes nothing", () =>
  fuzz(fc.tuple(mangled([IMPORTED]), mangled([IMPORTED])), 200, ([own, given]) => {
    const [base, ours, theirs] = [noteOf(IMPORTED), noteOf(own), noteOf(given)];
    if (ours.frontmatter.error) return;
    expect(refreshed(ours, base, marksOf(base))).toMatchObject({ value: { text: own, kept: [] } });
    const result = refreshed(ours, theirs, marksOf(base));
    if (!result.ok) return;
    const lines = ({ text, frontmatter }: Note) =>
      text
        .slice(frontmatter.bodyFrom)
        .split(/[\r\n]/)
        .map((line) => withoutMarker(line).trim());
    const [old, now] = [
      new Set(lines(base)),
      new Set(result.value.text.split(/[\r\n]/).map((line) => withoutMarker(line).trim())),
    ];
    // A group's heading is one level deeper under a deeper heading.
    expect(
      lines(ours).filter((line) => !old.has(line) && !old.has(line.replace(/^#+/, "###")) && !now.has(line)),
    ).toEqual([]);
  }));

test("a template leaves an imported recipe as it reads, or is refused", () =>
  fuzz(mangled(TEMPLATES), 200, (template) => {
    const note = noteOf(IMPORTED);
    const made = inTemplate(note, template, new Date(2026, 0, 2), false);
    if (!made.ok) return;
    const lists = ({ text }: Note) =>
      [read(text).ingredients, read(text).steps].map((list) => list.map((line) => line.text));
    expect([made.value.frontmatter.error, lists(made.value)]).toEqual([null, lists(note)]);
  }));
