import { HAS_FIGURE, matchAt, skipSpaces } from "../../base/scan";
import { type FoldedText, hasSyllables, isHangul, isUnspaced, trimChars } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { skipAbout, skipOf } from "../linking-words";
import { isMeasuring, kindOf } from "../units";
import { type Measures, readMark } from "./line";
import { readMeasures } from "./measures";

const LEAD_WORD = pattern`${WORDS.optional} ?[:：] ?|\(${WORDS.leadIns}\):? ?|(?:${WORDS.leadIns}|${WORDS.perPerson})(?:[:：,] ?|\.? |(?=\d))`;
/** "The finely grated zest and juice of", before "1 lemon". */
const TAKEN_FROM = pattern`(?:${WORDS.the} )?(?:(?:${WORDS.preparations} ){0,2}${WORDS.takenFrom}(?: ${WORDS.and} |, )?){1,2} (?:${WORDS.of}|${WORDS.from}|(?=\d+ \p{L}{4})) ?`;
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
/** Chinese, Japanese and Korean put a remark before the amount with no mark after it: "豚肉（薄切り）200g". */
const BRACKETED = /[(（][^()（）]*[)）]/g;
const CLOSES = /[^()（）]{0,8}[)）][ :：]*/y;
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

function skipLeadIn(line: FoldedText): number {
  const { folded } = line;
  if (/^\d/.test(folded)) return 0;
  const mark = readMark(line);
  if (mark) return mark.to;
  const start = LEAD_WORD.skip(folded, 0);
  // The pattern is large, so it is tried only where it can match.
  const end = WORDS.takenFrom.isIn(folded) ? TAKEN_FROM.skip(folded, start) : start;
  // "Zest of a lemon" is that of one.
  return WORDS.articles.before(folded, end)?.from ?? end;
}

/** "玉ねぎ 半分": a half needs no unit where it is a word by itself. */
function isLoneHalf({ text, folded }: FoldedText, { main }: Measures): boolean {
  if (main?.amount !== 0.5 || !isUnspaced(folded.charAt(main.from))) return false;
  const around = folded.charAt(main.from - 1) + folded.charAt(main.to);
  return !/\p{L}/u.test(around) && (main.to - main.from > 1 || hasSyllables(text));
}

function measureFirst(line: FoldedText): Layout | null {
  const { folded } = line;
  const from = skipLeadIn(line);
  const measures = readMeasures(line, from);
  if (!measures) return null;
  const { main } = measures;
  // A Chinese numeral with no unit is part of a name, as in five-spice.
  if (main && !measures.unit && isUnspaced(folded.charAt(main.from)) && !isLoneHalf(line, measures))
    return null;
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

/** "ツナ缶(70g) 2缶" gives a size in brackets, and then its amount. */
function isSizeBeforeAmount(line: FoldedText, { to }: Measures): boolean {
  const gap = matchAt(CLOSES, line.folded, to)?.[0];
  return gap !== undefined && Boolean(readMeasures(line, to + gap.length)?.main);
}

/** "Riz : 280g", "cream 0,25 l", "flour (200 g)", "番茄 2 个". */
function nameFirst(line: FoldedText, linkEnd: number): Layout | null {
  const { folded } = line;
  const foodFrom = readMark(line)?.to ?? 0;
  const isSyllabic = hasSyllables(line.text);
  const mayBracket = isSyllabic || isUnspaced(folded.charAt(foodFrom));
  for (let from = Math.max(foodFrom + 1, linkEnd); from < folded.length; from++) {
    const last = folded.charAt(from - 1);
    const followsBreak =
      " (（:：=".includes(last) ||
      TIGHT_DASH.test(folded.slice(Math.max(0, from - 3), from + 1)) ||
      isUnspaced(line.text.charAt(from - 1)) ||
      (mayBracket && ")）".includes(last));
    if (!followsBreak && !/^ [x×]\d/.test(folded.slice(Math.max(0, from - 2), from + 1))) continue;
    const measures = readMeasures(line, from);
    if (!measures?.main) continue;
    // The end of "곤약" is no "about".
    if (isHangul(last) && isHangul(folded.charAt(from)) && measures.main.from > from) continue;
    const head = folded.slice(0, from);
    if (isSyllabic && /[(（][^)）]*$/.test(head) && isSizeBeforeAmount(line, measures)) {
      from = measures.to;
      continue;
    }
    const name = trimChars(head.slice(foodFrom), `${SEPARATORS}(（`);
    const marked = /[:：=,–—-] ?$|(?:\bx|×) ?$/.test(head);
    const ends =
      /^ ?(?:$|[,;.(（)），]|\S{1,12}$)/.test(folded.slice(measures.to)) ||
      WORDS.perPerson.at(folded, skipSpaces(folded, measures.to)) !== null;
    const first = folded.charAt(measures.main.from);
    const isHalf = isLoneHalf(line, measures);
    const strong =
      isHalf || HAS_FIGURE.test(first) || (measures.unit !== null && (marked || isUnspaced(first)));
    const counts =
      isHalf ||
      (marked && (ends || /[:：] ?$/.test(head))) ||
      (measures.main.from === skipAbout(folded, from) && isBareCount(folded, name, measures));
    const stated = measures.unit === null ? counts : ends || marked || (isSyllabic && HAS_FIGURE.test(first));
    const written = name.slice(Math.max(0, linkEnd - foodFrom));
    // "간장, 설탕 각 1큰술" lists its foods.
    const isOfEach = isSyllabic && WORDS.ofEach.at(folded, from) !== null;
    const said = isOfEach ? "" : mayBracket ? written.replace(BRACKETED, "") : written;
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
      return {
        measures,
        from,
        to: measures.to,
        foodFrom,
        foodTo: foodFrom + name.replace(/ [x×]$/, "").length,
      };
    from = Math.max(measures.main.amountTo, isLength ? measures.to : 0);
  }
  return null;
}

/** `linkEnd` is where the line's first link ends, or 0. */
export function layoutOf(line: FoldedText, linkEnd: number): Layout {
  const leading = measureFirst(line);
  const found = leading?.measures?.main ? leading : (nameFirst(line, linkEnd) ?? leading);
  return found ?? { measures: null, from: 0, to: 0, foodFrom: skipLeadIn(line), foodTo: line.text.length };
}
