import { joinQuantity, parseIngredient } from "../../src/measure/ingredient/ingredient";
import { unitName } from "../../src/measure/quantity";

/** A line with its unit as people and the JSON spell it. */
function spelled(line: string) {
  const parsed = parseIngredient(line);
  return { ...parsed, unit: unitName(parsed) };
}

type Row = [line: string, amount: number | null, unit: string | null, name: string];

function reads(...[line, amount, unit, name]: Row) {
  expect(spelled(line)).toMatchObject({
    amount: amount === null ? null : expect.closeTo(amount),
    unit,
    name,
  });
}

const LINES: Record<string, Row[]> = {
  fractions: [
    ["1/2 cup barley", 0.5, "cup", "barley"],
    ["1 1/2 cups barley", 1.5, "cup", "barley"],
    ["1-1/2 cups barley", 1.5, "cup", "barley"],
    ["1 and 1/2 cups barley", 1.5, "cup", "barley"],
    ["1½ cups barley", 1.5, "cup", "barley"],
    ["2 ¾ cups barley", 2.75, "cup", "barley"],
    ["⅓ cup barley", 1 / 3, "cup", "barley"],
    ["1⁄4 tsp mace", 0.25, "tsp", "mace"],
    ["¹⁄₈ tsp mace", 0.125, "tsp", "mace"],
    ["1\u00a01/2\u00a0tsp mace", 1.5, "tsp", "mace"],
    ["half a swede", 0.5, null, "swede"],
    ["one and a half cups barley", 1.5, "cup", "barley"],
    ["a quarter of a cup of barley", 0.25, "cup", "barley"],
    ["three quinces", 3, null, "quinces"],
  ],
  decimals: [
    ["0.5 l cider", 0.5, "l", "cider"],
    [".5 l cider", 0.5, "l", "cider"],
    ["1,5 kg swede", 1.5, "kg", "swede"],
    ["0,125 l cider", 0.125, "l", "cider"],
    ["1,250 kg swede", 1.25, "kg", "swede"],
    ["1,250 g swede", 1250, "g", "swede"],
    ["1.250 g swede", 1250, "g", "swede"],
  ],
  units: [
    ["340g spelt", 340, "g", "spelt"],
    ["340 Grams of spelt", 340, "g", "spelt"],
    ["2 T capers", 2, "tbsp", "capers"],
    ["2 t capers", 2, "tsp", "capers"],
    ["2 Tbsp. capers", 2, "tbsp", "capers"],
    ["6 fl. oz. cider", 6, "fl oz", "cider"],
    ["3 lbs swede", 3, "lb", "swede"],
    ["2 heaped tsp mace", 2, "tsp", "mace"],
    ["5 sprigs savory", 5, "sprig", "savory"],
    ["5 garlic cloves", 5, "clove", "garlic"],
    ["5 cloves", 5, null, "cloves"],
    ["3 large turnips", 3, null, "turnips"],
    ["2 T-bone steaks", 2, null, "T-bone steaks"],
    ["3 cinnamon sticks", 3, null, "cinnamon sticks"],
    ["a pinch of mace", 1, "pinch", "mace"],
    ["pinch of mace", null, "pinch", "mace"],
    ["2x turnips", 2, null, "turnips"],
  ],
  "name first": [
    ["Spelt: 340 g", 340, "g", "Spelt"],
    ["Spelt - 340g", 340, "g", "Spelt"],
    ["Spelt, 340 g", 340, "g", "Spelt"],
    ["spelt (340 g)", 340, "g", "spelt"],
    ["cider 0,25 l", 0.25, "l", "cider"],
    ["Turnips: 3", 3, null, "Turnips"],
    ["Turnips x 3", 3, null, "Turnips"],
    ["**Spelt**: 1 1/2 cups", 1.5, "cup", "Spelt"],
  ],
  "numbers that are no amounts": [
    ["2% milk", null, null, "2% milk"],
    ["00 flour", null, null, "00 flour"],
    ["5-spice powder", null, null, "5-spice powder"],
    ["half-and-half", null, null, "half-and-half"],
    ["a few capers", null, null, "capers"],
    ["1 cup 2% milk", 1, "cup", "2% milk"],
    ["200 g 70% chocolate", 200, "g", "70% chocolate"],
    ["salt, plus 1 tsp for the water", null, null, "salt"],
    ["oil for a 20 cm tin", null, null, "oil"],
    ["Mehl Type 405", null, null, "Mehl Type 405"],
    ["五香粉", null, null, "五香粉"],
  ],
  "remarks and bullets": [
    ["2 finely chopped shallots", 2, null, "shallots"],
    ["2 shallots finely chopped", 2, null, "shallots"],
    ["400 g ground beef", 400, "g", "ground beef"],
    ["400 g minced lamb", 400, "g", "minced lamb"],
    ["4 boneless, skinless thighs", 4, null, "boneless, skinless thighs"],
    ["mace to taste", null, null, "mace"],
    ["juice of 2 limes", 2, null, "limes"],
    ["about 3 cups kale", 3, "cup", "kale"],
    ["Optional: 1 tsp mace", 1, "tsp", "mace"],
    ["- [x] 3 turnips", 3, null, "turnips"],
    ["2. 3 turnips", 3, null, "turnips"],
    ["🥕 3 carrots", 3, null, "carrots"],
    ["*340 g* spelt", 340, "g", "spelt"],
  ],
  German: [
    ["2 EL Rapsöl", 2, "tbsp", "Rapsöl"],
    ["1 gestrichener TL Kümmel", 1, "tsp", "Kümmel"],
    ["2 Zehen Knoblauch", 2, "Zehe", "Knoblauch"],
    ["eine halbe Sellerieknolle", 0.5, null, "Sellerieknolle"],
    ["ca. 0,2 l Sahne", 0.2, "l", "Sahne"],
    ["Kümmel nach Geschmack", null, null, "Kümmel"],
  ],
  French: [
    ["2 c. à soupe d'huile de noix", 2, "tbsp", "huile de noix"],
    ["1 cuillère à café de carvi", 1, "tsp", "carvi"],
    ["3 gousses d’ail", 3, "gousse", "ail"],
    ["15 cl de cidre", 15, "cl", "cidre"],
    ["Épeautre : 340g", 340, "g", "Épeautre"],
  ],
  Spanish: [
    ["2 cucharadas de alcaparras", 2, "tbsp", "alcaparras"],
    ["media taza de cebada", 0.5, "cup", "cebada"],
    ["3 dientes de ajo picados", 3, "diente", "ajo"],
    ["comino al gusto", null, null, "comino"],
  ],
  Italian: [
    ["2 cucchiai di capperi", 2, "tbsp", "capperi"],
    ["uno spicchio d'aglio", 1, "spicchio", "aglio"],
    ["Farro 340 g", 340, "g", "Farro"],
    ["origano q.b.", null, null, "origano"],
  ],
  Dutch: [
    ["2 el kappertjes", 2, "tbsp", "kappertjes"],
    ["3 teentjes knoflook", 3, "teentje", "knoflook"],
    ["een halve koolraap", 0.5, null, "koolraap"],
    ["foelie naar smaak", null, null, "foelie"],
  ],
  Portuguese: [
    ["2 colheres (sopa) de alcaparras", 2, "tbsp", "alcaparras"],
    ["1 colher de chá de cominho", 1, "tsp", "cominho"],
    ["duas xícaras de cevada", 2, "cup", "cevada"],
    ["cominho a gosto", null, null, "cominho"],
  ],
  Chinese: [
    ["萝卜 340克", 340, "g", "萝卜"],
    ["萝卜：3 根", 3, "根", "萝卜"],
    ["340克萝卜", 340, "g", "萝卜"],
    ["米醋两汤匙", 2, "tbsp", "米醋"],
    ["花椒适量", null, null, "花椒"],
  ],
};

