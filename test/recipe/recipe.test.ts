import { DEFAULT_OPTIONS } from "../../src/recipe/options";
import { completeMacros, macrosLine } from "../../src/recipe/recipe";
import { hasTag, isRecipeTag, splitTags, staleTags } from "../../src/recipe/tags";
import { totalMinutes } from "../../src/recipe/times";

test.each([
  [10, 20, null, 30],
  [10, null, null, 10],
  [0, null, null, 0],
  [10, null, 45, 45],
  [null, null, null, null],
])("prep %s, cook %s and a stated total of %s make %s", (prep, cook, stated, total) => {
  expect(totalMinutes({ prepMinutes: prep, cookMinutes: cook, statedTotalMinutes: stated })).toBe(total);
});

test("a macro of zero is stated, and an absent one is not", () => {
  const three = { calories: 80, protein_g: 0, carbs_g: 20.04 };
  expect(completeMacros(three)).toBeNull();
  expect(completeMacros({ ...three, fat_g: 0 })).toEqual({ ...three, fat_g: 0 });
  expect(macrosLine(three)).toBe("80 kcal, 0 g protein, 20 g carbs");
});

test.each([
  ["winter, quick", ["winter", "quick"]],
  ["#winter #quick", ["winter", "quick"]],
  ["#winter, #quick,", ["winter", "quick"]],
  ["winter quick", ["winter", "quick"]],
])("tags typed as %j", (text, tags) => expect(splitTags(text)).toEqual(tags));

test.each([
  ["recipe", true],
  ["#Recipe/Thai", true],
  ["type/recipe", true],
  ["type/recipe/side-dish", true],
  ["recipe-ideas", false],
  ["work/recipe", false],
])("%s marks a recipe: %s", (tag, marks) => expect(isRecipeTag(tag)).toBe(marks));

test("a tag is found within a nested one, but not within a word", () => {
  expect(hasTag(["Meal/Breakfast"], "breakfast")).toBe(true);
  expect(hasTag(["breakfasts"], "breakfast")).toBe(false);
});

test("only another kind or another of the four statuses is stale", () => {
  const stale = ["recipe-kind/snack", "Status/Draft"];
  const tags = [...stale, "recipe-kind/soup", "recipe-kind/ramen", "status/active", "status/needs-photo"];
  expect(staleTags(tags, DEFAULT_OPTIONS.kinds, "soup", "active")).toEqual(stale);
  expect(staleTags(tags, DEFAULT_OPTIONS.kinds, null, null)).toEqual([]);
});
