import { type Query, recipeFilter } from "../../src/cookbook/filter";
import { catalogueOf, EQUIPMENT, INGREDIENTS, loose, summariesOf, typed, withKeys } from "./fixtures";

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
  return all.filter(recipeFilter(query, catalogue, all)).map(({ title }) => title);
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
