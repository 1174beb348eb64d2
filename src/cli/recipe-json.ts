import type { Ingredient } from "../measure/ingredient/ingredient";
import type { Recipe } from "../recipe/recipe";

export function ingredientJson({
  text,
  name,
  amount,
  amountMax,
  unit,
  note,
  group,
  link,
  unscaled,
}: Ingredient & { unscaled?: boolean }): object {
  return {
    text,
    name,
    amount,
    amount_max: amountMax,
    unit,
    note,
    group,
    link: link?.target ?? null,
    ...(unscaled ? { unscaled } : {}),
  };
}

export function recipeJson(recipe: Recipe): object {
  return {
    title: recipe.title,
    description: recipe.description,
    recipe_kind: recipe.kind,
    servings: recipe.servings,
    yield: recipe.yield,
    prep_time_min: recipe.prepMinutes,
    cook_time_min: recipe.cookMinutes,
    total_time_min: recipe.statedTotalMinutes,
    macros: Object.keys(recipe.macros).length > 0 ? recipe.macros : null,
    source: recipe.source,
    cuisine: recipe.cuisine,
    tags: recipe.tags,
    ingredients: recipe.ingredients.map(ingredientJson),
    equipment: recipe.equipment.map(({ text }) => text),
    steps: recipe.steps.map(({ text, group }) => ({ text, group })),
  };
}
