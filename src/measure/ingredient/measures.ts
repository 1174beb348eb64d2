import { HAS_FIGURE, matchAt, skipGap, skipSpaces } from "../../base/scan";
import { type FoldedText, withFolded } from "../../base/text";
import { isPlural } from "../../language/inflection";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { afterRangeMark, sizeWordAt, skipAbout, skipOf } from "../linking-words";
import { type Measure, readMeasure, readSign, readSum } from "../measure";
import { readFractionWord, readNumberWord } from "../number-words";
import { inUnit, multiplied, type Quantity, sameDimension } from "../quantity";
import { readTemperature } from "../temperature";
import { type NamedUnit, readUnit } from "../unit-words";
import { isMeasuring, isMetric, kindOf, UNITS } from "../units";
import { readLength } from "./length";
import { scopeOf, skipScopeWord } from "./scope";

/** All that a line says about how much, before or after its food. */
export interface Measures extends Pick<Quantity, "unit" | "word"> {
  /** `unit` is also set without this: "pinch of salt". */
  readonly main: Measure | null;
  /** The size of one tin or piece, which stays the same when a recipe is scaled. */
  readonly pack: Measure | null;
  /** The same amount in another unit: "200 g / 7 oz". */
  readonly second: Measure | null;
  /** An amount to add, or to take away where `extraSign` says so: "1 cup plus 2 tbsp". */
  readonly extra: Measure | null;
  readonly extraSign?: 1 | -1;
  /** The line gives the size of one thing, and no count: "12 oz can", "9-inch pie crust". More is more of them. */
  readonly isSizeOfOne?: boolean;
  readonly size: string | null;
  readonly to: number;
}

/** Longer than any ingredient line; what follows is kept as a remark, unread. */
export const READ_LIMIT = 400;

/** As much of a text as is read. */
export function lineOf(text: string): FoldedText {
  return withFolded(text.slice(0, READ_LIMIT));
}

const BRACKETS = / ?[(（[]([^()（）[\]]{1,60})[)）\]]/y;
const TIMES = / ?[x×*] ?(?![a-z])/y;
/** "2% milk", "5-spice" and "2nd rise" are names. */
export const NOT_A_COUNT = pattern` ?(?:%|°|${WORDS.percent})|-[a-z]|[/:]\d`;
const AGAIN = pattern` ?(?:[/|=]|${WORDS.or}) ?`;
const OR_SO = pattern` ?${WORDS.orSo}|\+(?= )`;
/** The size of a can, before its number: "1 boîte de 400 g". */
const OF_SIZE = pattern` ?${WORDS.eachBefore} ?`;

function measuredAt(line: FoldedText, from: number, read = readMeasure): Measure | null {
  const measure = read(line, skipAbout(line.folded, from));
  return measure && isMeasuring(measure.unit) ? measure : null;
}

/** Reads a bracketed remark, with the weight or volume that it starts with. */
export function readBrackets(line: FoldedText, from: number): { measure: Measure | null; to: number } | null {
  const match = matchAt(BRACKETS, line.folded, from);
  if (!match) return null;
  const to = from + match[0].length;
  const inside = to - 1 - (match[1] ?? "").length;
  return { measure: measuredAt(line, skipScopeWord(line.folded, inside), readSum), to };
}

/** Places a weight or volume that follows the amount: as the size of each piece, or as that of all of them. */
export function withSize({ folded }: FoldedText, measures: Measures, size: Measure | null): Measures {
  if (!size) return measures;
  const scope = scopeOf(folded, size);
  if (scope === "each" || (scope === null && kindOf(measures.unit) === "container"))
    return { ...measures, pack: measures.pack ?? size };
  return { ...measures, second: measures.second ?? size };
}

function readSizeWords({ text, folded }: FoldedText, from: number): { size: string; to: number } | null {
  const start = skipSpaces(folded, from);
  let to = start;
  for (let match = sizeWordAt(folded, to); match;) {
    if (folded.charAt(match.to) === "-" && !sizeWordAt(folded, match.to + 1)) break;
    to = match.to;
    match = sizeWordAt(folded, afterRangeMark(folded, to) ?? skipSpaces(folded, to));
  }
  return to > start ? { size: text.slice(start, to), to } : null;
}

/** After a bare count: "x 400 g", "(400 g)", "14-oz", "2-inch". */
function readPack(line: FoldedText, from: number): { pack: Measure | null; to: number } {
  const brackets = readBrackets(line, from);
  if (brackets) return { pack: brackets.measure, to: brackets.to };
  const times = matchAt(TIMES, line.folded, from)?.[0].length ?? 0;
  const at = skipGap(line.folded, from + times);
  const length = readLength(line, at);
  if (length) return { pack: null, to: length.to };
  const pack =
    HAS_FIGURE.test(line.folded.charAt(at)) || line.folded.charAt(at) === "." ? measuredAt(line, at) : null;
  // "15 oz (425 g) cans" gives the size twice.
  return { pack, to: pack ? (readBrackets(line, pack.to)?.to ?? pack.to) : from + times };
}

