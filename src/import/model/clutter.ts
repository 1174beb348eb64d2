import type { NumberInText } from "./quantities";

export const CLAUSE = /[,;.!?|•，。；、](?!\d)/;

const ABOUT_THE_PAGE =
  /\bmin(?:ute)?s? read\b|\bago\b|©|\dk? (?:comments?|reviews?|ratings?|votes?|stars?|likes|shares|views|followers)\b|\b(?:posted|published|updated|subscribe|newsletter|copyright)\b/i;
const MONTH = "(?:january|february|march|april|june|july|august|september|october|november|december)";
const NUTRIENT =
  "(?:k?cals?|calories|kj|sodium|cholesterol|fat|protein|fib(?:re|er)|carb(?:ohydrate)?s?|sugars|vitamin \\w+|potassium|calcium|iron)";
const LABEL_BEFORE = new RegExp(`\\b(?:${NUTRIENT}|${MONTH}):? ?$`, "i");
const LABEL_AFTER = new RegExp(
  `^ ?(?:%|[ap]m\\b|x(?:$| \\d+x)|${MONTH}|(?:of )?${NUTRIENT} ?(?:$|[,.|)/]))`,
  "i",
);
const ENERGY = /\d ?(?:kcal|calories)\b|\b(?:kcal|calories):? ?\d/i;
const ASIDE =
  /^\W*(?:\d+ )?(?:comments?|reviews?|responses|leave a (?:reply|comment)|related\b.*|you (?:may|might) also\b.*|(?:more|popular|latest|similar) (?:recipes|posts)\b.*|about (?:me|the author))\W*$/i;

/** A heading such as "Comments", below which a page is no longer the recipe. */
export function opensAside(line: string): boolean {
  return line.length < 80 && ASIDE.test(line);
}

/** A date, a rating, a nutrient or the like: a number that nobody cooks with. */
export function isClutter({ kind, text, before, after }: NumberInText, line: string): boolean {
  const clause = `${before.split(CLAUSE).at(-1) ?? ""}${text}${after.split(CLAUSE)[0] ?? ""}`;
  if (ABOUT_THE_PAGE.test(line.length < 80 ? line : clause)) return true;
  if (kind === "time" || kind === "temperature") return false;
  const isInTable = ENERGY.test(line) && !/[.!] \p{Lu}/u.test(line) && !/serves|servings|makes/i.test(clause);
  return isInTable || LABEL_BEFORE.test(before) || LABEL_AFTER.test(after);
}
