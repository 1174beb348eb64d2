export const recipe = (name: string) => `20 Resources/Nutrition/${name}.md`;

export const BROTH = recipe("Broth");
export const STEW = recipe("Bean Stew");
export const INDEX = recipe("Cookbook");

export const TYPED = `---
recipe_kind: soup
title: Broth
description: A clear broth.
tags:
  - type/recipe
  - recipe-kind/soup
  - status/active
status: active
para_type: resource
servings: 4
prep_time_min: 10
cook_time_min: 30
macros:
  calories: 100
  protein_g: 5
  carbs_g: 11
  fat_g: 4
ingredients:
  - ref: "[[Leek]]"
    quantity: 200 g
  - ref: "[[Water]]"
    quantity: 1 l
equipment:
  - "[[Pot]]"
steps:
  - Slice the [[Leek]].
  - Simmer for 30 minutes.
---
Good on cold days.
`;

export const STEW_TEXT = `Thick and warming.

## Ingredients

- 1 [[Leak]], sliced
- 400 g [[Beans]]

## Steps

1. Soften the leek.
2. Add the beans and simmer.
`;

/** One recipe that meets the contract, and one that does not. */
export const KITCHEN = {
  [BROTH]: TYPED,
  [STEW]: `---\n# from the blue folder\nserves: 2\ntags: [recipe]\n---\n${STEW_TEXT}`,
  "20 Resources/Ingredients/Leek.md": "",
  "20 Resources/Ingredients/Beans.md": "",
  "20 Resources/Ingredients/Bay Leaf.md": "",
  "20 Resources/Ingredients/Water.md": "",
  "20 Resources/Kitchen Equipment/Pot.md": "",
  "Diary.md": "Went for a walk.\n",
};

/** Nothing here is where Larder looks by default, and no note follows the contract. */
export const LOOSE_VAULT = {
  "Cooking/Flatbread.md": `# Flatbread

Serves 4

## Ingredients

- 250 g flour
- 150 ml water

## Method

1. Knead the flour and water.
2. Roll thin and cook in a dry pan.
`,
  "Cooking/Pea Soup.md": `---
serves: 2
---
## Ingredients

- 400 g peas
- 500 ml stock

## Steps

1. Simmer the peas in the stock.
2. Blend.
`,
  "Cooking/Porridge.md": "## Ingredients\n\n- 50 g oats\n- 300 ml milk\n\n## Steps\n\n1. Stir until thick.\n",
  "Food/Oats.md": "",
  "Diary/Monday.md": "Went for a walk.\n",
};
