import { matchFood } from "../../src/food/match";
import { Nutrition } from "../../src/kitchen/nutrition/nutrition";
import { readRecipe } from "../../src/note/read-recipe";
import { catalogueOf } from "../cookbook/fixtures";
import { food, FOODS, pathOf, recipe } from "./larder";

const FILES = {
  ...FOODS,
  ...food("Vague", 50, { per: 100 }),
  ...food("Partial", 50, { fat_g: undefined }),
  ...recipe("Muesli", { servings: 4 }, "400 g [[Oats]]"),
  ...recipe("Oatcakes", { yield: "20 oatcakes" }, "200 g [[Oats]]"),
  ...recipe("Gravy", { servings: 2, calories: 90, protein: 1, carbs: 2, fat: 3 }, "1 ladle dripping"),
  ...recipe(
    "Dukkah",
    { servings: 2, calories: 90, protein: 1, carbs: 2, fat: 3 },
    "50 g [[Oats]]",
    "some nuts",
  ),
  ...recipe("Hen", { servings: 1 }, "1 serving [[Nest]]"),
  ...recipe("Nest", { servings: 1 }, "1 serving [[Hen]]"),
};

function sum(lines, estimate = false, keys: object = { servings: 2 }) {
  const catalogue = catalogueOf({ ...FILES, ...recipe("Dish", keys, ...lines) });
  return new Nutrition(catalogue, estimate ? matchFood : undefined).of(
    pathOf("Dish"),
    readRecipe(catalogue.recipeNote(pathOf("Dish"))),
  );
}

test.each([
  ["50 g [[Oats]]", 200],
  ["0.5 kg oats", 2000],
  ["50-100 g oats", 200],
  ["1 cup oats", 360],
  ["cup of oats", 360],
  ["1 cup (100 g) oats", 400],
  ["1 cup (100 g) plus 1/2 cup oats", 580],
  ["1 cup plus 10 g oats", 400],
  ["2 (250 g) bags oats", 2000],
  ["3 eggs", 210],
  ["100 g butter, plus 20 g for the tin", 840],
  ["100 g eggs, 2 pcs.", 140],
  ["2 eggs, 1 beaten", 140],
  ["2 eggs, or 1 cabbage", 140],
  ["1 dozen eggs", 840],
  ["1 cup milk", 144],
  ["1 stick plus 2 tbsp butter", 980],
  ["3 slices bread", 240],
  ["100 g bread", 200],
  ["1 cup rice", 200],
  ["160 g rice", 200],
  ["1/2 cabbage", 112.5],
  ["2 cups water", 0],
  ["1 tsp salt", 0],
  ["2 servings [[Muesli]]", 800],
  ["1/2 batch [[Muesli]]", 800],
  ["100 g [[Muesli]]", 400],
  ["5 [[Oatcakes]]", 200],
  ["3 servings [[Gravy]]", 270],
])("%s is %d kcal", (line, calories) => {
  expect(sum([line])).toMatchObject({
    complete: true,
    estimated: false,
    total: { calories: expect.closeTo(calories) },
    perServing: { calories: expect.closeTo(calories / 2) },
  });
});

test.each([
  ["2 [[Oats]]", /grams_per_piece/],
  ["100 g milk", /grams_per_cup/],
  ["1 tin oats", /one tin/],
  ["4 leaves cabbage", /one leaf/],
  ["slices of bread", /cannot be read/],
  ["a few eggs", /cannot be read/],
  ["1 cabbage, 2 leeks, 3 sticks celery", /more than one food/],
  ["2 eggs, plus 1 egg yolk", /more than one food/],
  ["1 cup milk + 2 cups water", /more than one food/],
  ["50 g teff", /no ingredient note for teff/],
  ["50 g [[Partial]]", /no fat_g/],
  ["50 g [[Vague]]", /per: 100/],
  ["a few servings [[Muesli]]", /cannot be read/],
  ["2 [[Muesli]]", /not clear/],
  ["25 g [[Dukkah]]", /not clear/],
  ["1 serving [[Oatcakes]]", /servings/],
  ["1 serving [[Hen]]", /Hen → Nest → Hen/],
  ["1 serving [[Dish]]", /Dish → Dish/],
])("%s is missing, and the rest is still summed", (line, reason) => {
  expect(sum(["100 g oats", line])).toMatchObject({
    complete: false,
    total: { calories: 400 },
    shares: [{ state: "counted" }, { state: "missing", reason: expect.stringMatching(reason) }],
  });
});

test.each(["mace, to taste", "50 g butter (optional)", "1 pinch mace", "mace", "0 g mace"])(
  "%s is left out",
  (line) => {
    expect(sum(["100 g oats", line])).toMatchObject({
      complete: true,
      total: { calories: 400 },
      shares: [{}, { state: "left-out" }],
    });
  },
);

test("there is no figure per serving without servings, and no total of nothing", () => {
  expect(sum(["100 g oats"], false, {})).toMatchObject({ complete: true, perServing: null });
  expect(sum(["mace"])).toMatchObject({ complete: false, total: null });
});

test("an estimate fills only the gaps, and names its match", () => {
  expect(sum(["100 g oats", "100 g sugar"], true)).toMatchObject({
    complete: true,
    estimated: true,
    total: { calories: 787 },
    shares: [{ estimated: false }, { estimated: true, source: expect.stringMatching(/sugar/i) }],
  });
});
