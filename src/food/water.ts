import { fold } from "../base/text";
import { pattern } from "../language/pattern";
import { Phrases } from "../language/phrases";
import { WORDS } from "../language/vocabulary";
import { splitWords } from "../language/word-list";

const WATER = new Phrases<true>(() =>
  splitWords("(|tap |iced |ice |boiling )water, Wasser, eau, agua, acqua, (|清|冷|热|温|开)水").map(
    (name) => [name, true],
  ),
);
const WARMTH = pattern`^(?:${WORDS.warmth}|${WORDS.hot}) | (?:${WORDS.warmth})$`;

/** What comes from the tap: it has no macros, and nobody shops for it. */
export function isPlainWater(name: string): boolean {
  return WATER.has(WARMTH.strip(fold(name)));
}
