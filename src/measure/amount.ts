import type { Range } from "../base/edit";
import { skipSpaces } from "../base/scan";
import { fold, isHangul, isUnspaced, oneLine } from "../base/text";
import { numbered, WORDS } from "../language/vocabulary";
import { type Numeral, readFigures, readFraction, type Thousands } from "./figure";
import { afterRangeMark } from "./linking-words";
import { readFractionWord, readNumberWord } from "./number-words";
import { endsCounter } from "./unit-words";

/** A number or a range, and where it stands in its text. */
export interface Amount extends Range {
  readonly value: number;
  readonly max: number | null;
  /** Written as a word, which is weaker evidence than a digit. */
  readonly spelled: boolean;
}

/** "and a half" or "et quart", where that follows a number or its unit. */
export function andAFraction(folded: string, from: number): Numeral | null {
  const at = skipSpaces(folded, from);
  const half = WORDS.andAHalf.at(folded, at);
  if (half) return { value: 0.5, to: half.to };
  const and = WORDS.and.at(folded, at);
  return and && readFractionWord(folded, skipSpaces(folded, and.to));
}

/** The half that needs no "and" after a unit: "1時間半". Korean may set it off, if it starts no other word. */
export function halfAfterUnit(folded: string, from: number): Numeral | null {
  const at = skipSpaces(folded, from);
  const half = WORDS.halfAfterUnit.at(folded, at);
  const fits = half && (isHangul(folded.charAt(at)) ? endsCounter(folded, half.to) : at === from);
  return fits ? { value: 0.5, to: half.to } : null;
}

/** "1/2" or "y 1/2", after a unit. */
export function fractionInFigures(folded: string, from: number): Numeral | null {
  const at = skipSpaces(folded, from);
  return readFraction(folded, skipSpaces(folded, WORDS.and.at(folded, at)?.to ?? at));
}

const DENOMINATORS = numbered((language) => language.denominators);

/** "3 quarters", "1 quart de" */
function asNumerator(folded: string, figure: Numeral): Numeral {
  const word =
    Number.isInteger(figure.value) && figure.value < 4
      ? DENOMINATORS.at(folded, skipSpaces(folded, figure.to))
      : null;
  const isFraction =
    word &&
    figure.value < word.value &&
    !WORDS.wholeNames.at(folded, word.from) &&
    folded.charAt(word.to) !== "-";
  return isFraction ? { value: figure.value / word.value, to: word.to } : figure;
}

/** Chinese says "seven eight" for seven or eight, and "two thirty" for twenty or thirty. */
function neighbours(folded: string, from: number, low: Numeral): Amount | null {
  const high = low.value < 9 && isUnspaced(folded.charAt(from)) ? readNumberWord(folded, low.to) : null;
  const scale = [1, 10, 100].find((each) => high?.value === (low.value + 1) * each);
  return high && scale
    ? { value: low.value * scale, max: high.value, from, to: high.to, spelled: true }
    : null;
}

/** Reads the amount that starts at an offset of folded text. */
export function readAmount(folded: string, from: number, thousands?: Thousands): Amount | null {
  const figure = readFigures(folded, from, thousands);
  const whole = figure ? asNumerator(folded, figure) : readNumberWord(folded, from);
  if (!whole) return null;
  const part = Number.isInteger(whole.value) ? andAFraction(folded, whole.to) : null;
  const low = part ? { value: whole.value + part.value, to: part.to } : whole;
  const next = afterRangeMark(folded, low.to, from);
  const high =
    next === null ? null : figure ? readFigures(folded, next, thousands) : readNumberWord(folded, next);
  if (high && high.value > low.value)
    return { value: low.value, max: high.value, from, to: high.to, spelled: !figure };
  return neighbours(folded, from, low) ?? { value: low.value, max: null, from, to: low.to, spelled: !figure };
}

/** A text that is one number and nothing else, as a person types it: "1/2", "1,5", "1½". */
export function parseNumber(text: string): number | null {
  const folded = fold(oneLine(text));
  const number = readFigures(folded, 0, "unlikely");
  return number?.to === folded.length ? number.value : null;
}
