import { finish } from "../../src/base/work";
import { Catalogue } from "../../src/cookbook/catalogue";
import { summarise } from "../../src/cookbook/summary";
import { withCooked } from "../../src/kitchen/cook/cook-log";
import { ideasFor } from "../../src/kitchen/plan/ideas";
import { readPlan } from "../../src/kitchen/plan/plan";
import { plannedDays } from "../../src/kitchen/plan/plan-macros";
import { longestWait } from "../../src/kitchen/plan/waits";
import { historyOf } from "../../src/note/history";
import { Note } from "../../src/note/note";
import { readRecipe } from "../../src/note/read-recipe";
import { cookedBy } from "../../src/recipe/history";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";

const recipeText = (lines, step = "Simmer.", front = "", rest = "") =>
  `---\ntags: [recipe]\n${front}\n---\n## Ingredients\n\n${lines.map((line) => `- ${line}`).join("\n")}\n\n## Steps\n\n1. ${step}\n${rest}`.replace(
    "tags: [recipe]\ntags",
    "tags",
  );
const noteOf = (text) => new Note("Dish.md", text, DEFAULT_OPTIONS);

function catalogueOf(files) {
  const catalogue = new Catalogue(DEFAULT_OPTIONS, { files: Object.keys(files), folders: [] });
  for (const [path, text] of Object.entries(files)) catalogue.put(path, text);
  return catalogue;
}

test.each([
  ["Soak the beans overnight. Then boil them.", 1],
  ["Leave it to prove in the fridge for 12 hours.", 1],
  ["Marinate for 2 days.", 2],
  ["Chill for at least 6 hours or overnight.", 1],
  ["Die Linsen über Nacht einweichen und mit dem Wasser kochen.", 1],
  ["Marinate for 30 minutes or overnight.", null],
  ["Refrigerate for 1 hour, and up to 2 days.", null],
  ["It keeps in the fridge for 3 days.", null],
  ["Seal and save (fridge for 3 days, freezer for longer)", null],
  ["Cook on low for 8 hours.", null],
])("%s starts %s days ahead", (step, days) => {
  const note = noteOf(recipeText(["200 g Linsen"], step));
  expect(longestWait(note, readRecipe(note))?.daysAhead ?? null).toBe(days);
});

test.each([
  ["", "", { timesCooked: 0, lastCooked: null, rating: null, isFavourite: false }],
  ["rating: ⭐️⭐️⭐️\nfavorite: true\nmade it: true", "", { timesCooked: 1, rating: 3, isFavourite: true }],
  ["rating: 3 out of 10", "", { rating: 1.5 }],
  ["rating: 80 von 100", "", { rating: 4 }],
  ["rating: 11/10", "", { rating: 5 }],
  ["rating: 3 or 4", "", { rating: 3 }],
  ["rating: 9", "", { rating: 9 }],
  ["last_made: 2030-02-02", "", { timesCooked: 0, lastCooked: null }],
  [
    "times_made: 2",
    "- 2030-01-05: Cooked\n- 2031-01-05: Cooked",
    { timesCooked: 3, lastCooked: "2030-01-05" },
  ],
  ["rating: 8/10\ndate-added: 2029-05-01", "", { rating: 4, added: "2029-05-01" }],
  [
    "lastMade: 2030-01-05\ncookedCount: 7",
    "- 2030-01-05: Cooked\n- 2030-02-01: Cooked ★★",
    { timesCooked: 8, lastCooked: "2030-02-01", rating: 2 },
  ],
  [
    "rating: 0",
    "- [[2030-01-05]] too salty\n- 2030-01-05, step 1 “Simmer”: lid off\n- no date",
    { timesCooked: 1, lastCooked: "2030-01-05", rating: null },
  ],
])("the history of %j with the log %j", (front, log, history) => {
  const read = historyOf(noteOf(recipeText(["1 leek"], "Simmer.", front, `\n## Cook log\n\n${log}\n`)));
  expect({ ...read, ...cookedBy(read, "2030-02-01") }).toMatchObject(history);
});

test("a day has one line in the log, which a rating and a remark join", () => {
  const date = new Date(2030, 0, 9);
  const plain = recipeText(["1 leek"]);
  const marked = withCooked(noteOf(plain), date);
  expect([marked, withCooked(noteOf(marked), date)]).toEqual(
    Array(2).fill(`${plain}\n## Cook log\n\n- 2030-01-09: Cooked\n`),
  );
  const rated = withCooked(noteOf(marked), date, { stars: 4, remark: "Less salt" });
  expect(withCooked(noteOf(rated), date, { stars: 2, remark: "Cold, it is dull" })).toContain(
    "- 2030-01-09: Cooked ★★. Less salt. Cold, it is dull\n",
  );
});

