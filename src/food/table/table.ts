import { scaleMacros } from "../../recipe/recipe";
import { scaleNutrients, weighedAs, weighingOf } from "../figures";
import { foodById } from "../known";
import { type UsdaFood, usdaFoods } from "./usda";

/** Before USDA's number, the id of a food that only the table has. */
export const USDA_PREFIX = "usda-";

/** A food's figures per 100 g as it is bought, by its id. They are named so that a stand-in shows. */
export function tableFigures(id: string): UsdaFood | null {
  if (id.startsWith(USDA_PREFIX)) return usdaFoods().get(id.slice(USDA_PREFIX.length)) ?? null;
  const food = foodById(id);
  const usda = usdaFoods().get(food?.usda ?? "");
  if (!food || !usda) return null;
  const { edible, isStandIn, grams } = food;
  const name = isStandIn ? `${usda.name} (a stand-in for ${food.name})` : usda.name;
  // A relative's pieces are its own, and a bone changes every weight.
  const lent = edible < 1 ? weighingOf({}) : { ...weighingOf({}), gramsPerMl: usda.gramsPerMl };
  return {
    ...usda,
    ...weighedAs(weighingOf(grams), lent),
    name: edible < 1 ? `${name} (weighed with the bone or shell)` : name,
    macros: scaleMacros(usda.macros, edible),
    nutrients: scaleNutrients(usda.nutrients, edible),
  };
}
