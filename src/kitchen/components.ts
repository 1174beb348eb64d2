import { noteName } from "../base/paths";
import { fail, ok, type Result } from "../base/result";
import { fold } from "../base/text";
import type { Catalogue } from "../cookbook/catalogue";
import { isPlural } from "../language/inflection";
import { baseAmounts, countOf, isBlankAmount, isTrace, timesInBatches } from "../measure/ingredient/amounts";
import { type Ingredient, parseIngredient } from "../measure/ingredient/ingredient";
import { inPieces } from "../measure/quantity";
import { kindOf, type Region } from "../measure/units";
import { readRecipe } from "../note/read-recipe";
import type { Recipe } from "../recipe/recipe";

/** Far deeper than any kitchen goes, and well short of the stack's end. */
const DEEPEST = 30;

/** A recipe that another one uses as an ingredient. */
export interface Component {
  readonly path: string;
  readonly recipe: Recipe;
}

export function componentOf(catalogue: Catalogue, { link }: Ingredient, from: string): Component | null {
  const path = link && catalogue.files.resolve(link.target, from);
  const note = path && !catalogue.pantry.get(path) ? catalogue.recipeNote(path) : null;
  return note && { path: note.path, recipe: readRecipe(note) };
}

/** Why a component cannot be followed from a chain of recipes, or null. */
export function cycleIn(chain: readonly string[], path: string): string | null {
  if (chain.length > DEEPEST) return `Components go more than ${DEEPEST} recipes deep.`;
  if (!chain.includes(path)) return null;
  return `These recipes use each other in a cycle: ${[...chain.slice(chain.indexOf(path)), path].map(noteName).join(" → ")}.`;
}

export function isServings({ unit }: Ingredient): boolean {
  return kindOf(unit) === "serving";
}

/** How many batches of a component a line takes: one, where it has no amount. `grams` is the weight of its ingredients, where that is known from elsewhere. */
export function batchesOf(
  line: Ingredient,
  { path, recipe }: Component,
  region: Region,
  grams: number | null = null,
): Result<number> {
  const name = noteName(path);
  const amount = countOf(line);
  const unclear = fail(
    `It is not clear how much of ${name} this is. Give it in servings or batches, or state what ${name} makes.`,
  );
  if (isBlankAmount(line)) return ok(1);
  if (amount === null) return unclear;
  if (kindOf(line.unit) === "batch") return ok(amount);
  if (isServings(line))
    return recipe.servings ? ok(amount / recipe.servings) : fail(`${name} does not state its servings.`);

  const makes = parseIngredient(`${recipe.yield ?? ""} of it`);
  const parts = recipe.ingredients.filter((each) => !isBlankAmount(each) && !each.optional && !isTrace(each));
  for (const { dimension, amount: taken } of baseAmounts(line, region)) {
    const of = (each: Ingredient): number | undefined =>
      baseAmounts(each, region).find((base) => base.dimension === dimension)?.amount;
    const inBatch = (each: Ingredient): number =>
      (of(each) ?? NaN) * (timesInBatches(each, 1, recipe.servings) ?? NaN);
    const sum = parts.reduce((total, each) => total + inBatch(each), 0);
    const whole = of(makes) || sum || (dimension === "mass" ? grams : null);
    if (whole) return ok(taken / whole);
  }
  if (baseAmounts(line, region).length === 0) {
    const made = inPieces({ amount: makes.amount ?? 0, max: null, unit: makes.unit });
    const taken = inPieces({ amount, max: null, unit: line.unit });
    if (made.amount && made.unit === taken.unit) return ok(taken.amount / made.amount);
    // "2 [[Pie crust]]" is the recipe twice, but "6 [[Meatballs]]" is not six times it.
    const countsPieces = amount > 1 && isPlural(fold(name).split(" ").at(-1) ?? "");
    if (line.unit === null && (recipe.servings ?? 1) === 1 && !makes.amount && !countsPieces)
      return ok(amount);
  }
  return unclear;
}
