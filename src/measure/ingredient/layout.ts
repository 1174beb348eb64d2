import { HAS_FIGURE, matchAt, skipSpaces } from "../../base/scan";
import { trimChars } from "../../base/text";
import { isStandardUnit } from "../units";
import { type FoldedLine, type Measures, readMeasures, skipOf } from "./measures";

const LEAD_IN =
  /(?:optional|optionally)[:,] ?|(?:evtl|ggf)\.? |(?:as needed|as required|to taste):? |\(optional\):? ?|(?:the )?(?:(?:finely |freshly )?(?:grated |squeezed )?(?:juice|zest|rind|peel|seeds|leaves)(?: and | & |, )?){1,2} (?:of|from) /y;
// "1 large or 2 small onions"
const ALTERNATIVE = /or \d (?:small|medium|large)(?:r|er)? /y;
const ARROW = /(?:->|=>|→|[-–—:,x×]) /y;
// "Flour, sifted: 200 g" and "Milk (whole) - 1 l" set the amount off from a remark that has ended.
const SET_OFF = /(?:[:：=]| [–—-]) ?$/;
const SHORT_REMARK =
  /^(?!.*\b(?:or|plus|for|per|if|with|each)\b)[^,;(（，\d]*(?:, [\p{L} -]{1,30}| ?\([^()]{1,30}\))$/u;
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

function measureFirst(line: FoldedLine): Layout | null {
  const { folded } = line;
  const from = matchAt(LEAD_IN, folded, 0)?.[0].length ?? 0;
  const measures = readMeasures(line, from);
  if (!measures) return null;
  // A Chinese numeral with no unit is part of a name, as in five-spice.
  if (measures.main && !measures.unit && /[\u4e00-\u9fff]/.test(folded.charAt(measures.main.from)))
    return null;
  if (/^half(?:-| and | ?& ?)/.test(folded.slice(from, from + 9))) return null;
  const at = skipSpaces(folded, measures.to);
  const alternative = matchAt(ALTERNATIVE, folded, at)?.[0];
  if (alternative)
    return {
      measures,
      from,
      to: at + alternative.length,
      foodFrom: at + alternative.length,
      foodTo: folded.length,
    };
  const foodFrom = skipOf(folded, at + (matchAt(ARROW, folded, at)?.[0].length ?? 0));
  const { main } = measures;
  // In "2 cloves" the unit is the food.
  const endsAtUnit = measures.to === main?.to && /^(?:$|[(;]|, )/.test(folded.slice(at, at + 2));
  if (main?.unit && !isStandardUnit(main.unit) && endsAtUnit) {
    const bare = {
      ...measures,
      unit: null,
      main: { ...main, unit: null, to: main.amountTo },
      to: main.amountTo,
    };
    return { measures: bare, from, to: main.amountTo, foodFrom: main.amountTo, foodTo: folded.length };
  }
  return { measures, from, to: measures.to, foodFrom, foodTo: folded.length };
}

/** "Riz : 280g", "cream 0,25 l", "flour (200 g)", "番茄 2 个". */
function nameFirst(line: FoldedLine, linkEnd: number): Layout | null {
  const { folded } = line;
  for (let from = Math.max(1, linkEnd); from < folded.length; from++) {
    const followsBreak = /[ (（:：=\u4e00-\u9fff]/.test(folded.charAt(from - 1));
    if (!followsBreak && !/^ [x×]\d/.test(folded.slice(Math.max(0, from - 2), from + 1))) continue;
    const measures = readMeasures(line, from);
    if (!measures?.main) continue;
    const head = folded.slice(0, from);
    const name = trimChars(head, `${SEPARATORS}(（`);
    const marked = /[:：=,–—-] ?$|(?:\bx|×) ?$/.test(head);
    const ends = /^ ?(?:$|[,;.(（)），]|\S{1,12}$)/.test(folded.slice(measures.to));
    const figure = HAS_FIGURE.test(folded.charAt(measures.main.from));
    const strong =
      figure || (measures.unit !== null && (marked || folded.charAt(measures.main.from) > "\u2e7f"));
    const stated = measures.unit === null ? marked && (ends || /[:：] ?$/.test(head)) : ends || marked;
    // After a remark has begun, an amount belongs to the remark: "salt, plus 1 tsp for the water".
    const said = name.slice(linkEnd);
    const isOwn = SET_OFF.test(head) && measures.unit !== null && ends && SHORT_REMARK.test(said);
    if (!isOwn && /[,;(（，]|\b(?:or|plus|for|per|into|in|to|with)$/.test(said)) return null;
    if (strong && stated && name && !/^(?:inch|cm)$/.test(measures.unit ?? "")) {
      return { measures, from, to: measures.to, foodFrom: 0, foodTo: name.replace(/ [x×]$/, "").length };
    }
    from = measures.main.amountTo;
  }
  return null;
}

/** `linkEnd` is where the line's first link ends, or 0. */
export function layoutOf(line: FoldedLine, linkEnd: number): Layout {
  const leading = measureFirst(line);
  const found = leading?.measures?.main ? leading : (nameFirst(line, linkEnd) ?? leading);
  if (found) return found;
  const foodFrom = matchAt(LEAD_IN, line.folded, 0)?.[0].length ?? 0;
  return { measures: null, from: 0, to: 0, foodFrom, foodTo: line.text.length };
}