describe.each(Object.entries(LINES))("%s", (_, rows) => {
  test.each(rows)("%s", reads);
});

test.each<Row>([
  ["1 &frac12; tsp mace", 1.5, "tsp", "mace"],
  ["two and a half cups barley", 2.5, "cup", "barley"],
  ["1 000 g swede", 1000, "g", "swede"],
  ["Turnips x3", 3, null, "Turnips"],
  ["five spice powder", null, null, "five spice powder"],
  ["1 gestr. TL Kümmel", 1, "tsp", "Kümmel"],
  ["2 c.s. de câpres", 2, "tbsp", "câpres"],
  ["un demi-citron", 0.5, null, "citron"],
  ["1 taza y media de cebada", 1.5, "cup", "cebada"],
  ["1 e 1/2 xícara de cevada", 1.5, "cup", "cevada"],
  ["鹌鹑蛋 十二个", 12, "个", "鹌鹑蛋"],
  ["萝卜 ３４０克", 340, "g", "萝卜"],
  ["十二个鹌鹑蛋", 12, "个", "鹌鹑蛋"],
  ["A1 sauce", null, null, "A1 sauce"],
  ["80/20 ground beef", null, null, "80/20 ground beef"],
  ["1 tsp + 1 pinch mace", 1, "tsp", "mace"],
])("%s", reads);

