import { matchAt, skipSpaces } from "../../base/scan";
import { fold } from "../../base/text";
import type { Match } from "../../language/phrases";
import { phrases } from "../../language/vocabulary";
import { afterHalf, afterRangeMark, readAmount, skipAbout } from "../amount";
import { isContainer, isStandardUnit, readUnit } from "../units";

/** An amount with its unit, and where the two stand in a line. */
export interface Measure {
  readonly amount: number;
  readonly max: number | null;
  readonly unit: string | null;
  readonly from: number;
  /** The end of the number or range. */
  readonly amountTo: number;
  readonly to: number;
}

/** All that a line says about how much, before or after its food. */
export interface Measures {
  readonly main: Measure | null;
  /** Also set without an amount: "pinch of salt". */
  readonly unit: string | null;
  /** The size of one tin or piece, which stays the same when a recipe is scaled. */
  readonly pack: Measure | null;
  /** The same amount in another unit: "200 g / 7 oz". */
  readonly second: Measure | null;
  /** An amount to add: "1 cup plus 2 tbsp". */
  readonly extra: Measure | null;
  /** The main amount is itself the size of one pack: "12 oz can". */
  readonly isPackSize?: boolean;
  readonly size: string | null;
  readonly to: number;
}

/** A line, and the same folded for matching. */
export interface FoldedLine {
  readonly text: string;
  readonly folded: string;
}

/** Longer than any ingredient line; what follows is kept as a remark, unread. */
export const READ_LIMIT = 400;

/** As much of a text as is read. */
export function lineOf(text: string): FoldedLine {
  const head = text.slice(0, READ_LIMIT);
  return { text: head, folded: fold(head) };
}

