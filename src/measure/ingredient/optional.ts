import { fold } from "../../base/text";
import { phrases } from "../../language/vocabulary";
import { READ_LIMIT } from "./measures";

export const OPTIONAL = phrases((language) => language.optional);

/** What may stand before the phrase in its clause, and still be said of the food. */
const OF_THE_FOOD = /^(?:very|totally|completely|entirely|strictly|de manera|(?:for|to) \w+(?: \w+)?)?$/;
/** "Peeled, if desired" leaves the peeling to the cook. */
const AFTER_PREPARATION = /[a-z]{3}ed[ ,(]+$/;

/** Whether a line's remarks let the cook leave its food out. In doubt, a food with an amount is needed. */
export function isOptional(remarks: readonly string[], hasAmount: boolean): boolean {
  const said = fold(remarks.join(", ").slice(0, READ_LIMIT));
  const found = OPTIONAL.find(said);
  if (!found || !hasAmount) return found !== null;
  const before = said.slice(0, found.from);
  // "1 tsp salt, plus more to taste" still needs its teaspoon.
  if (/\b(?:plus|or|more|adjust)\b|\d ?g of |\([^)]*\(/.test(before)) return false;
  const clause = before.split(/[,;:/()（），；]|(?:^| )[-–—] |\. /).at(-1) ?? "";
  const rest = said.slice(found.from);
  if (/^optionally \w/.test(rest) || (rest.startsWith("if ") && AFTER_PREPARATION.test(before))) return false;
  return OF_THE_FOOD.test(clause.trim());
}