test("a fraction that has lost its space is not five and a half", () => {
  expect([1.5, null]).toContain(parseIngredient("11/2 cups barley").amount);
});

test("a weight after a tin is its size in any language", () => {
  expect(parseIngredient("2 Dosen Mais (285 g)").measures?.pack).toMatchObject({ amount: 285, unit: "g" });
});

test("a plural after a link is no remark", () => {
  expect(parseIngredient("2 [[Leek]]s, sliced").quantity).toBe("2, sliced");
});

test.each([
  ["2-3 turnips", 2, 3],
  ["2 – 3 turnips", 2, 3],
  ["2 to 3 turnips", 2, 3],
  ["two or three turnips", 2, 3],
  ["1/4-1/2 tsp mace", 0.25, 0.5],
  ["1 1/2-2 cups barley", 1.5, 2],
  ["100g-150g spelt", 100, 150],
  ["2 bis 3 Rüben", 2, 3],
  ["2 à 3 navets", 2, 3],
  ["萝卜 2~3 根", 2, 3],
  ["1-1/2 cups barley", 1.5, null],
])("the range in %s", (line, amount, amountMax) => {
  expect(parseIngredient(line)).toMatchObject({ amount, amountMax });
});

test.each([
  ["2 x 390 g tins borlotti", 2, "tin", "borlotti", "pack", 390, "g"],
  ["2 (15-ounce) cans hominy", 2, "can", "hominy", "pack", 15, "oz"],
  ["2 15 oz cans hominy", 2, "can", "hominy", "pack", 15, "oz"],
  ["1 can (390 g) hominy", 1, "can", "hominy", "pack", 390, "g"],
  ["4 trout (180 g each)", 4, null, "trout", "pack", 180, "g"],
  ["225 g / 8 oz spelt", 225, "g", "spelt", "second", 8, "oz"],
  ["1 cup (240 ml) cider", 1, "cup", "cider", "second", 240, "ml"],
  ["2 turnips (about 300 g)", 2, null, "turnips", "second", 300, "g"],
  ["1 cup plus 2 tbsp cider", 1, "cup", "cider", "extra", 2, "tbsp"],
  ["1 lb 4 oz swede", 1, "lb", "swede", "extra", 4, "oz"],
])("the other measure in %s", (line, amount, unit, name, role, otherAmount, otherUnit) => {
  const measures = { [role]: { amount: otherAmount, unit: otherUnit } };
  expect(spelled(line)).toMatchObject({ amount, unit, name, measures });
});

test.each([
  ["1 cup barley, rinsed", "1 cup, rinsed", "rinsed", false],
  ["2 large turnips, peeled", "2 large, peeled", "large, peeled", false],
  ["1 tsp mace (optional)", "1 tsp (optional)", "optional", true],
  ["mace, to taste", "to taste", "to taste", true],
  ["1 tsp salt, plus more to taste", "1 tsp, plus more to taste", "plus more to taste", false],
  ["300 g -> [[Oats]]", "300 g", null, false],
  ["Spelt: 340 g, sifted", "340 g, sifted", "sifted", false],
  ["mace", "", null, false],
])("the remark in %s", (line, quantity, note, optional) => {
  expect(parseIngredient(line)).toMatchObject({ quantity, note, optional });
});

