import { HAS_FIGURE } from "../../base/scan";
import { type FoldedText, fold, hasSyllables, isUnspaced } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import { type Measure, readMeasure } from "../measure";
import type { Quantity } from "../quantity";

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

const LEADER = /(?:[…‥⋯]|[・･.．]{2,}|[─―]+)[…‥⋯・･.．]*/g;

/** The dots that lead from a food to its amount, as a colon of the same length: "卵…2個", "Flour.....200 g". */
export function withoutLeaders(text: string): string {
  return text.replace(LEADER, (dots: string, at: number) => {
    const before = text
      .slice(Math.max(0, at - 2), at)
      .trimEnd()
      .slice(-1);
    const after = fold(text.slice(at + dots.length, at + dots.length + 20)).trimStart();
    const isAmount = (WORDS.remarks.at(after, 0) ?? readMeasure({ text: after, folded: after }, 0)) !== null;
    const leads = isUnspaced(after.charAt(0))
      ? isAmount || hasSyllables(text) || HAS_FIGURE.test(after.charAt(1))
      : HAS_FIGURE.test(after.charAt(0)) && !HAS_FIGURE.test(before);
    return before && leads ? ":".padStart(dots.length) : dots;
  });
}

const MARK =
  /^(?:([★☆◎●○◯〇◉■□◆◇▲△▼▽※♪♡♥＊Ⓐ-Ⓔⓐ-ⓔ]{1,2})|[(（[【<＜〈]([a-e★☆])[)）\]】>＞〉]|([a-d])[.:：)）]?) ?/;

/** The mark by which steps call several foods at once: "☆しょうゆ", "(A) 砂糖". */
export function readMark({ text, folded }: FoldedText): { sign: string; to: number } | null {
  const [all, symbol, bracketed, letter] = MARK.exec(folded) ?? [];
  if (!all) return null;
  // A bare letter may be an article, or a part of a Chinese name.
  const isMark = isUnspaced(text.charAt(all.length)) && (!letter || hasSyllables(text) || all.length > 1);
  return isMark ? { sign: symbol ?? text.charAt(bracketed ? 1 : 0), to: all.length } : null;
}

/** As much of a text as is read. */
export function lineOf(text: string): FoldedText {
  const head = text.slice(0, READ_LIMIT);
  return { text: head, folded: fold(withoutLeaders(head)) };
}

/** Stands for each character of a link in a line's folded text, so that "[[7 Spice]]" is never read as an amount. */
export const LINK_MASK = "§";

/** Most lines go straight from their unit to a link, and need no further search. */
export function startsLink(folded: string, at: number): boolean {
  return folded.charAt(at) === LINK_MASK && folded.charAt(at - 1) === " ";
}