const SIZES = phrases((language) => language.sizes);
const OF = phrases((language) => language.of);
const BRACKETS = / ?[(（[]([^()（）[\]]{1,60})[)）\]]/y;
const TIMES = / ?[x×*] ?(?![a-z])/y;
const LENGTH = /[ -]?(?:inch(?:es)?|in\.|cm|mm|["”])(?:[ -](?:long|thick|wide))?(?![a-z])/y;
// "2% milk", "5-spice" and "00 flour" are names.
const NOT_A_COUNT = / ?(?:%|°|percent)|-[a-z]|\/\d|(?:st|nd|rd|th)\b/y;

/** "1.250" and "1,250" are each a thousand in some countries and a fraction in others. The unit tells which. */
function withSeparator(written: string, unit: string | undefined): number | null {
  const parts = unit && written.length === 5 ? /^([1-9])[.,](\d{3})$/.exec(written) : null;
  return parts && Number(parts.slice(1).join(/^(?:mg|g|ml)$/.test(unit ?? "") ? "" : "."));
}

/** Reads "200 g", "2-3" or "1 tsp to 2 tsp". */
export function readMeasure({ text, folded }: FoldedLine, from: number): Measure | null {
  const amount = readAmount(folded, from);
  if (!amount) return null;
  const unit = readUnit(
    text,
    folded,
    folded.charAt(amount.to) === "-" ? amount.to + 1 : skipSpaces(folded, amount.to),
  );
  const measure = {
    amount: withSeparator(folded.slice(from, amount.to), unit?.value) ?? amount.value,
    max: amount.max,
    unit: unit?.value ?? null,
    from,
    amountTo: amount.to,
    to: unit?.to ?? amount.to,
  };
  const half = unit && amount.max === null ? afterHalf(folded, unit.to) : null;
  if (half !== null) return { ...measure, amount: measure.amount + 0.5, to: half };
  const next = unit && amount.max === null ? afterRangeMark(folded, unit.to) : null;
  const high = next === null ? null : readAmount(folded, next);
  const highUnit = high && readUnit(text, folded, skipSpaces(folded, high.to));
  if (!high || !highUnit || highUnit.value !== unit?.value || high.value <= amount.value) return measure;
  return { ...measure, max: high.value, amountTo: high.to, to: highUnit.to };
}

function standardAt(line: FoldedLine, from: number): Measure | null {
  const measure = readMeasure(line, skipAbout(line.folded, from));
  return measure && isStandardUnit(measure.unit) ? measure : null;
}

/** Reads a bracketed remark, with the weight or volume that it starts with. */
export function readBrackets(
  line: FoldedLine,
  from: number,
): { measure: Measure | null; each: boolean; to: number } | null {
  const match = matchAt(BRACKETS, line.folded, from);
  if (!match) return null;
  const to = from + match[0].length;
  const inside = match[1] ?? "";
  return {
    measure: standardAt(line, to - 1 - inside.length),
    each: /\b(?:each|per|je|chacun|cada)\b/.test(inside),
    to,
  };
}

function readSize({ text, folded }: FoldedLine, from: number): { size: string; to: number } | null {
  const start = skipSpaces(folded, from);
  let to = start;
  for (let match = SIZES.at(folded, to); match;) {
    if (folded.charAt(match.to) === "-" && !SIZES.at(folded, match.to + 1)) break;
    if (folded.startsWith("little gem", match.from)) break;
    to = match.to;
    match = SIZES.at(folded, afterRangeMark(folded, to) ?? skipSpaces(folded, to));
  }
  return to > start ? { size: text.slice(start, to), to } : null;
}

/** Steps over the "of" between a measure and its food. */
export function skipOf(folded: string, from: number): number {
  const at = skipSpaces(folded, from);
  const match = OF.at(folded, at);
  return match && match.to < folded.length ? skipSpaces(folded, match.to) : at;
}

/** After a bare count: "x 400 g", "(400 g)", "14-oz", "2-inch". */
function readPack(line: FoldedLine, from: number): { pack: Measure | null; to: number } {
  const brackets = readBrackets(line, from);
  if (brackets) return { pack: brackets.measure, to: brackets.to };
  const times = matchAt(TIMES, line.folded, from)?.[0].length ?? 0;
  const at = line.folded.charAt(from) === "-" ? from + 1 : skipSpaces(line.folded, from + times);
  const amount = readAmount(line.folded, at);
  const length = amount && matchAt(LENGTH, line.folded, amount.to);
  if (amount && length) return { pack: null, to: amount.to + length[0].length };
  const pack = amount && !amount.spelled ? standardAt(line, at) : null;
  // "15 oz (425 g) cans" gives the size twice.
  return { pack, to: pack ? (readBrackets(line, pack.to)?.to ?? pack.to) : from + times };
}

/** The end of "can" in "12 oz can tomatoes". */
function afterContainer({ text, folded }: FoldedLine, from: number): number | null {
  const unit = readUnit(text, folded, skipSpaces(folded, from));
  const isBeforeFood = unit && /^ \p{L}/u.test(folded.slice(unit.to, unit.to + 2));
  return isBeforeFood && isContainer(unit.value) ? unit.to : null;
}

/** After the unit: "plus 2 tbsp", "/ 7 oz", "(240 ml)". */
function readFurther(line: FoldedLine, measures: Measures): Measures {
  const { folded } = line;
  let result = measures;
  for (let round = 0; round < 3; round++) {
    const plus = matchAt(/,? ?(?:\+|plus|and) ?/y, folded, result.to)?.[0];
    const slash = matchAt(/ ?(?:[/|=]|or) ?/y, folded, result.to)?.[0];
    const nextFrom = skipSpaces(folded, result.to + (plus ?? slash ?? "").length);
    // "20 g or half a bunch" gives the same amount in pieces.
    const pieces =
      (slash ?? /\+|plus/.test(plus ?? "")) && isStandardUnit(result.unit)
        ? readMeasure(line, skipAbout(folded, nextFrom))
        : null;
    const next = standardAt(line, nextFrom) ?? (pieces?.unit ? pieces : null);
    const brackets = readBrackets(line, result.to);
    const container = !isStandardUnit(result.unit) && result.unit !== "stick";
    const isOuncesAfterPounds = !slash && result.unit === "lb" && next?.unit === "oz";
    const packEnd = container ? null : afterContainer(line, result.to);
    if (next && (plus || isOuncesAfterPounds)) {
      result = { ...result, extra: next, to: next.to };
    } else if (next && (slash || result.second)) {
      result = { ...result, second: result.second ?? next, to: next.to };
    } else if (next && container && !result.pack) {
      result = { ...result, pack: next, to: next.to };
    } else if (brackets) {
      const isPack = brackets.each || isContainer(result.unit);
      const slot = isPack
        ? { pack: result.pack ?? brackets.measure }
        : { second: result.second ?? brackets.measure };
      result = { ...result, ...slot, to: brackets.to };
    } else if (packEnd !== null) {
      result = { ...result, isPackSize: true, to: packEnd };
    } else {
      return {
        ...result,
        to: result.to + (matchAt(/ or (?:more|so|less)\b|\+(?= )/y, folded, result.to)?.[0].length ?? 0),
      };
    }
  }
  return result;
}

/** "Pinch salt" and "slices of bread" have a unit, but in "head cheese" it is a part of the name. */
function needsNoAmount(folded: string, { value, to }: Match<string>): boolean {
  const isBeforeOf = skipOf(folded, to) > skipSpaces(folded, to);
  return isBeforeOf || /^(?:pinch|dash|handful|splash|bunch|Prise|pincée|pizca|snufje)$/.test(value);
}

/** Reads everything about how much that starts at an offset, up to the food. */
export function readMeasures(line: FoldedLine, from: number): Measures | null {
  const { text, folded } = line;
  const start = skipAbout(folded, from);
  let main = readMeasure(line, start);
  if (main?.unit === null && (matchAt(NOT_A_COUNT, folded, main.to) || folded.startsWith("00", start))) {
    main = null;
  }
  const none = {
    main,
    unit: main?.unit ?? null,
    pack: null,
    second: null,
    extra: null,
    size: null,
    to: main?.to ?? start,
  };
  if (main?.unit) return readFurther(line, none);

  let size = readSize(line, main?.to ?? start);
  const { pack, to } = main ? readPack(line, size?.to ?? main.to) : { pack: null, to: size?.to ?? start };
  const later = readSize(line, to);
  size = later ?? size;
  const end = later?.to ?? to;
  // "half of a cup", but "a few" and "a little" are not one.
  const unit = readUnit(text, folded, main ? skipOf(folded, end) : skipSpaces(folded, end));
  if (main && /^(?:few|little)/.test(size?.size ?? "") && /^a /.test(folded.slice(start, start + 2)))
    main = null;
  const counts = unit && (main !== null || size !== null || needsNoAmount(folded, unit));
  if (!main && !counts) return size ? { ...none, main, size: size.size, to: end } : null;
  const found = { ...none, main, pack, size: size?.size ?? null, to: end };
  if (!unit || !counts) return found;
  return readFurther(line, {
    ...found,
    main: main && { ...main, unit: unit.value, to: unit.to },
    unit: unit.value,
    to: unit.to,
  });
}