test.each([
  "## Cook log\n\n| Date | Note |\n|-|-|\n| 2030-01-02 | good |\n",
  "## Cook Log:\n- [[2030-01-02]] good\n- 2030-13-45 is no date\n",
  "## Cook log\n### 2030-01-02\nGood.\n\n## Source\n",
  "## Cook log\n- 2030-01-02: good %% but\nask Sam %%\n",
])("the log %j is counted, and goes on", (log) => {
  const text = recipeText(["1 leek"], "Simmer.", "", log);
  const marked = withCooked(noteOf(text), new Date(2030, 0, 9));
  expect(historyOf(noteOf(marked))).toMatchObject({ days: ["2030-01-02", "2030-01-09"], undated: 0 });
  expect(marked.replace(/\n+- 2030-01-09: Cooked/, "")).toBe(text);
});

test("a remark leaves a block's id at the end of its line", () => {
  const text = recipeText(["1 leek"], "Simmer.", "", "## Cook log\n- 2030-01-09: Cooked ^a1\n");
  expect(withCooked(noteOf(text), new Date(2030, 0, 9), { stars: 3, remark: "Good" })).toContain(
    "- 2030-01-09: Cooked ★★★. Good ^a1\n",
  );
});

test("one person eats one serving until it is known how many eat, and leftovers are not eaten twice", () => {
  const catalogue = catalogueOf({
    "Stew.md": recipeText(
      ["1 leek"],
      "Simmer.",
      "servings: 4\nmacros: {calories: 420, protein_g: 20, carbs_g: 40, fat_g: 20}",
    ),
  });
  const calories = (text) =>
    plannedDays(readPlan(text), "Plan.md", catalogue).flatMap(({ macros }) => macros?.calories ?? []);
  expect(calories("## Monday\n- [[Stew]] (4 servings)")).toEqual([420]);
  expect(calories("---\npeople: 2\n---\n## Monday\n- [[Stew]] (4 servings)")).toEqual([840]);
  expect(
    calories("---\npeople: 2\n---\n## Monday\n- [[Stew]] (4 servings)\n## Tuesday\n- [[Stew]] (leftovers)"),
  ).toEqual([420, 420]);
  expect(
    calories("---\npeople: 2\n---\n## Monday\n- [[Stew]] (leftovers)\n## Tuesday\n- [[Stew]] (4 servings)"),
  ).toEqual([420, 840]);
});

test("each suggestion says why, and what was just cooked or is planned is none", () => {
  const files = {
    "Curry.md": recipeText(["1 bunch fresh coriander", "1 onion"]),
    "Salsa.md": recipeText(["1 bunch cilantro", "1 onion"]),
    "Toast.md": recipeText(["2 slices bread"]),
    "Pie.md": recipeText(["1 onion"], "Bake.", "tags: [recipe, new]"),
    "Stew.md": recipeText(["1 kg beef"], "Simmer.", "cooked: [2029-10-01, 2031-01-01]"),
    "Soup.md": recipeText(["1 bunch cilantro"], "Simmer.", "last_made: 2030-01-04"),
    [`${DEFAULT_OPTIONS.ingredientFolder}/Bread.md`]: "---\nin_stock: true\n---\n",
  };
  const catalogue = catalogueOf(files);
  const recipes = Object.keys(files)
    .flatMap((path) => catalogue.recipeNote(path) ?? [])
    .map((note) => summarise(note.path, readRecipe(note), historyOf(note)));
  const ideas = finish(
    ideasFor(
      recipes,
      { monday: new Date(2030, 0, 7), today: "2030-01-05", planned: new Set(["Curry.md"]) },
      catalogue,
    ),
  );
  expect(ideas.map(({ recipe, why }) => `${recipe.title}: ${why}`)).toEqual([
    expect.stringMatching(/^Salsa: Uses up this week's .*coriander/),
    "Toast: All in stock",
    "Pie: Not tried yet",
    "Stew: Last cooked 3 months ago",
  ]);
});

test("suggestions use the cook's own word for a food, and cakes do not crowd out dinners", () => {
  const cake = recipeText(["200 ml Sahne"], "Backen.", "recipe_kind: dessert");
  const files = {
    "Gratin.md": recipeText(["200 ml Sahne"]),
    "Gulasch.md": recipeText(["1 kg Rindfleisch"]),
    ...Object.fromEntries(["A", "B", "C", "D"].map((name) => [`${name}.md`, cake])),
  };
  const catalogue = catalogueOf(files);
  const recipes = Object.keys(files)
    .map((path) => catalogue.recipeNote(path))
    .map((note) => summarise(note.path, readRecipe(note), historyOf(note)));
  const week = { monday: new Date(2030, 0, 7), today: "2030-01-05", planned: new Set(["Gratin.md"]) };
  expect(finish(ideasFor(recipes, week, catalogue, 3)).map(({ why }) => why)).toEqual([
    "Uses up this week's sahne",
    "Uses up this week's sahne",
    "Not in your cook log yet",
  ]);
});
