import fc from "fast-check";
import { matchFood } from "../../src/food/match";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";

const match = (line) => matchFood(parseIngredient(line));

describe("matchFood", () => {
  test.each([
    ["100 g butter", /^Butter, salted/],
    ["2 large free-range eggs, beaten", /^Egg, whole, raw/],
    ["1 onion", /^Onions, raw/],
    ["2 cups flour", /^Wheat flour, white, all-purpose/],
    ["1 cup rice", /^Rice, white.*raw/],
    ["1 cup milk", /^Milk, whole/],
    ["2 courgettes", /zucchini/],
    ["2 boneless, skinless chicken breasts", /breast, skinless, boneless, meat only, raw/],
    ["1 kohlrabi", /^Kohlrabi, raw/],
    ["2 tbsp walnut oil", /^Oil, walnut/],
    ["100 g milk chocolate", /^Candies, milk chocolate/],
    ["1 cup chocolate milk", /^Milk, chocolate/],
    ["1 cup Acme® ketchup", /^Catsup/],
  ])("finds the plain food in %s", (line, name) => expect(match(line)?.name).toMatch(name));

  test.each([
    ["200 g cream (10%)", /half and half/],
    ["200 g cream (36% fat)", /heavy/],
    ["500 g minced beef (5% fat)", /95% lean/],
    ["100 g dark chocolate (70%)", /^Chocolate, dark/],
    ["1 (2 kg) chicken", /meat and skin/],
    ["500 g chicken", /meat only/],
    ["Apricots, dried - 70 g", /^Apricots, dried/],
    ["2 cups cooked rice", /^Rice, white.*, cooked/],
    ["200 g rice (cooked)", /^Rice, white.*, cooked/],
    ["200 g pasta, cooked according to the packet", /^Pasta, dry/],
    ["1 tin of chickpeas", /^Chickpeas.*canned, solids and liquids/],
    ["2 (400 g) cans chickpeas, drained", /^Chickpeas.*canned, solids and liquids/],
    ["1 cup canned chickpeas, drained", /^Chickpeas.*cooked/],
    ["15 oz chickpeas, rinsed and drained", /^Chickpeas.*canned, solids and liquids/],
    ["200 g dried chickpeas", /^Chickpeas.*raw/],
    ["200 g chickpeas, soaked overnight", /^Chickpeas.*raw/],
    ["1 cup lentils, rinsed and drained", /^Lentils, raw/],
    ["1 can lentils", /^Lentils.*cooked/],
    ["1 tin chopped tomatoes", /^Tomatoes.*canned/],
    ["1 tsp pepper", /pepper, black/],
    ["2 peppers", /^Peppers, sweet/],
    ["1 tsp coriander", /coriander seed/],
    ["1 bunch coriander", /leaves, raw/],
    ["juice of 1 lemon", /^Lemon juice/],
    ["1 lime, juiced", /^Lime juice/],
    ["zest of 1 orange", /^Orange peel/],
    ["1 cup milk (skimmed)", /^Milk, nonfat/],
    ["1 cup 0% Greek yoghurt", /Greek, plain, nonfat/],
    ["500 g 5% fat beef mince", /95% lean/],
    ["1 cup flour (almond)", /almonds/],
    ["1 cup milk (or use skimmed)", /^Milk, whole/],
    ["2 cups chicken or vegetable stock", /chicken broth/],
    ["2 tbsp butter or olive oil", /^Butter/],
    ["1 cup fresh or frozen peas", /^Peas, green/],
  ])("heeds the whole of %s", (line, name) => expect(match(line)?.name).toMatch(name));

  test.each([
    ["200 g Mehl", "flour"],
    ["3 œufs", "eggs"],
    ["2 dientes de ajo", "garlic"],
    ["100 g di burro", "butter"],
    ["2 uien", "onions"],
    ["200 g de açúcar", "sugar"],
    ["番茄 2 个", "tomatoes"],
  ])("knows that %s is %s", (line, english) => {
    expect(match(line)).not.toBeNull();
    expect(match(line)).toBe(match(english));
  });

  test.each([
    "50 g moon dust",
    "1 cup chickpeas",
    "1 cup rice, cooked",
    "1 cup cooked barley",
    "200 g fresh egg noodles",
    "100 g dried strawberries",
    "1 can light coconut milk",
    "1 can coconut milk (light)",
    "2 tbsp maple syrup, sugar-free",
    "100 g cheddar (vegan)",
    "1 cup hot chocolate",
    "2 slices French toast",
    "4 rice cakes",
    "1 tbsp garlic butter",
    "1 tbsp pecan or avocado oil",
    "1 cup chicken or mushroom gravy",
    "100 g nuts and raisins",
    "200 g Paprika",
    "2 constructor",
    "",
  ])("is not sure of %j", (line) => expect(match(line)).toBeNull());

  test("gives weights by piece, size, unit and volume", () => {
    expect(match("1 onion")).toMatchObject({ gramsPerPiece: 110, gramsPerUnit: { small: 70, large: 150 } });
    expect(match("3 cloves garlic")?.gramsPerUnit.clove).toBe(3);
    expect(match("1 cup flour")?.gramsPerMl).toBeCloseTo(125 / 240);
    expect(match("2 sprigs fresh thyme")?.gramsPerUnit.sprig).toBe(0.8);
  });

  test.each(["8 broccoli florets", "10 mini peppers"])("has no piece weight for %s", (line) => {
    expect(match(line)).toMatchObject({ gramsPerPiece: null });
    expect(match(line)?.gramsPerUnit.large).toBeUndefined();
  });

  test("does not count bone as meat, and says so", () => {
    const food = match("1 kg chicken thighs, bone-in");
    expect(food?.name).toMatch(/with the bone/);
    expect(food?.macros.calories).toBeCloseTo(221 * 0.8);
  });

  test("an unknown word before a food always stops the match", () => {
    const unknown = fc.stringMatching(/^zq[a-z]{1,8}$/);
    const food = fc.constantFrom("butter", "eggs", "cooked rice", "olive oil", "chopped onion");
    fc.assert(fc.property(unknown, food, (word, name) => match(`100 g ${word} ${name}`) === null));
  });
});

test("a fat content that the table lacks is not matched", () => {
  expect(match("200 g cream (55%)")).toBeNull();
});
