import { readCooklang } from "../../src/import/apps/cooklang";
import { readMealie } from "../../src/import/apps/mealie";
import { readPaprika } from "../../src/import/apps/paprika";
import { readRecipeMd } from "../../src/import/apps/recipemd";
import { cleanDraft, recipeOf } from "../../src/import/clean";
import { readPlainText } from "../../src/import/plain-text";
import { readSchemaOrg } from "../../src/import/schema-org";
import { readPage } from "../../src/import/web/page";
import { readTasty } from "../../src/import/wordpress/tasty";
import { readWprmRecipe } from "../../src/import/wordpress/wprm";
import { writeNote } from "../../src/import/write-note";
import { readRecipe } from "../../src/note/read-recipe";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";
import { catalogueOf } from "../builders";

/** A recipe for four with 1600 kcal in a serving size, from each source. */
const SOURCES = {
  "schema.org": (servingSize) =>
    readSchemaOrg({
      "@type": "Recipe",
      recipeYield: "4",
      recipeIngredient: ["1 kg swede"],
      nutrition: { servingSize, calories: "1600 kcal" },
    })[0],
  Mealie: (servingSize) =>
    readMealie({
      slug: "a",
      recipeServings: 4,
      recipeIngredient: ["1 kg swede"],
      nutrition: { servingSize, calories: "1600" },
    }),
  Paprika: (size) =>
    readPaprika({
      uid: "1",
      servings: "4",
      ingredients: "1 kg swede",
      nutritional_info: `Serving size: ${size}\nCalories: 1600`,
    }),
  Cooklang: (size) =>
    readCooklang(
      "a.cook",
      `---\nservings: 4\ncalories: 1600\nserving size: ${size}\n---\nBoil @swede{1%kg}.`,
    ),
  Tasty: (size) =>
    readTasty(
      "Hotpot",
      new Map(
        Object.entries({ yield: "4", ingredients: "1 kg swede", calories: "1600", serving_size: size }),
      ),
    ),
  "WP Recipe Maker": (size) => {
    const [serving_size, serving_unit] = size.split(" ");
    return readWprmRecipe({
      servings: "4",
      ingredients_flat: [{ name: "swede" }],
      nutrition: { calories: 1600, serving_size, serving_unit },
    });
  },
  text: (size) =>
    readPlainText(
      `Hotpot\nServes 4\n\nIngredients:\n1 kg swede\n\nServing: ${size} | Calories: 1600 kcal | Fat: 4 g`,
      DEFAULT_OPTIONS,
    ),
};

function imported(draft) {
  const clean = cleanDraft(draft);
  return writeNote("Hotpot.md", clean, recipeOf(clean), catalogueOf({}), null);
}

describe.each(Object.entries(SOURCES))("from %s", (_, source) => {
  test.each([
    ["1 bowl", 1600],
    ["250 g", 1600],
    ["100 grams", undefined],
    ["100 ml", undefined],
    ["100 克", undefined],
    ["whole recipe", 400],
    ["1 batch", 400],
  ])("figures for %s give a serving %s kcal", (size, calories) => {
    const note = imported(source(size));
    expect(readRecipe(note).macros.calories).toBe(calories);
    // What is not taken is still there to read.
    expect(note.text).toContain(String(calories ?? 1600));
  });
});

test("Paprika's figures are read in any language", () => {
  const draft = readPaprika({
    uid: "1",
    ingredients: "1 kg Rüben",
    nutritional_info: "Kalorien: 450\nEiweiß: 30 g\nGlucides : 40 g\nVet: 12 g",
  });
  expect(draft?.macros).toEqual({ calories: 450, protein_g: 30, carbs_g: 40, fat_g: 12 });
});

test.each([
  ["Cooklang", readCooklang("a.cook", "Add @yeast{1.250%g}.")],
  ["RecipeMD", readRecipeMd("# Dough\n\n---\n\n- *1.250 g* yeast\n\n---\n\nKnead.")],
  ["Mealie", readMealie({ slug: "a", recipeIngredient: [{ quantity: "1.250", unit: "g", food: "yeast" }] })],
])("a decimal from %s is never thousands", (_, draft) =>
  expect(readRecipe(imported(draft)).ingredients[0]?.amount).toBe(1.25),
);

test("a locked Cooklang amount stays locked in its note", () => {
  const { ingredients } = readRecipe(
    imported(readCooklang("a.cook", "Boil @rice{150%g} with @salt{=1%tsp}.")),
  );
  expect(ingredients.map(({ name, growth }) => [name, growth])).toEqual([
    ["rice", "batch"],
    ["salt", "fixed"],
  ]);
});

test.each([
  ["Nutrition per 100 g", undefined],
  ["Nutrition for the whole recipe", 400],
  ["Nutrition", 1600],
])("in a text or on a page, figures under %s give a serving %s kcal", (heading, calories) => {
  const text = `Hotpot\nServes 4\n\nIngredients:\n1 kg swede\n\nMethod:\nStew it all well.\n\n${heading}\nCalories: 1600\nProtein: 8 g`;
  const page = `<div itemscope itemtype="https://schema.org/Recipe"><h1 itemprop="name">Hotpot</h1><p itemprop="recipeYield">4</p>
    <p itemprop="recipeIngredient">1 kg swede</p><div itemprop="nutrition" itemscope><h3>${heading}</h3><p itemprop="calories">1600 kcal</p></div></div>`;
  const drafts = [readPlainText(text, DEFAULT_OPTIONS), ...readPage(page, undefined, DEFAULT_OPTIONS).drafts];
  expect(drafts.map((draft) => readRecipe(imported(draft)).macros.calories)).toEqual([calories, calories]);
});
