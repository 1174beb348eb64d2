import { noteName } from "../base/paths";
import { compareText, isUnspaced, wordsOf } from "../base/text";
import { each, sorted, type Work } from "../base/work";
import { nameKey } from "../language/inflection";
import { hasTag } from "../recipe/tags";
import { totalMinutes } from "../recipe/times";
import type { Catalogue } from "./catalogue";
import { flagOf } from "./pantry";
import { noteFor } from "./refs";
import type { FoodName, Summary } from "./summary";

/** What to look for. A recipe that does not state a figure fails a limit on it. */
export interface Query {
  /** Parts of words in the title or an ingredient. */
  readonly search?: string;
  readonly kind?: string;
  readonly tags?: readonly string[];
  readonly maxTime?: number;
  readonly maxCalories?: number;
  readonly minProtein?: number;
  readonly ingredients?: readonly string[];
  readonly canCook?: boolean;
}

const searchTexts = new WeakMap<Summary, string>();

function searchText(recipe: Summary): string {
  let text = searchTexts.get(recipe);
  if (text === undefined) {
    const names = [recipe.title, noteName(recipe.path), ...recipe.ingredients.flatMap(namesOf)];
    searchTexts.set(recipe, (text = wordsOf(names.join(" ")).join(" ")));
  }
  return text;
}

/** Recipes by title, made ready so that the first key of a search is as quick as the rest. */
export function* searchable(recipes: readonly { readonly summary: Summary }[]): Work<Summary[]> {
  const summaries = recipes.map(({ summary }) => summary);
  yield* each(summaries, searchText);
  return yield* sorted(summaries, (a, b) => compareText(a.title, b.title));
}

function namesOf({ name, link }: FoodName): string[] {
  return link ? [name, noteName(link.target)] : [name];
}

function uses(recipe: Summary, wanted: string, catalogue: Catalogue): boolean {
  const key = nameKey(wanted);
  const note = catalogue.pantry.match(wanted, "ingredient")?.path;
  const holds = (name: string): boolean => ` ${name} `.includes([...key].some(isUnspaced) ? key : ` ${key} `);
  return recipe.ingredients.some(
    (line) =>
      namesOf(line).map(nameKey).some(holds) ||
      (note !== undefined && noteFor(catalogue, line, "ingredient", recipe.path) === note),
  );
}

/** Makes a test for whether the larder covers a recipe. A component counts when it can be cooked in turn. */
export function canCook(catalogue: Catalogue, all: readonly Summary[]): (recipe: Summary) => boolean {
  const recipes = new Map(all.map((recipe) => [recipe.path, recipe]));
  const known = new Map<string, boolean>();
  const check = (recipe: Summary): boolean => {
    const { path } = recipe;
    const earlier = known.get(path);
    if (earlier !== undefined) return earlier;
    // Ends a cycle of components.
    known.set(path, false);
    const stocked = (line: FoodName): boolean => {
      const note = noteFor(catalogue, line, "ingredient", path) ?? "";
      const component = recipes.get(note);
      return flagOf(catalogue.pantry.get(note), "in_stock") ?? (component !== undefined && check(component));
    };
    const available = (line: FoodName): boolean =>
      flagOf(catalogue.pantry.get(noteFor(catalogue, line, "equipment", path) ?? ""), "available") ?? true;
    const covered =
      recipe.ingredients.length > 0 && recipe.ingredients.every(stocked) && recipe.equipment.every(available);
    known.set(path, covered);
    return covered;
  };
  return check;
}

export function recipeFilter(
  query: Query,
  catalogue: Catalogue,
  all: readonly Summary[],
): (recipe: Summary) => boolean {
  const { kind, tags = [], maxTime, maxCalories, minProtein, ingredients = [] } = query;
  const words = wordsOf(query.search ?? "");
  const covered = query.canCook ? canCook(catalogue, all) : null;
  const stems = words.map(nameKey);
  const found = (text: string, word: string, i: number): boolean =>
    text.includes(word) || text.includes(stems[i] ?? word);
  return (recipe) =>
    (kind === undefined || recipe.kind === kind) &&
    (maxTime === undefined || (totalMinutes(recipe) ?? Infinity) <= maxTime) &&
    (maxCalories === undefined || (recipe.macros.calories ?? Infinity) <= maxCalories) &&
    (minProtein === undefined ||
      (recipe.macrosPerServing && (recipe.macros.protein_g ?? -1) >= minProtein)) &&
    tags.every((tag) => hasTag(recipe.tags, tag)) &&
    words.every((word, i) => found(searchText(recipe), word, i)) &&
    ingredients.every((name) => uses(recipe, name, catalogue)) &&
    (covered?.(recipe) ?? true);
}
