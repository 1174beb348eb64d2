import { matchAt, skipSpaces } from "../../base/scan";
import type { FoldedText } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { skipAbout } from "../linking-words";
import { type Measure, readMeasure, readSign, readSum } from "../measure";
import { inUnit, sameDimension } from "../quantity";
import { readUnit } from "../unit-words";
import { isMeasuring, isMetric, kindOf } from "../units";
import { type Measures, startsLink } from "./line";
import { scopeOf, skipScopeWord } from "./scope";

// What a line says about how much between its unit and its food.

const BRACKETS = / ?[(（[]([^()（）[\]]{1,60})[)）\]]/y;
const AGAIN = pattern` ?(?:[/|=]|${WORDS.or}) ?`;
const OR_SO = pattern` ?${WORDS.orSo}|\+(?= )`;
/** The size of a can, before its number: "1 boîte de 400 g". */
const OF_SIZE = pattern` ?${WORDS.eachBefore} ?`;

/** The weight or volume at an offset. */
export function measuredAt(line: FoldedText, from: number, read = readMeasure): Measure | null {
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
  // No tin is sold by the cup: "2 cans beans (about 3 cups)" is what they give.
  const isYield = size.unit === "cup" && (measures.main?.amount ?? 1) > 1;
  if (scope === "each" || (scope === null && kindOf(measures.unit) === "container" && !isYield))
    return { ...measures, pack: measures.pack ?? size };
  return { ...measures, second: measures.second ?? size };
}

/** The end of "can" in "12 oz can tomatoes". */
export function afterContainer(line: FoldedText, from: number): number | null {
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
  const { main, unit } = measures;
  // "3-pound chicken"
  const isAdjective =
    main &&
    kindOf(unit) === "mass" &&
    /\d-\p{L}/u.test(line.folded.slice(main.amountTo - 1, main.amountTo + 2));
  const end = isAdjective && !measures.isSizeOfOne && measures.to === main.to ? main.to : null;
  const to = isMeasuring(unit) ? (afterContainer(line, measures.to) ?? end) : null;
  return to === null ? null : { ...measures, isSizeOfOne: true, to };
}

/** Reads on after the unit. */
export function readFurther(line: FoldedText, start: Measures): Measures {
  if (startsLink(line.folded, start.to + 1)) return start;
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
