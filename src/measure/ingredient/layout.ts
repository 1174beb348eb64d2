import { HAS_FIGURE, matchAt, skipSpaces } from "../../base/scan";
import { type FoldedText, isUnspaced, trimChars } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { skipAbout, skipOf } from "../linking-words";
import { isMeasuring, kindOf } from "../units";
import type { Measures } from "./line";
import { readMeasures } from "./measures";

const LEAD_WORD = pattern`${WORDS.optional} ?[:：] ?|\(${WORDS.leadIns}\):? ?|(?:${WORDS.leadIns}|${WORDS.perPerson})(?:[:：,] ?|\.? |(?=\d))`;
/** "The finely grated zest and juice of", before "1 lemon". */
const TAKEN_FROM = pattern`(?:${WORDS.the} )?(?:(?:${WORDS.preparations} ){0,2}${WORDS.takenFrom}(?: ${WORDS.and} |, )?){1,2} (?:${WORDS.of}|${WORDS.from}) ?`;
/** "1 large or 2 small onions" */
const ALTERNATIVE = pattern`${WORDS.or} \d ${WORDS.sizes} `;
const ARROW = /(?:->|=>|→|[-–—:,x×]) /y;
const OF_EACH = pattern` ${WORDS.ofEach}(?=:? )`;
/** "Flour, sifted: 200 g" and "Milk (whole) - 1 l" set the amount off from a remark that has ended. */
const SET_OFF = /(?:[:：=]| [–—-]) ?$/;
/** "Мука-200 г". In Latin letters that is a name, as "omega-3" is. */
const TIGHT_DASH = /[а-я] ?[-–—]\d$/;
const SHORT_REMARK = /^[^,;(（，\d]*(?:, [\p{L} -]{1,30}| ?\([^()]{1,30}\))$/u;
const NOT_ONLY_A_REMARK = pattern`${WORDS.or}|${WORDS.plus}|${WORDS.for}|${WORDS.per}|${WORDS.with}|${WORDS.each}`;
/** After a remark has begun, an amount belongs to the remark: "salt, plus 1 tsp for the water". */
const IN_REMARK = pattern`,(?!\d+ ?%)|[;(（，]| (?:${WORDS.or}|${WORDS.plus}|${WORDS.for}|${WORDS.per}|${WORDS.cutInto}|${WORDS.with})$`;
/** More of a food than anyone counts: "Mehl 405" and "Licor 43" are names. */
const MOST_COUNTED = 12;
export const SEPARATORS = " ,;:，：=-–—>→";

/** Where an ingredient line says how much, and where of what. */
interface Layout {
  readonly measures: Measures | null;
  /** The stretch of the line that says how much. */
  readonly from: number;
  readonly to: number;
  /** The stretch that holds the name. */
  readonly foodFrom: number;
  readonly foodTo: number;
}

function skipLeadIn(folded: string): number {
  if (/^\d/.test(folded)) return 0;
  const start = LEAD_WORD.skip(folded, 0);
  // The pattern is large, so it is tried only where it can match.
  const end = WORDS.takenFrom.isIn(folded) ? TAKEN_FROM.skip(folded, start) : start;
  // "Zest of a lemon" is that of one.
  return WORDS.articles.before(folded, end)?.from ?? end;
}

function measureFirst(line: FoldedText): Layout | null {
  const { folded } = line;
  const from = skipLeadIn(folded);
  const measures = readMeasures(line, from);
  if (!measures) return null;
  const { main } = measures;
  // A Chinese numeral with no unit is part of a name, as in five-spice.
  if (main && !measures.unit && isUnspaced(folded.charAt(main.from))) return null;
  const at = skipSpaces(folded, measures.to);
  const foodTo = folded.length;
  const afterAlternative = ALTERNATIVE.skip(folded, at);
  if (afterAlternative > at)
    return { measures, from, to: afterAlternative, foodFrom: afterAlternative, foodTo };
  // In "2 cloves" the unit is the food.
  const endsAtUnit = measures.to === main?.to && /^(?:$|[(;]|, )/.test(folded.slice(at, at + 2));
  if (main?.unit && !isMeasuring(main.unit) && endsAtUnit) {
    const none = { unit: null, word: undefined, to: main.amountTo };
    const bare = { ...measures, ...none, main: { ...main, ...none } };
    return { measures: bare, from, to: main.amountTo, foodFrom: main.amountTo, foodTo };
  }
  const to = OF_EACH.skip(folded, measures.to);
  const next = skipSpaces(folded, to);
  // "1 recipe for cornbread"
  const purpose = measures.unit === "batch" ? WORDS.for.at(folded, next) : null;
  const foodFrom = skipOf(folded, purpose?.to ?? next + (matchAt(ARROW, folded, next)?.[0].length ?? 0));
  return { measures, from, to, foodFrom, foodTo };
}

/** "Uova 3" and "eggs (2)" count. "Farina 00", "flour type 2" and "Spaghetti n. 5" do not. */
function isBareCount(folded: string, name: string, { main, to }: Measures): boolean {
  if (
    !main ||
    main.amount === 0 ||
    !/^(?:\d+ ?)?(?:[13]\/[24]|[½¼¾]|[.,]5|[-–]\d+)?$/.test(folded.slice(main.from, main.amountTo)) ||
    (main.max ?? main.amount) > MOST_COUNTED
  )
    return false;
  const end = WORDS.preparations.at(folded, skipSpaces(folded, to))?.to ?? to;
  const ends = /^ ?(?:$|[,;(（)），])/.test(folded.slice(end)) && !WORDS.of.before(name, name.length);
  const isLabelled =
    WORDS.numberLabels.before(name, trimChars(`x${name}`, ".").length - 1) ?? WORDS.step.has(name);
  return ends && !isLabelled && !HAS_FIGURE.test(name);
}

/** "Riz : 280g", "cream 0,25 l", "flour (200 g)", "番茄 2 个". */
function nameFirst(line: FoldedText, linkEnd: number): Layout | null {
  const { folded } = line;
  for (let from = Math.max(1, linkEnd); from < folded.length; from++) {
    const last = folded.charAt(from - 1);
    const followsBreak =
      " (（:：=".includes(last) ||
      isUnspaced(last) ||
      TIGHT_DASH.test(folded.slice(Math.max(0, from - 3), from + 1));
    if (!followsBreak && !/^ [x×]\d/.test(folded.slice(Math.max(0, from - 2), from + 1))) continue;
    const measures = readMeasures(line, from);
    if (!measures?.main) continue;
    const head = folded.slice(0, from);
    const name = trimChars(head, `${SEPARATORS}(（`);
    const marked = /[:：=,–—-] ?$|(?:\bx|×) ?$/.test(head);
    const ends =
      /^ ?(?:$|[,;.(（)），]|\S{1,12}$)/.test(folded.slice(measures.to)) ||
      WORDS.perPerson.at(folded, skipSpaces(folded, measures.to)) !== null;
    const first = folded.charAt(measures.main.from);
    const strong = HAS_FIGURE.test(first) || (measures.unit !== null && (marked || isUnspaced(first)));
    const counts =
      (marked && (ends || /[:：] ?$/.test(head))) ||
      (measures.main.from === skipAbout(folded, from) && isBareCount(folded, name, measures));
    const stated = measures.unit === null ? counts : ends || marked;
    const said = name.slice(linkEnd);
    const isOwn =
      SET_OFF.test(head) &&
      measures.unit !== null &&
      ends &&
      SHORT_REMARK.test(said) &&
      (said.endsWith(")") || !NOT_ONLY_A_REMARK.test(said));
    const isInRemark = !isOwn && IN_REMARK.test(said);
    // "Kit pour 4 : 1" has its amount still to come.
    if (isInRemark && !/^ ?[:：]/.test(folded.slice(measures.to))) return null;
    const isLength = kindOf(measures.unit) === "length" || measures.main.to === measures.main.from;
    if (strong && stated && name && !isLength && !isInRemark)
      return { measures, from, to: measures.to, foodFrom: 0, foodTo: name.replace(/ [x×]$/, "").length };
    from = Math.max(measures.main.amountTo, isLength ? measures.to : 0);
  }
  return null;
}

/** `linkEnd` is where the line's first link ends, or 0. */
export function layoutOf(line: FoldedText, linkEnd: number): Layout {
  const leading = measureFirst(line);
  const found = leading?.measures?.main ? leading : (nameFirst(line, linkEnd) ?? leading);
  return (
    found ?? { measures: null, from: 0, to: 0, foodFrom: skipLeadIn(line.folded), foodTo: line.text.length }
  );
}
