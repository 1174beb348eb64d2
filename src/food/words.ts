import { once, remembered } from "../base/remember";
import { fold, isUnspaced, wordsOf } from "../base/text";
import type { FoodTerm } from "../language/ids";
import { nameKey } from "../language/inflection";
import { Phrases } from "../language/phrases";
import { entries, WORDS, words } from "../language/vocabulary";
import { withFatAsPercent } from "./fat";

/** Letters that folding leaves, as a keyboard without them spells them. */
const LIGATURES: Readonly<Record<string, string>> = { ß: "ss", œ: "oe", æ: "ae", "-": " ", "–": " " };

function plainLetters(text: string): string {
  return fold(text.normalize("NFC")).replace(/[ßœæ–-]/g, (letter) => LIGATURES[letter] ?? letter);
}

const TERMS = new Phrases<FoodTerm>(() =>
  entries<FoodTerm>((language) => language.foodTerms).map(([phrase, term]) => [plainLetters(phrase), term]),
);
/** "Jus d'orange" and "jus orange" are one name. "The" is not among them, since it is French for tea. */
const joiners = once(
  () =>
    new Set(
      words((language) => language.of)
        .flatMap(wordsOf)
        .filter((word) => !WORDS.the.has(word))
        .map(nameKey),
    ),
);
const ands = once(() => new Set(words((language) => language.and).map(fold)));
const stemOf = remembered(nameKey);

function plainWords(folded: string): string[] {
  // "Confectioner's" and "confectioners'" are one word, and each Chinese character is a word.
  const found = folded
    .replace(/'s\b/g, "s")
    .match(/[\u2e80-\u9fff]|&|(?:\d[.,](?=\d)|[^\P{L}\u2e80-\u9fff]|[\p{N}\p{M}])+%?/gu);
  return (found ?? [])
    .map((word) => (ands().has(word) ? "&" : isUnspaced(word) || word.endsWith("%") ? word : stemOf(word)))
    .filter((word) => !joiners().has(word));
}

/** The words of a food's name: folded, singular, and with each term in one spelling. */
export function foodWords(text: string): string[] {
  const folded = withFatAsPercent(plainLetters(text));
  const found: string[] = [];
  let at = 0;
  for (const { value, from, to } of TERMS.all(folded)) {
    // The "0%" of "10%" is no term.
    if (/[\d.,]/.test(folded.charAt(from - 1)) && /\d/.test(folded.charAt(from))) continue;
    found.push(...plainWords(folded.slice(at, from)), value);
    at = to;
  }
  return [...found, ...plainWords(folded.slice(at))];
}

/** These mean the same wherever they stand in a name. */
const MOVABLE: ReadonlySet<string> = new Set<FoodTerm>([
  "cooked",
  "tinned",
  "dried",
  "fresh",
  "frozen",
  "ground",
  "smoked",
  "roasted",
  "bonein",
  "nonfat",
  "lowfat",
  "lowsodium",
  "sugarfree",
  "glutenfree",
  "vegan",
]);

/** What a name is looked up by. Its last word stays last, since a salad potato is no potato salad. */
export function keyOf(name: readonly string[]): string {
  const fixed = name.filter((word) => !MOVABLE.has(word));
  // Italian "macinato" is mince, but as a term it is only "ground", which names nothing.
  const last = fixed.pop();
  if (last === undefined) return "";
  // Russian has "масло сливочное" as often as "сливочное масло".
  if (/^[а-я]/.test(last)) return [...new Set(name)].sort().join(" ");
  const moved = name.filter((word) => MOVABLE.has(word));
  const others = isUnspaced(last) ? [...moved.sort(), ...fixed] : [...new Set([...moved, ...fixed])].sort();
  return [...others, last].join(" ");
}
