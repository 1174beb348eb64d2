// Generated vaults. The same count always gives the same notes.

export type Files = Record<string, string>;

const WORDS =
  "chop stir simmer the onion until golden add stock and season gently over low heat then rest serve warm";
const FOODS =
  "onion,carrot,lentils,butter,flour,milk,rice,tomato,garlic,olive oil,spinach,potato,leek,cream,celery";
const TAGS = ["breakfast", "salad", "stew", "vegetable", "curry", "pasta", "quick", "new", "favourite"];
const PANTRY = 300;

let seed = 1;
const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
const times = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));
const oneOf = (list: readonly string[]): string => list[below(list.length)] ?? "";
const [words, foods] = [WORDS.split(" "), FOODS.split(",")];
const prose = (count: number): string => times(count, () => oneOf(words)).join(" ");
const steps = (): string[] => times(6, () => `Now ${prose(11)}.`);
const numbered = (lines: string[]): string => lines.map((line, i) => `${i + 1}. ${line}`).join("\n");

/** About 2.3 kB, with eight ingredients and six steps in both its properties and its text. Valid unless `flawed`. */
function structured(title: string, flawed = false): string {
  const first = below(PANTRY);
  const items = times(8, (i) => ({
    link: flawed && i === 0 ? `[[Missing ${below(5000)}]]` : `[[Food ${(first + i * 37) % PANTRY}]]`,
    amount: `${5 + below(395)} g`,
  }));
  const method = steps();
  return `---
recipe_kind: soup
title: ${title}
description: ${prose(12)}
tags:
  - type/recipe
${flawed ? `  - ${oneOf(TAGS)}` : "  - recipe-kind/soup"}
  - status/active
status: active
para_type: resource
servings: ${1 + below(8)}
prep_time_min: ${flawed ? "10 minutes" : 10}
cook_time_min: 20
macros:
  calories: 340
  protein_g: 20
  carbs_g: 20
  fat_g: 20
ingredients:
${items.map(({ link, amount }) => `  - ref: "${link}"\n    quantity: ${amount}`).join("\n")}
equipment:
  - "[[Pot]]"
steps:
${method.map((step) => `  - ${step}`).join("\n")}
---

${prose(120)}

## Ingredients

${items.map(({ link, amount }) => `- ${amount} ${link}`).join("\n")}

## Preparation

${numbered(method)}
`;
}

/** As people write them: nearly everything is in the text, so a fix has much to copy. */
function untidy(): string {
  return `---
tags: [recipe, ${oneOf(TAGS)}]
Source: https://site-${below(200)}.example/recipe
---

${prose(60)}

Serves ${1 + below(8)}
Prep time: ${5 + below(40)} minutes

## Ingredients

${times(8, () => `- ${1 + below(3)} ${oneOf(["cups", "tbsp", "oz"])} ${oneOf(foods)}, chopped`).join("\n")}

## Method

${numbered(steps())}
`;
}

function pantry(ingredients: string, equipment: string, figures = true): Files {
  const food = (i: number): string =>
    `---\nper: 100 g\ncalories: 170\nprotein_g: 10\ncarbs_g: 10\nfat_g: 10\nin_stock: ${i % 10 > 0}\n---\n`;
  return {
    ...Object.fromEntries(times(PANTRY, (i) => [`${ingredients}/Food ${i}.md`, figures ? food(i) : ""])),
    [`${equipment}/Pot.md`]: "A pot.\n",
  };
}

export const DEFAULT_FOLDER = "20 Resources/Nutrition";

/** Valid recipes in the default folders. With `figures` in the ingredient notes, a check also adds up their macros. */
export function validVault(recipes: number, figures: boolean): Files {
  seed = 1;
  const files = pantry("20 Resources/Ingredients", "20 Resources/Kitchen Equipment", figures);
  for (let i = 0; i < recipes; i++) files[`${DEFAULT_FOLDER}/Soup ${i}.md`] = structured(`Soup ${i}`);
  return files;
}

export const recipePath = (i: number): string => `Recipes/${i % 2 ? "Stew" : "Soup"} ${i}.md`;

/** Recipes that all have problems and all need a fix, among other notes, in a vault that is not set up yet. */
export function untidyVault(recipes: number, notes: number): Files {
  seed = 1;
  const files = pantry("Ingredients", "Equipment");
  for (let i = 0; i < recipes; i++) files[recipePath(i)] = i % 2 ? untidy() : structured(`Soup ${i}`, true);
  for (let i = Object.keys(files).length; i < notes; i++)
    files[`Notes/Topic ${i % 500}/Note ${i}.md`] = `---\ntags: [diary]\n---\n\n${prose(100)}\n`;
  return files;
}

/** One recipe whose ingredients all link to notes that do not exist. */
export function brokenRecipe(links: number): string {
  const lines = times(links, (i) => `- 10 g [[Missing ${i}]]`).join("\n");
  return `---\nrecipe_kind: soup\n---\n\n## Ingredients\n\n${lines}\n\n## Method\n\n${numbered(steps())}\n`;
}
