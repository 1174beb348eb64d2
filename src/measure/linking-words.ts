import type { Range } from "../base/edit";
import { skipSpaces } from "../base/scan";
import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";

/** Steps over "about" and its like. */
export function skipAbout(folded: string, from: number): number {
  const word = WORDS.about.at(folded, from) ?? WORDS.between.at(folded, from);
  const to = word?.to ?? (/[~≈]/.test(folded.charAt(from)) ? from + 1 : from);
  return to === from ? from : skipSpaces(folded, folded.charAt(to) === "." ? to + 1 : to);
}

/** Steps over the "of" between a measure and its food. */
export function skipOf(folded: string, from: number): number {
  const at = skipSpaces(folded, from);
  const match = WORDS.of.at(folded, at);
  return match && match.to < folded.length ? skipSpaces(folded, match.to) : at;
}

const RANGE_MARK = pattern`-${WORDS.to}-| ?(?:——|[-–—~～〜]) ?| *${WORDS.to} *`;
const OR = pattern` *${WORDS.or} *`;
const AND = pattern` ${WORDS.and} `;

/** Where the upper end would start, after a dash or "to". */
export function afterTo(folded: string, at: number): number | null {
  return RANGE_MARK.at(folded, at) && RANGE_MARK.skip(folded, at);
}

/** The same after "or" too, and after "and" where "between" stands before the lower end, which starts at `lowFrom`. */
export function afterRangeMark(folded: string, at: number, lowFrom = 0): number | null {
  const mark = RANGE_MARK.at(folded, at) ?? OR.at(folded, at);
  if (mark) return at + mark[0].length;
  return AND.at(folded, at) && WORDS.between.before(folded, lowFrom) ? AND.skip(folded, at) : null;
}

/** A word for how large a piece or how full a measure is. */
export function sizeWordAt(folded: string, at: number): Range | null {
  return WORDS.wholeNames.at(folded, at)
    ? null
    : (WORDS.sizes.at(folded, at) ?? WORDS.fullness.at(folded, at));
}
