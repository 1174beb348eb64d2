import { remarksOn } from "../../src/actions/nutrition";
import { tableFigures } from "../../src/food/table/table";
import { Nutrition } from "../../src/kitchen/nutrition/nutrition";
import { readRecipe } from "../../src/note/read-recipe";
import { catalogueOf, INGREDIENTS, loose } from "../cookbook/fixtures";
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
  ...recipe("Oat balls", {}, "200 g [[Oats]]"),
  ...recipe("Hen", { servings: 1 }, "1 serving [[Nest]]"),
  ...recipe("Nest", { servings: 1 }, "1 serving [[Hen]]"),
};

function sum(lines, estimate = false, keys: object = { servings: 2 }, files = {}) {
  const catalogue = catalogueOf({ ...FILES, ...recipe("Dish", keys, ...lines), ...files });
  return new Nutrition(catalogue, { figures: tableFigures, estimate }).of(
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
  ["1 cup milk + 2 cups water", 144],
  ["1 cabbage, 2 eggs", 365],
  ["50 g each oats and butter", 550],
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
  ["50 g teff", /no ingredient note for teff/],
  ["50 g [[Partial]]", /no fat_g/],
  ["50 g [[Vague]]", /per: 100/],
  ["a few servings [[Muesli]]", /cannot be read/],
  ["2 [[Muesli]]", /not clear/],
  ["6 [[Oat balls]]", /not clear/],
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

const estimate = (lines, files = {}) => sum(lines, true, { servings: 2 }, files);
const last = (lines, files = {}) => estimate(lines, files).shares.at(-1);

test("one amount for two foods is missing for both", () => {
  expect(sum(["100 g oats and butter"]).shares).toMatchObject(
    Array(2).fill({ state: "missing", reason: expect.stringMatching(/more than one food/) }),
  );
});

test.each([
  ["1 cup chickpeas", /dry or cooked/],
  ["1 cup quinoa, cooked", /dry or cooked/],
  ["200 g cream (55%)", /that much fat/],
  ["8 broccoli florets and stalks zq", /no sure match/],
  ["10 mini leeks", /grams_per_piece/],
  ["300 g Aunt Bea's mystery mix", /no sure match/],
])("the table does not count %s", (line, reason) => {
  expect(last([line])).toMatchObject({ state: "missing", reason: expect.stringMatching(reason) });
});

test.each([
  ["4 cups vegetable bouillon", 960],
  ["4 lettuce leaves", 40],
  ["4 Salatblätter", 40],
  ["4 salmon fillets (170 g)", 680],
  ["4 salmon fillets (600 g)", 600],
  ["4 peach halves", 300],
  ["500 g dried beans, for blind baking", 0],
])("%s is counted as %d g", (line, grams) => expect(last([line]).grams).toBeCloseTo(grams, -1));

test("a note's figures stand where it has only some", () => {
  const partly = (keys) => last(["100 g sugar"], food("Sugar", 10, { carbs_g: undefined, ...keys }));
  expect(partly({})).toMatchObject({ macros: { calories: 10, carbs_g: 100 }, estimated: true });
  expect(partly({ per: "1 cup" })).toMatchObject({
    state: "missing",
    reason: "The note Sugar has no carbs_g.",
  });
});

test("a bone is not counted as meat, and a stand-in is named", () => {
  expect(last(["1 kg chicken thighs, bone-in"])).toMatchObject({
    macros: { calories: expect.closeTo(2210 * 0.8) },
    source: expect.stringMatching(/with the bone/),
  });
  expect(last(["100 g galangal"]).source).toMatch(/^Ginger.*stand-in for galangal/);
});

test("fibre, sugar, saturated fat and sodium are summed, and null where a line lacks one", () => {
  // USDA's raw lentils and table salt, and a note with fibre alone.
  expect(
    estimate(["200 g green lentils", "2 g table salt"], { [`${INGREDIENTS}/Salt.md`]: "" })
      .nutrientsPerServing,
  ).toEqual({
    fibre_g: expect.closeTo(10.7),
    sugar_g: expect.closeTo(2),
    saturated_fat_g: expect.closeTo(0.2),
    sodium_mg: expect.closeTo(6 + 387.58),
  });
  expect(
    estimate(["200 g green lentils", "100 g teff"], food("Teff", 300, { fibre_g: 8 })).nutrientsPerServing,
  ).toEqual({
    fibre_g: expect.closeTo(14.7),
    sugar_g: null,
    saturated_fat_g: null,
    sodium_mg: null,
  });
});

describe("what is too little to move the sum", () => {
  test.each(["1 tsp zqx", "2 tbsp zqx seasoning", "a few curry leaves"])(
    "%s is named, and the sum is complete",
    (line) => {
      const result = estimate(["500 g oats", line]);
      expect([result.complete, remarksOn(result)]).toEqual([
        true,
        [expect.stringMatching(/too little to move it: (zqx|curry)/)],
      ]);
    },
  );

  test.each([
    [["500 g oats", "3 tbsp zqx"]],
    [["500 g oats", "2 zqx"]],
    [["10 g oats", "1 tbsp zqx"]],
    [["500 g oats", "2 tsp zqx", "2 tsp zqy", "2 tsp zqz"]],
  ])("is not so in %j", (lines) => expect(estimate(lines).complete).toBe(false));
});

describe("what is not all eaten", () => {
  const dish = (text) => estimate([], { [pathOf("Dish")]: `Serves 2\n\n${text}` });

  test.each([
    [loose("800 g potatoes", "1 l oil, for deep frying"), 64, /Assumed for oil: Most frying fat.* 64 g/],
    [loose("800 g Kartoffeln", "1 l Öl zum Frittieren"), 64, /frying fat/],
    [loose("800 g potatoes", "1 l oil").replace("Simmer", "Deep-fry"), 64, /frying fat/],
    [loose("800 g potatoes", "100 g sugar, for the brine"), 10, /a tenth/],
    [
      loose("200 g tofu", "100 g honey").replace("- 200", "### Marinade\n\n- 200"),
      50,
      /Assumed for honey: .*half/,
    ],
  ])("in %j is counted in part, and said", (text, grams, remark) => {
    const result = dish(text);
    expect([result.shares.at(-1).grams, remarksOn(result)]).toEqual([
      expect.closeTo(grams),
      [expect.stringMatching(remark)],
    ]);
  });

  test.each([
    "30 g oil, for frying",
    "500 g oil",
    "100 g oil, plus more for frying",
    "100 g capers in brine",
  ])("%s is all counted", (line) => {
    const result = estimate(["800 g potatoes", line]);
    expect([result.shares.at(-1).grams, remarksOn(result)]).toEqual([parseInt(line), []]);
  });
});

describe("the cook's choices", () => {
  const choices = (...rows) => ({
    "Anywhere/Larder choices.md": `| A | B | C |\n| --- | --- | --- |\n${rows.map((row) => `| ${row} |\n`).join("")}`,
  });

  test.each([
    ["100 g Mystery Mixes", "mystery mix | sugar | ", 387],
    ["100 g mystery mix", "mystery mix | granulated sugar | ", 387],
    ["100 g mystery mix", "mystery mix | usda-09003 (Apples, raw, with skin) | ", 52],
    ["100 g mystery mix", "mystery mix | oat | ", 400],
    ["3 jars mystery mix", "mystery mix | sugar | 2 jars = 200 g; 1 piece = 5 g", 1161],
    ["2 [[Oats]]", "oats | | 1 piece = 25 g", 200],
    ["a few oats", "a few oats | | 50 g", 200],
    ["100 g butter", "butter | sugar | ", 387],
    ["1 l oil, for frying", "1 l oil, for frying | | 10 g", 88.4],
  ])("count %s by %j", (line, row, calories) => {
    expect(sum([line], row.includes("oil"), { servings: 2 }, choices(row))).toMatchObject({
      complete: true,
      total: { calories: expect.closeTo(calories) },
    });
  });

  test("leave out a name everywhere, or one line", () => {
    const { shares } = estimate(
      ["1 kg zqx", "2 zqx", "50 g butter, for the tin", "50 g butter"],
      choices("zqx | Left out | ", "50 g butter, for the tin | left out | "),
    );
    expect(shares.map(({ state }) => state)).toEqual(["left-out", "left-out", "left-out", "counted"]);
  });

  test.each([
    ["oats | | a lot", /"a lot" in Larder choices/],
    ["oats | moon dust | ", /counts it as "moon dust"/],
  ])("name a row that cannot be read: %s", (row, reason) => {
    expect(last(["100 g oats"], choices(row))).toMatchObject({
      state: "missing",
      reason: expect.stringMatching(reason),
    });
  });
});

test("a note that says which food it is does not count another state of it", () => {
  const files = food("Quinoa", 368, { food: "quinoa" });
  expect(last(["100 g [[Quinoa]]"], files)).toMatchObject({ macros: { calories: 368 }, estimated: false });
  expect(last(["100 g cooked [[Quinoa]]"], files)).toMatchObject({
    macros: { calories: 120 },
    estimated: true,
  });
});
