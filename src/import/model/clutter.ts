import { fold } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { findServings, startsWithServings } from "../../measure/servings";
import { NUTRIENT_NAMES } from "../../note/facts/labels";
import type { NumberInText } from "./numbers";

export const CLAUSE = /[,;.!?|•，。；、](?!\d)/;

const ABOUT_THE_PAGE = pattern`${WORDS.aboutThePage}|\dk? ${WORDS.pageCounts}`;
const LABEL_BEFORE = pattern`(?:${NUTRIENT_NAMES}|${WORDS.nutrients}|${WORDS.months}):? ?$`;
const LABEL_AFTER = pattern`^ ?(?:%|${WORDS.oClock}|x(?:$| \d+x)|${WORDS.months}|(?:${WORDS.of} )?(?:${NUTRIENT_NAMES}|${WORDS.nutrients}) ?(?:$|[,.|)/]))`;
const ENERGY = pattern`\d ?${WORDS.calorieUnits}|${WORDS.calorieUnits}:? ?\d`;
const ASIDE = pattern`^\W*(?:\d+ )?(?:${WORDS.commentHeadings}\W*$|${WORDS.asides})`;

/** A heading such as "Comments", below which a page is no longer the recipe. */
export function opensAside(line: string): boolean {
  return line.length < 80 && ASIDE.test(fold(line));
}

/** A date, a rating, a nutrient or the like: a number that nobody cooks with. */
export function isClutter({ kind, text, before, after }: NumberInText, line: string): boolean {
  const clause = fold(`${before.split(CLAUSE).at(-1) ?? ""}${text}${after.split(CLAUSE)[0] ?? ""}`);
  if (ABOUT_THE_PAGE.test(line.length < 80 ? fold(line) : clause)) return true;
  if (kind === "time" || kind === "temperature") return false;
  const isServings = startsWithServings(clause) || findServings(clause) !== null;
  const isInTable = ENERGY.test(fold(line)) && !/[.!] \p{Lu}/u.test(line) && !isServings;
  return isInTable || LABEL_BEFORE.test(fold(before)) || LABEL_AFTER.test(fold(after));
}
