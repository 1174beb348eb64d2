import { DIETS } from "../../src/food/diet";
import { type Query, recipeFilter } from "../../src/kitchen/filter";
import { shop } from "../../src/kitchen/shopping/shopping";
import { readRecipe } from "../../src/note/read-recipe";
import {
  catalogueOf,
  EQUIPMENT,
  INGREDIENTS,
  loose,
  summariesOf,
  typed,
  withKeys,
} from "../cookbook/fixtures";

const PANTRY = {
  [`${INGREDIENTS}/Leek.md`]: withKeys({ in_stock: true }),
  [`${INGREDIENTS}/Egg.md`]: withKeys({ in_stock: false }),
  [`${INGREDIENTS}/Salt.md`]: "",
  [`${INGREDIENTS}/Aubergine.md`]: withKeys({ aliases: ["Eggplant"], in_stock: true }),
  [`${EQUIPMENT}/Pot.md`]: "",
  [`${EQUIPMENT}/Smoker.md`]: withKeys({ available: false }),
};

function matching(files, query: Query) {
  const catalogue = catalogueOf({ ...PANTRY, ...files });
  const all = summariesOf(catalogue);
  return all.filter(recipeFilter(query, catalogue)).map(({ title }) => title);
}

const FILES = {
  "Broth.md": typed("Broth", { tags: ["Quick", "season/winter"] }),
  "Crème.md": typed("Crème", {
    recipe_kind: "dessert",
    tags: ["quick"],
    prep_time_min: 15,
    cook_time_min: undefined,
    macros: { calories: 400, protein_g: 6.5, carbs_g: 30, fat_g: 28 },
    ingredients: [{ ref: "[[Egg|yolks]]", quantity: "4" }],
  }),
  "Dip.md": loose("2 eggplants", "1 leek"),
};

test.each<[Query, string[]]>([
  [{}, ["Broth", "Crème", "Dip"]],
  [{ kind: "dessert" }, ["Crème"]],
  [{ tags: ["#quick"] }, ["Broth", "Crème"]],
  [{ tags: ["quick", "season"] }, ["Broth"]],
  [{ tags: ["qui"] }, []],
  [{ maxTime: 30 }, ["Broth", "Crème"]],
  [{ maxTime: 29 }, ["Crème"]],
  [{ maxTime: 0 }, []],
  [{ maxCalories: 205 }, ["Broth"]],
  [{ maxCalories: 204 }, []],
  [{ ingredients: ["LEEKS"] }, ["Broth", "Dip"]],
  [{ ingredients: ["egg"] }, ["Crème"]],
  [{ ingredients: ["aubergine"] }, ["Dip"]],
  [{ ingredients: ["leek", "eggplant"] }, ["Dip"]],
  [{ search: "creme" }, ["Crème"]],
  [{ search: "bro lee" }, ["Broth"]],
  [{ kind: "soup", maxTime: 20 }, []],
])("%j finds %j", (query, titles) => expect(matching(FILES, query)).toEqual(titles));

test("a least protein takes those that state as much", () => {
  expect(matching(FILES, { minProtein: 0 })).toEqual(["Broth", "Crème"]);
  expect(matching(FILES, { minProtein: 6.5 })).toEqual(["Broth", "Crème"]);
  expect(matching(FILES, { minProtein: 7 })).toEqual(["Broth"]);
});

test("a limit on calories, like one on protein, is per serving", () => {
  const batch = `${loose("1 leek")}\n## Nutrition (whole batch)\n\n- Calories: 800\n`;
  expect(matching({ "Pot.md": `Serves 4\n\n${batch}` }, { maxCalories: 300 })).toEqual(["Pot"]);
});

describe("can cook", () => {
  const needing = (tool) => `${loose("1 leek")}\n## Equipment\n\n- ${tool}\n`;

  test.each([
    ["everything is in stock", loose("1 [[Leek]]", "2 eggplants"), true],
    ["an ingredient has run out", loose("1 leek", "1 egg"), false],
    ["an ingredient's note is silent", loose("1 leek", "salt"), false],
    ["an ingredient has no note", loose("1 leek", "mace"), false],
    ["no ingredient is listed", withKeys({ tags: ["recipe"] }), false],
    ["the equipment's note is silent", needing("[[Pot]]"), true],
    ["the equipment has no note", needing("sieve"), true],
    ["the equipment is unavailable", needing("[[Smoker]]"), false],
  ])("where %s", (_, text, can) => {
    expect(matching({ "Dish.md": text }, { canCook: true })).toEqual(can ? ["Dish"] : []);
  });

  test("a list that was not read may hold anything, in a component too", () => {
    const files = {
      "Filling.md": `${loose("1 leek")}\n## Vegan version\n\n- 50 g tofu\n`,
      "Pie.md": loose("1 [[Filling]]"),
      "Toast.md": loose("1 leek", "1 [[Filling]] (optional)"),
    };
    expect([matching(files, { canCook: true }), matching(files, { missing: 2 })]).toEqual([
      ["Toast"],
      ["Toast"],
    ]);
  });

  test("a component counts when it can be cooked, and a cycle never can", () => {
    const files = {
      "Pie.md": loose("1 [[Filling]]"),
      "Filling.md": loose("1 leek"),
      "Starter.md": loose("1 [[Sponge]]"),
      "Sponge.md": loose("1 [[Starter]]"),
    };
    expect(matching(files, { canCook: true })).toEqual(["Pie", "Filling"]);
  });
});

