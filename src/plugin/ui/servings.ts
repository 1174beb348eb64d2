import { parseNumber } from "../../measure/amount";

/** What a person typed into a field of servings, with either decimal mark or as a fraction. Null when it is empty. */
export function typedServings(text: string): number | null {
  return text.trim() ? (parseNumber(text) ?? NaN) : null;
}

/** False also for what is no number. */
export function canServe(servings: number): boolean {
  return servings > 0 && servings < 10_000;
}
