import { each, sorted, type Work } from "../../base/work";
import type { Summary } from "../../cookbook/summary";
import { cookedBy, meritOf } from "../../recipe/history";
import { totalMinutes } from "../../recipe/times";

export const ORDERS = ["name", "newest", "cooked", "rating", "time"] as const;
export type Order = (typeof ORDERS)[number];

/** When a note's file was made, in milliseconds. */
export type Created = (path: string) => number | undefined;

/** The start of a day where the cook lives. */
function timeOf(day: string | null): number | null {
  return Date.parse(`${day ?? ""}T00:00`) || null;
}

export function addedAt({ history, path }: Summary, created: Created): number | null {
  return timeOf(history.added) ?? created(path) ?? null;
}

/** The highest comes first. */
const SCORES: Readonly<
  Record<Exclude<Order, "name">, (recipe: Summary, created: Created, today: string) => number | null>
> = {
  newest: addedAt,
  cooked: ({ history }, _, today) => {
    const { lastCooked, timesCooked } = cookedBy(history, today);
    return timeOf(lastCooked) ?? timesCooked;
  },
  rating: ({ history }) => meritOf(history),
  // No time at all is a form that nobody filled in.
  time: (recipe) => -(totalMinutes(recipe) ?? 0) || null,
};

/** Takes recipes by name, which also settles ties. Those that do not say come last. */
export function* inOrder(
  byName: readonly Summary[],
  order: Order,
  created: Created,
  today: string,
): Work<readonly Summary[]> {
  if (order === "name") return byName;
  const scored: { recipe: Summary; score: number }[] = [];
  yield* each(byName, (recipe) => {
    scored.push({ recipe, score: SCORES[order](recipe, created, today) ?? Number.MIN_SAFE_INTEGER });
  });
  return (yield* sorted(scored, (a, b) => b.score - a.score)).map(({ recipe }) => recipe);
}
