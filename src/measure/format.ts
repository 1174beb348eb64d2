import type { UnitId } from "../language/ids";
import { inUnit, type Quantity, unitName } from "./quantity";
import { unitWord } from "./unit-words";
import { isMetric, isRough, measuring, type Region } from "./units";

const FRACTIONS: readonly (readonly [number, string])[] = [
  [0, ""],
  [1, ""],
  [1 / 2, "½"],
  [1 / 4, "¼"],
  [3 / 4, "¾"],
  [1 / 3, "⅓"],
  [2 / 3, "⅔"],
  [1 / 8, "⅛"],
  [3 / 8, "⅜"],
  [5 / 8, "⅝"],
  [7 / 8, "⅞"],
];
/** How far a written amount may be from the true one. */
const TOLERANCE = 0.04;

/** The simplest fraction that is close enough, else the nearest. */
function fraction(value: number): { text: string; error: number; eighths: boolean } {
  const whole = Math.floor(value);
  const all = FRACTIONS.map(([part, glyph]) => ({
    text: `${Math.floor(whole + part) || ""}${glyph}`,
    error: Math.abs(whole + part - value) / value,
    eighths: /[⅛⅜⅝⅞]/.test(glyph),
  }));
  const nearest = all.reduce((best, each) => (each.error < best.error ? each : best));
  if (nearest.error < 0.002 && value < 100) return nearest;
  const wholes = all.slice(0, 2).sort((a, b) => a.error - b.error);
  return [...wholes, ...all.slice(2)].find(({ error }) => error <= TOLERANCE) ?? nearest;
}

function decimal(value: number): string {
  return String(value >= 100 ? Math.round(value) : Number(value.toPrecision(value >= 1 ? 3 : 2)));
}

/** A set of spoons has quarters and an eighth, and no third. */
function teaspoons(value: number): string {
  if (value < 0.11) return "less than ⅛";
  const exact = fraction(value);
  if (exact.eighths && value < 1 && exact.error <= TOLERANCE) return exact.text;
  const step = (value < 0.17 && 1 / 8) || (value < 3 ? 1 / 4 : 1 / 2);
  const nearest = Math.round(value / step) * step;
  const { text } = fraction(nearest);
  if (Math.abs(nearest - value) / value <= 2.5 * TOLERANCE) return text;
  return `${nearest > value ? "scant" : "generous"} ${text}`;
}

/** A converted weight or volume, without the figures that it only seems to have: 454 g is 450 g. */
export function rounded(value: number): number {
  const step = [50, 10, 5].find((each) => Math.abs(Math.round(value / each) * each - value) <= value * 0.02);
  return step ? Math.round(value / step) * step : value;
}

/** A number as a cook measures it: decimals for metric units, fractions for all else. */
export function formatAmount(value: number, unit: UnitId | null): string {
  if (unit === "g" || unit === "ml")
    return value >= 10 ? String(Math.round(value)) : String(Number(value.toPrecision(2)));
  if (isMetric(unit) || value === 0) return decimal(value);
  if (unit === "tsp") return teaspoons(value);
  if (unit === "tbsp" && value > 1) return fraction(Math.round(value * 2) / 2).text;
  if (isRough(unit) && value > 2 && !Number.isInteger(value * 2))
    return fraction(value < 4 ? Math.round(value * 2) / 2 : Math.round(value)).text;
  const { text, error, eighths } = fraction(value);
  // Nobody cuts an eighth off an egg.
  if (unit === null && eighths && value > 1) return fraction(Math.round(value * 4 - 0.01) / 4).text;
  // What is weighed can be weighed exactly: salt and yeast do not forgive a tenth.
  return error <= (unit === "oz" ? 1 : 3) * TOLERANCE ? text : String(Number(value.toPrecision(2)));
}

export function formatRange({ amount, max, unit }: Quantity): string {
  return [...new Set([amount, max ?? amount].map((value) => formatAmount(value, unit)))].join("–");
}

/** The same amount in a smaller unit, where its own has no measure for it: nobody owns a fifth of a cup. */
export function measurable(quantity: Quantity, region: Region): Quantity {
  const { amount, unit } = quantity;
  const smaller = measuring(unit)?.smaller;
  if (!smaller || amount <= 0 || amount >= 1) return quantity;
  const { error, eighths } = fraction(amount);
  const awkward = isMetric(unit) || error > TOLERANCE || eighths || (unit === "tbsp" && amount !== 0.5);
  return awkward ? measurable(inUnit(quantity, smaller, region), region) : quantity;
}

/** "1½ cups" */
export function formatQuantity(quantity: Quantity): string {
  return `${formatRange(quantity)} ${unitWord(unitName(quantity) ?? "", quantity.max ?? quantity.amount)}`.trim();
}

/** "1½" for a factor that is a plain fraction, else "1.4". */
export function formatFactor(factor: number): string {
  const { text, error, eighths } = fraction(factor);
  return error < 0.002 && !eighths ? text : String(Number(factor.toPrecision(3)));
}
