import { noteText, read } from "../builders";

const texts = (body: string, yaml = "tags: [recipe]") =>
  read(noteText(yaml, `## Ingredients\n\n${body}\n`)).ingredients.map(({ text }) => text);

test.each([
  ["escaped bullets", "\\- 2 cups kale\n\\* 100 g rice"],
  ["a stray escaped star", "2 cups kale\n\n100 g rice\n\n\\*"],
  ["ballot boxes", "☐ 2 cups kale\n☑ 100 g rice"],
  ["escaped checkboxes", "- \\[ \\] 2 cups kale\n- \\[x\\] 100 g rice"],
  ["a struck-out line", "- 2 cups kale\n- ~~50 g raisins~~\n- 100 g rice"],
  ["a struck-out line with a reason", "- 2 cups kale\n- ~~50 g raisins~~ (nobody likes them)\n- 100 g rice"],
  ["a struck-out food", "- 2 cups kale\n- 50 g ~~raisins~~\n- 100 g rice"],
  ["a line struck out in HTML", "- 2 cups kale\n- [ ] <s>50 g raisins</s>\n- 100 g rice"],
  [
    "a struck-out row",
    "| Ingredient | Amount |\n|-|-|\n| kale | 2 cups |\n| ~~raisins~~ | 50 g |\n| rice | ~~80 g~~ 100 g |",
  ],
])("a list with %s has its two ingredients", (_, body) =>
  expect(texts(body)).toEqual(["2 cups kale", "100 g rice"]),
);

test("an amount whose food is struck out for another stays", () => {
  expect(texts("- 2 tbsp ~~fish sauce~~ (use soy sauce)")).toEqual(["2 tbsp (use soy sauce)"]);
});

test("a struck-out step is no step", () => {
  expect(read("## Steps\n\n1. Boil.\n2. ~~Add raisins.~~\n3. Serve.").steps.map(({ text }) => text)).toEqual([
    "Boil.",
    "Serve.",
  ]);
});

test("a number in the properties is a decimal", () => {
  expect(
    read(noteText("ingredients:\n  - {name: yeast, amount: 1.250, unit: g}")).ingredients[0]?.amount,
  ).toBe(1.25);
});

describe("a table with a column for each batch size", () => {
  const table = (header: string) => `| ${header} |\n|---|---|---|\n| Rice | 150 g | 300 g |`;

  test.each([
    ["Ingredient | 2 people | 4 people", "", 150, 2],
    ["Ingredient | 2 people | 4 people", "servings: 4", 300, 4],
    ["Zutat | für 2 Personen | für 4 Personen", "Portionen: 4", 300, 4],
    [" | Serves 2 | Serves 4", "", 150, 2],
    ["Ingredient | Amount (2 servings) | Amount (4 servings)", "", 150, 2],
    ["Ingredient | 2 | 4", "servings: 4", 300, 4],
    ["Ingredient | 1x | 2x", "", 150, null],
    ["Ingredient | ½x | 1x", "", 300, null],
    ["Ingredient | Half | Full", "", 300, null],
    ["Ingredient | Small | Large", "", 150, null],
    ["Ingredient | 8-inch | 10-inch", "", 150, null],
    ["Ingredient | Single | Double", "", 150, null],
    ["Ingredient | Amount | Double batch", "", 150, null],
  ])("%s, with %j, gives %d g", (header, yaml, grams, servings) => {
    const recipe = read(noteText(yaml || "tags: [recipe]", `## Ingredients\n\n${table(header)}\n`));
    expect([recipe.ingredients.map(({ text }) => text), recipe.servings]).toEqual([
      [`${grams} g Rice`],
      servings,
    ]);
  });

  test("follows the servings in the text", () => {
    const recipe = read(`Serves 4\n\n## Ingredients\n\n${table("Ingredient | 2 people | 4 people")}\n`);
    expect([recipe.ingredients[0]?.amount, recipe.servings]).toEqual([300, 4]);
  });
});

describe("nutrition", () => {
  const FIGURES = "- Calories: 1600\n- Protein: 80 g";

  test.each([
    ["", `## Nutrition per 100 g\n${FIGURES}`],
    ["", `## Nährwerte (100 g)\n${FIGURES}`],
    ["", `## Valeurs nutritionnelles pour 100 g\n${FIGURES}`],
    ["", `## 营养（每100克）\n${FIGURES}`],
    ["", `## Nutrition\nServing size: 100 grams\n${FIGURES}`],
    ["", `## Nutrition\n${FIGURES}\n\n*All values per 100g*`],
    ["", "## Nutrition\n- Calories: 116 kcal/100 g\n- Protein: 8 g"],
    ["", "## Nutrition\n| per 100 ml | |\n|-|-|\n| Calories | 116 |"],
    ["", "## Nutrition\n| | |\n|-|-|\n| Serving size | 100 g |\n| Calories | 116 |"],
    ["calories: 116\nserving_size: 100 g", ""],
    ["nutrition: {per: 100 g, calories: 116}", ""],
    ["calories: 116\nnutrition_per: 100g", ""],
    ["", "## Nutrition\n100 g: 120 kcal, 8 g protein"],
    ["nutrition_per_100g: {calories: 116}", ""],
  ])("per 100 g is no serving's: %j %j", (yaml, body) =>
    expect(read(noteText(`servings: 4\n${yaml}`, body)).macros).toEqual({}),
  );

  test.each([
    ["", `## Nutrition (whole recipe)\n${FIGURES}`],
    ["", `## Nährwerte gesamt\n${FIGURES}`],
    ["", `## Nutrition for the entire tray\n${FIGURES}`],
    ["", `## Valeurs nutritionnelles pour tout le plat\n${FIGURES}`],
    ["", `## Nährwerte gesamtes Rezept\n${FIGURES}`],
    ["", `## Nutrition\nServing size: entire pan\n${FIGURES}`],
    ["calories: 1600\nprotein: 80\nservingSize: 1 recipe", ""],
  ])("for the whole dish is divided, or left where there are no servings: %j %j", (yaml, body) => {
    expect(read(noteText(`servings: 4\n${yaml}`, body)).macros).toEqual({ calories: 400, protein_g: 20 });
    expect(read(noteText(`tags: [recipe]\n${yaml}`, body)).macros).toEqual({});
  });

  test.each([
    "Serving size: 1/4 recipe",
    "For 1/8 of the whole cake",
    "Serving size: 1 slice (100 g)",
    "Per serving (100 g)",
    "- Carbs: 100 g",
  ])("beside %s is a serving's", (line) => {
    expect(read(noteText("servings: 4", `## Nutrition\n${line}\n${FIGURES}`)).macros.calories).toBe(1600);
  });
});

test.each([
  "## Ingredients (per person)\n\n- 80 g rice",
  "## Zutaten\n\nPro Person:\n- 80 g Reis",
  "## Ingredienti\n\n| Ingrediente | Quantità a persona |\n|-|-|\n| Riso | 80 g |",
])("a list for each person grows with the servings: %j", (body) => {
  const growths = ["servings: 4", "tags: [recipe]"].map(
    (yaml) => read(noteText(yaml, body)).ingredients[0]?.growth,
  );
  expect(growths).toEqual(["perServing", "batch"]);
});
