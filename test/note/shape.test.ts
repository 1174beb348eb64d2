import { Note } from "../../src/note/note";
import { readRecipe } from "../../src/note/read-recipe";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";

const noteOf = (text, { name = "Dish", ...options } = {}) =>
  new Note(`${name}.md`, text, { ...DEFAULT_OPTIONS, ...options });

function read(text, options) {
  const note = noteOf(text, options);
  const { ingredients, steps } = readRecipe(note);
  return {
    foods: ingredients.map(({ name, group }) => (group ? `${group}: ${name}` : name)),
    steps: steps.map((step) => step.text),
    unread: note.body.unread.map(({ looksLike, heading }) => `${looksLike}: ${heading}`),
  };
}

const LIST = "## Ingredients\n\n- 2 leeks\n\n";
const METHOD = "## Method\n\n1. Simmer.\n\n";

describe("ingredients by their shape", () => {
  test.each([
    [
      "a group above",
      `**For the crumb:**\n- 50 g oats\n- 20 g butter\n\n${LIST}${METHOD}`,
      ["For the crumb: oats", "For the crumb: butter", "leeks"],
    ],
    [
      "a group beside",
      `${LIST}## On top\n\n- Parsley\n- Feta\n\n${METHOD}`,
      ["leeks", "On top: Parsley", "On top: Feta"],
    ],
    [
      "a part below",
      `${LIST}${METHOD}## Lemon icing\n\n- 100 g icing sugar\n`,
      ["leeks", "Lemon icing: icing sugar"],
    ],
    ["an unknown heading", `## Bits and bobs\n\n- 2 leeks\n- 1 l stock\n\n${METHOD}`, ["leeks", "stock"]],
    [
      "lines with no bullets",
      "200 g flour\n2 eggs\nSalt\n\nKnead, rest and roll out.\n",
      ["flour", "eggs", "Salt"],
    ],
    [
      "a language with no table",
      "## Suroviny\n\n- 300 g brambor\n- 50 g sádla\n\n## Postup\n\n1. Uvaříme.\n",
      ["brambor", "sádla"],
    ],
    [
      "a food that lost its bullet",
      `## Ingredients\nOlive oil\n- 2 leeks\nBlack pepper\n${METHOD}`,
      ["Olive oil", "leeks", "Black pepper"],
    ],
    [
      "a first group in plain words",
      `## Ingredients\nPastry\n- 90 g flour\n\nCustard\n- 2 eggs\n${METHOD}`,
      ["Pastry: flour", "Custard: eggs"],
    ],
    [
      "a group named for its food",
      `## Ingredients\nChicken\n- 4 chicken thighs\n${METHOD}`,
      ["Chicken: chicken thighs"],
    ],
    ["a line of tags", `## Ingredients\n#ingredients\n#quick #cheap\n- 2 leeks\n${METHOD}`, ["leeks"]],
    [
      "Japanese brackets and dots",
      "【材料】2人分\n・豆腐 1丁\n・塩・こしょう 少々\n\n■作り方\n1. 煮る。\n",
      ["豆腐", "塩・こしょう"],
    ],
  ])("%s", (_, text, foods) => {
    expect(read(text)).toMatchObject({ foods, unread: [] });
    expect(read(text).steps).toHaveLength(1);
    expect(noteOf(text).looksLikeRecipe).toBe(true);
  });

  test.each([
    ["a timetable", "## Timing\n\n- 10 min leeks in\n- 25 min potatoes in\n"],
    ["a log", "## Changes\n\n2024-03-01 less salt\n2024-04-02 more butter\n"],
    ["links to sides", "## Goes with\n\n- [[Rice]]\n- [[Bread]]\n"],
    ["what to buy", "## To buy\n\n- 2 leeks\n- 1 l milk\n"],
    ["known remarks", "## Substitutions\n\n- 2 onions\n- 4 shallots\n"],
  ])("%s is neither read nor named", (_, text) => {
    expect(read(LIST + METHOD + text)).toEqual({ foods: ["leeks"], steps: ["Simmer."], unread: [] });
  });
});

