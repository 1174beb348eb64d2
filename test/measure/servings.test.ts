import { findServings, parseServings } from "../../src/measure/servings";

test.each([
  ["6", 6, true],
  ["six", 6, true],
  ["Serves 6", 6, true],
  ["Serves: 6.", 6, true],
  ["6 servings", 6, true],
  ["für 6 Personen", 6, true],
  ["pour 6 personnes", 6, true],
  ["6 raciones", 6, true],
  ["per 6 persone", 6, true],
  ["6 porties", 6, true],
  ["6 porções", 6, true],
  ["6人份", 6, true],
  ["4-6", 4, false],
  ["4 to 6 people", 4, false],
  ["about 6", 6, false],
  ["6 as a starter", 6, false],
  ["6 (2 each)", 6, false],
  ["12 muffins (6 servings)", 6, false],
])("%s is %d servings (exact: %s)", (text, value, exact) => {
  expect(parseServings(text)).toEqual({ value, exact });
});

test.each(["", "0", "-2", "2.5", "24 cookies", "1 loaf", "500 ml", "makes 12", "a crowd", "{{servings}}"])(
  "%j is no number of servings",
  (text) => expect(parseServings(text)).toBeNull(),
);

test("a yield counts only when it names servings", () => {
  expect(parseServings("6", true)).toBeNull();
  expect(parseServings("6 servings", true)?.value).toBe(6);
});

test.each([
  ["Ingredients (serves 6)", 6],
  ["Ingredients for 6", 6],
  ["Zutaten für 6 Personen", 6],
  ["Ingredients for 2 loaves", undefined],
  ["Ingredients for a 20 cm tin", undefined],
  ["Nutrition per 1 serving", undefined],
])("the servings in the heading %j", (text, value) => expect(findServings(text)?.value).toBe(value));

test("a size says more than the number does", () => {
  expect(parseServings("6 small portions")).toEqual({ value: 6, exact: false });
});

test("adults and children are not the adults alone", () => {
  expect([4, undefined]).toContain(parseServings("2 adults and 2 children")?.value);
});

test("servings for each of several pies are multiplied", () => {
  expect(parseServings("2 pies (8 servings each)")).toEqual({ value: 16, exact: false });
  expect(parseServings("12 buns (6 servings)")).toEqual({ value: 6, exact: false });
});
