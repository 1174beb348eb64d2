import { fold } from "../../base/text";
import type { Need } from "../../cookbook/foods";
import { isSeasoning } from "../../food/known";
import { WORDS } from "../../language/vocabulary";
import { baseAmounts, countOf } from "../../measure/ingredient/amounts";
import { kindOf, type Region } from "../../measure/units";

/** The share of a dish's energy that all such lines together may hide, or else so many kcal a serving. */
const TOLERANCE = { share: 0.05, perServing: 10 };
/** In grams or millilitres: no more of an unknown food is a seasoning. */
const MOST = { named: 45, unnamed: 15 };
/** The most kcal in a gram or a millilitre: of fat, and of a ground spice. */
const RICHEST = { any: 9, spice: 3 };
/** The most kcal in a sprig, a pod or a handful of a herb or a spice. */
const RICHEST_PIECE = 5;

/** The most energy that a line could add, where it is a seasoning or a spoonful. Null for any other. */
export function mostCalories({ line, identity, shared }: Need, region: Region): number | null {
  const food = identity?.food;
  const isSpice = food ? isSeasoning(food) : WORDS.seasoningNames.isIn(fold(line.name));
  const [base] = baseAmounts(shared ?? line, region);
  if (base) {
    const isSmall = base.amount <= (isSpice ? MOST.named : MOST.unnamed) && (isSpice || !food);
    return isSmall ? base.amount * (isSpice ? RICHEST.spice : RICHEST.any) : null;
  }
  if (!food || !isSpice) return null;
  // A sachet of a spice blend is a few spoonfuls.
  const count = countOf(shared ?? line) ?? 2;
  return count * (kindOf(line.unit) === "container" || line.unit === "bunch" ? 10 : 1) * RICHEST_PIECE;
}

export function isTooSmallToMove(most: number, calories: number, servings: number | null): boolean {
  return most <= Math.max(TOLERANCE.share * calories, TOLERANCE.perServing * (servings ?? 1));
}