describe("steps by their shape", () => {
  test.each([
    ["an unknown heading", "## Game plan\n\n1. Wash the leeks.\n2. Stew them.\n"],
    ["a heading below the list's own", "### Game plan\n\n1. Wash the leeks.\n2. Stew them.\n"],
    ["no heading", "1. Wash the leeks.\n2. Stew them.\n"],
    ["a step a line", "## Method\nWash the leeks.\nStew them.\n"],
  ])("%s", (_, text) => {
    expect(read(LIST + text)).toEqual({
      foods: ["leeks"],
      steps: ["Wash the leeks.", "Stew them."],
      unread: [],
    });
  });

  test("a wrapped paragraph is one step", () => {
    const text =
      "## Method\nWash the leeks well, cut them into rings and put them in a pan with\nButter from the farm, then stew them for as long as you have the\npatience.\n";
    expect(read(LIST + text).steps).toHaveLength(1);
  });

  test("a story below the list is no method", () => {
    expect(read(`${LIST}## History of it\n\nMy aunt had this in Wales.\n`).steps).toEqual([]);
  });

  test("a guess does not replace the steps in the properties", () => {
    expect(read(`---\ndirections: [Stew.]\n---\n${LIST}Serve in a deep bowl.\n`).steps).toEqual(["Stew."]);
  });
});

describe("what is passed over", () => {
  const EXTRA = `${LIST}${METHOD}## Grandma adds\n\n- 50 g butter\n- 2 tbsp cream\n`;
  const recipes = (...titles) =>
    titles
      .map(
        (title, i) =>
          `## ${title}\n### Ingredients\n- ${["1 kg beef", "2 cups oats"][i]}\n### Method\n1. Step ${i}.\n`,
      )
      .join("\n");

  test("a doubtful list is named", () => {
    expect(read(EXTRA)).toMatchObject({ foods: ["leeks"], unread: ["ingredients: Grandma adds"] });
    expect(read(`${LIST}## Vegan version\n\n- 50 g tofu\n\n${METHOD}`).unread).toEqual([
      "ingredients: Vegan version",
    ]);
    expect(read(`${LIST}${METHOD}## Next day\n\n1. Heat it.\n2. Stir.\n`).unread).toEqual([
      "steps: Next day",
    ]);
  });

  test.each([
    ["ingredients", 3, 1],
    ["steps", 1, 3],
    ["ignore", 1, 1],
  ])("the choice %s settles it", (choice, foods, steps) => {
    const got = read(EXTRA, { headingChoices: { "grandma ADDS:": choice } });
    expect([got.foods.length, got.steps.length, got.unread]).toEqual([foods, steps, []]);
  });

  test("to ignore a heading drops no group of the ingredients", () => {
    const text = `${LIST}### Extras\n\n- 1 egg\n\n${METHOD}`;
    expect(read(text, { headingChoices: { Extras: "ignore" } }).foods).toEqual(["leeks", "Extras: egg"]);
  });

  test("a second recipe is kept apart, with its facts", () => {
    const text = `${recipes("Stew", "Porridge")}\nServes 6\n`;
    expect(read(text)).toEqual({ foods: ["beef"], steps: ["Step 0."], unread: ["recipe: Porridge"] });
    expect(readRecipe(noteOf(text)).servings).toBeNull();
    expect(read(text, { headingChoices: { Porridge: "ingredients" } }).foods).toEqual(["beef", "oats"]);
    expect(read(text, { headingChoices: { Porridge: "ignore" } })).toMatchObject({
      foods: ["beef"],
      unread: [],
    });
  });

  test.each([
    ["its heading names a part", recipes("Stew", "Topping")],
    ["the title speaks of it", `# Stew with oatcakes\n${recipes("Stew", "Oatcakes")}`],
  ])("a later list is a part where %s", (_, text) => {
    expect(read(text)).toEqual({ foods: ["beef", "oats"], steps: ["Step 0.", "Step 1."], unread: [] });
  });
});

