import { noteText, read } from "../builders";

const LIST = "- 200 g spelt\n- 2 tbsp capers";
const STEPS = "1. Boil.\n2. Toss.";
const PLAIN = `## Ingredients\n${LIST}\n\n## Steps\n${STEPS}\n`;
const withList = (list) => `## Ingredients\n${list}\n\n## Steps\n${STEPS}\n`;
const withSteps = (steps) => `## Ingredients\n${LIST}\n\n## Steps\n${steps}\n`;
const quoted = (text) => text.replace(/^/gm, "> ");

function readsTheRecipe(_, text) {
  const { ingredients, steps } = read(text);
  expect(ingredients).toMatchObject([
    { amount: 200, unit: "g", name: "spelt" },
    { amount: 2, unit: "tbsp", name: "capers" },
  ]);
  expect(steps.map((step) => step.text)).toEqual(["Boil.", "Toss."]);
}

test.each([
  ["# Ingredients", "# Directions"],
  ["### Ingredients", "### Instructions"],
  ["###### INGREDIENTS:", "## Method ##"],
  ["## 🛒 Ingredients", "## 👩‍🍳 Preparation"],
  ["## 1. Ingredients", "## 2. Recipe"],
  ["## **What you'll need**", "## [[Method]]"],
  ["Ingredients\n===", "Method\n---"],
  ["**Ingredients**", "**Method:**"],
  ["Ingredients:", "Method:"],
  ["Ingredients", "Method"],
  ["##Ingredients", "##Method"],
  ["## Zutaten", "## Zubereitung"],
  ["## Ingrédients", "## Étapes"],
  ["## Ingredientes", "## Elaboración"],
  ["## Ingredienti", "## Procedimento"],
  ["## Ingrediënten", "## Bereiding"],
  ["## Ingredientes", "## Modo de preparo"],
  ["## 食材", "## 做法"],
])("the headings %j and %j", (first, second) => {
  readsTheRecipe("", `${first}\n${LIST}\n\n${second}\n${STEPS}\n`);
});

test.each([
  ["CRLF", PLAIN.replaceAll("\n", "\r\n")],
  ["lone CRs", PLAIN.replaceAll("\n", "\r")],
  ["checkboxes", withList("- [ ] 200 g spelt\n- [x] 2 tbsp capers")],
  ["other bullets", withList("* 200 g spelt\n\n• 2 tbsp capers")],
  ["no bullets", withList("200 g spelt\n2 tbsp capers")],
  ["numbered ingredients", withList("1. 200 g spelt\n2. 2 tbsp capers")],
  ["a wrapped line", withList("- 200 g\n  spelt\n- 2 tbsp capers")],
  ["a table", withList("| Ingredient | Amount |\n|---|--:|\n| spelt | 200 g |\n| capers | 2 tbsp |")],
  ["a table with units", withList("Qty | Unit | Item\n-|-|-\n200 | g | spelt\n2 | tbsp | capers")],
  ["callouts", `> [!info]- Ingredients\n${quoted(LIST)}\n\n> [!todo] Steps\n${quoted(STEPS)}`],
  ["a tip between steps", withSteps("1. Boil.\n\n> [!tip]\n> Salt it.\n\n2. Toss.")],
  ["paragraphs for steps", withSteps("Boil.\n\nToss.")],
  ["bullets for steps", withSteps("- Boil.\n- Toss.")],
  ["a heading a step", withSteps("### Step 1\nBoil.\n\n### Step 2\nToss.")],
  ["RecipeMD", "# Broth\n\n*soup*\n\n---\n\n- *200 g* spelt\n- *2 tbsp* capers\n\n---\n\nBoil.\n\nToss."],
  ["no headings", `${LIST}\n\n${STEPS}`],
  ["a recipe clipped twice", `${PLAIN}\n${PLAIN}`],
  ["a second batch size", `${PLAIN}\n## Ingredients (double)\n- 400 g spelt\n- 4 tbsp capers`],
  ["template placeholders", withList(`${LIST}\n- [ ] \n- {{ingredient}}\n- <% tp.file.cursor() %>`)],
  ["comments", withList(`${LIST}\n%%\n- 1 egg\n%%\n<!-- - 1 fig -->`)],
  ["a code block", withList(`${LIST}\n\`\`\`\n- 1 egg\n## Steps\n\`\`\``)],
  ["other sections", `## Shopping list\n- 1 egg\n${PLAIN}\n## Notes\n- 1 fig is nice\n1. Freeze.`],
  ["frontmatter lists", noteText("ingredients: [200 g spelt, 2 tbsp capers]\ndirections: [Boil., Toss.]")],
  [
    "frontmatter texts",
    noteText("ingredients: |\n  200 g spelt\n  2 tbsp capers\nsteps: |\n  Boil.\n  Toss."),
  ],
  [
    "frontmatter records",
    noteText(
      "ingredients:\n- {name: spelt, amount: 200, unit: g}\n- {name: capers, quantity: 2 tbsp}",
      `## Steps\n${STEPS}`,
    ),
  ],
  ["broken frontmatter", noteText("title: [", PLAIN)],
])("%s", readsTheRecipe);

