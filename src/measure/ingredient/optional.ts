import { fold } from "../../base/text";
import { isParticiple } from "../../language/inflection";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { READ_LIMIT } from "./line";

/** What may stand before the phrase in its clause, and still be said of the food. */
const OF_THE_FOOD = pattern`^(?:${WORDS.emphasis}|${WORDS.for} \w+(?: \w+)?)?$`;
/** "1 tsp salt, plus more to taste" still needs its teaspoon. */
const OF_SOMETHING_ELSE = pattern`${WORDS.plus}|${WORDS.or}|${WORDS.more}|\d ?g ${WORDS.of} |\([^)]*\(`;

/** Whether a line's remarks let the cook leave its food out. In doubt, a food with an amount is needed. */
export function isOptional(remarks: readonly string[], hasAmount: boolean): boolean {
  if (remarks.length === 0) return false;
  const said = fold(remarks.join(", ").slice(0, READ_LIMIT));
  const found = WORDS.optional.find(said);
  if (!found || !hasAmount) return found !== null;
  const before = said.slice(0, found.from);
  if (OF_SOMETHING_ELSE.test(before)) return false;
  const clause = before.split(/[,;:/()（），；]|(?:^| )[-–—] |\. /).at(-1) ?? "";
  // "Optionally toasted" and "peeled, if desired" leave only that to the cook.
  const isAbout = (word: string | undefined): boolean => word !== undefined && isParticiple(word);
  const previous = /([a-z]+)[ ,(]+$/.exec(before)?.[1];
  if (
    isAbout(/^ ([a-z]+)/.exec(said.slice(found.to))?.[1]) ||
    (WORDS.if.at(said, found.from) && isAbout(previous))
  )
    return false;
  return OF_THE_FOOD.test(clause.trim());
}
