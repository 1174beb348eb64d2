import { isInFolder, noteName } from "../base/paths";
import { rememberedFor } from "../base/remember";
import { compareText, isUnspaced, wordsOf } from "../base/text";
import { each, sorted, type Work } from "../base/work";
import type { Catalogue } from "../cookbook/catalogue";
import { needOf, needsOf } from "../cookbook/foods";
import { flagOf } from "../cookbook/pantry";
import { noteFor } from "../cookbook/refs";
import { readAgain, type Summary, type SummaryLine } from "../cookbook/summary";
import type { Diet } from "../food/diet";
import { isOf } from "../food/known";
import { nameKey } from "../language/inflection";
import { bareLine } from "../measure/ingredient/ingredient";
import { hasTag } from "../recipe/tags";
import { totalMinutes } from "../recipe/times";
import { suitsDiet } from "./diets";
import { Basket } from "./shopping/basket";
import { wholeOf } from "./shopping/bought";

/** What to look for. A recipe that does not state a figure fails a limit on it. */
export interface Query {
  /** Parts of words in the title or an ingredient. */
  readonly search?: string;
  readonly folder?: string;
  readonly kind?: string;
  readonly tags?: readonly string[];
  readonly maxTime?: number;
  readonly maxCalories?: number;
  readonly minProtein?: number;
  readonly maxCarbs?: number;
  readonly maxFat?: number;
  readonly ingredients?: readonly string[];
  readonly canCook?: boolean;
  /** At most so many things to buy. */
  readonly missing?: number;
  readonly diet?: Diet;
  readonly onlyFavourites?: boolean;
}

/** The folded words of a recipe's names and of its ingredients'. */
export const searchText = rememberedFor(({ title, path, ingredients }: Summary) =>
  wordsOf([title, noteName(path), ...ingredients.flatMap(namesOf)].join(" ")).join(" "),
);

/** Recipes by title, made ready so that the first key of a search is as quick as the rest. */
export function* searchable(recipes: readonly { readonly summary: Summary }[]): Work<Summary[]> {
  const summaries = recipes.map(({ summary }) => summary);
  yield* each(summaries, searchText);
  return yield* sorted(summaries, (a, b) => compareText(a.title, b.title));
}

function namesOf({ name, link }: SummaryLine): string[] {
  return link ? [name, noteName(link.target)] : [name];
}

/** A food is found by any of its names, and so are its varieties. Any other name is looked for as words. */
function userOf(wanted: string, catalogue: Catalogue): (recipe: Summary) => boolean {
  const { key, identity } = needOf(catalogue, bareLine(wanted), "");
  const words = nameKey(wanted);
  const holds = (name: string): boolean =>
    ` ${nameKey(name)} `.includes([...words].some(isUnspaced) ? words : ` ${words} `);
  return ({ ingredients, path }) =>
    ingredients.some((line) =>
      needsOf(catalogue, readAgain(line), path).some((need) => {
        const food = need.identity?.food;
        // Brown sugar is a sugar, but peanut butter is no butter.
        if (identity && food)
          return (
            isOf(food, identity.food.id) ||
            wholeOf(food) === identity.food ||
            (food.kind === identity.food.kind && ` ${nameKey(food.name)}`.endsWith(` ${words}`))
          );
        return need.key === key || namesOf(need.line).some(holds);
      }),
    );
}

/**
 * How many items that are not optional a recipe's shopping list would hold.
 * Without its equipment no shopping helps, and with a list that was not read there is no telling.
 * Counting stops once it is past `most`.
 */
export function missingFor(recipe: Summary, catalogue: Catalogue, most = Infinity): number {
  const { path, ingredients, equipment, servings, unread } = recipe;
  const isAvailable = (line: SummaryLine): boolean =>
    flagOf(catalogue.pantry.get(noteFor(catalogue, readAgain(line), "equipment", path) ?? ""), "available") ??
    true;
  if (ingredients.length === 0 || unread?.length || !equipment.every(isAvailable)) return Infinity;
  const basket = new Basket(catalogue);
  for (const line of ingredients)
    if (basket.add({ path, lines: [readAgain(line)], factor: 1, servings }).missing > most) break;
  return basket.missing;
}

function isWithin(figure: number | null | undefined, limit: number | undefined): boolean {
  return limit === undefined || (figure ?? Infinity) <= limit;
}

export function recipeFilter(query: Query, catalogue: Catalogue): (recipe: Summary) => boolean {
  const { folder = "", kind, tags = [], maxTime, maxCalories, minProtein, maxCarbs, maxFat, diet } = query;
  const words = wordsOf(query.search ?? "");
  const missing = query.canCook ? 0 : query.missing;
  const uses = (query.ingredients ?? []).map((name) => userOf(name, catalogue));
  const stems = words.map(nameKey);
  const found = (text: string, word: string, i: number): boolean =>
    text.includes(word) || text.includes(stems[i] ?? word);
  return (recipe) =>
    isInFolder(recipe.path, folder) &&
    (!query.onlyFavourites || recipe.history.isFavourite) &&
    (kind === undefined || recipe.kind === kind) &&
    isWithin(totalMinutes(recipe), maxTime) &&
    isWithin(recipe.macros.calories, maxCalories) &&
    isWithin(recipe.macros.carbs_g, maxCarbs) &&
    isWithin(recipe.macros.fat_g, maxFat) &&
    (minProtein === undefined ||
      (recipe.macrosPerServing && (recipe.macros.protein_g ?? -1) >= minProtein)) &&
    tags.every((tag) => hasTag(recipe.tags, tag)) &&
    words.every((word, i) => found(searchText(recipe), word, i)) &&
    uses.every((test) => test(recipe)) &&
    (diet === undefined ||
      (!recipe.unread?.length &&
        suitsDiet(catalogue, recipe.path, recipe.ingredients.map(readAgain), diet))) &&
    (missing === undefined || missingFor(recipe, catalogue, missing) <= missing);
}