test.each([
  ["2 [[Leek]]", 2, "Leek", "Leek"],
  ["2 [[Leek]]s, sliced", 2, "Leek", "Leek"],
  ["2 [[Pantry/Leek#Baby|baby leeks]]", 2, "baby leeks", "Pantry/Leek"],
  ["[[Leek]]: 200 g", 200, "Leek", "Leek"],
  ["[[7 Spice]]", null, "7 Spice", "7 Spice"],
  ["3 [[Cloves]]", 3, "Cloves", "Cloves"],
  ["2 [leeks](Pantry/Baby%20Leek.md)", 2, "leeks", "Pantry/Baby Leek.md"],
  ["2 [leeks](https://example.com/leeks)", 2, "leeks", null],
  ["30 g butter, or [[Ghee]]", 30, "butter", null],
  ["2 leeks ![[leek.png]]", 2, "leeks", null],
])("the link in %s", (line, amount, name, target) => {
  expect(parseIngredient(line)).toMatchObject({ amount, name, link: target && { target } });
});

test.each([
  "2 x 390 g tins borlotti, drained (keep the liquid)",
  "juice and zest of 2 limes",
  "1 large or 2 small turnips",
  "3 tbsp cold [[Butter]] or lard",
  "Spelt: 340 g (or rye)",
  "2 cm piece of galangal, bruised",
])("name and quantity together keep every word of %s", (line) => {
  const { name, quantity, text } = parseIngredient(line);
  const words = (of) => of.match(/[\p{L}\d]+/gu).filter((word) => word !== "of");
  expect(words(`${name} ${quantity}`).sort()).toEqual(words(text).sort());
});

test.each([
  ["1 cup, rinsed", "1 cup [[Rice]], rinsed"],
  ["2 large", "2 large [[Rice]]"],
  ["200 g (cooked)", "200 g (cooked) [[Rice]]"],
  ["to taste", "[[Rice]], to taste"],
  ["", "[[Rice]]"],
])("joinQuantity(%j)", (quantity, line) => expect(joinQuantity(quantity, "[[Rice]]")).toBe(line));

test("a tin after its size is not part of the name", () => {
  expect(parseIngredient("12 oz. can hominy").name).toBe("hominy");
});

test.each<Row>([
  ["0.66666668653488 cup barley", 0.66666668653488, "cup", "barley"],
  ["1 cc de sel", 1, "tsp", "sel"],
  ["200 cc stock", 200, "ml", "stock"],
  ["some mace", null, null, "mace"],
  ["plenty of mace", null, null, "mace"],
])("%s", reads);

test.each<Row>([
  ["3 [[Garlic|garlic]] cloves, crushed", 3, "clove", "garlic"],
  ["Two 15 oz (425 g) cans hominy", 2, "can", "hominy"],
  ["evtl. 1 TL Kümmel", 1, "tsp", "Kümmel"],
])("%s", reads);

test.each([
  ["500 g hake (skin optional)", false],
  ["2 cups spelt, rinsed if desired", false],
  ["2 pears, peeled (if you like)", false],
  ["1 cup oats (optionally toasted)", false],
  ["90 g sugar, and a glaze (lemon and water (if needed))", false],
  ["1 Tasse Zucker, mehr nach Geschmack", false],
  ["1 pear, peeled (optional)", true],
  ["1 tsp mace (very optional)", true],
  ["2 tbsp seeds, for topping if desired", true],
  ["2 tbsp seeds, optional garnish", true],
  ["Optionally: 1 tsp mace", true],
  ["Sel (optionnel) : 2 g", true],
])("whether the food itself is optional in %s", (line, optional) => {
  expect(parseIngredient(line).optional).toBe(optional);
});

test.each([
  ["Spelt, sifted: 200 g", 200, "Spelt"],
  ["Pear, chopped - 15 g", 15, "Pear"],
  ["Milk (whole): 1 l", 1, "Milk"],
  ["Salt, for the water: 1 tsp", null, "Salt"],
  ["Leek, in rings - 2 cm", null, "Leek"],
])("an amount that is set off from a remark: %s", (line, amount, name) => {
  expect(parseIngredient(line)).toMatchObject({ amount, name });
});
