import { breaches } from "../../src/recipe/contract";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";
import { dataOf, validNote } from "../builders";

const paths = (data, options = DEFAULT_OPTIONS) => breaches(data, options).map(({ path }) => path.join("."));

test.each([
  "",
  "prep_time_min: 0",
  "cook_time_min: <none>\nstatus: <none>\npara_type: <none>",
  "macros: {calories: 0, protein_g: 0.5, carbs_g: 0, fat_g: 0}",
  'ingredients: [{ref: "[[Veg/Leek#Baby|leeks]]", quantity: ""}]',
  "equipment: []\naliases: []",
  "source:\ncuisine:\nprogramme:",
  'programme: "[[Winter]]"',
  "rating: {stars: 5}",
])("%j meets the contract", (lines) => expect(paths(dataOf(validNote(lines)))).toEqual([]));

test.each([
  ["recipe_kind: Soup", "recipe_kind"],
  ['title: " "', "title"],
  ["title: 1905", "title"],
  ["description: [a]", "description"],
  ["tags: a, b", "tags"],
  ["tags: [a, 2]", "tags.1"],
  ["status: to try", "status"],
  ["para_type: project", "para_type"],
  ["servings: 0", "servings"],
  ["servings: 2.5", "servings"],
  ["servings: true", "servings"],
  ["servings: .inf", "servings"],
  ["prep_time_min: -1", "prep_time_min"],
  ["cook_time_min: 5 min", "cook_time_min"],
  ["macros: {calories: 1.5, protein_g: 0, carbs_g: 0, fat_g: 0}", "macros.calories"],
  ["macros: {calories: 1, protein_g: .nan, carbs_g: 0, fat_g: 0}", "macros.protein_g"],
  ["macros: {calories: 1, protein_g: 0, carbs_g: -1, fat_g: 0}", "macros.carbs_g"],
  ["macros: {calories: 1, protein_g: 0, carbs_g: 0}", "macros.fat_g"],
  ["macros: {calories: 1, protein_g: 0, carbs_g: 0, fat_g: 0, fibre_g: 1}", "macros.fibre_g"],
  ["ingredients: []", "ingredients"],
  ["ingredients: [2 leeks]", "ingredients.0"],
  ["ingredients: [{ref: [[Leek]], quantity: a}]", "ingredients.0.ref"],
  ['ingredients: [{ref: "![[Leek]]", quantity: a}]', "ingredients.0.ref"],
  ['ingredients: [{ref: "[[Leek]]", quantity: 2}]', "ingredients.0.quantity"],
  ['ingredients: [{ref: "[[Leek]]"}]', "ingredients.0.quantity"],
  ['ingredients: [{ref: "[[Leek]]", quantity: a, note: b}]', "ingredients.0.note"],
  ["equipment: [Wok]", "equipment.0"],
  ["steps: []", "steps"],
  ['steps: [Stir., " "]', "steps.1"],
  ["steps:\n  - Tip: stir", "steps.0"],
  ["source: 12", "source"],
  ["programme: Winter", "programme"],
  ["aliases: Stock", "aliases"],
])("%j breaks it at %s", (lines, path) => expect(paths(dataOf(validNote(lines)))).toEqual([path]));

test("strict requires nine keys, and relaxed none in the frontmatter", () => {
  expect(paths({}).join(" ")).toBe(
    "recipe_kind title description tags servings prep_time_min macros ingredients steps",
  );
  expect(paths({}, { ...DEFAULT_OPTIONS, profile: "relaxed" })).toEqual([]);
});