describe("what is no recipe", () => {
  test.each([
    [
      "Saturday",
      "- [ ] 2 l milk\n- [ ] 250 g butter\n- [ ] soap\n",
      "It lists foods, but has no steps and no Ingredients heading.",
    ],
    ["Groceries", "- 2 l milk\n- 250 g butter\n\nPut it in the fridge at once.\n", null],
    ["Shed", "- 20 kg sand\n- 500 ml varnish\n- 40 screws\n\n1. Mix the mortar.\n2. Lay the floor.\n", null],
    [
      "Shelf",
      "## What you need\n\n- 4 brackets\n- a drill\n\n## Steps\n\n1. Mark the wall.\n",
      "Its list names no food that Larder knows.",
    ],
    [
      "Essen",
      `## Montag\nSuppe\n## Dienstag\n#${LIST}`,
      "Its ingredients stand under a day or a meal, so it was taken for a menu.",
    ],
    [
      "README",
      `## Ingredients\n\n- 1 cup first thing\n- 2 tsp second thing\n\n${METHOD}`,
      "Its list names no food that Larder knows.",
    ],
    ["All", "---\ntags: [Rezepte]\n---\n- [[Brot]]\n- [[Reis]]\n", null],
    ["Toast", METHOD, "It has steps, but no list of ingredients."],
  ])("%s", (name, text, reason) => {
    const note = noteOf(text, { name });
    expect([note.looksLikeRecipe, note.nearMiss]).toEqual([false, reason]);
  });

  test.each(["tags: [Rezept]", 'category: "[[Recipes]]"', "type: レシピ"])(
    "%s makes a bare list a recipe",
    (line) => {
      expect(noteOf(`---\n${line}\n---\n- 4 cl gin\n- 1 lime\n`).looksLikeRecipe).toBe(true);
    },
  );

  test.each([
    ["21 Dec Monday", "Tue dinner", false],
    ["Sunday's roast", "Monday's hash", true],
    ["2030-01-07", "2030-01-08", true],
  ])("under %j and %j, a list is a recipe: %s", (first, second, isRecipe) => {
    expect(noteOf(`## ${first}\nGood.\n## ${second}\nGood.\n${LIST}${METHOD}`).looksLikeRecipe).toBe(
      isRecipe,
    );
  });

  test("a baker's timetable is no menu", () => {
    expect(noteOf(`${LIST}## Friday\n\n1. Mix.\n\n## Saturday\n\n1. Bake.\n`).looksLikeRecipe).toBe(true);
  });
});

describe("several on a line, and one on two", () => {
  test.each([
    [
      "a group on one line",
      `${LIST}**For the dip:** 2 tbsp miso, 1 lime, juiced\n\n`,
      ["leeks", "For the dip: miso", "For the dip: lime"],
    ],
    ["the whole list on one line", "Ingredients: 2 pears, 1 lemon, salt\n\n", ["pears", "lemon", "salt"]],
    ["a Korean label", "[재료] 감자 2개, 양파 1개\n\n", ["감자", "양파"]],
    ["columns of spaces", "## Ingredients\n4 oz rice     2 oz sugar\n\n", ["rice", "sugar"]],
    [
      "the same columns twice",
      "| Ingredient | Amount | Ingredient | Amount |\n|-|-|-|-|\n| Rice | 90 g | Milk | 1 l |\n\n",
      ["Rice", "Milk"],
    ],
    [
      "a list in each column",
      "## Ingredients\n| Base | Top |\n|-|-|\n| 90 g oats | 2 pears |\n\n",
      ["Base: oats", "Top: pears"],
    ],
    ["an amount above its food", "## Ingredients\n2\ncups rice\n1\nonion\n\n", ["rice", "onion"]],
    ["an amount below its food", "材料（2人分）\n豚肉\n150g\n卵\n2個\n\n", ["豚肉", "卵"]],
    [
      "plain lines to serve",
      `${LIST}To serve\nrice\nchutney\n\n`,
      ["leeks", "To serve: rice", "To serve: chutney"],
    ],
    ["an outline", "- Ingredients\n  - 2 pears\n  - 1 lemon\n\n", ["pears", "lemon"]],
    ["a callout's type", "> [!ingredients]\n> - 2 pears\n\n", ["pears"]],
    ["notes on the ingredients", `## Ingredient notes\n- Leeks: thin ones are best\n\n${LIST}`, ["leeks"]],
  ])("%s", (_, text, foods) => {
    expect(read(text + METHOD)).toEqual({ foods, steps: ["Simmer."], unread: [] });
  });
});