/** The end of "can" in "12 oz can tomatoes". */
function afterContainer(line: FoldedText, from: number): number | null {
  const named = readUnit(line, skipSpaces(line.folded, from));
  const isBeforeFood = named && /^ [\p{L}§]/u.test(line.folded.slice(named.to, named.to + 2));
  return isBeforeFood && kindOf(named.unit) === "container" ? named.to : null;
}

/** "1 lb 4 oz" and "1 cup 2 tbsp" add up with no word between. "1 tbsp 15 ml" says the same twice. */
function isSmallerPart({ main }: Measures, next: Measure): boolean {
  if (!main || !Number.isInteger(main.amount) || !sameDimension(main.unit, next.unit)) return false;
  return isMetric(main.unit) === isMetric(next.unit) && inUnit(next, main.unit, "us").amount < 1;
}

/** "plus 2 tbsp", "minus 1 tsp" */
function withExtra(line: FoldedText, measures: Measures): Measures | null {
  const sign = readSign(line.folded, measures.to);
  const at = sign?.to ?? skipSpaces(line.folded, measures.to);
  // "20 g plus half a bunch"
  const counted =
    sign?.isSure && isMeasuring(measures.unit) ? readMeasure(line, skipAbout(line.folded, at)) : null;
  const extra = measuredAt(line, at) ?? (counted?.unit ? counted : null);
  const isOfTin = !sign?.isSure && kindOf(measures.unit) === "container";
  if (!extra || isOfTin || measures.extra || (!sign && !isSmallerPart(measures, extra))) return null;
  return { ...measures, extra, extraSign: sign?.sign ?? 1, to: extra.to };
}

/** "/ 7 oz", "or half a bunch" */
function withSecond(line: FoldedText, measures: Measures): Measures | null {
  const marked = AGAIN.skip(line.folded, measures.to);
  const isMarked = marked > measures.to;
  const at = skipSpaces(line.folded, marked);
  const counted =
    isMarked && isMeasuring(measures.unit) ? readMeasure(line, skipAbout(line.folded, at)) : null;
  const second = measuredAt(line, at) ?? (counted?.unit ? counted : null);
  if (!second || !(isMarked || measures.second)) return null;
  // "1 tin 400 g / 14 oz" gives the tin's size twice.
  if (measures.pack?.to === measures.to) return { ...measures, to: second.to };
  return { ...measures, second: measures.second ?? second, to: second.to };
}

/** "1 tin 400 g", "2 boîtes de 400 g" */
function withPack(line: FoldedText, measures: Measures): Measures | null {
  if (isMeasuring(measures.unit) || measures.unit === "stick" || measures.pack) return null;
  const pack = measuredAt(line, skipSpaces(line.folded, OF_SIZE.skip(line.folded, measures.to)));
  return (
    pack && { ...measures, [scopeOf(line.folded, pack) === "total" ? "second" : "pack"]: pack, to: pack.to }
  );
}

function withBrackets(line: FoldedText, measures: Measures): Measures | null {
  const brackets = readBrackets(line, measures.to);
  return brackets && { ...withSize(line, measures, brackets.measure), to: brackets.to };
}

function asSizeOfOne(line: FoldedText, measures: Measures): Measures | null {
  const to = isMeasuring(measures.unit) ? afterContainer(line, measures.to) : null;
  return to === null ? null : { ...measures, isSizeOfOne: true, to };
}

/** Reads on after the unit. */
function readFurther(line: FoldedText, start: Measures): Measures {
  let measures = start;
  for (let round = 0; round < 3; round++) {
    const next =
      withExtra(line, measures) ??
      withSecond(line, measures) ??
      withPack(line, measures) ??
      withBrackets(line, measures) ??
      asSizeOfOne(line, measures);
    if (!next) break;
    measures = next;
  }
  return { ...measures, to: OR_SO.skip(line.folded, measures.to) };
}

/** "Pinch salt" and "slices of bread" have a unit, but in "head cheese" it is a part of the name. */
function needsNoAmount(folded: string, { unit, to }: NamedUnit): boolean {
  return skipOf(folded, to) > skipSpaces(folded, to) || "standsAlone" in UNITS[unit];
}

