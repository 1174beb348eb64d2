import fc from "fast-check";
import { identify } from "../../src/food/identify";
import { foodsIn } from "../../src/food/prose";
import { partsOf } from "../../src/food/several";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";

const identity = (line, context?) => identify(parseIngredient(line), context);
const idOf = (line, context?) => identity(line, context)?.food.id ?? null;

test.each([
  ["100 g butter", "butter"],
  ["2 large free-range eggs, beaten", "egg"],
  ["2 courgettes", "courgette"],
  ["2 boneless, skinless chicken breasts", "chicken-breast"],
  ["1 cup shredded white cheddar cheese", "cheddar"],
  ["¼ cup mayonnaise (sub vegan mayo)", "mayonnaise"],
  ["30 ml double (heavy) cream", "double-cream"],
  ["100 g milk chocolate", "milk-chocolate"],
  ["1 cup chocolate milk", "chocolate-milk"],
  ["100 g dark chocolate (70%)", "dark-chocolate"],
  ["1 cup oat flour (gluten-free if needed)", "oat-flour"],
  ["2 onions cut in rings", "onion"],
  ["500 g ground chicken mince", "chicken-mince"],
  ["1 cup Acme® ketchup", "ketchup"],
  ["1 cup ACME ketchup", "ketchup"],
  ["1 tsp Morton kosher salt", "kosher-salt"],
  ["2 tbsp Smithson olive oil", "olive-oil"],
  ["1 cup Bea's ketchup", "ketchup"],
])("past brands, grades and remarks, %s is %s", (line, id) => expect(idOf(line)).toBe(id));

test.each([
  ["200 g cream (10%)", "half-and-half"],
  ["200 g cream (36% fat)", "double-cream"],
  ["500 g minced beef (5% fat)", "extra-lean-beef-mince"],
  ["1 lb 90% lean ground beef", "lean-beef-mince"],
  ["1 lb ground beef (80/20)", "beef-mince"],
  ["1 cup milk (skimmed)", "nonfat-milk"],
  ["1 cup milk (or use skimmed)", "milk"],
  ["1 cup 0% Greek yoghurt", "nonfat-greek-yoghurt"],
  ["1 can coconut milk (light)", "light-coconut-milk"],
  ["1 cup flour (almond)", "almond-flour"],
  ["1 kg chicken thighs, bone-in", "bone-in-chicken-thigh"],
  ["1 cup shredded coconut", "coconut-dried"],
  ["juice of 1 lemon", "lemon-juice"],
  ["1 lime, juiced", "lime-juice"],
  ["zest of 1 orange", "orange-zest"],
  ["1 large red, yellow or orange bell pepper", "red-bell-pepper"],
])("by the whole line, %s is %s", (line, id) => expect(idOf(line)).toBe(id));

test.each([
  ["1 tsp pepper", "black-pepper"],
  ["pepper", "black-pepper"],
  ["2 peppers", "bell-pepper"],
  ["1 tsp coriander", "ground-coriander"],
  ["1 tbsp chopped coriander", "coriander-leaf"],
  ["1 bunch coriander", "coriander-leaf"],
  ["1 tsp thyme", "thyme-dried"],
  ["1 tsp fresh thyme", "thyme"],
  ["1 TL Paprika", "paprika"],
  ["200 g Paprika", "bell-pepper"],
  ["2 cups crushed pineapple", "pineapple-tinned"],
  ["1 stick cinnamon", "cinnamon-stick"],
  ["1 (2 kg) chicken", "whole-chicken"],
  ["500 g chicken", "chicken"],
  ["4 chicken strips", "chicken"],
  ["500 ml chicken bouillon", "chicken-stock"],
])("by its unit, %s is %s", (line, id) => expect(idOf(line)).toBe(id));

test.each([
  ["¼ cup paprika", "", "paprika"],
  ["2 oz paprika", "", "paprika"],
  ["50 g paprika", "Mix with the salt and a cup of sugar.", "paprika"],
  ["50 g de paprika", "Mélanger avec le sel et une pincée de sucre.", "paprika"],
  ["1 cup paprika, diced", "", "bell-pepper"],
  ["2 paprika", "Fry with the onion and a pinch of salt.", "bell-pepper"],
  ["400 g paprika", "Fry with the onion and a pinch of salt.", "bell-pepper"],
  ["100 g Paprika", "Mit Zwiebel und einer Prise Salz braten.", "bell-pepper"],
  ["1 Tasse Paprika", "", "bell-pepper"],
])("%s, in a note that says %j, is %s", (line, context, id) => expect(idOf(line, context)).toBe(id));

test.each([
  ["2 onions", "onion", "raw"],
  ["1 cup rice", "rice", "dried"],
  ["2 cups cooked basmati rice", "rice-cooked", "cooked"],
  ["200 g rice (cooked)", "rice-cooked", "cooked"],
  ["200 g pasta, cooked according to the packet", "pasta", "dried"],
  ["1 cup rice, cooked", "rice", null],
  ["1 cup chickpeas", "chickpea", null],
  ["1 tin of chickpeas", "chickpea-tinned", "tinned"],
  ["2 (400 g) cans chickpeas, drained", "chickpea-tinned", "tinned"],
  ["1 cup canned chickpeas, drained", "chickpea-cooked", "cooked"],
  ["15 oz chickpeas, rinsed and drained", "chickpea-tinned", "tinned"],
  ["200 g dried chickpeas", "chickpea", "dried"],
  ["200 g chickpeas, soaked overnight", "chickpea", "dried"],
  ["1 cup lentils, rinsed and drained", "lentil", "dried"],
  ["1 tin chopped tomatoes", "tomato-tinned", "tinned"],
  ["2 chopped tomatoes", "tomato", "raw"],
  ["Apricots, dried - 70 g", "apricot-dried", "dried"],
  ["200 g frozen leeks", "leek", "frozen"],
  ["1 cup fresh or frozen peas", "pea", "raw"],
  ["1 Dose Kichererbsen", "chickpea-tinned", "tinned"],
])("%s is %s, %s", (line, id, state) => expect(identity(line)).toMatchObject({ food: { id }, state }));

