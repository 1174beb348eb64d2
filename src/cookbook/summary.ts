import type { Ingredient } from "../measure/ingredient/ingredient";
import type { Recipe } from "../recipe/recipe";

/** Enough of a line to find the note that it stands for. */
export type FoodName = Pick<Ingredient, "name" | "link">;

/** A recipe without its steps and amounts, small enough to keep for every note of a vault. */
export interface Summary extends Omit<Recipe, "ingredients" | "equipment" | "steps"> {
  readonly path: string;
  readonly ingredients: readonly FoodName[];
  readonly equipment: readonly FoodName[];
  readonly stepCount: number;
}

export function summarise(path: string, { ingredients, equipment, steps, ...facts }: Recipe): Summary {
  const named = ({ name, link }: Ingredient): FoodName => ({ name, link });
  return {
    ...facts,
    path,
    ingredients: ingredients.map(named),
    equipment: equipment.map(named),
    stepCount: steps.length,
  };
}
