import type { SearchRow } from "../../src/export/site/client/data";
import { matches, searchable } from "../../src/export/site/client/matching";
import { build, lines, recipe } from "./site-fixtures";

const site = build([
  recipe("crumble", { kind: "dessert", ingredients: lines("1 berry", "2 pears"), totalMinutes: 45 }),
  recipe("pears", { title: "Poached pear", tags: ["winter"], totalMinutes: 20 }),
  recipe("creme", { title: "Crème brûlée" }),
  recipe("moussaka", { title: "Μουσακάς" }),
  recipe("kimchi", { title: "김치찌개" }),
]);
const recipes = (JSON.parse(site.read("search.json")) as SearchRow[]).map(searchable);

test.each([
  [{ s: "pears" }, ["Poached pear", "Crumble"]],
  [{ s: "berries, pear" }, ["Crumble"]],
  [{ s: "BRULEE" }, ["Crème brûlée"]],
  [{ s: "cre\u0300me" }, ["Crème brûlée"]],
  [{ s: "ΜΟΥΣΑΚΑΣ" }, ["Μουσακάς"]],
  [{ s: "기" }, ["김치찌개"]],
  [{ s: "pear", kind: "dessert" }, ["Crumble"]],
  [{ tag: "winter" }, ["Poached pear"]],
  [{ time: "30" }, ["Poached pear"]],
  [{ s: "pear quince" }, []],
])("the search for %j finds %j", (question, titles) => {
  expect(matches(recipes, question).map(([, title]) => title)).toEqual(titles);
});
