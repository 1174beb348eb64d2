import type { Range } from "../base/edit";
import { matchAt, skipGap, skipSpaces } from "../base/scan";
import type { FoldedText } from "../base/text";
import { isPlural } from "../language/inflection";
import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";
import { type Amount, andAFraction, fractionInFigures, halfAfterUnit, readAmount } from "./amount";
import type { Numeral, Thousands } from "./figure";
import { afterRangeMark, skipOf } from "./linking-words";
import { inUnit, type Quantity, sameDimension } from "./quantity";
import { endsCounter, readUnit, readUnitFirst } from "./unit-words";
import { isFine, isMeasuring, isMetric, measuring, sizeOf } from "./units";

const PLUS = / ?\+ ?/y;
const LOOSE_HYPHEN = / ?[-–] | [-–]/y;

/** A quantity, and where it stands in its text. */
export interface Measure extends Quantity, Range {
  /** The start of the number, where the unit stands before it: "大さじ2". */
  readonly amountFrom?: number;
  /** The end of the number or range. */
  readonly amountTo: number;
  /** The two that it is written as, where each has a unit of its own: "750 g to 1 kg", "¾ cup + 2 tbsp". */
  readonly parts?: readonly Measure[];
  /** Its "and a half", where that follows the food: "1 citron et demi". */
  readonly half?: Range;
  /** It may as well be the thousands of the number after it. */
  readonly isDoubtful?: boolean;
}

