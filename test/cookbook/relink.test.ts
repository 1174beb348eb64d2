import { relink } from "../../src/cookbook/relink";
import { Note } from "../../src/note/note";
import { catalogueOf, INGREDIENTS, keysOf, loose, refusal, typed, valueOf } from "./fixtures";

const ONION = `${INGREDIENTS}/Spring Onion.md`;

function relinked(text, path = ONION, others = {}) {
  const catalogue = catalogueOf({ [path]: "", ...others });
  const note = new Note("Dish.md", text, catalogue.options);
  return relink(note, ({ link, kind }) =>
    kind === "ingredient" && /^scallion$/i.test(link.target) ? catalogue.files.targetFor(path) : null,
  );
}

test.each([
  ["[[Scallion]]", "[[Spring Onion|Scallion]]"],
  ["[[scallion]]", "[[Spring Onion|scallion]]"],
  ["[[Scallion|greens]]", "[[Spring Onion|greens]]"],
  ["[[Scallion#Tops|greens]]", "[[Spring Onion#Tops|greens]]"],
  ["[[Scallion|Spring Onion]]", "[[Spring Onion]]"],
  ["[[Scallion Oil]]", "[[Scallion Oil]]"],
])("%s becomes %s", (before, after) => {
  expect(valueOf(relinked(loose(`2 ${before}, sliced`)))).toBe(loose(`2 ${after}, sliced`));
});

test.each(["\n", "\r\n"])("both lists change, and nothing else does (%j)", (eol) => {
  const note = (link) =>
    [
      "---",
      "servings:   2 # or three",
      "ingredients:",
      "  - ref: '[[Leek]]'",
      "    quantity: '1'",
      `  - ref: "${link}" # from the garden`,
      "    quantity: 2 stalks",
      'equipment: ["[[Scallion]]"]',
      "---",
      "I like [[Scallion]].",
      "## Ingredients",
      "- 1 [[Leek]]",
      `- 2 stalks ${link}`,
      "## Method",
      "1. Slice the [[Scallion]].",
    ].join(eol);
  expect(valueOf(relinked(note("[[Scallion]]")))).toBe(note("[[Spring Onion|Scallion]]"));
});

test("a link that is used twice changes twice", () => {
  const ingredients = (ref) => ["1", "2"].map((quantity) => ({ ref, quantity }));
  const after = valueOf(relinked(typed("Dish", { ingredients: ingredients("[[Scallion]]") })));
  expect(keysOf(after).ingredients).toEqual(ingredients("[[Spring Onion|Scallion]]"));
});

test("the bar is escaped in a table", () => {
  const table = (link) => `## Ingredients\n\n| Amount | Ingredient |\n| - | - |\n| 2 | ${link} |\n`;
  expect(valueOf(relinked(table("[[Scallion]]")))).toBe(table("[[Spring Onion\\|Scallion]]"));
});

test("a name that two notes share is linked with its folder", () => {
  expect(valueOf(relinked(loose("[[Scallion]]"), ONION, { "Spring Onion.md": "" }))).toBe(
    loose(`[[${INGREDIENTS}/Spring Onion|Scallion]]`),
  );
});

test("broken frontmatter, and a note that no link can name, are refused", () => {
  expect(relinked(`---\ntitle: [oops\n---\n${loose("[[Scallion]]")}`)).toEqual(refusal(/frontmatter/i));
  expect(relinked(loose("[[Scallion]]"), `${INGREDIENTS}/Onion #2.md`)).toEqual(refusal(/Onion #2/));
});
