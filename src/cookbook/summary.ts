import type { Recipe } from "../recipe/recipe";

/** A recipe without its lists, small enough to keep for every note of a vault. */
export interface Summary extends Omit<Recipe, "ingredients" | "equipment" | "steps"> {
  readonly path: string;
  readonly ingredientNames: readonly string[];
  readonly equipmentCount: number;
  readonly stepCount: number;
}

export function summarise(path: string, { ingredients, equipment, steps, ...facts }: Recipe): Summary {
  return {
    ...facts,
    path,
    ingredientNames: ingredients.map(({ name }) => name),
    equipmentCount: equipment.length,
    stepCount: steps.length,
  };
}
