import { each, LazyWork, type Work } from "../../base/work";
import type { Quantity } from "../../measure/quantity";
import { eachNutrient, type Figures, NUTRIENT_KEYS, weighingOf } from "../figures";
import { unpack } from "../unpack";
import { packed } from "./sr28";

const PER: Quantity = { amount: 100, max: null, unit: "g" };

/** A food of USDA's Standard Reference 28. Its figures are per 100 g. */
export interface UsdaFood extends Figures {
  /** USDA's five-digit number. */
  readonly number: string;
}

/** From "cup=160 piece=110 large=150". */
function gramsIn(weights: string): Record<string, number> {
  const pairs = weights
    .split(" ")
    .filter(Boolean)
    .map((pair) => pair.split("="));
  return Object.fromEntries(pairs.map(([unit = "", grams]) => [unit, Number(grams)]));
}

function* decode(): Work<ReadonlyMap<string, UsdaFood>> {
  const text = yield* unpack(packed);
  const columns = text.split("\n").map((column) => column.split("\t"));
  const foods = new Map<string, UsdaFood>();
  yield* each(columns[0]?.entries() ?? [], ([row, number]) => {
    const [, name = "", calories, protein, carbs, fat, weights = "", ...more] = columns.map(
      (column) => column[row],
    );
    const macros = {
      calories: Number(calories),
      protein_g: Number(protein),
      carbs_g: Number(carbs),
      fat_g: Number(fat),
    };
    const nutrients = eachNutrient((key) => {
      const figure = more[NUTRIENT_KEYS.indexOf(key)];
      return figure ? Number(figure) : null;
    });
    foods.set(number, { number, name, per: PER, macros, nutrients, ...weighingOf(gramsIn(weights)) });
  });
  return foods;
}

/** USDA's foods by number. */
export const USDA_FOODS = new LazyWork(decode);

export function usdaFoods(): ReadonlyMap<string, UsdaFood> {
  return USDA_FOODS.value;
}
