import { fold, oneLine } from "../../base/text";
import { readAmount, skipAbout } from "../../measure/amount";
import { parseMinutes, type Reading } from "../../measure/duration";
import { parseServings } from "../../measure/servings";
import type { Statement } from "./statements";

export type Figure = "servings" | "prep" | "cook" | "total" | "calories" | "protein" | "carbs" | "fat";

/** Calories or grams, as in "360 kcal", "12,5 g" or "1,200 kJ / 290 kcal". */
export function parseNutrient(text: string, calories: boolean): Reading | null {
  if (text.length > 100) return null;
  const written = fold(oneLine(text));
  const beside = calories && /kj/.test(written) ? /\d[\d.,]* ?kcal/.exec(written)?.[0] : undefined;
  // No serving has 1.2 calories, so the dot groups thousands.
  const folded = (beside ?? written).replace(calories ? /^([1-9])\.(\d{3})(?!\d)/ : /^$/, "$1$2");
  const from = skipAbout(folded, 0);
  const amount = readAmount(folded, from);
  if (!amount || amount.spelled) return null;
  const unit = calories
    ? /^ ?(?:kcals?|kilocalories|calories|cals?|kalorien|calorias|大卡|千卡)?\.?/
    : /^ ?(?:grams?|gramm|gr|g|克)?\.?/;
  const rest = folded.slice(amount.to).replace(unit, "").trim();
  if (rest && !/^(?:[(,/]|(?:per|pro|par|por|each)\b)/.test(rest)) return null;
  return { value: amount.value, exact: from === 0 && amount.max === null && !rest && !beside };
}

/** Clippers store a list as text: ["6","6 jars"]. */
function firstOfList(value: string): string {
  return /^\[\s*"([^"]*)"/.exec(value)?.[1] ?? value;
}

/** The number that a statement gives for a figure, or null. A yield counts as servings only when it says so. */
export function readFigure(figure: Figure, { label, key, value }: Statement): Reading | null {
  if (figure === "servings") {
    if (label !== "servings" && label !== "yield") return null;
    const first = firstOfList(value);
    const reading = parseServings(first, label === "yield");
    return reading && first !== value ? { ...reading, exact: false } : reading;
  }
  if (label !== figure) return null;
  if (figure === "prep" || figure === "cook" || figure === "total") {
    const inHours = /\((?:h|hrs?|hours?)\)/i.test(key) && /^[\d.,]+$/.test(value);
    return parseMinutes(inHours ? `${value} h` : value, figure === "total");
  }
  return /\b(?:kj|mg)\b|%/i.test(key) ? null : parseNutrient(value, figure === "calories");
}
