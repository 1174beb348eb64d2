import { fold, squash } from "../base/text";
import { isList, isRecord } from "../base/values";
import { WORDS } from "../language/vocabulary";
import { FAVOURITE_TAGS, type History } from "../recipe/history";
import { hasTag } from "../recipe/tags";
import { logOf } from "./cook-log";
import type { Note } from "./note";

/** The properties of other plugins and of people's own templates, without case, spaces and dashes. */
const KEYS = {
  dates: [
    "lastmade",
    "lastcooked",
    "last",
    "cooked",
    "made",
    "madeit",
    "datecooked",
    "cookhistory",
    "cookeddates",
  ],
  count: ["timesmade", "timescooked", "cookedcount", "cookcount", "madecount"],
  rating: ["rating", "stars", "tasterating"],
  favourite: FAVOURITE_TAGS,
  added: ["dateadded", "added", "created", "datecreated"],
} as const;

/** The note's own properties of one meaning, as it spells them. */
export function keysFor({ frontmatter: { data } }: Note, meaning: keyof typeof KEYS): string[] {
  const names: readonly string[] = KEYS[meaning];
  return Object.keys(data).filter((key) => names.includes(squash(key)));
}

/** Whether a property says when or how often a recipe was cooked, or how it was liked. */
export function isOfCooking(key: string): boolean {
  return [...KEYS.dates, ...KEYS.count, ...KEYS.rating].some((name) => name === squash(key));
}

function datesIn(value: unknown): string[] {
  if (isList(value)) return value.flatMap(datesIn);
  if (isRecord(value)) return datesIn(value.date);
  return typeof value === "string" ? (/\d{4}-\d\d-\d\d/.exec(value)?.slice(0, 1) ?? []) : [];
}

/** `4`, `⭐⭐⭐⭐`, `8/10` or `8 out of 10`. A stated scale becomes stars. A zero is a form that nobody filled in. */
function ratingIn(value: unknown): number[] {
  const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
  const [, score, outOf] =
    /^(\d+(?:[.,]\d+)?)(?:(?: ?\/ ?| [\p{L} ]{1,7} (?=100?$))([1-9]\d*))?/u.exec(text) ?? [];
  const stated = score ? Number(score.replace(",", ".")) : (text.match(/[★⭐]/g)?.length ?? 0);
  const rating = outOf ? Math.min(5, (stated * 5) / Number(outOf)) : stated;
  return rating > 0 && Number.isFinite(rating) ? [rating] : [];
}

export function isYes(value: unknown): boolean {
  return value === true || (typeof value === "string" && WORDS.yes.has(fold(value.trim())));
}

/** A day counts once. Another plugin's count holds up to its own last date, and the log adds the days after that. */
export function historyOf(note: Note): History {
  const values = (meaning: keyof typeof KEYS): unknown[] =>
    keysFor(note, meaning).map((key) => note.frontmatter.data[key]);
  const log = logOf(note).filter(({ date }) => date !== null);
  const stated = values("dates").flatMap(datesIn).sort();
  const days = [...new Set([...stated, ...log.flatMap(({ date }) => date ?? [])])].sort();
  const counted = Math.max(
    Number(values("dates").some(isYes)),
    ...values("count").map((value) => Math.floor(Number(value)) || 0),
  );
  const since = days.filter((day) => day > (stated.at(-1) ?? "")).length;
  const rated = log
    .filter(({ stars }) => stars)
    .sort((a, b) => (a.date ?? "").localeCompare(b.date ?? ""))
    .at(-1);
  return {
    days,
    undated: Math.max(0, counted + since - days.length),
    rating: rated?.stars ?? values("rating").flatMap(ratingIn)[0] ?? null,
    isFavourite: FAVOURITE_TAGS.some((tag) => hasTag(note.tags, tag)) || values("favourite").some(isYes),
    added: values("added").flatMap(datesIn)[0] ?? null,
  };
}