/** More of a measure starts with a figure, a word or a dash. */
const MAY_GO_ON = /[\p{L}\p{N}&~～〜–—-]/u;
const MAY_GROUP = /\d[.,' ]\d{3}/;
/** A fraction after its unit is followed by the food. In "1 cup 1/2-inch cubes" and "1 cup 1/2 and 1/2" it is not. */
const BEFORE_FOOD = pattern`$|[,;(]| (?!${WORDS.and})\p{L}`;

/**
 * What two numbers with a space between are. "2 150 g steaks" and "1 400 g tin" count things of a size, and
 * "1 500 g de bœuf" cannot. "1 400 ml coconut milk" may be either, unless its space is a typesetter's.
 */
function spacedNumbers(
  { text, folded }: FoldedText,
  { amount, from, amountTo, to }: Measure,
): "thousands" | "packs" | "either" {
  const space = /^\d+(\s)(?!000)\d{3}$/.exec(text.slice(from, amountTo))?.[1];
  const food = /^[^,;(]*/.exec(folded.slice(to, to + 60))?.[0].trim();
  if (!space || !food || skipOf(folded, to) > skipSpaces(folded, to)) return "thousands";
  const isPiece = (word: string): boolean =>
    WORDS.cuts.has(word) || readUnit({ text: word, folded: word }, 0)?.to === word.length;
  if (food.split(" ").some(isPiece)) return "packs";
  if (space !== " " || amount % 500 === 0) return "thousands";
  return amount < 2000 || !isPlural(food.slice(food.lastIndexOf(" ") + 1)) ? "either" : "packs";
}

function withUnit(line: FoldedText, { value, max, from, to }: Amount): Measure {
  // "14- ounce", as sites print it; "a quarter of a teaspoon", "un quart de litre"
  const loose = matchAt(LOOSE_HYPHEN, line.folded, to)?.[0];
  const afterOf = loose
    ? readUnit(line, to + loose.length)
    : value < 1
      ? readUnit(line, skipOf(line.folded, to))
      : null;
  const unit =
    readUnit(line, skipGap(line.folded, to)) ?? (afterOf && isMeasuring(afterOf.unit) ? afterOf : null);
  return {
    amount: value,
    max,
    unit: unit?.unit ?? null,
    word: unit?.word,
    from,
    amountTo: to,
    to: unit?.to ?? to,
  };
}

const BEFORE_NUMBER = pattern` ?(?:(?:${WORDS.fullness}|${WORDS.about}) ?)?`;

/** "大さじ2", "小さじ山盛り1杯" */
function withUnitFirst(line: FoldedText, from: number): Measure | null {
  const { folded } = line;
  const named = readUnitFirst(folded, from);
  const amount = named && readAmount(folded, BEFORE_NUMBER.skip(folded, named.to));
  if (!named || !amount) return null;
  const closing = WORDS.afterUnitFirst.at(folded, amount.to);
  // In "大1個" and "カップ 200ml" the number has a unit of its own.
  if (!closing && readUnit(line, amount.to)) return null;
  // One character is a unit only with a figure right after it, and no other word: "大2".
  const isLoose = amount.spelled || amount.from > named.to || !endsCounter(folded, amount.to);
  if (named.to - from === 1 && !closing && isLoose) return null;
  const { value, max, from: amountFrom, to: amountTo } = amount;
  return { ...named, amount: value, max, amountFrom, amountTo, to: closing?.to ?? amountTo };
}

/** One number and its unit. The unit tells whether "1.250" is a thousand or a fraction. */
function readPlain(line: FoldedText, from: number): Measure | null {
  const read = (thousands?: Thousands): Measure | null => {
    const amount = readAmount(line.folded, from, thousands);
    return amount && withUnit(line, amount);
  };
  const usual = read();
  if (!usual) return withUnitFirst(line, from);
  if (!MAY_GROUP.test(line.folded.slice(from, usual.amountTo + 4))) return usual;
  const grouped = read("likely");
  if (grouped && isFine(grouped.unit)) {
    const reading = spacedNumbers(line, grouped);
    if (reading === "thousands") return grouped;
    const to = from + line.text.slice(from).search(/\s/);
    return {
      amount: Number(line.folded.slice(from, to)),
      max: null,
      unit: null,
      from,
      amountTo: to,
      to,
      isDoubtful: reading === "either",
    };
  }
  return usual.unit === null ? usual : read("unlikely");
}

/** "1 cup and a half", "1斤半", "1 litre 1/2" */
function fractionAfter(line: FoldedText, { unit, to }: Measure): Numeral | null {
  const { folded } = line;
  if (isFine(unit)) return null;
  const half = WORDS.wholeNames.at(folded, to) ? null : halfAfterUnit(folded, to);
  if (half) return half;
  const figures = isMeasuring(unit) ? fractionInFigures(folded, to) : null;
  const fraction = figures ?? andAFraction(folded, to);
  // In "1 cup and a half teaspoon" it has a unit of its own.
  if (!fraction || fraction.value >= 1 || readUnit(line, skipGap(folded, fraction.to))) return null;
  return !figures || BEFORE_FOOD.at(folded, figures.to) ? fraction : null;
}

/** The smaller part of "1 kg 200 g" or "1 kg 200", as a share of the larger unit. */
function metricRest(line: FoldedText, { unit, to }: Measure): Numeral | null {
  const smaller = isMetric(unit) ? measuring(unit)?.smaller : undefined;
  const rest = smaller && readPlain(line, skipSpaces(line.folded, to));
  if (!rest || rest.max !== null) return null;
  // "1 kg 200 de" and "1 litre 25 de" go on with the digits after the point.
  const digits =
    rest.unit === null ? /^\d{1,3}$/.exec(line.folded.slice(rest.from, rest.to))?.[0] : undefined;
  const ends =
    rest.from === to ||
    rest.to === line.folded.length ||
    WORDS.of.at(line.folded, skipSpaces(line.folded, rest.to));
  if (digits && ends) return { value: Number(`0.${digits}`), to: rest.to };
  if (!isMetric(rest.unit) || !sameDimension(unit, rest.unit)) return null;
  const value = (rest.amount * sizeOf(rest.unit, "metric")) / sizeOf(unit, "metric");
  return value < 1 ? { value, to: rest.to } : null;
}

/** "1 tsp to 2 tsp", "750 g to 1 kg". In "1 cup or 250 ml" and "8 oz - 250 g" the second says the same again. */
function withUpperEnd(line: FoldedText, low: Measure): Measure {
  const next = afterRangeMark(line.folded, low.to, low.from);
  const high = next === null ? null : readPlain(line, next);
  if (!high) return low;
  if (high.unit === low.unit)
    return high.amount > low.amount
      ? { ...low, max: high.amount, amountTo: high.amountTo, to: high.to }
      : low;
  const isOr = WORDS.or.at(line.folded, skipSpaces(line.folded, low.to)) !== null;
  if (isOr || !sameDimension(low.unit, high.unit) || isMetric(low.unit) !== isMetric(high.unit)) return low;
  const max = inUnit(high, low.unit, "us").amount;
  return max > low.amount * 1.1 ? { ...low, max, to: high.to, parts: [low, high] } : low;
}

/** "1/4 + 1/8 tsp" has one unit for both. */
function withAddend(line: FoldedText, first: Measure): Measure {
  const plus = first.max === null ? matchAt(PLUS, line.folded, first.to)?.[0] : undefined;
  const second = plus ? readPlain(line, first.to + plus.length) : null;
  const isFraction = second !== null && second.max === null && second.amount < 1 && isMeasuring(second.unit);
  return isFraction ? { ...second, amount: first.amount + second.amount, from: first.from } : first;
}

/** Reads "200 g", "2-3", "1 kg 200 g" or "750 g to 1 kg". */
export function readMeasure(line: FoldedText, from: number): Measure | null {
  const measure = readPlain(line, from);
  if (measure?.unit === null) return withAddend(line, measure);
  if (
    !measure?.unit ||
    measure.max !== null ||
    !MAY_GO_ON.test(line.folded.slice(measure.to, measure.to + 2))
  )
    return measure;
  const rest = Number.isInteger(measure.amount)
    ? (fractionAfter(line, measure) ?? metricRest(line, measure))
    : null;
  return rest
    ? { ...measure, amount: measure.amount + rest.value, to: rest.to }
    : withUpperEnd(line, measure);
}

const SIGN = pattern`,? ?(?:(\+|${WORDS.plus})|${WORDS.and}|${WORDS.adds}|(−|${WORDS.minus})) ?`;

/** The "plus" or "minus" at an offset, and where what it adds starts. `isSure` is false for "and". */
export function readSign(folded: string, at: number): { sign: 1 | -1; isSure: boolean; to: number } | null {
  const match = SIGN.at(folded, at);
  return (
    match && {
      sign: match[2] ? -1 : 1,
      isSure: (match[1] ?? match[2]) !== undefined,
      to: at + match[0].length,
    }
  );
}

/** Reads "¾ cup + 2 tbsp" as one measure, so that it scales whole or not at all. */
export function readSum(line: FoldedText, from: number): Measure | null {
  const first = readMeasure(line, from);
  const sign = first && first.max === null ? readSign(line.folded, first.to) : null;
  const last = sign?.isSure ? readMeasure(line, sign.to) : null;
  if (!first || !sign || !last || last.max !== null || !sameDimension(first.unit, last.unit)) return first;
  // "100 g, plus 20 g for the tin" is two amounts.
  if (line.folded.charAt(first.to) === ",") return first;
  const amount = first.amount + sign.sign * inUnit(last, first.unit, "us").amount;
  return amount > 0 ? { ...first, amount, to: last.to, parts: [first, last] } : first;
}
