import { wordsOf } from "../../../base/text";
import type { Card, SearchRow } from "./data";

export interface Searchable {
  /** These two are in their `comparable` form. */
  readonly words: string;
  readonly title: string;
  readonly kind: string;
  readonly tags: readonly string[];
  readonly minutes: number;
  readonly card: Card;
}

/** The search form's fields that are filled in, by name. */
export type Question = Readonly<Partial<Record<"s" | "kind" | "tag" | "time", string>>>;

const ACCENTS = /[\u0300-\u036f]/g;

/**
 * The search's only stemming: an English plural ending, after at least three letters. A stem is looked for
 * within words, so "berries" finds "berry" as "berr". The languages' own tables would outweigh the page.
 */
const PLURAL_ENDING = /(...)(?:ies|es|s)$/;

/** Decomposed, so that a half-typed Korean syllable matches, and with one Greek sigma. */
function comparable(text: string): string {
  return text.normalize("NFKD").toLowerCase().replace(ACCENTS, "").replaceAll("ς", "σ");
}

function stemsOf(text: string): string[] {
  return wordsOf(text).map((word) => comparable(word).replace(PLURAL_ENDING, "$1"));
}

export function searchable([words, kind, tags, minutes, ...card]: SearchRow): Searchable {
  const [, title] = card;
  return { words: comparable(words), title: comparable(title), kind, tags, minutes, card };
}

function passesFilters({ kind, tags, minutes }: Searchable, question: Question): boolean {
  if (question.kind && question.kind !== kind) return false;
  if (question.tag && !tags.includes(question.tag)) return false;
  return !question.time || (minutes > 0 && minutes <= Number(question.time));
}

/** The recipes that answer a question. Those with all its words in their title come first. */
export function matches(recipes: readonly Searchable[], question: Question): Card[] {
  const stems = stemsOf(question.s ?? "");
  const hasAll = (text: string): boolean => stems.every((stem) => text.includes(stem));
  const found = recipes.filter((recipe) => passesFilters(recipe, question) && hasAll(recipe.words));
  const byTitle = found.filter(({ title }) => hasAll(title));
  const others = found.filter(({ title }) => !hasAll(title));
  return [...byTitle, ...others].map(({ card }) => card);
}
