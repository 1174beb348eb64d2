import type { Catalogue } from "../../cookbook/catalogue";
import { readRecipe } from "../../note/read-recipe";
import { completeMacros, type Macros, type Recipe, scaleMacros, sumMacros } from "../../recipe/recipe";
import { Nutrition } from "../nutrition/nutrition";
import type { Meal } from "./meals";
import type { Plan } from "./plan";

export interface PlannedMeal extends Meal {
  /** Null when the link leads to no recipe. */
  readonly path: string | null;
  readonly recipe: Recipe | null;
  /** What one person eats of it. Null where that is not known. */
  readonly macros: Macros | null;
  readonly estimated: boolean;
}

export interface PlannedDay {
  readonly day: number | null;
  readonly meals: readonly PlannedMeal[];
  /** For one person, from the meals whose macros are known. */
  readonly macros: Macros | null;
}

/** A plan's meals by day, with the macros that each recipe states or, failing that, adds up to in full. */
export function plannedDays({ meals, people }: Plan, from: string, catalogue: Catalogue): PlannedDay[] {
  const nutrition = new Nutrition(catalogue);
  const planned = meals.map((meal): PlannedMeal => {
    const note = catalogue.recipeNote(catalogue.files.resolve(meal.link.target, from) ?? "");
    if (!note) return { ...meal, path: null, recipe: null, macros: null, estimated: false };
    const recipe = readRecipe(note);
    const stated = recipe.macrosPerServing ? completeMacros(recipe.macros) : null;
    const rollUp = stated ? null : nutrition.of(note.path, recipe);
    const each = stated ?? (rollUp?.complete ? rollUp.perServing : null);
    const macros = each && scaleMacros(each, (meal.servings ?? people) / people);
    return {
      ...meal,
      path: note.path,
      recipe,
      macros,
      estimated: rollUp?.estimated ?? recipe.macrosEstimated,
    };
  });
  return [0, 1, 2, 3, 4, 5, 6, null].map((day) => {
    const own = planned.filter((meal) => meal.day === day);
    const known = own.flatMap(({ macros }) => macros ?? []);
    return { day, meals: own, macros: known.length > 0 ? sumMacros(known) : null };
  });
}
