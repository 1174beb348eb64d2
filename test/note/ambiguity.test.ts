import { noteText, open, problems, read, RECIPES } from "../builders";

describe("what a note does not state is left out", () => {
  const SILENT = { servings: null, prepMinutes: null, cookMinutes: null, macrosPerServing: false };

  test.each([
    "Makes 24 cookies",
    "Yield: 1",
    "Total time: 45 min",
    "Serving size: 2 slices",
    "We once made this for 12 people, and it took 3 hours.",
    "## Steps\n1. Cook 20 minutes.\n2. Cut into 8 portions.",
    "## Ingredients\n- 2 servings [[Granola]]\n- 30 g protein",
    "## Ingredients\n2 servings rice\n4 portions salmon",
    "%% Serves 4 %%\n```\nPrep time: 5 min\n```",
    "Calories: 310\nProtein: 12 g\nCarbs: 50 g\nFat: 6 g",
    noteText('servings: "{{servings}}"\nprep_time: TBD\ncook_time:'),
    noteText("prep_time: 2024-03-01"),
  ])("%j", (text) => expect(read(text)).toMatchObject(SILENT));

  test.each([
    "## Steps\nCook 20 minutes\n\nServe 2 ladles each",
    noteText("serves: [2, 4]"),
    "## Ingredients\n- 1 egg\n### Sauce (serves 8)\n- 1 fig",
  ])("%j", (text) => expect(read(text)).toMatchObject(SILENT));

  test.each([
    "## Nutrition per 100 g\nCalories: 99\nProtein: 4 g",
    "## Nutrition\nPer slice: 99 kcal, 4 g protein",
    "## Nutrition\nEnergy: 1300 kJ\nFat: 20%",
    "## Nutrition\n|Item|Calories|Protein|\n|-|-|-|\n|spelt|600|24|\n|capers|20|1|",
  ])("no macros come from %j", (text) => expect(read(`Serves 2\n\n${text}`).macros).toEqual({}));

  test("a yield is kept as a yield", () => {
    expect(read(noteText("servings: 24 cookies"))).toMatchObject({ servings: null, yield: "24 cookies" });
  });
});

describe("two statements", () => {
  test.each([
    ["Serves 2\n\nServes 6", "servings", "servings"],
    [noteText("serves: 2\nportions: 6"), "servings", "servings"],
    ["Prep time: 5 min\n\nPrep time: 1 h", "prepMinutes", "prep_time_min"],
    [noteText("tags: [status/active, status/archived]"), "status", "status"],
  ])("that disagree in %j give no value, and a warning", (text, key, field) => {
    expect(read(text)[key]).toBeNull();
    expect(problems(text)).toContain(`warning ambiguous ${field}`);
  });

  test.each([
    ["agree", "Serves 2\n\nServings: two"],
    ["are the contract's key and another", noteText("serves: 6\nservings: 2")],
    ["are a key and a line of text", noteText("serves: 2", "Serves 6")],
    ["are a fact and a variation", "Serves 2\n\n## Variations\nServes 6 with bread"],
  ])("that %s give the surer one", (_, text) => {
    expect(read(text).servings).toBe(2);
    expect(problems(text)).not.toContain("warning ambiguous servings");
  });
});

test.each([
  ["Pot", "recipe_kind: Main-Course\ntags: [soup]", ["main_course"]],
  ["Pot", "tags: [recipe-kind/snack]\ncategory: Soup", ["snack"]],
  ["Pot", "tags: [type/recipe/side-dish]", ["side_dish"]],
  ["Pot", "tags: [soup, snack]\ncategory: Soup", ["soup", "snack"]],
  ["Stew", "category: Sides", ["side_dish"]],
  ["Pot", 'course: "[[Desserts]]"', ["dessert"]],
  ["Pot", "Kategorie: Beilage", ["side_dish"]],
  ["Snacks/Barley Stew", "", ["soup"]],
  ["Kürbissuppe", "", ["soup"]],
  ["Sopa de ajo", "", ["soup"]],
  ["Pot", "title: Plum Smoothie", ["smoothie"]],
  ["Desserts/Pot", "type: recipe", ["dessert"]],
  ["Soups/Snacks/Pot", "", ["snack"]],
  ["Pot", "type: recipe", ["main_course"]],
  ["Pot", "tags: [recipe]", []],
  ["Fish Cake", "", []],
  ["Stewed Plums", "", []],
  ["Soup Dumplings", "", []],
  ["Croutons for Soup", "", []],
  ["Dessert Soup", "", ["dessert", "soup"]],
])("the kind of %s with %j", (name, yaml, kinds) => {
  const { note } = open(noteText(yaml), { path: `${RECIPES}/${name}.md` });
  expect(note.kinds).toEqual(kinds);
});

test("figures per 100 g are no serving's, also behind a second label", () => {
  expect(read("Serves 2\n\n## Notes\n\nAs given: Per 100 g; Calories: 120").macros).toEqual({});
});
