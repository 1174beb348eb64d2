import { isMetric, type Region, sizeOf } from "./convert";
import { unitWord } from "./units";

/** An amount or a range of a unit; of pieces, where the unit is null. */
export interface Span {
  readonly amount: number;
  readonly max: number | null;
  readonly unit: string | null;
}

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
const SMALLER: Readonly<Record<string, string>> = {
  cup: "tbsp",
  tbsp: "tsp",
  lb: "oz",
  kg: "g",
  l: "ml",
  pint: "cup",
  quart: "cup",
};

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

/** A number as a cook measures it: decimals for metric units, fractions for all else. */
export function formatAmount(value: number, unit: string | null): string {
  if (unit === "g" || unit === "ml")
    return value >= 10 ? String(Math.round(value)) : String(Number(value.toPrecision(2)));
  if (isMetric(unit) || value === 0) return decimal(value);
  if (unit === "tsp" && value < 0.11) return "less than ⅛";
  if (unit === "tsp" && value > 0.14 && value < 0.225) return value < 0.17 ? "generous ⅛" : "scant ¼";
  const { text, error } = fraction(value);
  // What is weighed can be weighed exactly: salt and yeast do not forgive a tenth.
  return error <= (unit === "oz" ? 1 : 3) * TOLERANCE ? text : String(Number(value.toPrecision(2)));
}

export function formatRange({ amount, max, unit }: Span): string {
  return [...new Set([amount, max ?? amount].map((value) => formatAmount(value, unit)))].join("–");
}

export function inUnit({ amount, max, unit }: Span, to: string, region: Region): Span {
  const ratio = sizeOf(unit ?? "", region) / sizeOf(to, region);
  return { amount: amount * ratio, max: max === null ? null : max * ratio, unit: to };
}

/** The same amount in a smaller unit, where its own has no measure for it: nobody owns a fifth of a cup. */
export function measurable(span: Span, region: Region): Span {
  const { amount, unit } = span;
  const smaller = SMALLER[unit ?? ""];
  if (!smaller || amount <= 0) return span;
  const { error, eighths } = fraction(amount);
  const awkward = isMetric(unit)
    ? amount < 1
    : amount < 1 && (error > TOLERANCE || eighths || (unit === "tbsp" && amount !== 0.5));
  return awkward ? measurable(inUnit(span, smaller, region), region) : span;
}

/** "1½ cups" */
export function formatSpan(span: Span): string {
  return `${formatRange(span)} ${unitWord(span.unit ?? "", span.max ?? span.amount)}`.trim();
}
