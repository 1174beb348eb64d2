import { once, remembered } from "../base/remember";
import { fold, hasSyllables, isUnspaced, wordsOf } from "../base/text";
import type { FoodTerm } from "../language/ids";
import { nameKey } from "../language/inflection";
import { Phrases } from "../language/phrases";
import { entries, WORDS, words } from "../language/vocabulary";
import { withFatAsPercent } from "./fat";

/** Letters that folding leaves, as a keyboard without them spells them. */
const LIGATURES: Readonly<Record<string, string>> = { ß: "ss", œ: "oe", æ: "ae", "-": " ", "–": " " };

/** A Japanese name may be written in either kana. */
function asHiragana(katakana: string): string {
  return katakana
    .normalize("NFKC")
    .replace(/[\u30a1-\u30f6]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
}

function plainLetters(text: string): string {
  return fold(text.normalize("NFC"))
    .replace(/[ßœæ–-]/g, (letter) => LIGATURES[letter] ?? letter)
    .replace(/[\u30a1-\u30f6\uff66-\uff9f]+/g, asHiragana);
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

/** Each Chinese character and each syllable of kana or Hangul is a word, so that spaces make no difference. */
const WORD =
  /[\u2e80-\u9fff\uac00-\ud7a3][ぁぃぅぇぉゃゅょっー]*|&|(?:\d[.,](?=\d)|[^\P{L}\u2e80-\u9fff\uac00-\ud7a3]|[\p{N}\p{M}])+%?/gu;
/** These stay in one piece, since only a few words in a row are ever passed over. */
const LONG_WORDS = new Phrases<true>(() =>
  [...WORDS.preparations.spellings, ...WORDS.grades.spellings]
    .filter((word) => word.length > 4 && hasSyllables(word) && !word.includes(" "))
    .map((word) => [plainLetters(word), true]),
);

function split(folded: string): string[] {
  const found: string[] = [];
  let at = 0;
  for (const { from, to } of hasSyllables(folded) ? LONG_WORDS.all(folded) : []) {
    found.push(...(folded.slice(at, from).match(WORD) ?? []), folded.slice(from, to));
    at = to;
  }
  return [...found, ...(folded.slice(at).match(WORD) ?? [])];
}

function plainWords(folded: string): string[] {
  // "Confectioner's" and "confectioners'" are one word.
  return split(folded.replace(/'s\b/g, "s"))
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
