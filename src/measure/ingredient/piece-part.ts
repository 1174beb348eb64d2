import { fold, trimChars } from "../../base/text";
import type { PiecePart } from "../../language/ids";
import { nameKey } from "../../language/inflection";
import { Phrases } from "../../language/phrases";
import { entries, WORDS } from "../../language/vocabulary";
import { kindOf } from "../units";
import type { Ingredient } from "./ingredient";
import { lineOf } from "./line";

const PARTS = new Phrases(() => entries<PiecePart>((language) => language.parts));

/** How much of a whole piece each is. Null where that differs from food to food. */
export const PART_SHARES: Readonly<Record<PiecePart, number | null>> = {
  half: 0.5,
  quarter: 0.25,
  wedge: null,
  white: null,
  yolk: null,
  juice: null,
  zest: null,
};

export function partsIn(folded: string): PiecePart[] {
  return PARTS.all(folded).map(({ value }) => value);
}

/**
 * The part that a line counts in place of whole pieces: "2 peach halves", "3 [[Eggs]], whites only", "juice of 1 lemon".
 * Null where `foodName` has it too, so that the food is that part. "2 peaches, cut into halves" has none.
 */
export function partCounted({ text, name, unit, measures }: Ingredient, foodName: string): PiecePart | null {
  if (kindOf(unit) !== "piece" || !measures?.main) return null;
  const { folded } = lineOf(text);
  const { from, to } = measures.main;
  const [head = "", ...remarks] = (folded.slice(0, from) + " ".repeat(to - from) + folded.slice(to)).split(
    /[,;(（，]/,
  );
  const afterName = Math.max(to, head.indexOf(fold(name)) + 1);
  const ends = [WORDS.remarks, WORDS.or].map((words) => words.find(head, afterName)?.from ?? head.length);
  const said = WORDS.wholePieces.isIn(head) ? "" : head.slice(0, Math.min(...ends));
  const own = nameKey(foodName).split(" ");
  const isOwn = (part: PiecePart): boolean => own.includes(part) || partsIn(fold(foodName)).includes(part);
  const parts = [
    said,
    ...remarks.filter((remark) => WORDS.only.isIn(remark) || PARTS.has(trimChars(remark, " )"))),
  ].flatMap(partsIn);
  return parts.some(isOwn) ? null : (parts[0] ?? null);
}
