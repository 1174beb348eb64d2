import { skipSpaces } from "../base/scan";
import { fold, oneLine } from "../base/text";
import { Phrases } from "../language/phrases";
import { entries, phrases } from "../language/vocabulary";
import { type Amount, readAmount, skipAbout } from "./amount";
import type { Reading } from "./duration";

const PEOPLE = phrases((language) => language.people);
const SIZES = phrases((language) => language.sizes);
const LEADS = new Phrases(() => [
  ...entries((language) => language.labels).filter(([, label]) => label === "servings" || label === "yield"),
  ["for", "servings"],
]);

function peopleAfter(folded: string, amount: Amount): number | null {
  const at = skipSpaces(folded, amount.to);
  return PEOPLE.at(folded, skipSpaces(folded, SIZES.at(folded, at)?.to ?? at))?.to ?? null;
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
    const bare = rest === "" || /^(?:[(,;+]|as an? |to |or |with |- |generously)/.test(rest);
    const counts = lead ? lead.value === "servings" : !named;
    // "12 muffins (6 servings)"
    if (!bare || !counts || (amount.spelled && /^an?\b/.test(folded.slice(amount.from)))) {
      const later = findServings(rest);
      // "2 pies (8 servings each)"
      const times = /\b(?:each|apiece|per)\b/.test(rest) ? amount.value : 1;
      return later && count({ ...amount, value: later.value * times }, false);
    }
  }
  // "2 adults and 2 children" is neither two servings nor four.
  if (people !== null && /^(?:and|\+|&|,) ?\d/.test(rest)) return null;
  const sized = SIZES.at(folded, skipSpaces(folded, amount.to)) !== null;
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
    const per = /(?:per|pro|par|por|\/) ?$/.test(before) || /^an?\b/.test(folded.slice(at));
    const led =
      /\b(?:serves|servings|feeds):? ?$/.test(before) ||
      (/\bfor $/.test(before) && /^\)?:?$/.test(folded.slice(amount.to)));
    if (!per && (led || peopleAfter(folded, amount) !== null)) return count(amount, false);
    at = amount.to - 1;
  }
  return null;
}
