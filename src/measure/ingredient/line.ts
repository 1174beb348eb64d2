import { type FoldedText, withFolded } from "../../base/text";
import type { Measure } from "../measure";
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

/** As much of a text as is read. */
export function lineOf(text: string): FoldedText {
  return withFolded(text.slice(0, READ_LIMIT));
}

/** Stands for each character of a link in a line's folded text, so that "[[7 Spice]]" is never read as an amount. */
export const LINK_MASK = "§";

/** Most lines go straight from their unit to a link, and need no further search. */
export function startsLink(folded: string, at: number): boolean {
  return folded.charAt(at) === LINK_MASK && folded.charAt(at - 1) === " ";
}