describe("what is missing", () => {
  const files = {
    [`${INGREDIENTS}/Butter.md`]: withKeys({ substitutes: ["[[Margarine]]"] }),
    [`${INGREDIENTS}/Lard.md`]: withKeys({ substitutes: "dripping, margarine" }),
    [`${INGREDIENTS}/Margarine.md`]: withKeys({ in_stock: true }),
    "Filling.md": loose("1 leek", "2 eggs"),
  };

  test.each([
    [["1 leek", "1 l water", "parsley (optional)"], 0],
    [["50 g butter"], 0],
    [["50 g lard"], 0],
    [["50 g ghee or margarine"], 0],
    [["2 aubergines", "1 egg", "2 egg yolks"], 1],
    [["salt and pepper"], 2],
    [["[[Filling]]", "1 egg", "1 tsp mace"], 2],
  ])("of %j is %d, as on its shopping list", (lines, count) => {
    const all = { ...files, "Dish.md": loose(...lines) };
    const catalogue = catalogueOf({ ...PANTRY, ...all });
    const { ingredients } = readRecipe(catalogue.recipeNote("Dish.md"));
    const { items } = shop([{ path: "Dish.md", lines: ingredients, factor: 1, servings: null }], catalogue);
    expect(items.filter(({ optional }) => !optional)).toHaveLength(count);
    expect(matching(all, { missing: count })).toContain("Dish");
    expect(matching(all, { missing: count - 1 })).not.toContain("Dish");
    expect(matching(all, { canCook: true }).includes("Dish")).toBe(count === 0);
  });
});

test.each([
  ["scallions", "2 spring onions", true],
  ["chicken", "4 chicken thighs", true],
  ["sugar", "50 g brown sugar", true],
  ["pepper", "salt and pepper", true],
  ["egg", "2 egg yolks", true],
  ["butter", "2 tbsp peanut butter", false],
  ["chicken", "1 l chicken stock", false],
  ["mystery", "1 cup mystery mix", true],
])("with %s finds %s: %s", (name, line, wanted) => {
  expect(matching({ "Dish.md": loose(line) }, { ingredients: [name] })).toEqual(wanted ? ["Dish"] : []);
});

test.each([
  [
    ["200 g red lentils", "1 onion"],
    ["vegetarian", "vegan", "gluten-free", "dairy-free", "nut-free"],
  ],
  [
    ["200 g spaghetti", "50 g butter"],
    ["vegetarian", "nut-free"],
  ],
  [
    ["2 tbsp honey", "50 g peanuts"],
    ["vegetarian", "gluten-free", "dairy-free"],
  ],
  [
    ["1 onion", "1 tbsp Worcestershire sauce"],
    ["dairy-free", "nut-free"],
  ],
  [
    ["1 onion", "bacon (optional)"],
    ["gluten-free", "dairy-free", "nut-free"],
  ],
  [["1 onion, 2 anchovies"], ["gluten-free", "dairy-free", "nut-free"]],
  [
    ["1 onion", "1 batch [[Gravy]]"],
    ["gluten-free", "dairy-free", "nut-free"],
  ],
  [["1 onion", "300 g Aunt Bea's mystery mix"], []],
  [["1 onion", "salt and zqx"], []],
  [["1 cup rice, cooked in chicken stock"], ["gluten-free", "dairy-free", "nut-free"]],
  [["50 g olives (stuffed with anchovies)"], ["gluten-free", "dairy-free", "nut-free"]],
  [["1 cup [[Salt|almond flour]]"], ["vegetarian", "vegan", "gluten-free", "dairy-free"]],
  [["2 tbsp peanut butter"], ["vegetarian", "vegan", "gluten-free", "dairy-free"]],
  [["1 cup [[Nonna's zqx|tomato sauce]]"], []],
])("%j suits %j", (lines, diets) => {
  const files = { "Dish.md": loose(...lines), "Gravy.md": loose("50 g lard") };
  expect(DIETS.filter((diet) => matching(files, { diet }).includes("Dish"))).toEqual(diets);
});
