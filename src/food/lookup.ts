import { remembered } from "../base/remember";
import { LazyWork, type Work } from "../base/work";
import type { Readings } from "./catalogue/ambiguous";
import { foodById, isOf } from "./known";
import { NAMES, readingsOf, type Spelling, spellingsNamed, usualSpelling } from "./names";
import { ANY, type Spare, SPARE_WORDS } from "./spare-words";

const MOST_SPARE = 7;
const LONGEST_SPARE = 4;

/** A name that accounts for every word that matters. */
export interface Found {
  /** One for each language that has the name. */
  readonly spellings: readonly Spelling[];
  readonly readings: Readings | undefined;
  /** False for a name that only its readings give a meaning. */
  readonly isListed: boolean;
  /** The words that were passed over. */
  readonly dropped: readonly string[];
  readonly isPiece: boolean;
}

interface Span {
  readonly from: number;
  readonly to: number;
  readonly spare: Spare;
}

function spareSpans(words: readonly string[]): Span[] {
  const spans: Span[] = [];
  for (let from = 0; from < words.length; from++) {
    // "70%" and the "80/20" of mince are read by `statedFat`.
    if (/^\d[\d.,]*%$/.test(words[from] ?? "")) spans.push({ from, to: from + 1, spare: ANY });
    for (let to = Math.min(words.length, from + LONGEST_SPARE); to > from; to--) {
      const spare = SPARE_WORDS.value.get(words.slice(from, to).join(" "));
      if (spare) spans.push({ from, to, spare });
    }
  }
  // "Peeled and chopped"
  const joints = words.flatMap((word, at) => {
    const joins =
      word === "&" && spans.some(({ to }) => to === at) && spans.some(({ from }) => from === at + 1);
    return joins ? { from: at, to: at + 1, spare: ANY } : [];
  });
  return [...spans, ...joints];
}

/** Each choice among the spans that do not overlap: the fewest words first, and of those the earliest. */
function choices(spans: readonly Span[]): Span[][] {
  const size = (some: readonly Span[]): number => some.reduce((sum, { from, to }) => sum + to - from, 0);
  const fits = (some: readonly Span[], span: Span): boolean =>
    some.every(({ from, to }) => to <= span.from || from >= span.to);
  return spans
    .reduce<Span[][]>(
      (all, span) => [...all, ...all.filter((some) => fits(some, span)).map((some) => [...some, span])],
      [[]],
    )
    .sort((a, b) => size(a) - size(b));
}

/** Parmesan crisps are no Parmesan, and a stock cube that is not gluten-free is no stock. */
function namesAnother(
  words: readonly string[],
  { from, to, spare }: Span,
  isDropped: (at: number) => boolean,
): boolean {
  if (to < words.length || spare.isClass) return false;
  const withIt = spare.isPiece ? words.filter((_, at) => at >= from || !isDropped(at)) : words.slice(from);
  return spellingsNamed(withIt).some(({ language }) => language === "en");
}

function search(words: readonly string[], spans: readonly Span[]): Found | null {
  const isDropped = (at: number): boolean => spans.some(({ from, to }) => from <= at && at < to);
  const kept = words.filter((_, at) => !isDropped(at));
  if (kept.length === 0 || spans.some((span) => namesAnother(words, span, isDropped))) return null;
  const readings = readingsOf(kept);
  const named = spellingsNamed(kept);
  const meant =
    named.length > 0 ? [] : [readings?.bulk, readings?.spooned].flatMap((id) => foodById(id ?? "") ?? []);
  const spellings = [...named, ...meant.map((food) => usualSpelling(food, "en"))].filter(({ food }) =>
    spans.every(({ spare }) => spare.leaves(food)),
  );
  if (spellings.length === 0) return null;
  return {
    spellings,
    readings,
    isListed: named.length > 0,
    dropped: words.filter((_, at) => isDropped(at)),
    isPiece: spans.some(({ spare }) => spare.isPiece),
  };
}

/** "Macaroni pasta" and "ground chicken mince" name a food and its own kind. The narrower is meant. */
function saidTwice(words: readonly string[]): Found | null {
  for (let at = 1; at < words.length && words.length <= MOST_SPARE; at++) {
    const [first, second] = [lookUp(words.slice(0, at)), lookUp(words.slice(at))];
    const [a, b] = [first?.spellings[0]?.food, second?.spellings[0]?.food];
    if (!first || !second || !a || !b || first.readings || second.readings) continue;
    if (isOf(a, b.id)) return { ...first, dropped: [...first.dropped, ...words.slice(at)] };
    if (isOf(b, a.id)) return { ...second, dropped: [...words.slice(0, at), ...second.dropped] };
  }
  return null;
}

const lookUpJoined = remembered((name): Found | null => {
  const words = name.split(" ");
  const exact = search(words, []);
  const spans = exact ? [] : spareSpans(words);
  if (exact || spans.length > MOST_SPARE) return exact;
  for (const some of choices(spans).slice(1)) {
    const found = search(words, some);
    if (found) return found;
  }
  return saidTwice(words);
});

/** One unknown word could make it another food, so it finds nothing. */
export function lookUp(words: readonly string[]): Found | null {
  return words.length > 0 ? lookUpJoined(words.join(" ")) : null;
}

/** Whether some words only describe a food, and name none: "large ripe". */
export function areSpare(words: readonly string[]): boolean {
  const spans = lookUp(words) ? [] : spareSpans(words);
  return words.every((_, at) => spans.some(({ from, to }) => from <= at && at < to));
}

/** "Chicken" in "chicken or vegetable stock", and "red" in "red and green peppers", with the end that they share. */
export function withSharedEnd(first: readonly string[], last: readonly string[]): string[] | null {
  const tries = last.slice(1).map((_, at) => [...new Set([...first, ...last.slice(at + 1)])]);
  const names = tries.filter((words) => words.length > first.length && lookUp(words));
  // "Swiss or Gruyère cheese" is no Swiss Gruyère.
  return names.find((words) => lookUp(words)?.dropped.length === 0) ?? names[0] ?? null;
}

/** All that looking a name up needs, for building in slices beforehand. */
export const LOOKUP_TABLES = new LazyWork(function* (): Work<object> {
  yield* NAMES.steps();
  return yield* SPARE_WORDS.steps();
});
