import { noteText, open, read, RECIPES } from "../builders";

const BODY = "## Ingredients\n- [ ] 200 g spelt\n\n## Instructions\n- Boil.\n";
const MACROS = { calories: 310, protein_g: 12, carbs_g: 50, fat_g: 6.5 };
const FLAT = "calories: 310\nprotein: 12\ncarbs: 50\nfat: 6.5";
const LISTS = { ingredients: [{ name: "spelt", amount: 200 }], steps: [{ text: "Boil." }] };

describe("notes of other plugins", () => {
  test.each([
    [
      "the Dataview cookbook",
      noteText(
        "tags: [recipe, quick]\nserves: 3\npreptime: 5 mins\ncooktime: 1 hour\nsource: Gran",
        "## Ingredients\n- [ ] 200 g spelt\n## Comments\n- Nutty.\n## Steps\n1. Boil.\n## Per Serving\n- 310 kcal\n- 12 g protein\n- 50 g carbs\n- 6.5 g fat",
      ),
      { servings: 3, prepMinutes: 5, cookMinutes: 60, source: "Gran", macros: MACROS },
    ],
    [
      "Recipe Box",
      noteText(`servings: 3\nprepTime: 5\ncookTime: 60\ntotalTime: 70\n${FLAT}`, BODY),
      { servings: 3, prepMinutes: 5, cookMinutes: 60, statedTotalMinutes: 70, macros: MACROS },
    ],
    [
      "Pantry, per serving",
      noteText(`servings: 2\nperServing: true\n${FLAT}`, BODY),
      { macros: MACROS, macrosPerServing: true },
    ],
    [
      "Pantry, for the whole recipe",
      noteText("servings: 2\nperServing: false\ncalories: 620\nprotein: 24\ncarbs: 100\nfat: 13", BODY),
      { macros: MACROS, macrosPerServing: true },
    ],
    [
      "Recipe Vault",
      noteText("meal_type: side\ndate_added: 2024-03-01\ntimes_made: 0\ncook_time: 1h\nsource: manual", BODY),
      { kind: "side_dish", cookMinutes: null, statedTotalMinutes: 60, source: null },
    ],
    [
      "Recipe Grabber",
      noteText("url: https://example.com/spelt\nauthor: Gran\ncreated: 2024-03-01", BODY),
      { source: "https://example.com/spelt", servings: null },
    ],
    [
      "Meal Plan",
      noteText(`servings: 3\n${FLAT.replace("carbs", "carbohydrate")}`, BODY),
      { servings: 3, macros: MACROS },
    ],
    [
      "RecipeMD",
      "# Broth\n\nNutty and plain.\n\n*side, quick*\n\n**3 servings**\n\n---\n\n- *200 g* spelt\n\n---\n\nBoil.",
      { description: "Nutty and plain.", servings: 3 },
    ],
    [
      "a cooking protocol",
      noteText(
        "name: Slow spelt\nserves: 3\ntotal_time: 3h 15m\nphases:\n  - {id: a, name: Pot, duration: 90m}",
        "## Overview\nNutty and plain.\n\n## Ingredients\n| Item | Quantity | Role | Notes |\n|-|-|-|-|\n| spelt | 200 g | base | |\n\n## Phase: Pot\nStay close.\n\n1. Boil.\n\n## Debrief Notes\n- Too soft.",
      ),
      { title: "Slow spelt", description: "Nutty and plain.", statedTotalMinutes: 195, cookMinutes: null },
    ],
  ])("%s", (_, text, recipe) => expect(read(text)).toMatchObject({ ...LISTS, ...recipe }));
});