test.each([
  ["a block id", withList("- 200 g spelt ^a1b2\n- 2 tbsp capers")],
  ["a tag on a line", withList("- [ ] 200 g spelt #shopping\n- [ ] 2 tbsp capers #shopping")],
  ["a struck-out amount", withList("- ~~300 g~~ 200 g spelt\n- 2 tbsp capers")],
  ["a list within a callout", withList(`> [!info]\n${quoted(LIST)}`)],
])("%s", readsTheRecipe);

test.each([
  ["sub-headings", "### Base\n- 1 egg\n### Top\n- 1 fig"],
  ["bold labels", "**Base**\n- 1 egg\n\n**Top:**\n- 1 fig"],
  ["plain labels", "Base:\n- 1 egg\n\nTop:\n- 1 fig"],
  ["nested items", "- Base\n  - 1 egg\n- Top\n\t- 1 fig"],
  ["table rows", "|Item|Amount|\n|-|-|\n|**Base**||\n|egg|1|\n|**Top**||\n|fig|1|"],
])("groups as %s", (_, list) => {
  expect(read(withList(list)).ingredients).toMatchObject([
    { group: "Base", name: "egg" },
    { group: "Top", name: "fig" },
  ]);
});

function keepsIngredients(_, list, count) {
  expect(read(withList(list)).ingredients).toHaveLength(count);
}

test.each([
  ["two parts that share foods", "- 1 egg\n- 1 fig\n## Ingredients for the top\n- 1 egg\n- 1 fig", 4],
  ["one line twice", "- 1 egg\n- 1 egg", 2],
  ["a line that starts like a fact", "- 1 egg\n- Serving sauce: 2 tbsp\n- 30 g protein powder", 3],
])("every ingredient is kept with %s", keepsIngredients);

test.each([
  ["numbered parts", "- 200 g flour\n- 90 g butter\n## Ingredients part 2\n- 50 g flour\n- 30 g butter", 4],
  ["a group named like a section", "- 1 egg\n### Assembly\n- 50 g icing sugar\n- 2 tbsp jam", 3],
  ["a plain line after the bullets", "- 1 egg\n\n2 figs", 2],
])("every ingredient is kept with %s", keepsIngredients);

function readsSteps(_, steps, texts) {
  expect(read(withSteps(steps)).steps.map(({ text }) => text)).toEqual(texts);
}

test.each([
  ["wrapped lines", "1. Boil the\n   spelt.\n2. Toss.", ["Boil the spelt.", "Toss."]],
  ["sub-items", "1. Boil.\n   - Stir often.\n2. Toss.", ["Boil. Stir often.", "Toss."]],
  ["inline Markdown", "1. Boil the **[[Leek]]**.", ["Boil the **[[Leek]]**."]],
  ["a picture", "1. Boil.\n\n![[pot.png]]\n\n2. Toss.", ["Boil.", "Toss."]],
])("steps with %s", readsSteps);

test.each([
  ["a short timed paragraph", "Boil.\n\nCook 20 minutes\n\nToss.", ["Boil.", "Cook 20 minutes", "Toss."]],
])("steps with %s", readsSteps);

test("equipment has a section of its own", () => {
  const { equipment, ingredients } = read(`${PLAIN}\n## Equipment\n- [[Stockpot]]\n- sieve`);
  expect(equipment.map(({ name }) => name)).toEqual(["Stockpot", "sieve"]);
  expect(ingredients).toHaveLength(2);
});

test.each(["- TOPPING:", "- [ ] SALT & HERBS:", "\n**For the Assembly**"])(
  "%j names a group of ingredients",
  (label) => {
    const { ingredients, steps } = read(withList(`- 200 g spelt\n${label}\n- 2 tbsp capers`));
    expect(ingredients).toMatchObject([
      { name: "spelt", group: null },
      { name: "capers", group: expect.stringMatching(/TOPPING|HERBS|Assembly/) },
    ]);
    expect(steps).toHaveLength(2);
  },
);

test("a remark in a table about another cooking time states none", () => {
  const table =
    "| Next time |\n| - |\n| - Less salt: 5 -> 4<br>- Shorten cooking time: 45 min -> 30 min |\n\n";
  expect(read(table + PLAIN).cookMinutes).toBeNull();
});

test.each([
  [
    "time: 20 minutes prep + 145 minutes cook",
    { prepMinutes: 20, cookMinutes: 145, statedTotalMinutes: null },
  ],
  ["time: 5 minutes + overnight soak", { statedTotalMinutes: null }],
  ["total_time: 1 hour, plus cooling", { statedTotalMinutes: null }],
  ["prep_time: 20 min + 1 h chilling", { prepMinutes: 20 }],
  ["time: 85 min (10 min prep + 75 min cook)", { statedTotalMinutes: 85 }],
])("a part of the time is not the whole: %s", (yaml, times) => {
  expect(read(noteText(yaml, PLAIN))).toMatchObject(times);
});
