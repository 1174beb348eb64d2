import { de } from "./de";
import { en } from "./en";
import { es } from "./es";
import { fr } from "./fr";
import { it } from "./it";
import { ja } from "./ja";
import { ko } from "./ko";
import type { Language } from "./language";
import { nl } from "./nl";
import { Phrases } from "./phrases";
import { pl } from "./pl";
import { pt } from "./pt";
import { ru } from "./ru";
import { sv } from "./sv";
import { pairsOf, splitWords, type Words } from "./word-list";
import { zh } from "./zh";

/** Notes mix languages, so all are read at once. Where two share a word, the earlier one decides. */
export const LANGUAGES: readonly Language[] = [en, de, fr, es, it, nl, pt, zh, ru, pl, sv, ja, ko];

export function hasCases(tag: string): boolean {
  return LANGUAGES.some(({ locale }) => locale.tag === tag && locale.hasCases);
}

/** One list of words, from every language. */
export function words(pick: (language: Language) => Words | undefined): string[] {
  return LANGUAGES.flatMap((language) => splitWords(pick(language)));
}

/** One table from every language, as pairs of a word and the key that it stands under. */
export function entries<K extends string>(
  pick: (language: Language) => Readonly<Partial<Record<K, Words>>> | undefined,
): [string, K][] {
  return LANGUAGES.flatMap((language) => pairsOf(pick(language)));
}

export function phrases(pick: (language: Language) => Words | undefined): Phrases<true> {
  return new Phrases(() => words(pick).map((word) => [word, true] as const));
}

type ListName = { [K in keyof Language]-?: Required<Language>[K] extends Words ? K : never }[keyof Language];

const isList = (key: string): key is ListName => typeof en[key as keyof Language] === "string";

/** Each plain list of the tables, in all languages at once: `WORDS.plus.at(folded, 6)`. */
export const WORDS = Object.fromEntries(
  Object.keys(en)
    .filter(isList)
    .map((name) => [name, phrases((language) => language[name])]),
) as Readonly<Record<ListName, Phrases<true>>>;

/** A table whose keys are numbers, as phrases with their number. */
export function numbered(
  pick: (language: Language) => Readonly<Partial<Record<number, Words>>> | undefined,
): Phrases<number> {
  return new Phrases(() => entries<string>(pick).map(([word, n]) => [word, Number(n)]));
}
