// Amounts that are not simply the batch's: per person, fixed, taken away, or parts of a piece.
import { shopFor } from "../../src/actions/shopping";
import { Nutrition } from "../../src/kitchen/nutrition/nutrition";
import { itemAmounts, shop } from "../../src/kitchen/shopping/shopping";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { openLibrary } from "../actions/memory-vault";
import { catalogueOf } from "../builders";
import { food, FOODS, pathOf, recipe } from "./larder";

const catalogue = catalogueOf({
  ...FOODS,
  ...food("Peach", 40, { grams_per_piece: 150 }),
  ...food("Lemon", 30, { grams_per_piece: 100 }),
  ...food("Egg yolk", 300, { grams_per_piece: 20 }),
});

function calories(line: string, servings: number | null = 4) {
  const { complete, total } = new Nutrition(catalogue).of(pathOf("Dish"), {
    ingredients: [parseIngredient(line)],
    servings,
  });
  return complete ? Math.round(total!.calories) : "missing";
}

function bought(line: string, factor = 1, servings: number | null = 4) {
  const { items } = shop(
    [{ path: pathOf("Dish"), lines: [parseIngredient(line)], factor, servings }],
    catalogue,
  );
  return itemAmounts(items[0], "us");
}

test.each([
  ["50 g [[Oats]] per person", 800, "400 g"],
  ["[[Oats]]: 50 g pro Person", 800, "400 g"],
  ["1 [[Egg]] per serving", 280, "8"],
  ["200 g [[Oats]] (50 g per person)", 800, "400 g"],
  ["50 g [[Oats]], fixed amount", 200, "50 g"],
  ["50 g [[Oats]] per litre of milk", "missing", "“50 g Oats per litre of milk” (amount not read)"],
  ["1 cup minus 2 tbsp [[Butter]]", 1470, "1¾ cups"],
  ["1 cup [[Butter]], less 2 tbsp", 1470, "1¾ cups"],
  ["1 cup (minus 2 tbsp) [[Butter]]", 1470, "1¾ cups"],
  ["200 g [[Butter]], minus 1 tbsp", 1295, "370 g"],
  ["200 g [[Oats]] + 50 g for topping", 1000, "500 g"],
  ["20 cm [[Cabbage]]", "missing", "2 × 20 cm"],
  ["1 400 g [[Oats]]", "missing", "“2 × 1 400 g Oats” (amount not read)"],
  ["3 [[Egg]], yolks", "missing", "6"],
  ["1 Pfund [[Oats]]", 2000, "2 Pfund"],
  ["2 tins [[Oats]] (800 g total)", 3200, "4 × 400 g tins"],
  ["1 halbe [[Peach]]", 30, "1"],
  ["4 [[Peach]] halves", 120, "4"],
  ["4 [[Peach|peach quarters]]", 60, "2"],
  ["2 [[Peach]]es, cut into halves", 120, "4"],
  ["4 [[Lemon]] wedges", "missing", "8 wedges"],
  ["4 [[Lemon|lemon wedges]]", "missing", "8 wedges"],
  ["juice of 2 [[Lemon|lemons]]", "missing", "4"],
  ["1 [[Egg]] or 2 yolks", 70, "2"],
  ["3 [[Egg]] whites", "missing", "6"],
  ["3 [[Egg|Eigelb]]", "missing", "6"],
  ["3 [[Egg|eggs]], yolks only", "missing", "6"],
  ["3 [[Egg yolk|egg yolks]]", 180, "6"],
])("%s in a recipe for four has %s kcal, and a double batch buys %s", (line, kcal, amounts) => {
  expect([calories(line), bought(line, 2)]).toEqual([kcal, amounts]);
});

test("an amount per person is not taken for the whole where the servings are unknown", () => {
  const line = "50 g [[Oats]] per person";
  expect([calories(line, null), bought(line, 1, null)]).toEqual([
    "missing",
    "“50 g Oats per person” (amount not read)",
  ]);
});

test("a plan buys batches, leaves leftovers, and warns of what it cannot read", async () => {
  const plan =
    "## Monday\n- [[Pottage]] (2 batches)\n## Tuesday\n- Leftovers: [[Pottage]]\n## Friday\n- [[Pottage]], 2 big pots\n";
  const { library } = await openLibrary({
    ...recipe("Pottage", { servings: 4 }, "400 g barley"),
    "Week.md": plan,
  });
  expect(await shopFor(library, [{ path: "Week.md", servings: null }])).toMatchObject({
    items: [{ totals: [{ amount: 1200, unit: "g" }] }],
    warnings: [
      { path: "Week.md", reason: expect.stringContaining("“2 big pots” beside Pottage was not read") },
    ],
  });
});
