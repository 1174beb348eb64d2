import { itemAmounts, shop } from "../../src/kitchen/shopping/shopping";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { catalogueOf } from "../cookbook/fixtures";
import { food, FOODS, pathOf, recipe } from "./larder";

const catalogue = catalogueOf({
  ...FOODS,
  ...recipe("Muesli", { servings: 4 }, "400 g [[Oats]]", "8 figs"),
  ...recipe("Loop", { servings: 1 }, "1 leek", "1 serving [[Loop]]"),
});
const basket = (lines, factor = 1) =>
  shop([{ path: pathOf("Dish"), lines: lines.map((line) => parseIngredient(line)), factor }], catalogue);
const texts = (...args: [string[], number?]) =>
  basket(...args).items.map((item) => `${item.name}: ${itemAmounts(item, "us")}`);

describe("totals", () => {
  test.each([
    [["1 leek", "2 Leeks, sliced"], ["leek: 3"]],
    [["300 g figs", "0.5 kg figs"], ["figs: 800 g"]],
    [["2 figs", "250 g figs"], ["figs: 2 + 250 g"]],
    [["1 cup whey", "4 tbsp whey"], ["whey: 1¼ cups"]],
    [["1 cup whey", "60 ml whey"], ["whey: 300 ml"]],
    [
      ["1 leek, 2 figs", "3 leeks"],
      ["figs: 2", "leek: 4"],
    ],
    [["1-2 figs", "3 figs"], ["figs: 4–5"]],
    [["1 (400 g) tin figs", "2 (400 g) cans figs"], ["figs (tinned): 3 × 400 g tins"]],
    [["1 (14.4 oz) bag figs", "1 (14 oz) bag figs"], ["figs: 1 × 14.4 oz bag + 1 × 14 oz bag"]],
    [["90 g suet, plus 10 g for the tin"], ["suet: 100 g"]],
    [["2 figs", "a few figs"], ["figs: 2 + “a few figs” (amount not read)"]],
    [["2 figs (optional)"], ["figs: 2 (optional)"]],
    [["2 figs (optional)", "1 fig"], ["figs: 3"]],
    [["0 g mace"], ["mace: "]],
    [
      ["1 serving [[Muesli]]", "50 g oats"],
      ["figs: 2", "Oats: 150 g"],
    ],
    [
      ["1 leek", "50 g oats", "1 l milk", "2 eggs"],
      ["leek: 1", "Egg: 2", "Milk: 1 l", "Oats: 50 g"],
    ],
  ])("%j makes %j", (lines, wanted) => {
    expect(texts(lines)).toEqual(wanted);
  });

  test("a factor reaches components, and is shown on what cannot be read", () => {
    expect(texts(["2 servings [[Muesli]]", "a few sloes"], 3)).toEqual([
      "figs: 12",
      "Oats: 600 g",
      "sloes: “3 × a few sloes” (amount not read)",
    ]);
  });

  test("what is in stock is named, not listed", () => {
    expect(basket(["1 tsp salt"])).toEqual({ items: [], inStock: ["Salt"], skipped: [] });
  });

  test.each([
    ["1 serving [[Loop]]", "Loop", /cycle/],
    ["a few servings [[Muesli]]", "Muesli", /not clear/],
  ])("%s cannot be expanded, so it is listed and named", (line, name, reason) => {
    const { items, skipped } = basket([line]);
    expect(items.map((item) => item.name)).toContain(name);
    expect(skipped).toEqual([{ path: pathOf(name), reason: expect.stringMatching(reason) }]);
  });
});

test("plain water is in stock, unless its note says otherwise", () => {
  const { items, inStock } = basket(["1 l water", "200 ml warm water", "1 tsp rose water"]);
  expect([items.map(({ name }) => name), inStock]).toEqual([["rose water"], ["water"]]);
  const dry = catalogueOf({ "20 Resources/Ingredients/Water.md": "---\nin_stock: false\n---\n" });
  const demand = { path: pathOf("Dish"), lines: [parseIngredient("1 l water")], factor: 1, servings: null };
  expect(shop([demand], dry).items.map(({ name }) => name)).toEqual(["Water"]);
});

