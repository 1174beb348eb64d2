import { FRACTION_GLYPHS, matchAt } from "../base/scan";
import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";

/** One number, and where it ends. */
export interface Numeral {
  readonly value: number;
  readonly to: number;
}

/**
 * Whether a mark before three digits groups thousands. That is `likely` for grams, so "1.250" and "1 250" are 1250,
 * and `unlikely` for kilos, so "1,250" is a kilo and a quarter.
 */
export type Thousands = "likely" | "unknown" | "unlikely";

const GLYPH = new RegExp(`[${FRACTION_GLYPHS}]`, "y");
const FRACTION = /(\d{1,3}) ?[/⁄∕] ?(\d{1,3})(?!\d)|([⁰¹²³⁴-⁹]{1,2})[/⁄]([₀-₉]{1,2})/y;
const DECIMAL = /\d{1,9}(?:[.,·]\d{1,30})?(?!\d)|\.\d{1,30}(?!\d)/y;
const BEFORE_FRACTION = pattern` ${WORDS.and} | ?(?:\+|${WORDS.beforeFraction}) ?|[ -]?`;
const DENOMINATOR_FIRST = pattern`([2-8]) ?${WORDS.partsOf} ?([1-7])(?!\d)`;
const GROUPED: Readonly<Record<Thousands, RegExp>> = {
  // A program prints no zero at the end of a decimal, so "1.250" is no decimal and "1.125" is one.
  likely: /[1-9]\d{0,2}(?:[,' ]\d{3}){1,3}(?!\d)|[1-9]\d?\.\d\d0(?!\d)/y,
  unknown: /[1-9]\d{0,2}(?:[,']\d{3}| 000){1,3}(?!\d)/y,
  unlikely: /[1-9]\d{0,2}(?:'\d{3}| 000){1,3}(?!\d)/y,
};

/** "3分の1" is a third. */
function readDenominatorFirst(folded: string, at: number): Numeral | null {
  const [written, bottom, top] = DENOMINATOR_FIRST.at(folded, at) ?? [];
  const value = Number(top) / Number(bottom);
  return written && value < 1 ? { value, to: at + written.length } : null;
}

export function readFraction(folded: string, at: number): Numeral | null {
  const written = (matchAt(GLYPH, folded, at) ?? matchAt(FRACTION, folded, at))?.[0];
  if (!written) return readDenominatorFirst(folded, at);
  const [top = 0, bottom = 0] = written.normalize("NFKC").split(/[/⁄∕]/).map(Number);
  // "80/20" is a ratio of lean to fat.
  if (bottom === 0 || (top > 50 && top + bottom === 100)) return null;
  // "11/2" is 1 1/2 that has lost its space.
  const joined = top > 10 && top < 100 && [2, 3, 4, 8].includes(bottom) && top % 10 > 0 && top % 10 < bottom;
  const end = at + written.length;
  return {
    value: joined ? Math.floor(top / 10) + (top % 10) / bottom : top / bottom,
    to: WORDS.ordinals.at(folded, end)?.to ?? end,
  };
}

/** A number in figures: "250", "1,5", "2½", "1 1/2", "2/3rds", "1'000". */
export function readFigures(folded: string, at: number, thousands: Thousands = "unknown"): Numeral | null {
  const fraction = readFraction(folded, at);
  if (fraction) return fraction;
  const grouped = matchAt(GROUPED[thousands], folded, at)?.[0];
  if (grouped) return { value: Number(grouped.replace(/\D/g, "")), to: at + grouped.length };
  const written = matchAt(DECIMAL, folded, at)?.[0];
  if (!written) return null;
  const whole = { value: Number(written.replace(/[,·]/, ".")), to: at + written.length };
  if (!Number.isInteger(whole.value)) return whole;
  const part = readFraction(folded, BEFORE_FRACTION.skip(folded, whole.to));
  return part && part.value < 1 ? { value: whole.value + part.value, to: part.to } : whole;
}

/** A decimal that a program wrote, without the closing zeros that would make "1.250" look like thousands. */
export function plainDecimal(text: string): string {
  return text.replace(
    /(^|[^\d.,])(\d+\.\d\d0)(?!\d)/g,
    (_, before: string, decimal: string) => before + String(Number(decimal)),
  );
}
