import { identify } from "../../src/food/identify";
import { countOf } from "../../src/measure/ingredient/amounts";
import { parseIngredient } from "../../src/measure/ingredient/ingredient";
import { mentionsIn } from "../../src/measure/mentions";
import { parseMinutes } from "../../src/measure/minutes";
import { parseServings } from "../../src/measure/servings";
import { readsTheNote } from "./checks";

test.each([
  "Porcje: 4\n\n## Składniki\n\n- 200 g mąki\n- 2 łyżki cukru\n\n## Przygotowanie\n\n- Wymieszaj.\n- Upiecz.\n",
  "## Składniki na 4 porcje\n\n- mąka – 200 g\n- cukier – 2 łyżki\n\n## Sposób przygotowania\n\n1. Wymieszać.\n2. Upiec.\n\n## Uwagi\n\n- Można mrozić.\n",
])("reads the note %j", readsTheNote);

test.each([
  ["200 g mąki", 200, "g", "mąki", "flour"],
  ["2 łyżki cukru", 2, "tbsp", "cukru", "sugar"],
  ["2 lyzki cukru", 2, "tbsp", "cukru", "sugar"],
  ["1/2 łyżeczki soli", 0.5, "tsp", "soli", "salt"],
  ["pół szklanki mleka", 0.5, "cup", "mleka", "milk"],
  ["1 i 1/2 szklanki mąki pszennej", 1.5, "cup", "mąki pszennej", "flour"],
  ["łyżka masła", null, "tbsp", "masła", "butter"],
  ["szklanka mleka", null, "cup", "mleka", "milk"],
  ["25 dag twarogu", 25, "decagram", "twarogu", "quark"],
  ["5 dkg drożdży", 5, "decagram", "drożdży", "yeast"],
  ["Mąka pszenna - 500 g", 500, "g", "Mąka pszenna", "flour"],
  ["Jajka – 3 szt.", 3, "piece", "Jajka", "egg"],
  ["5 jajek", 5, null, "jajek", "egg"],
  ["2 duże cebule", 2, null, "cebule", "onion"],
  ["1 mała cebula", 1, null, "cebula", "onion"],
  ["3 ząbki czosnku", 3, "clove", "czosnku", "garlic"],
  ["szczypta soli", null, "pinch", "soli", "salt"],
  ["sól do smaku", null, null, "sól", "salt"],
  ["olej do smażenia", null, null, "olej", "oil"],
  ["1 czubata łyżka mąki ziemniaczanej", 1, "tbsp", "mąki ziemniaczanej", "potato-starch"],
  ["2 łyżeczki proszku do pieczenia", 2, "tsp", "proszku do pieczenia", "baking-powder"],
  ["ok. 1 kg ziemniaków", 1, "kg", "ziemniaków", "potato"],
  ["1,5 litra bulionu", 1.5, "l", "bulionu", "stock"],
  ["500 g mięsa mielonego", 500, "g", "mięsa mielonego", "mixed-mince"],
  ["2 piersi z kurczaka", 2, null, "piersi z kurczaka", "chicken-breast"],
  ["200 ml śmietanki 30%", 200, "ml", "śmietanki 30%", "double-cream"],
  ["1 puszka pomidorów", 1, "can", "pomidorów", "tomato-tinned"],
  ["2 liście laurowe", 2, null, "liście laurowe", "bay-leaf"],
  ["3 łyżki oliwy z oliwek", 3, "tbsp", "oliwy z oliwek", "olive-oil"],
  ["2 łyżki posiekanej natki pietruszki", 2, "tbsp", "natki pietruszki", "parsley"],
  ["sok z 1 cytryny", 1, null, "cytryny", "lemon-juice"],
  ["1 łyżeczka majeranku", 1, "tsp", "majeranku", "marjoram-dried"],
  ["4 łyżki bułki tartej", 4, "tbsp", "bułki tartej", "breadcrumb"],
  ["1 opakowanie cukru waniliowego", 1, "packet", "cukru waniliowego", "vanilla-sugar"],
])("reads the line %s", (text, amount, unit, name, food) => {
  const line = parseIngredient(text);
  expect([line.amount, line.unit, line.name, identify(line)?.food.id]).toEqual([amount, unit, name, food]);
});

test.each([
  ["45 minut", 45],
  ["1 godz. 20 min", 80],
  ["pół godziny", 30],
  ["półtorej godziny", 90],
  ["2 godziny", 120],
  ["kwadrans", 15],
])("%s is %d minutes", (text, minutes) => expect(parseMinutes(text)?.value).toBe(minutes));

test.each([
  ["4 porcje", 4],
  ["dla 6 osób", 6],
  ["Liczba porcji: 8", 8],
])("%s serves %d", (text, servings) => expect(parseServings(text)?.value).toBe(servings));

test.each([
  ["Dodaj 20 dag mąki i odstaw na 2 dni.", ["amount", "duration"]],
  ["Piecz 40 minut w 180 stopniach.", ["duration", "temperature"]],
])("tells the numbers of %j apart", (text, kinds) =>
  expect(mentionsIn(text).map(({ kind }) => kind)).toEqual(kinds),
);

test.each([
  ["łyżka masła", 1],
  ["czubata łyżeczka soli", 1],
  ["kilka łyżek wody", null],
])("%s counts %s", (text, count) => expect(countOf(parseIngredient(text))).toBe(count));
