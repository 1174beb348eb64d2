import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { cleanDraft, recipeOf } from "../../src/import/clean";
import { writeNote } from "../../src/import/write-note";
import { plainText } from "../../src/markdown/markup";
import { readRecipe } from "../../src/note/read-recipe";
import { fixNote } from "../../src/rules/fixer";
import { catalogueOf, INGREDIENTS, problems, PROFILES, RECIPES, unwrap } from "../builders";

const PANTRY = { [`${INGREDIENTS}/Garlic.md`]: "", [`${INGREDIENTS}/Oats.md`]: "" };
const lines = (...texts) =>
  texts.map((each) =>
    Array.isArray(each) ? { group: each[0], text: each[1] } : { group: null, text: each },
  );

function write(fields, profile) {
  const catalogue = catalogueOf(PANTRY, { profile });
  const draft = cleanDraft({
    title: "Oatcakes",
    ingredients: lines("200 g oats"),
    steps: lines("Bake."),
    ...fields,
  });
  const recipe = recipeOf(draft);
  const note = unwrap(
    fixNote(writeNote(`${RECIPES}/Oatcakes.md`, draft, recipe, catalogue, null), catalogue),
  );
  return { recipe, note, read: readRecipe(note) };
}

function stringsIn(value) {
  return typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
}

const PIECES = [
  ...[
    "<img src=x>",
    "<% tp.x %>",
    "<",
    "%",
    "\ue03c",
    "\u200b",
    "\\",
    "`$= x()`",
    "`= this.x`",
    "```dataviewjs",
    "~~~",
    "\n---\n",
  ],
  ...[
    "![[Secret]]",
    "[[Secret]]",
    "[",
    "]",
    "[a](b)",
    "![a](b)",
    "(",
    ")",
    "[k:: v]",
    "%%",
    "$x$",
    "#tag",
    "&lt;",
    "<!--",
    "*",
    " ",
  ],
];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 })
  .map((parts) => `${parts.join("")} rye`);
const markdown = new MarkdownIt({ html: true });
const kindsIn = (text) =>
  markdown.parse(text, {}).flatMap((token) => [token, ...(token.children ?? [])].map(({ type }) => type));
const LIVE = /html|code|fence|link|image/;

describe.each(PROFILES)("in the %s profile", (profile) => {
  test("nothing live reaches a note through any field", () => {
    fc.assert(
      fc.property(hostile, (text) => {
        const names = [
          "title",
          "description",
          "yield",
          "author",
          "source",
          "cuisine",
          "oldId",
          "published",
          "oldUrl",
        ];
        const { note, recipe, read } = write(
          {
            ...Object.fromEntries(names.map((name) => [name, text])),
            ...Object.fromEntries(
              ["notes", "keywords", "categories", "differences"].map((name) => [name, [text]]),
            ),
            image: `https://a.example/?${text}`,
            ingredients: lines([text, `2 g ${text}`], [text, text]),
            equipment: lines(text),
            steps: lines([text, text]),
          },
          profile,
        );
        const body = note.text.slice(note.text.indexOf("\n---\n") + 5);
        const { ingredients = [], equipment = [], ...data } = note.frontmatter.data;
        const refs = [...ingredients.map(({ ref }) => ref), ...equipment].map((ref) => ref.slice(2, -2));
        expect(note.text).not.toContain("<%");
        for (const each of [
          body,
          ...stringsIn(data),
          ...refs,
          ...ingredients.map(({ quantity }) => quantity),
        ]) {
          expect(kindsIn(each === body ? each : `a ${each}`).filter((kind) => LIVE.test(kind))).toEqual([]);
          expect(each.replace(/\\./g, "_")).not.toMatch(/\[\[|%%/);
        }
        expect(read.ingredients.map((line) => line.text)).toEqual(
          recipe.ingredients.map((line) => line.text),
        );
        expect(read.steps.map((step) => plainText(step.text))).toEqual(recipe.steps.map((step) => step.text));
        expect(problems(note.text, { profile, files: PANTRY }).join()).not.toContain("list-drift");
      }),
      { numRuns: 100 },
    );
  });

  test("an address within a text is no link", () => {
    const { note } = write(
      {
        author: "obsidian://open",
        url: "javascript:x()",
        cuisine: "https://a.example",
        steps: lines("See https://a.example or www.a.example."),
      },
      profile,
    );
    expect(note.text).not.toMatch(/[^\\]:\/\/|www\.|javascript/);
  });

  test("a link never costs a line its unit", () => {
    const { read } = write({ ingredients: lines("200 g oats", "2 garlic cloves") }, profile);
    expect(read.ingredients).toMatchObject([
      { unit: "g", link: { target: "Oats" } },
      { amount: 2, unit: "clove" },
    ]);
  });

  test("words that name a section cost no line", () => {
    const steps = lines(["Dough", "Mix."], ["Assembly", "Stack."], ["Glaze", "Pour."], ["Notes", "Chill."]);
    const { read, note } = write(
      { steps, description: "Method:", notes: ["Ingredients:", "2 eggs"] },
      profile,
    );
    expect([read.ingredients.length, read.steps.map(({ text }) => text)]).toEqual([
      1,
      ["Mix.", "Stack.", "Pour.", "Chill."],
    ]);
    expect(note.text).toContain("### Glaze");
  });
});

test("steps lose their numbers, but not their amounts", () => {
  const cleaned = (...steps) =>
    write({ steps: lines(...steps) }, "relaxed").recipe.steps.map(({ text }) => text);
  expect(cleaned("1 Mix.", "2 Rest.", "3 Bake.")).toEqual(["Mix.", "Rest.", "Bake."]);
  expect(cleaned("1 egg goes in.", "1.5 hours later, bake.", "3. Cool.")).toEqual([
    "1 egg goes in.",
    "1.5 hours later, bake.",
    "Cool.",
  ]);
});

test("an impossible figure is left out with a warning", () => {
  const draft = cleanDraft({
    title: "A",
    ingredients: lines("1 egg"),
    steps: lines("Boil."),
    macros: { calories: 90_000, fat_g: 4 },
  });
  expect([draft.macros, draft.warnings?.length]).toEqual([{ fat_g: 4 }, 1]);
});