test.each([
  noteText("Servings: 3\nPrep Time: 5 min\ncook-time: PT1H"),
  noteText('portions: "3"\nprep_time_minutes: 5\nCook time (hours): 1'),
  noteText("recipeYield: 3 servings\ntimes: {prep: 5, cook: 60}"),
  noteText("Portionen: 3\nVorbereitungszeit: 5 Min.\nKochzeit: 1 Std."),
  "serves:: 3\nprep time:: 5 min\ncook time:: 1 h",
  "[serves:: 3] [prep:: 5 min] [cook:: 1 h]",
  "- **Serves:** 3\n- **Prep**: 5 min\n- **Cook:** 1 hour",
  "Serves 3 | Prep 5 min | Cook 1 hour",
  "Prep: 5 min Cook: 1 hour Servings: 3",
  "🍽 3 servings · 🔪 5 min prep · 🔥 1 hour cook",
  "> [!info]\n> Serves 3-4\n> Prep time: 5-10 min\n> Cook time: 1 hour",
  "| Serves | Prep | Cook |\n|-|-|-|\n| 3 | 5 min | 1 h |",
  "| | |\n|-|-|\n| Serves | 3 |\n| Prep | 5 min |\n| Cook | 1 h |",
  "Pour 3 personnes\nPréparation : 5 min\nCuisson : 1 h",
  "Raciones: 3\nTiempo de preparación: 5 minutos\nTiempo de cocción: 1 hora",
  "Dosi per: 3 persone\nPreparazione: 5 min\nCottura: 1 ora",
  "Voor 3 personen\nVoorbereiding: 5 minuten\nKooktijd: 1 uur",
  "Rendimento: 3 porções\nTempo de preparo: 5 minutos\nTempo de forno: 1 hora",
  "份量：3人份\n准备时间：5分钟\n烹饪时间：1小时",
])("servings and times in %j", (text) => {
  expect(read(`${text}\n\n${BODY}`)).toMatchObject({ servings: 3, prepMinutes: 5, cookMinutes: 60 });
});

test.each([
  "Per serving: 310 kcal, 12 g protein, 50 g carbs, 6.5 g fat",
  "## Nutrition (per serving)\nCalories: 310 | Protein: 12g | Carbs: 50g | Fat: 6.5g",
  "## Per Serving\n- Calories: 310\n- Fat: 6.5 g\n  - Saturated fat: 1 g\n- Carbs: 50 g\n- Protein: 12 g",
  "## Nutrition\n||Per 100 g|Per serving|\n|-|-|-|\n|Calories|99|310|\n|Protein|4|12|\n|Carbs|9|50|\n|Fat|2|6.5|",
  "## Nährwerte pro Portion\nEnergie: 1297 kJ / 310 kcal\nEiweiß: 12 g\nKohlenhydrate: 50 g\nFett: 6,5 g",
  "Serves 2\n## Nutrition (whole recipe)\nCalories: 620\nProtein: 24 g\nCarbs: 100 g\nFat: 13 g",
  "Serves 2\n## Nutrition\n|Item|Calories|Protein|Carbs|Fat|\n|-|-|-|-|-|\n|Total|620|24|100|13|",
  noteText("servings: 2\nnutrition: {calories: 310 kcal, proteinContent: 12 g, carbs: 50, fat: 6.5}"),
])("macros for one serving in %j", (text) => {
  expect(read(`${text}\n\n${BODY}`)).toMatchObject({ macros: MACROS, macrosPerServing: true });
});

test("keys named total are for the whole batch", () => {
  const yaml = "servings: 2\ntotal_calories: 620\ntotal_protein: 24\ntotal_carbs: 100\ntotal_fat: 13";
  expect(read(noteText(yaml)).macros).toEqual(MACROS);
});

test.each([
  ["# Broth\n\n![[pot.png]]\n\n#winter\n\nServes: 3\n\nNutty and\n**plain**.\n\nMore.", "Nutty and plain."],
  [noteText("summary: Nutty and plain.", "Other prose."), "Nutty and plain."],
  [noteText('description: "[UNTITLED RECIPE]"'), null],
  ["# Broth\n\n- a list\n\nhttps://example.com\n\n{{description}}", null],
])("the description in %j", (text, description) => {
  expect(read(`${text}\n\n${BODY}`).description).toBe(description);
});

test.each([
  ["creme-brulee", "# Crème Brûlée", "Crème Brûlée"],
  ["Broth", "# Sunday lunch", "Broth"],
  ["Broth", noteText('title: "{{title}}"'), "Broth"],
])("the title of %s with %j", (name, text, title) => {
  expect(read(text, { path: `${RECIPES}/${name}.md` }).title).toBe(title);
});

test.each([
  [noteText("recipe_kind: soup"), true],
  [noteText("type: recipe"), true],
  [noteText("tags: recipe/thai"), true],
  [noteText("tags: #recipe"), true],
  ["#recipe", true],
  [BODY, true],
  [noteText('recipe_kind: soup\ntitle: "open'), true],
  [noteText('tags:\n  - recipe\ntitle: "open'), true],
  ["# Fasting\n\n- drink water\n\n## Steps\n1. Wait.", false],
  ["```\n## Ingredients\n- 200 g spelt\n```", false],
  [noteText("larder: ignore", BODY), false],
  [`%% larder:start %%\n${BODY}%% larder:end %%`, false],
])("%j is a recipe: %s", (text, is) => {
  const { note, catalogue } = open(text);
  expect(catalogue.isRecipe(note.path)).toBe(is);
});
