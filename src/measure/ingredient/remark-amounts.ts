import { HAS_FIGURE } from "../../base/scan";
import { readDuration } from "../duration";
import { isContainer, isStandardUnit } from "../units";
import { lineOf, type Measure, type Measures, readMeasure } from "./measures";

/** An amount that a line gives in passing. */
interface RemarkAmount {
  readonly measure: Measure;
  /** The line's amount said another way, or an alternative; more of the same food; or there is no telling. */
  readonly role: "same" | "more" | "unclear";
}

const ABOUT = String.raw`(?:(?:about|approx\w*|around|roughly|ca|etwa|environ|unos|aprox)\.? ?|[~≈] ?|(?:大约|约|共) ?)*`;
const OPENS = new RegExp(String.raw`(?:[(（,，;/|=≈≃⋍]|\s[-–—]{1,2}) ?${ABOUT}$`);
const LEADS = new RegExp(
  String.raw`\b(?:or(?: use| sub)?|oder|ou|plus|about|from|juice of|zest of|mixed with|dissolved in) ${ABOUT}$`,
);
/** A few words at most, and no condition: "(2 sticks)" and ", 5 large eggs", but not ", 300 g if it is dry". */
const ENDS =
  /^(?!.{0,20}\b(?:for|if|when|and|less|more|extra)\b)[^\d,，;:/|()（）]{0,24}(?:$|[,，;/|()（）]| or )/;
const MORE = /^(?: more| extra)?(?:$|[,;)]| (?:for|to) )/;

/** Sizes, strengths, temperatures, ratios and names stay the same in any batch. */
const FIXED_BEFORE =
  /[a-z#]$|(?:[<>]=?|\d ?[:x×]|\b(?:into|no\.|type|tipo|size|step|stage|note|page|a|je)|\b(?:cut|sliced?|split) in|每[^，（）]*) ?$/;
const FIXED_AFTER =
  /^\+? ?(?:[-%°º℃℉"”':]|[x×](?![a-z]| ?\d+ ?(?:g|ml|oz)\b)|(?:inch|in\b|cm|mm|deg|percent|[cf]\b|times|st\b|nd\b|rd\b|th\b|厘米|度))|^(?: [a-z]+)?\.? ?(?:each|per|apiece)\b|^ ?\/ ?人/;
const PACK_AFTER = /^\)? ?(?:can|tin|jar|pack|carton|bag|box|bottle|container)(?:age|et)?(?:e?s)?\b/;
const PACK_BEFORE = /\b(?:can|tin|jar|pack|carton|bag|box|bottle|container)\w* \($/;

function isFixed(folded: string, { from, to, amountTo, unit, amount }: Measure): boolean {
  const before = folded.slice(0, from);
  const isLength = /^(?:inch|cm)$/.test(unit ?? "");
  const isRatio = /^\d\d\/\d/.test(folded.slice(from)) || (/\d\/$/.test(before) && unit === null);
  const isCelsius = amount > 10 && /^ ?c\.?$/.test(folded.slice(amountTo, to));
  if (amount === 0 || isLength || isRatio || isCelsius) return true;
  return (
    FIXED_BEFORE.test(before) || FIXED_AFTER.test(folded.slice(to)) || readDuration(folded, from) !== null
  );
}

function roleOf(folded: string, measure: Measure, own: Measures): RemarkAmount["role"] | null {
  const [before, after] = [folded.slice(0, measure.from), folded.slice(measure.to)];
  const lead = LEADS.exec(before)?.[0];
  // A pack's size stays. Where it stands for the whole alternative, "or 400 g tin", the cook must scale it.
  if (isStandardUnit(measure.unit) && (PACK_AFTER.test(after) || PACK_BEFORE.test(before)))
    return lead?.startsWith("or") ? "unclear" : null;
  if (lead?.startsWith("plus") && MORE.test(after)) return "more";
  if (measure.unit !== null && /(?:\+|\band|\bwith) $/.test(before)) return "same";
  if (lead) return "same";
  // A number that counts nothing is a label, as in "Water 2", unless it opens a remark.
  const countsNothing = measure.unit === null && !/^ ?\p{L}/u.test(after);
  if (countsNothing) return OPENS.test(before) ? "unclear" : null;
  if (!OPENS.test(before) || !ENDS.test(after)) return "unclear";
  // "2 steaks, 200 g" and "1 tin of beans, 400 g" may give the weight of one.
  const hasPieces = own.unit === null && (own.main?.amount ?? 1) > 1;
  const weighsPiece = hasPieces && isStandardUnit(measure.unit) && /, ?$/.test(before);
  const mayBeEach = isContainer(own.unit) || own.pack !== null || weighsPiece;
  return mayBeEach && !/total/.test(after) ? "unclear" : "same";
}

/** The amounts in a line besides those that the parser has placed. */
export function remarkAmounts(text: string, measures: Measures): RemarkAmount[] {
  const line = lineOf(text);
  const known = [measures.main, measures.pack, measures.second, measures.extra];
  const found: RemarkAmount[] = [];
  for (let at = 0; at < line.text.length; at++) {
    const measure = HAS_FIGURE.test(line.folded.charAt(at)) ? readMeasure(line, at) : null;
    if (!measure) continue;
    const isKnown = known.some((other) => other && other.from < measure.to && measure.from < other.to);
    const role = isKnown || isFixed(line.folded, measure) ? null : roleOf(line.folded, measure, measures);
    if (role) found.push({ measure, role });
    at = measure.to - 1;
  }
  return found;
}

/** More of the same food: "200 g butter, plus 20 g for the tin". */
export function moreAmounts(text: string, measures: Measures): Measure[] {
  if (!/plus/i.test(text)) return [];
  return remarkAmounts(text, measures).flatMap(({ measure, role }) => (role === "more" ? measure : []));
}
