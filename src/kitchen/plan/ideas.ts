import { fingerprint } from "../../base/fingerprint";
import { folderOf } from "../../base/paths";
import { rememberedFor } from "../../base/remember";
import { counted, listed } from "../../base/text";
import { each, type Work } from "../../base/work";
import type { Catalogue } from "../../cookbook/catalogue";
import { flagOf } from "../../cookbook/pantry";
import type { Summary } from "../../cookbook/summary";
import { identifyName } from "../../food/identify";
import { isOf, type KnownFood } from "../../food/known";
import { isNoMainCourse } from "../../note/facts/kind";
import { cookedBy } from "../../recipe/history";
import { isNewTag } from "../cook/cook-log";
import { missingFor } from "../filter";
import { dateText } from "./week";

/** A recipe to suggest for a week, and why. */
export interface Idea {
  readonly recipe: Summary;
  readonly why: string;
}

/** In days. */
const [TOO_SOON, LATELY] = [10, 28];
const DAY = 86_400_000;
/** These last, or are in every kitchen. */
const KEEPERS = ["onion", "garlic", "potato", "carrot", "ginger", "lemon", "milk", "butter", "parmesan"];
const MEALS = ["main_course", "soup"];
const NO_MEALS = ["dessert", "drink", "sauce", "smoothie", "snack", "bread"];
const MOST_TREATS = 2;

/** A week wants dinners before cocktails and cakes. */
function fitness({ kind, tags, path }: Summary): number {
  if (MEALS.includes(kind ?? "")) return 2;
  const isOther = kind
    ? NO_MEALS.includes(kind)
    : isNoMainCourse({ tags, categories: () => [], folder: folderOf(path) });
  return isOther ? -10 : 0;
}

/** What is sold in more than one dish takes, and spoils. */
function goesOff(food: KnownFood): boolean {
  const isFresh = food.state === "raw" && ["herb", "vegetable", "dairy", "cheese"].includes(food.kind);
  return isFresh && !KEEPERS.some((id) => isOf(food, id));
}

/** Each food, with the cook's own word for it. */
const perishables = rememberedFor(({ ingredients }: Summary): (readonly [KnownFood, string])[] => [
  ...new Map(
    ingredients.flatMap(({ name }) => {
      const food = identifyName(name)?.food;
      return food && goesOff(food) ? [[food, name.toLowerCase()] as const] : [];
    }),
  ),
]);

function ago(days: number): string {
  if (days < 60) return counted(Math.round(days / 7), "week");
  return days < 700 ? counted(Math.round(days / 30), "month") : counted(Math.round(days / 365), "year");
}

interface Week {
  readonly monday: Date;
  readonly today: string;
  /** The paths of its recipes. */
  readonly planned: ReadonlySet<string>;
}

/** Up to `count` recipes for a week, taking turns among the reasons. Each week starts somewhere else, so that all come round. */
export function* ideasFor(
  recipes: readonly Summary[],
  { monday, today, planned }: Week,
  catalogue: Catalogue,
  count = 8,
): Work<Idea[]> {
  const bought = new Map(recipes.filter(({ path }) => planned.has(path)).flatMap(perishables));
  const hasStock = catalogue.referencePaths().some((path) => flagOf(catalogue.pantry.get(path), "in_stock"));
  const best = new Map<string, (Idea & { rank: number })[]>(
    ["uses", "stock", "new", "missed", "other"].map((reason) => [reason, []]),
  );
  yield* each(recipes, (recipe) => {
    const { path, status, tags, history, ingredients } = recipe;
    const { lastCooked, timesCooked } = cookedBy(history, today);
    const days = lastCooked ? (monday.getTime() - Date.parse(lastCooked)) / DAY : null;
    if (
      planned.has(path) ||
      status === "archived" ||
      ingredients.length === 0 ||
      (days !== null && days < TOO_SOON)
    )
      return;
    const turn = Number.parseInt(fingerprint(path + dateText(monday)).slice(-4), 36) % 1000;
    const rank = (history.isFavourite ? 1 : 0) + fitness(recipe) + turn / 1000;
    const wouldRank = (reason: string, merit = 0): boolean =>
      merit + rank > (best.get(reason)?.[count - 1]?.rank ?? -Infinity);
    const offer = (reason: string, why: string, merit = 0): void => {
      if (!wouldRank(reason, merit)) return;
      const kept = [...(best.get(reason) ?? []), { recipe, why, rank: merit + rank }];
      best.set(reason, kept.sort((a, b) => b.rank - a.rank).slice(0, count));
    };
    const shared = bought.size > 0 ? perishables(recipe).flatMap(([food]) => bought.get(food) ?? []) : [];
    if (shared.length > 0)
      offer("uses", `Uses up this week's ${listed(shared.slice(0, 3), "and")}`, shared.length);
    // Looking into the pantry is most of the work.
    if (hasStock && wouldRank("stock") && missingFor(recipe, catalogue, 0) === 0)
      offer("stock", "All in stock");
    if (tags.some(isNewTag)) offer("new", "Not tried yet");
    else if (days !== null && days >= LATELY)
      offer("missed", `Last cooked ${ago(days)} ago`, history.rating && history.rating < 3 ? -5 : 0);
    // A family's standby may simply never have been logged.
    else if (timesCooked === 0) offer("other", "Not in your cook log yet");
  });
  const { other = [], ...reasons } = Object.fromEntries(best);
  const inTurns = Array.from({ length: count }, (_, i) =>
    Object.values(reasons).flatMap((ideas) => ideas[i] ?? []),
  ).flat();
  const treats = inTurns.filter(({ recipe }) => fitness(recipe) < 0);
  const meals = inTurns.filter((idea) => !treats.includes(idea));
  const all = [...meals, ...treats.slice(0, MOST_TREATS), ...other, ...treats];
  return all.filter(({ recipe }, i) => all.findIndex((idea) => idea.recipe === recipe) === i).slice(0, count);
}