describe("steps that stand apart", () => {
  test.each([
    [
      "an order above the list",
      "## Method\nPreheat the oven to 200°C.\n\n1. Roast.\n\nThey keep for two days.\n",
      ["Preheat the oven to 200°C.", "Roast."],
    ],
    [
      "after a stage with a known name",
      "## Method\n### Assembly\n- Layer.\n### At the table\n- Cold is best.\n",
      ["Layer.", "Cold is best."],
    ],
    ["across a line break", "## Method\n- Heat.\\\n  Stir.\n", ["Heat. Stir."]],
    ["after a tip", `${METHOD}### Tip\nKeep the water.\n\n2. Drain well.\n`, ["Simmer.", "Drain well."]],
    [
      "a part in prose",
      `${METHOD}## Gravy\nPour off the fat and stir in flour.\n`,
      ["Simmer.", "Pour off the fat and stir in flour."],
    ],
  ])("%s", (_, text, steps) => {
    expect(read(LIST + text).steps).toEqual(steps);
  });

  test("a food that only a step lists is named, and one that is listed again is not", () => {
    const step = (line) => read(`## Ingredients\n- 200 g leeks\n## Method\n1. Fry:\n   - ${line}\n`).unread;
    expect([step("2 tbsp ghee"), step("100 g leeks")]).toEqual([["ingredients: "], []]);
  });
});

test.each([
  ["2026-03-05", "- 1 kg plums\n- 200 g feta\n\nBake the plums for supper.\n"],
  ["Eaten", "## Breakfast\n- 50 g oats\n- 200 ml milk\n## Lunch\n- 100 g rice\n\nCook more rice.\n"],
  ["Beds", "## To plant\n- 6 tomatoes\n- 20 onions\n## Steps\n1. Dig in compost.\n"],
  ["Buffer", "## Reagents\n- 8 g NaCl\n- 2 g KCl\n- 800 ml water\n## Procedure\n1. Dissolve.\n"],
  ["Oat soap", `${LIST}${METHOD}`],
])("%s is no recipe", (name, text) => {
  expect(noteOf(text, { name }).looksLikeRecipe).toBe(false);
});

describe("titles and descriptions", () => {
  test.each([
    ["roast-chicken", "# Sunday Roast Chicken", "Sunday Roast Chicken"],
    ["gefuellte_paprika", "# Gefüllte Paprika (Oma)", "Gefüllte Paprika (Oma)"],
    ["Roast chicken", "# Sunday Roast Chicken", "Roast chicken"],
    ["roast-chicken", "# Why I love Sundays", "roast-chicken"],
    ["leek-ingredients", "", "leek-ingredients"],
  ])("%s with %s", (name, heading, title) => {
    expect(noteOf(`${heading}\n\n${LIST}`, { name }).title).toBe(title);
  });

  test.each(["{tags}\n", "${summary}\n", '---\ndescription: "{{description}}"\n---\n', "TBD\n"])(
    "%j is no description",
    (text) => {
      expect(readRecipe(noteOf(text + LIST)).description).toBeNull();
    },
  );
});

test("a note of over 20,000 lines is refused, and one of 20,000 is not", () => {
  expect(noteOf("- x\n".repeat(20_001)).frontmatter.error.message).toContain("20,000 lines");
  expect(noteOf("- x\n".repeat(20_000)).frontmatter.error).toBeNull();
});

test.each([
  ["category: Drinks", []],
  ["tags: [Soße]", []],
  ["category: Baking", []],
  ["category: Weeknight", ["main_course"]],
])("type: recipe with %s", (line, kinds) => {
  expect(noteOf(`---\ntype: recipe\n${line}\n---\n`).kinds).toEqual(kinds);
});
