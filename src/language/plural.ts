import { wordsOf } from "../base/text";

const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/(lea|loa|hal)ves$/, "$1f"],
  [/(..)(?:ies|ie|y)$/, "$1i"],
  [/(ch|sh|ss|x|o)es$/, "$1"],
  [/(ch)e$/, "$1"],
  [/(..[^s])s$/, "$1"],
];

function stem(word: string): string {
  const ending = ENDINGS.find(([pattern]) => pattern.test(word));
  return ending ? word.replace(ending[0], ending[1]) : word;
}

/** The same for two names of a food that differ only in case, accents, punctuation and plural. */
export function nameKey(name: string): string {
  return wordsOf(name).map(stem).join(" ");
}