test.each([
  [["2 scallions", "3 green onions, sliced"], ["scallions: 5"]],
  [["1 tsp cinnamon", "½ tsp ground cinnamon"], ["cinnamon: 1½ tsp"]],
  [["2 Möhren", "3 Karotten"], ["Möhren: 5"]],
  [
    ["1 tsp pepper", "2 peppers"],
    ["bell pepper: 2", "black pepper: 1 tsp"],
  ],
  [
    ["1 (400 g) tin tomatoes", "3 tomatoes"],
    ["tomatoes: 3", "tinned tomato: 1 × 400 g tin"],
  ],
  [
    ["2 leeks", "200 g frozen leeks"],
    ["leeks: 2", "frozen leeks: 200 g"],
  ],
  [["2 cups flour", "500 g flour"], ["flour: 750 g"]],
  [["juice of 1 lemon", "2 lemons"], ["lemon: 3"]],
  [["2 eggs", "3 egg yolks", "1 hard-boiled egg"], ["Egg: 6"]],
  [["100 g ghee or lard"], ["ghee: 100 g (or lard)"]],
  [["100 g ghee (or lard)"], ["ghee: 100 g (or lard)"]],
  [["2 Knoblauchzehen", "1 Zehe Knoblauch"], ["Knoblauchzehen: 3 Zehen"]],
  [["1 bunch dill", "large bunch of dill"], ["dill: 2 bunches"]],
  [["1 tsp mace", "2 pinches mace"], ["mace: 1 tsp"]],
  [["juice of 2 lemons", "zest of 1 lemon", "1 lemon"], ["lemon: 3"]],
  [["1 tin chopped tomatoes", "200 g tinned tomatoes"], ["tinned tomato: 2 tins"]],
  [["8 cabbage leaves"], ["Cabbage: 8 leaves"]],
  [["2 tbsp peanut [[Butter]]"], ["peanut Butter: 2 tbsp"]],
  [["[[Muesli]]"], ["figs: 8", "Oats: 400 g"]],
])("by food, %j makes %j", (lines, wanted) => expect(texts(lines)).toEqual(wanted));

test.each([
  ["26⅔ pearl onions", "27"],
  ["1½ tins coconut milk", "2 tins"],
  ["1⅓ (400 g) tins coconut milk", "2 × 400 g tins"],
  ["14⅔ tbsp honey", "1 cup"],
  ["7 tsp honey", "3 tbsp"],
  ["0.01 tsp mace", "¼ tsp"],
  ["1.3 cups honey", "1⅓ cups"],
  ["333 g flour", "335 g"],
  ["1230 g flour", "1.25 kg"],
  ["0.3 kg flour", "300 g"],
  ["37 oz flour", "2½ lb"],
  ["1.2-1.8 onions", "2"],
])("%s is bought as %s", (line, wanted) => expect(itemAmounts(basket([line]).items[0], "us")).toBe(wanted));

test.each([
  ["1 teaspoon EACH dried thyme + oregano", ["thyme", "oregano"]],
  ["lime wedges, green onions, sesame seeds", ["lime", "green onions", "sesame"]],
  ["to serve: pan-fried tofu cubes, zqx and toasted almonds", ["tofu", "zqx", "almonds"]],
  ["100 g nuts and raisins", ["nuts", "raisins"]],
  ["1 tbsp cornflour mixed with 2 tbsp rum", ["cornflour", "rum"]],
  ["100 g sugar (+ 1 sachet vanilla sugar)", ["sugar", "vanilla"]],
  ["100 g oats mixed with 100 g walnuts", ["Oats", "walnuts"]],
  ["1 cup sugar; 2 leeks", ["sugar", "leeks"]],
  ["2 tbsp olive oil, plus lard for greasing", ["olive oil", "lard"]],
  ["1 tsp saffron soaked in 2 tbsp rum", ["saffron", "rum"]],
  ["200 g pasta with pesto", ["pasta", "pesto"]],
  ["1 red and 1 green pepper", ["red", "green"]],
])("no food of %j vanishes", (line, names) => {
  const bought = basket([line]).items.map(({ name }) => name);
  expect(names.filter((name) => !bought.some((each) => each.includes(name)))).toEqual([]);
});

test("aisles need no notes, join the cook's own, and follow the cook's order", () => {
  const lines = ["1 tsp cumin", "1 zqx", "1 onion", "100 g feta", "2 eggs", "1 kg clay"].map((line) =>
    parseIngredient(line),
  );
  const own = catalogueOf({ ...FOODS, ...food("Clay", 0, { aisle: "garden" }) });
  const aisles = (order?) =>
    shop([{ path: "Dish.md", lines, factor: 1 }], own, order).items.map(({ aisle }) => aisle);
  expect(aisles()).toEqual(["Fruit and vegetables", "Dairy", "Dairy", "Spices", "Garden", null]);
  expect(aisles(["Garden", "spices", "Dairy and eggs"])).toEqual([
    "Garden",
    "Spices",
    "Dairy",
    "Dairy",
    "Fruit and vegetables",
    null,
  ]);
});
