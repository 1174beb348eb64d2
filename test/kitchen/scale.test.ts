import { factorFor, scaleIngredient, scaleRecipe } from "../../src/kitchen/scale";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { read } from "../builders";
import { loose, refusal } from "../cookbook/fixtures";

const scale = (line, factor, units = null, region = "us") =>
  scaleIngredient(parseIngredient(line), { factor, units, region });

test.each([
  ["1 cup barley", 1.5, "1½ cups barley"],
  ["a 400 g tin of figs", 2, "2 × 400 g tins of figs"],
  ["1 Cup barley", 2, "2 Cups barley"],
  ["2 cups barley", 0.5, "1 cup barley"],
  ["2/3 cup barley", 0.5, "⅓ cup barley"],
  ["1/4 cup barley", 0.5, "2 tbsp barley"],
  ["1 tbsp treacle", 1 / 3, "1 tsp treacle"],
  ["1/8 tsp mace", 1.5, "scant ¼ tsp mace"],
  ["1/4 tsp mace", 1 / 6, "less than ⅛ tsp mace"],
  ["1 kg swede", 0.25, "250 g swede"],
  ["125g swede", 3, "375g swede"],
  ["1,5 l Molke", 1.5, "2,25 l Molke"],
  ["2-3 sprigs savory", 2, "4–6 sprigs savory"],
  ["4 sprigs savory", 7 / 3, "9 sprigs savory"],
  ["2 cloves garlic", 4 / 3, "2½ cloves garlic"],
  ["3 slices bread", 1.5, "4½ slices bread"],
  ["2 pinches mace", 7 / 3, "5 pinches mace"],
  ["2 sticks butter", 7 / 3, "4⅔ sticks butter"],
  ["31 quail eggs", 1.5, "46½ quail eggs"],
  ["Orge : 80g", 2, "Orge : 160g"],
  ["1 cup plus 2 tbsp barley", 2, "2 cups plus 4 tbsp barley"],
  ["0 g mace", 2, "0 g mace"],
  ["mace, to taste", 2, "mace, to taste"],
])("%s × %d is %s", (line, factor, text) => {
  expect(scale(line, factor)).toMatchObject({ text, unscaled: false });
});

test.each([
  ["100 g (3.5 oz) suet", "200 g (7 oz) suet"],
  ["1/2 cup (1 stick) margarine", "1 cup (2 sticks) margarine"],
  ["1 swede, grated (2 cups)", "2 swedes, grated (4 cups)"],
  ["1/2 cup quark (4 ounces; 115g)", "1 cup quark (8 ounces; 230g)"],
  ["120 g duck eggs, 2 pcs.", "240 g duck eggs, 4 pcs."],
  ["300 g quince (~2 large)", "600 g quince (~4 large)"],
  ["山药 200g（约 2 根）", "山药 400g（约 4 根）"],
  ["1 tbsp savory, or 1 tsp dried", "2 tbsp savory, or 2 tsp dried"],
  ["90 g suet, plus 10 g for the tin", "180 g suet, plus 20 g for the tin"],
  ["1 cup whey + 2 cups water", "2 cups whey + 4 cups water"],
  ["6 plums, or 2 x 400 g tins", "12 plums, or 4 x 400 g tins"],
])("doubling %s doubles every way that it says how much", (line, text) => {
  expect(scale(line, 2).text).toBe(text);
});

test.each([
  ["1 (400 g) tin plums", "2 (400 g) tins plums"],
  ["12 oz can plums", "2 × 12 oz can plums"],
  ["2 trout (250 g each)", "4 trout (250 g each)"],
  ["1 cup whey (from 32-oz carton)", "2 cups whey (from 32-oz carton)"],
  ["3 wraps from 1 package (9 oz)", "6 wraps from 2 packages (9 oz)"],
  ["1 lb mutton (80/20 or 95/5)", "2 lb mutton (80/20 or 95/5)"],
  ["1 swede, cut into 8 wedges", "2 swedes, cut into 8 wedges"],
  ["1 swede, in 2 cm dice", "2 swedes, in 2 cm dice"],
  ["200 ml whey (38 °C), stood for 10 minutes", "400 ml whey (38 °C), stood for 10 minutes"],
  ["50 g cocoa (22% fat) (Note 3)", "100 g cocoa (22% fat) (Note 3)"],
  ["50 g chia, soaked 1:4", "100 g chia, soaked 1:4"],
])("doubling %s leaves sizes, times and ratios", (line, text) => {
  expect(scale(line, 2).text).toBe(text);
});

