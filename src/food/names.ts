import { addTo } from "../base/values";
import { each, LazyWork, type Work } from "../base/work";
import { englishPlural } from "../language/inflection";
import { LANGUAGES } from "../language/vocabulary";
import { splitWords } from "../language/word-list";
import { readings, type Readings } from "./catalogue/ambiguous";
import { guessKeys, readKeys } from "./catalogue/columns";
import { names } from "./catalogue/packed";
import { FOODS, type KnownFood } from "./known";
import { unpack } from "./unpack";
import { foodWords, keyOf } from "./words";

/** One name of a food. */
export interface Spelling {
  readonly food: KnownFood;
  /** A tag, as in `Language`. */
  readonly language: string;
  readonly singular: string;
  /** Where it is not the singular with an "s". */
  readonly plural: string | null;
}

interface Names {
  /** English first. Two languages may give one name to two foods: "prune", "salsa". */
  readonly byKey: ReadonlyMap<string, readonly Spelling[]>;
  readonly byFood: ReadonlyMap<KnownFood, readonly Spelling[]>;
  readonly ambiguous: ReadonlyMap<string, Readings>;
}

/** Its steps do all that the first look at a line would otherwise do at once. */
export const NAMES = new LazyWork(function* (): Work<Names> {
  const foods = [...(yield* FOODS.steps()).values()];
  const columns = yield* unpack(names);
  const byKey = new Map<string, Spelling[]>();
  const byFood = new Map<KnownFood, Spelling[]>();
  while (columns.length > 0) {
    const [language = "", steps = "", entries = "", keys = ""] = columns.splice(0, 4);
    let place = 0;
    const named = steps.split("\t").map((step) => foods[(place += Number(step))]);
    const lists = entries
      .split("\t")
      .map((list, row) => (list.includes("~") ? list.replaceAll("~", named[row]?.name ?? "") : list));
    yield;
    const guesses = guessKeys(lists.join("|"));
    const codes = keys.split("|");
    let at = 0;
    yield* each(lists.keys(), (row) => {
      const food = named[row];
      if (!food) return;
      const own = byFood.get(food) ?? [];
      byFood.set(food, own);
      for (const entry of lists[row]?.split("|") ?? []) {
        const forms = entry.includes("/") ? entry.split("/") : null;
        const spelling = { food, language, singular: forms?.[0] ?? entry, plural: forms?.[1] ?? null };
        own.push(spelling);
        readKeys(codes[at] ?? "", guesses[at++] ?? "", (key) => addTo(byKey, key, spelling));
      }
    });
  }
  yield;
  const ambiguous = readings().flatMap((each) =>
    splitWords(each.names).map((name) => [keyOf(foodWords(name)), each] as const),
  );
  return { byKey, byFood, ambiguous: new Map(ambiguous) };
});

/** The foods that have exactly these words for a name. */
export function spellingsNamed(words: readonly string[]): readonly Spelling[] {
  return NAMES.value.byKey.get(keyOf(words)) ?? [];
}

export function readingsOf(words: readonly string[]): Readings | undefined {
  return NAMES.value.ambiguous.get(keyOf(words));
}

export function spellingsOf(food: KnownFood): readonly Spelling[] {
  return NAMES.value.byFood.get(food) ?? [];
}

/** A food's usual name in a language, else in English. A state that has none takes its food's: "maíz dulce (en lata)". */
export function usualSpelling(food: KnownFood, language: string): Spelling {
  const inLanguage = (each: KnownFood | null): Spelling | undefined =>
    (each ? spellingsOf(each) : []).find((spelling) => spelling.language === language);
  const base = food.id === `${food.parent?.id ?? ""}-${food.state}` ? inLanguage(food.parent) : undefined;
  const terms = LANGUAGES.find(({ locale }) => locale.tag === language)?.foodTerms;
  const [term] = splitWords(food.state === "raw" ? undefined : terms?.[food.state]);
  const composed =
    base && term
      ? { food, language, singular: `${base.plural ?? base.singular} (${term})`, plural: null }
      : undefined;
  return (
    inLanguage(food) ??
    composed ??
    spellingsOf(food)[0] ?? { food, language: "en", singular: food.name, plural: null }
  );
}

/** As the catalogue gives it, else by the English rule. A name of another language that gives none stays as it is. */
export function pluralOf({ singular, plural, language }: Spelling): string {
  return plural ?? (language === "en" ? englishPlural(singular) : singular);
}