test.each([
  ["2 tbsp butter or ghee", "butter", ["ghee"]],
  ["2 tbsp butter or olive oil", "butter", ["olive oil"]],
  ["2 tbsp honey or maple syrup", "honey", ["maple syrup"]],
  ["2 tbsp butter (or ghee)", "butter", ["ghee"]],
  ["2 cups chicken or vegetable stock", "chicken-stock", ["vegetable stock"]],
  ["2 tbsp red wine or cider vinegar", "red-wine-vinegar", ["cider vinegar"]],
  ["2 tbsp lemon or lime juice", "lemon-juice", ["lime juice"]],
  ["100 g Swiss or Gruyère cheese", "swiss-cheese", ["Gruyère cheese"]],
  ["1 tsp salt, or to taste", "salt", []],
])("of %s the first is %s, and %j is kept", (line, id, alternatives) => {
  expect(identity(line)).toMatchObject({ food: { id }, alternatives });
});

test.each([
  ["200 g Mehl", "flour"],
  ["2 Moehren", "carrot"],
  ["2 rote Paprika", "red-bell-pepper"],
  ["3 œufs", "egg"],
  ["1 c. à s. de thé", "tea"],
  ["Saft einer unbehandelten Zitrone", "lemon-juice"],
  ["2 dientes de ajo", "garlic"],
  ["100 g di burro", "butter"],
  ["2 uien", "onion"],
  ["200 g de açúcar", "sugar"],
  ["番茄 2 个", "tomato"],
  ["新鲜菠菜 200 克", "spinach"],
])("%s is %s", (line, id) => expect(idOf(line)).toBe(id));

test("a name that two languages share goes by the recipe's", () => {
  expect(idOf("6 prunes", "Soak the prunes in a cup of tea for an hour, and chop them.")).toBe("plum-dried");
  expect(idOf("6 prunes", "Couper les prunes et les cuire avec du sucre pour le dessert.")).toBe("plum");
});

test("says how sure it is", () => {
  expect(["1 onion", "1 ripe organic mango", "1 tsp pepper"].map((line) => identity(line).sureness)).toEqual([
    "exact",
    "likely",
    "likely",
  ]);
});

test.each([
  "50 g moon dust",
  "100 g dried lettuce",
  "2 slices pear toast",
  "1 tbsp sage butter",
  "100 g Zqx flour",
  "1 tbsp zqx or avocado oil",
  "100 g vegan haddock",
  "100 g gluten-free couscous",
  "1 cup sugar-free custard",
  "200 g potato salad zq",
  "2 constructor",
  "1 thick",
  "2 cups of pain",
  "1 cup honey sliced leeks",
  "1 cup feta crisps",
  "135 g fein gemahlene, zq Mandeln",
  "",
])("does not guess %j", (line) => expect(idOf(line)).toBeNull());

test("an unknown word before a food always stops the match", () => {
  const unknown = fc.stringMatching(/^zq[a-z]{1,8}$/);
  const food = fc.constantFrom("butter", "eggs", "cooked rice", "olive oil", "chopped onion");
  fc.assert(fc.property(unknown, food, (word, name) => idOf(`100 g ${word} ${name}`) === null));
});

test.each([
  ["salt and pepper, to taste", ["salt", "black-pepper"]],
  ["Salz / Pfeffer", ["salt", "black-pepper"]],
  ["Butter / Margarine", ["butter"]],
  ["Salz und Pfeffer", ["salt", "black-pepper"]],
  ["red and green bell peppers", ["red-bell-pepper", "green-bell-pepper"]],
  ["1 tsp each onion and garlic powder", ["onion-powder", "garlic-powder"]],
  ["1 onion, 2 carrots", ["onion", "carrot"]],
  ["1 egg, beaten with 2 tbsp milk", ["egg", "milk"]],
  ["1 cup half and half", ["half-and-half"]],
  ["2 eggs, yolks and whites separated", ["egg"]],
  ["1 lemon, zest and juice", ["lemon-juice"]],
  ["parsley, washed and chopped", ["parsley"]],
  ["Sugar, brown", ["brown-sugar"]],
  ["nuts, such as almonds, pecans", ["nut"]],
  ["500 g white fish, cod", ["white-fish"]],
])("%s has the foods %j", (line, ids) => {
  expect(partsOf(parseIngredient(line)).map((part) => identify(part.line)?.food.id)).toEqual(ids);
});

test("prose names foods by their longest names", () => {
  expect(
    foodsIn("Fry the oyster mushrooms, then add chicken stock and the salmon.").map(({ id }) => id),
  ).toEqual(["oyster-mushroom", "chicken-stock", "salmon"]);
});
