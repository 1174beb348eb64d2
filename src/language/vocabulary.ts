import { de } from "./de";
import { en } from "./en";
import { es } from "./es";
import { fr } from "./fr";
import { it } from "./it";
import type { Language, Words } from "./language";
import { nl } from "./nl";
import { Phrases } from "./phrases";
import { pt } from "./pt";
import { zh } from "./zh";

/** Notes mix languages, so all are read at once. Where two share a word, the earlier one decides. */
const LANGUAGES: readonly Language[] = [en, de, fr, es, it, nl, pt, zh];

/** One list of words, from every language. */
export function words(pick: (language: Language) => Words): string[] {
  return LANGUAGES.flatMap((language) => split(pick(language)));
}

/** One table from every language, as pairs of a word and the key that it stands under. */
export function entries<K extends string>(
  pick: (language: Language) => Readonly<Record<K, Words>>,
): [string, K][] {
  return LANGUAGES.flatMap((language) =>
    (Object.entries(pick(language)) as [K, Words][]).flatMap(([key, list]) =>
      split(list).map((word): [string, K] => [word, key]),
    ),
  );
}

export function phrases(pick: (language: Language) => Words): Phrases<true> {
  return new Phrases(() => words(pick).map((word) => [word, true] as const));
}

function split(list: Words): string[] {
  return list.split(",").map((word) => word.trim());
}
