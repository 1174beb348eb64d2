import { identify } from "../../src/food/identify";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { mentionsIn } from "../../src/measure/mentions";
import { parseMinutes } from "../../src/measure/minutes";
import { parseServings } from "../../src/measure/servings";
import { readsTheNote } from "./checks";

test.each([
  "4 portioner\n\n## Ingredienser\n\n- 200 g mjöl\n- 2 msk socker\n\n## Gör så här\n\n- Blanda.\n- Grädda.\n",
  "Portioner: 4\n\n## Du behöver\n\n- 200 g vetemjöl\n- 2 matskedar socker\n\n## Så här gör du\n\n1. Blanda.\n2. Grädda.\n",
])("reads the note %j", readsTheNote);

test.each([
  ["200 g mjöl", 200, "g", "mjöl", "flour"],
  ["2 msk socker", 2, "tbsp", "socker", "sugar"],
  ["½ tsk salt", 0.5, "tsp", "salt", "salt"],
  ["2 krm svartpeppar", 2, "ml", "svartpeppar", "black-pepper"],
  ["2 1/2 dl vetemjöl", 2.5, "dl", "vetemjöl", "flour"],
  ["1,5dl mjölk", 1.5, "dl", "mjölk", "milk"],
  ["3 st ägg", 3, "piece", "ägg", "egg"],
  ["1st gul lök", 1, "piece", "gul lök", "onion"],
  ["2 gula lökar", 2, null, "gula lökar", "onion"],
  ["en halv gul lök", 0.5, null, "gul lök", "onion"],
  ["1 stor morot", 1, null, "morot", "carrot"],
  ["2 klyftor vitlök", 2, "clove", "vitlök", "garlic"],
  ["2 vitlöksklyftor, finhackade", 2, null, "vitlöksklyftor", "garlic"],
  ["en nypa salt", 1, "pinch", "salt", "salt"],
  ["ca 500 g nötfärs", 500, "g", "nötfärs", "beef-mince"],
  ["1 burk krossade tomater (400 g)", 1, "can", "krossade tomater", "tomato-tinned"],
  ["1 förp kokosmjölk", 1, "packet", "kokosmjölk", "coconut-milk"],
  ["1 pkt bacon", 1, "packet", "bacon", "bacon"],
  ["100 g rumsvarmt smör", 100, "g", "smör", "butter"],
  ["smör till stekning", null, null, "smör", "butter"],
  ["2 dl riven ost", 2, "dl", "ost", "cheese"],
  ["1 kruka färsk basilika", 1, "bunch", "färsk basilika", "basil"],
  ["1 tsk torkad timjan", 1, "tsp", "torkad timjan", "thyme-dried"],
  ["1 röd paprika", 1, null, "röd paprika", "red-bell-pepper"],
  ["25 g jäst", 25, "g", "jäst", "fresh-yeast"],
  ["Vispgrädde 3 dl", 3, "dl", "Vispgrädde", "double-cream"],
  ["2 hg räkor", 2, "hectogram", "räkor", "prawn"],
  ["3 äggulor", 3, null, "äggulor", "egg-yolk"],
  ["1 msk japansk soja", 1, "tbsp", "japansk soja", "soy-sauce"],
  ["ev. 1 tsk vaniljsocker", 1, "tsp", "vaniljsocker", "vanilla-sugar"],
])("reads the line %s", (text, amount, unit, name, food) => {
  const line = parseIngredient(text);
  expect([line.amount, line.unit, line.name, identify(line)?.food.id]).toEqual([amount, unit, name, food]);
});

test.each([
  ["45 minuter", 45],
  ["1 tim 15 min", 75],
  ["en timme", 60],
  ["en halvtimme", 30],
  ["ca 2 timmar", 120],
])("%s is %d minutes", (text, minutes) => expect(parseMinutes(text)?.value).toBe(minutes));

test.each([
  ["4 portioner", 4],
  ["6 port", 6],
  ["för 2 personer", 2],
  ["ca 4 port.", 4],
])("%s serves %d", (text, servings) => expect(parseServings(text)?.value).toBe(servings));

test.each([
  ["Låt stå 1 dag.", ["duration"]],
  ["Grädda i 225 grader ca 20 minuter.", ["temperature", "duration"]],
])("tells the numbers of %j apart", (text, kinds) =>
  expect(mentionsIn(text).map(({ kind }) => kind)).toEqual(kinds),
);

test.each(["1st rise", "1 St. Louis rack", "2 med onions"])("the English %j has no unit", (text) =>
  expect(parseIngredient(text).unit).toBeNull(),
);
