import { finish } from "../../src/base/work";
import { summarise } from "../../src/cookbook/summary";
import { inOrder, type Order } from "../../src/kitchen/browse/order";
import { findRecipes, whyFound } from "../../src/kitchen/browse/search";
import { TextIndex } from "../../src/kitchen/browse/text-index";
import type { Query } from "../../src/kitchen/filter";
import { historyOf } from "../../src/note/history";
import { Note } from "../../src/note/note";
import { readRecipe } from "../../src/note/read-recipe";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";
import { catalogueOf } from "../builders";

const dish = (yaml: string, food: string, step: string) =>
  `---\n${yaml}\n---\n## Ingredients\n\n- 100 g ${food}\n\n## Steps\n\n1. ${step}\n`;

const TEXTS: Record<string, string> = {
  "Sides/Beans.md": dish(
    "total_time: 2 h\nrating: 3\nlast_made: 2026-01-05\nsource: https://aunt.example/secret",
    "beans",
    "Simmer them for as long as you can bear, and serve with ham at Noël.",
  ),
  "Sweet/Cheesecake.md": dish(
    "rating: 5\ncreated: 2020-01-01\nfavorite: true",
    "graham crackers",
    "冷蔵庫で冷やす。",
  ),
  "Sweet/Old/Eggs.md": dish(
    "total_time: 5 min\nlast_made: 2026-03-01\ncarbs: 2\nfat: 30",
    "ham",
    "Fry with one tomato.",
  ),
  "Sweets/Ham Pie.md": dish(
    "total_time: 1 h\ntimes_made: 2\ncarbs: 50\nfat: 10",
    "pastry",
    "Bake overenthusiastically.",
  ),
};
const RECIPES = Object.entries(TEXTS).map(([path, text]) => {
  const note = new Note(path, text, DEFAULT_OPTIONS);
  return summarise(path, readRecipe(note), historyOf(note));
});
const HOST = { pause: () => Promise.resolve() };
const index = new TextIndex((path) => TEXTS[path]);
RECIPES.forEach((recipe) => index.add(recipe));
const sources = { catalogue: catalogueOf({}), index };

test.each<[Query, string[]]>([
  [{ search: "ham" }, ["Ham Pie", "Eggs", "Cheesecake", "Beans"]],
  [{ search: "HAM noel" }, ["Beans"]],
  [{ search: "tomatoes" }, ["Eggs"]],
  [{ search: "simm" }, ["Beans"]],
  [{ search: "overenthusiastically" }, ["Ham Pie"]],
  [{ search: "冷やす" }, ["Cheesecake"]],
  [{ search: "aunt" }, ["Beans"]],
  [{ search: "secret" }, []],
  [{ search: "rating" }, []],
  [{ search: " ?" }, ["Beans", "Cheesecake", "Eggs", "Ham Pie"]],
  [{ search: "ham", maxTime: 60 }, ["Ham Pie", "Eggs"]],
  [{ folder: "Sweet" }, ["Cheesecake", "Eggs"]],
  [{ onlyFavourites: true }, ["Cheesecake"]],
  [{ maxCarbs: 10 }, ["Eggs"]],
  [{ maxFat: 10 }, ["Ham Pie"]],
])("%j finds %j", async (query, titles) => {
  expect((await findRecipes(HOST, RECIPES, query, sources))?.map(({ title }) => title)).toEqual(titles);
});

test("a search that was given up has no answer", async () => {
  expect(await findRecipes(HOST, RECIPES, {}, sources, { signal: { aborted: true } })).toBeNull();
});

test("a card says where the word is, unless its name does", () => {
  expect(RECIPES.map((recipe) => whyFound(recipe, "ham", TEXTS[recipe.path]!))).toEqual([
    "…serve with ham at Noël.",
    "100 g graham crackers",
    "100 g ham",
    null,
  ]);
});

test.each<[Order, string[]]>([
  ["name", ["Beans", "Cheesecake", "Eggs", "Ham Pie"]],
  ["newest", ["Ham Pie", "Beans", "Eggs", "Cheesecake"]],
  ["cooked", ["Eggs", "Beans", "Ham Pie", "Cheesecake"]],
  ["rating", ["Cheesecake", "Beans", "Eggs", "Ham Pie"]],
  ["time", ["Eggs", "Ham Pie", "Beans", "Cheesecake"]],
])("by %s, with ties by name and the silent last", (order, titles) => {
  const created = (path: string) => Date.UTC(path.includes("Pie") ? 2025 : 2024, 0);
  expect(finish(inOrder(RECIPES, order, created, "2026-03-01")).map(({ title }) => title)).toEqual(titles);
});

test.each<[Order, string[]]>([
  [
    "rating",
    ["rating: 5", "rating: 10", "rating: 95", "rating: 9", "rating: 8/10", "rating: 6", "rating: 2"],
  ],
  ["cooked", ["last_made: 2026-03-01", "times_made: 1", "last_made: 2026-03-02"]],
])("by %s, the order is %j", (order, keys) => {
  const recipes = [...keys].reverse().map((key) => {
    const note = new Note("Dish.md", dish(key, "ham", "Fry."), DEFAULT_OPTIONS);
    return summarise(key, readRecipe(note), historyOf(note));
  });
  expect(finish(inOrder(recipes, order, () => 0, "2026-03-01")).map(({ path }) => path)).toEqual(keys);
});
