import { skipSpaces } from "../base/scan";
import { fold, oneLine } from "../base/text";
import { pattern } from "../language/pattern";
import { Phrases } from "../language/phrases";
import { entries, numbered, words, WORDS } from "../language/vocabulary";
import { type Amount, readAmount } from "./amount";
import { sizeWordAt, skipAbout } from "./linking-words";
import type { Reading } from "./minutes";

const LEADS = new Phrases(() => [
  ...entries((language) => language.labels).filter(([, label]) => label === "servings" || label === "yield"),
  ...words((language) => language.servingsFor).map((word) => [word, "servings"] as const),
]);
const SHORT_LEAD = 4;
const REMARK = pattern`^(?:$|[(,;+*]|- |${WORDS.servingRemarks})`;
const MORE_PEOPLE = pattern`^(?:${WORDS.and}|[+,]) ?\d`;
const PER = pattern`(?:${WORDS.per}|/) ?$`;

function peopleAfter(folded: string, amount: Amount): number | null {
  const at = skipSpaces(folded, amount.to);
  return WORDS.people.at(folded, skipSpaces(folded, sizeWordAt(folded, at)?.to ?? at))?.to ?? null;
}

function isArticle(folded: string, { from }: Amount): boolean {
  return WORDS.articles.at(folded, from) !== null;
}

/** Whether a word such as "serves" or "for" stands before an offset. */
export function afterServingsLabel(folded: string, at: number): boolean {
  return LEADS.before(folded, folded.slice(0, at).replace(/[: ]+$/, "").length)?.value === "servings";
}

/** Whether a text starts with a word such as "Serves" or "Makes". */
export function startsWithServings(text: string): boolean {
  return LEADS.at(fold(text.slice(0, 40)).replace(/^[^\p{L}\p{N}]+/u, ""), 0) !== null;
}

function count(amount: Amount, exact: boolean): Reading | null {
  return Number.isInteger(amount.value) && amount.value > 0 ? { value: amount.value, exact } : null;
}

/**
 * A value such as "4", "Serves 5" or "2–3 people". "9 tacos" is a yield, and gives null.
 * With `named`, a bare number does not count: "yield: 1" may be one loaf.
 */
export function parseServings(text: string, named = false): Reading | null {
  if (text.length > 200) return null;
  const folded = fold(oneLine(text));
  const lead = LEADS.at(folded, 0);
  const start = lead ? skipSpaces(folded, folded.charAt(lead.to) === ":" ? lead.to + 1 : lead.to) : 0;
  const amount = readAmount(folded, skipAbout(folded, start));
  if (!amount) return null;
  const people = peopleAfter(folded, amount);
  const rest = folded
    .slice(people ?? amount.to)
    .replace(/^\.$/, "")
    .trim();
  if (people === null) {
    const bare = REMARK.test(rest);
    const counts = lead ? lead.value === "servings" : !named;
    // "12 muffins (6 servings)"
    if (!bare || !counts || isArticle(folded, amount)) {
      const later = findServings(rest);
      // "2 pies (8 servings each)"
      const times = WORDS.each.isIn(rest) || WORDS.per.isIn(rest) ? amount.value : 1;
      return later && count({ ...amount, value: later.value * times }, false);
    }
  }
  // "2 adults and 2 children" is neither two servings nor four.
  if (people !== null && MORE_PEOPLE.test(rest)) return null;
  const sized = sizeWordAt(folded, skipSpaces(folded, amount.to)) !== null;
  return count(amount, amount.from === start && amount.max === null && rest === "" && !sized);
}

/** Servings named within a heading or a remark: "Ingredients (6 people)", "(serves 4)". */
export function findServings(text: string): Reading | null {
  if (text.length > 200) return null;
  const folded = fold(oneLine(text));
  for (let at = 0; at < folded.length; at++) {
    const amount = readAmount(folded, at);
    if (!amount) continue;
    const before = folded.slice(0, at);
    const per = PER.test(before) || isArticle(folded, amount);
    // After a short word such as "for", only the end of the text shows that people are counted.
    const lead = LEADS.before(folded, before.replace(/:? ?$/, "").length);
    const led =
      lead?.value === "servings" &&
      (lead.to - lead.from > SHORT_LEAD || /^\)?:?$/.test(folded.slice(amount.to)));
    if (!per && (led || peopleAfter(folded, amount) !== null)) return count(amount, false);
    at = amount.to - 1;
  }
  return null;
}

/** Words for a number of batches: "double". */
export const BATCHES = numbered((language) => language.batches);