test.each([
  ["400 g spelt, add 50 g if it is wet", "800 g spelt, add 50 g [not scaled] if it is wet"],
  ["2 trout, 250 g", "4 trout, 250 g [not scaled]"],
  ["6 plums or 400 g tin", "12 plums or 400 g [not scaled] tin"],
])("an amount in %s that may not grow is marked", (line, text) => {
  expect(scale(line, 2).text).toBe(text);
  expect(scale(line, 1).text).toBe(line);
});

test.each(["a few capers", "some quark", "handful of sorrel", "quince juice from half a fruit", "花椒，5g"])(
  "%s is carried through and flagged",
  (line) => {
    expect(scale(line, 2)).toMatchObject({ text: line, unscaled: true });
    expect(scale(line, 1).unscaled).toBe(false);
  },
);

test.each([
  ["1 lb mutton", "metric", "450 g mutton"],
  ["3 lb mutton", "metric", "1.35 kg mutton"],
  ["1 lb 4 oz mutton", "metric", "570 g mutton"],
  ["1-2 cups whey", "metric", "240–480 ml whey"],
  ["2 tbsp whey", "metric", "2 tbsp whey"],
  ["1 cup (120 g) spelt", "metric", "1 cup (120 g) spelt"],
  ["1 cup (8 oz) plus 2 tbsp whey", "metric", "240 ml (8 oz) plus 2 tbsp whey"],
  ["225 g mutton", "us", "8 oz mutton"],
  ["900 g mutton", "us", "2 lb mutton"],
  ["8 g yeast", "us", "2½ tsp yeast"],
  ["3 g gubbins", "us", "3 g gubbins"],
  ["30 ml whey", "us", "2 tbsp whey"],
  ["480 ml.de suero", "us", "2 cups de suero"],
  ["2 (400 g) tins plums", "us", "2 (400 g) tins plums"],
])("%s in %s units is %s", (line, units, text) => {
  expect(scale(line, 1, units).text).toBe(text);
});

test.each([
  ["us", 240],
  ["metric", 250],
  ["japan", 200],
])("a cup in the region %s is %d ml", (region, amount) => {
  expect(scale("1 cup whey", 1, "metric", region)).toMatchObject({ amount, unit: "ml" });
});

test("the amount stays exact and in its unit, whatever the text says", () => {
  expect(scale("1/4 cup barley", 0.5)).toMatchObject({ amount: 0.125, unit: "cup" });
});

test("a recipe's servings and steps scale, and its times do not", () => {
  const recipe = read(`Serves 4\nCook time: 20 min\n\n${loose("2 leeks")}2. Add 100 ml water.\n`);
  expect(factorFor(recipe, 6)).toEqual({ ok: true, value: 1.5 });
  expect(scaleRecipe(recipe, { factor: 1.5, units: null, region: "us" })).toMatchObject({
    servings: 6,
    cookMinutes: 20,
    ingredients: [{ text: "3 leeks" }],
    steps: [{ text: "Simmer." }, { text: "Add 100 ml water.", shown: "Add 150 ml water." }],
  });
  expect(factorFor({ servings: null }, 6)).toEqual(refusal(/servings/));
});

test("a step rounds its sprigs as the list does", () => {
  const recipe = read(`${loose("4 sprigs thyme")}\n## Method\n\n1. Add 4 sprigs thyme.\n`);
  const { ingredients, steps } = scaleRecipe(recipe, { factor: 7 / 3, units: null, region: "us" });
  expect([ingredients[0]?.text, steps.at(-1)?.shown]).toEqual(["9 sprigs thyme", "Add 9 sprigs thyme."]);
});
