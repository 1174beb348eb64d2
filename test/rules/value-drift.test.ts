import { catalogueOf, check, dataOf, open, unwrap, validNote } from "../builders";
import { resolveProblem } from "../../src/rules/fixer";

const drifts = (yaml) => check(validNote(yaml)).problems.filter(({ rule }) => rule === "value-drift");
const MACROS = "macros: {calories: 200, protein_g: 10, carbs_g: 20, fat_g: 9}";

test.each([
  ["servings: 4\nserves: 6", ["servings"]],
  ["prep_time_min: 10\nprepTime: 45 mins", ["prep_time_min"]],
  [`${MACROS}\ncalories: "700"`, ["macros.calories"]],
  ["prep_time_min: 60\nprepTime: 1 hour", []],
  ["servings: 6\nserves: 4-6", []],
  ["servings: 6\nservings_original: 4", []],
  [`${MACROS}\ncalories: 200.4`, []],
  [`${MACROS}\ncalories: 800\nprotein: 40\nperServing: false`, []],
])("%j differs in %j", (yaml, fields) => {
  expect(drifts(yaml).map(({ field }) => field)).toEqual(fields);
});

test("either number can be made the only one", () => {
  const text = validNote(`${MACROS}\ncalories: 210`);
  const [problem] = drifts(`${MACROS}\ncalories: 210`);
  const after = (label) =>
    dataOf(unwrap(resolveProblem(open(text).note, catalogueOf({}), problem, label)).text);
  expect(after("Use 210").macros).toEqual({ calories: 210, protein_g: 10, carbs_g: 20, fat_g: 9 });
  expect(after("Remove calories")).toMatchObject({ macros: { calories: 200 } });
  expect(after("Remove calories")).not.toHaveProperty("calories");
});
