import { once } from "../base/remember";
import { wordsOf } from "../base/text";
import type { UnitId } from "./ids";
import { LANGUAGES } from "./vocabulary";
import { pairsOf, splitWords } from "./word-list";

const SHARED_UNITS: readonly UnitId[] = ["mg", "g", "kg", "ml", "cl", "dl", "l", "mm", "cm"];
const LONGEST_TEXT = 6000;
const LONGEST_LINE = 100;

let last = { text: "", languages: [] as string[] };

const vocabularies = once(() =>
  LANGUAGES.map((language) => {
    const { locale, units, of, and, or, sizes, preparations, remarks, grades } = language;
    const lists = [of, and, or, language.with, language.for, sizes, preparations, remarks, grades];
    const phrases = [
      ...pairsOf(units).flatMap(([forms, unit]) => (SHARED_UNITS.includes(unit) ? [] : forms)),
      ...lists.flatMap(splitWords),
    ];
    return {
      tag: locale.tag,
      words: new Set(phrases.flatMap(wordsOf).filter((word) => word.length > 1 && !/\d/.test(word))),
    };
  }),
);

/** The languages whose small words a text has, the likeliest first. It is rough, and only settles names such as "prune". */
export function languagesOf(text: string): readonly string[] {
  // Each line of a recipe asks about the same text.
  if (text.length > LONGEST_LINE && last.text !== text) last = { text, languages: detect(text) };
  return last.text === text ? last.languages : detect(text);
}

function detect(text: string): string[] {
  const words = wordsOf(text.slice(-LONGEST_TEXT));
  return vocabularies()
    .map(({ tag, words: own }) => ({ tag, count: words.filter((word) => own.has(word)).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ tag }) => tag);
}