function readMain(line: FoldedText, from: number): Measure | null {
  const { folded } = line;
  const main = readMeasure(line, from);
  if (!main || main.unit !== null) return main;
  const isName = NOT_A_COUNT.at(folded, main.to) ?? WORDS.ordinals.at(folded, main.to);
  if (isName || folded.startsWith("00", from) || readTemperature(folded, from)) return null;
  // "1 halbe Avocado" and "2 half lemons" are half as many.
  const half = HAS_FIGURE.test(folded.charAt(from))
    ? readFractionWord(folded, skipSpaces(folded, main.to))
    : null;
  if (half?.value !== 0.5 || !Number.isInteger(main.amount)) return main;
  const to = half.to - Number(folded.charAt(half.to - 1) === "-");
  const named = readUnit(line, skipGap(folded, to));
  return {
    ...multiplied(main, 0.5),
    unit: named?.unit ?? null,
    word: named?.word,
    from,
    amountTo: to,
    to: named?.to ?? skipGap(folded, to),
  };
}

const NONE = { main: null, unit: null, pack: null, second: null, extra: null, size: null };

/** A count or no amount, and then perhaps a size and a unit: "2 large (400 g) tins", "small bunch of". */
function readCounted(line: FoldedText, start: number, count: Measure | null): Measures | null {
  const { folded } = line;
  // "a few" and "a little" are not one.
  const main = count && WORDS.vague.at(folded, start) ? null : count;
  const earlier = readSizeWords(line, count?.to ?? start);
  const afterSize = earlier?.to ?? count?.to ?? start;
  const { pack, to: afterPack } = count ? readPack(line, afterSize) : { pack: null, to: afterSize };
  const later = readSizeWords(line, afterPack);
  const [size = null, to] = [(later ?? earlier)?.size, later?.to ?? afterPack];
  // "half of a cup"
  const named = readUnit(line, count ? skipOf(folded, to) : skipSpaces(folded, to));
  if (!named || (!main && size === null && !needsNoAmount(folded, named)))
    return main || size ? { ...NONE, main, pack, size, to } : null;
  const { unit, word } = named;
  return readFurther(line, {
    ...NONE,
    main: main && { ...main, unit, word, to: named.to },
    unit,
    word,
    pack,
    size,
    to: named.to,
  });
}

/** "9-inch pie crust" is one crust, and "1-inch piece of ginger" one piece. */
function readSizedThing(line: FoldedText, from: number, to: number): Measures {
  const named = readUnit(line, skipSpaces(line.folded, to));
  const { unit = null, word } = named ?? {};
  const food = /^[^,;(]*/.exec(line.folded.slice(to, named?.to))?.[0].trim() ?? "";
  const size = line.text.slice(from, to);
  if (isPlural(food.slice(food.lastIndexOf(" ") + 1))) return { ...NONE, size, to };
  const main = { amount: 1, max: null, unit, word, from, amountTo: from, to: from };
  // The length of a piece of root tells its weight.
  const length = named && readMeasure(line, from);
  const pack = length && kindOf(length.unit) === "length" ? length : null;
  return { ...NONE, main, unit, word, pack, isSizeOfOne: true, size, to: named?.to ?? to };
}

/** Steps over a word before the number: "scant 1 cup", "a generous 2 tbsp", "another 50 g". */
function skipLeadingWord(line: FoldedText, from: number): number {
  const { folded } = line;
  const article = readNumberWord(folded, from);
  const word =
    article?.value === 1
      ? (WORDS.fullness.at(folded, skipSpaces(folded, article.to)) ??
        WORDS.more.at(folded, skipSpaces(folded, article.to)))
      : (readSizeWords(line, from) ?? WORDS.more.at(folded, from));
  const next = word && skipAbout(folded, skipSpaces(folded, word.to));
  if (!next) return from;
  // "A generous half cup" has a number in words, but in "a good one" nothing is measured.
  const isAmount =
    HAS_FIGURE.test(folded.charAt(next)) || (readFractionWord(folded, next) && measuredAt(line, next));
  return isAmount && !(article && afterContainer(line, measuredAt(line, next)?.to ?? next)) ? next : from;
}

/** Reads everything about how much that starts at an offset, up to the food. */
export function readMeasures(line: FoldedText, from: number): Measures | null {
  const lead = skipAbout(line.folded, from);
  const start = skipLeadingWord(line, lead);
  const length = readLength(line, start);
  if (length?.isSize) return readSizedThing(line, start, length.to);
  const main = readMain(line, start);
  const measures = main?.unit
    ? readFurther(line, { ...NONE, main, unit: main.unit, word: main.word, to: main.to })
    : readCounted(line, start, main);
  return measures && start > lead
    ? { ...measures, size: measures.size ?? line.text.slice(lead, start).trim() }
    : measures;
}
