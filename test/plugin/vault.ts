import { startHost } from "../host";

export const RECIPES = "20 Resources/Nutrition";
export const INGREDIENTS = "20 Resources/Ingredients";
export const EQUIPMENT = "20 Resources/Kitchen Equipment";
export const BROTH = `${RECIPES}/Broth.md`;
export const STEW = `${RECIPES}/Bean Stew.md`;
export const INDEX = `${RECIPES}/Cookbook.md`;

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
steps:
  - Simmer for 30 minutes.
---
Good on cold days.
`;

export const LOOSE_BODY = `Thick and warming.

## Ingredients

- 1 [[Leak]], sliced
- 400 g [[Beans]]

## Steps

1. Soften the leek.
2. Add the beans and simmer for 20 minutes.
`;

export const LOOSE = `---\n# from the blue folder\nserves: 2\ntags: [recipe]\n---\n${LOOSE_BODY}`;

export const FILES = {
  [BROTH]: TYPED,
  [STEW]: LOOSE,
  [`${INGREDIENTS}/Leek.md`]: "",
  [`${EQUIPMENT}/Pot.md`]: "",
  "Diary.md": "Went for a walk.\n",
};

/** The built plugin on a vault of one typed and one loose recipe. */
export const kitchen = (files = {}, options = {}) => startHost({ ...FILES, ...files }, options);
