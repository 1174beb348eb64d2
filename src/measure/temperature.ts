import type { Range } from "../base/edit";
import { skipGap, skipSpaces } from "../base/scan";
import { pattern } from "../language/pattern";
import { Phrases } from "../language/phrases";
import { entries, WORDS } from "../language/vocabulary";
import { type Amount, readAmount } from "./amount";
import { afterTo } from "./linking-words";
import { readNumberWord } from "./number-words";

export type TemperatureScale = "C" | "F";

export interface Temperature extends Range {
  readonly degrees: number;
  readonly maxDegrees: number | null;
  /** Null for plain degrees. */
  readonly scale: TemperatureScale | null;
  /** For plain degrees: those who say "Grad" mean Celsius, and no oven reaches 300 °C. */
  readonly likelyScale: TemperatureScale | null;
}

const MARKS = new Phrases(() => entries((language) => language.degrees));
const BELOW_ZERO = pattern`(?:(?:^|[ (])[-−]|${WORDS.minus} )$`;
const COLDEST = 40;

interface Marks {
  readonly scale: TemperatureScale | null;
  readonly isMetric: boolean;
  /** Only a letter, which may be a cup's. */
  readonly isLetter: boolean;
  readonly to: number;
}

/** "°", "° C", "degrees Fahrenheit", "Grad" */
function readMarks(folded: string, from: number): Marks | null {
  const first = MARKS.at(folded, skipGap(folded, from));
  if (!first) return null;
  const isLetter = /^[a-z]$/.test(folded.slice(first.from, first.to));
  if (first.value === "C" || first.value === "F")
    return { scale: first.value, isMetric: false, isLetter, to: first.to };
  const next = MARKS.at(
    folded,
    skipSpaces(folded, first.to + Number(/^\. [cf]\b/.test(folded.slice(first.to, first.to + 4)))),
  );
  const scale =
    next && folded.charAt(next.to) !== "'" && (next.value === "C" || next.value === "F") ? next.value : null;
  return {
    scale,
    isMetric: first.value === "metric",
    isLetter: false,
    to: scale && next ? next.to : first.to,
  };
}

/** Speech has "three fifty degrees". */
function spoken(folded: string, amount: Amount): Amount {
  const tens = amount.spelled && amount.value < 6 ? readNumberWord(folded, skipGap(folded, amount.to)) : null;
  return tens && tens.value >= 10 && tens.value < 100
    ? { ...amount, value: amount.value * 100 + tens.value, to: tens.to }
    : amount;
}

function readOne(folded: string, from: number): Temperature | null {
  const written = readAmount(folded, from);
  const amount = written && spoken(folded, written);
  const marks = amount && readMarks(folded, amount.to);
  // "2 c flour" is two cups, and "a degree of care" is no temperature.
  if (!amount || !marks || ((marks.isLetter || amount.spelled) && amount.value < 30)) return null;
  const isFrozen = amount.value <= COLDEST && BELOW_ZERO.test(folded.slice(Math.max(0, from - 12), from));
  const likely = amount.value > 300 ? "F" : null;
  return {
    degrees: isFrozen ? -amount.value : amount.value,
    maxDegrees: amount.max,
    scale: marks.scale,
    likelyScale: marks.scale ?? likely ?? (marks.isMetric ? "C" : null),
    from,
    to: marks.to,
  };
}

/** Reads the temperature that starts at an offset of folded text: "70-74 °C", "105° to 115°F", "60 Grad". */
export function readTemperature(folded: string, from: number): Temperature | null {
  const low = readOne(folded, from);
  const next = low?.maxDegrees === null ? afterTo(folded, low.to) : null;
  const high = next === null ? null : readOne(folded, next);
  const isRange = low && high && high.degrees > low.degrees && (low.scale ?? high.scale) === high.scale;
  // "180° - 350°" is one heat on two scales.
  return isRange && high.degrees < low.degrees * 1.5
    ? { ...high, degrees: low.degrees, maxDegrees: high.degrees, from }
    : low;
}

export function inCelsius(degrees: number, scale: TemperatureScale): number {
  return scale === "C" ? degrees : ((degrees - 32) * 5) / 9;
}

const LONG_MARKS = new Phrases(() =>
  entries((language) => language.degrees).filter(([word]) => !/^[a-z]$/.test(word)),
);
const ANY_MARK = pattern`${LONG_MARKS}|\d ?[cf]\b`;

/** A quick way to pass over a whole note: false where no degrees stand in it. */
export function mayHaveTemperature(folded: string): boolean {
  return ANY_MARK.test(folded);
}
