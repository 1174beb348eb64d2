import { noteName } from "../../base/paths";
import { fail, ok, type Result } from "../../base/result";
import type { Catalogue } from "../../cookbook/catalogue";
import { noteFor } from "../../cookbook/refs";
import type { Food } from "../../food/food";
import { isPlainWater } from "../../food/water";
import { countOf, isBlankAmount, isTrace, timesInBatches } from "../../measure/ingredient/amounts";
import type { Ingredient } from "../../measure/ingredient/ingredient";
import { partCounted } from "../../measure/ingredient/piece-part";
import { hasSeveralFoods } from "../../measure/ingredient/several-foods";
import { completeMacros, type Macros, type Recipe, scaleMacros, sumMacros } from "../../recipe/recipe";
import { batchesOf, type Component, componentOf, cycleIn, isServings } from "../components";
import { foodOf } from "./note-food";
import { portionOf } from "./portion";

const NOTHING: Macros = { calories: 0, protein_g: 0, carbs_g: 0, fat_g: 0 };
const SEVERAL = "It names more than one food. Give each a line of its own.";
const PER_PERSON = "Its amount is per person, and the recipe does not state its servings.";
const A_RATE = "Its amount is for so much of something else. Give the amount for the whole recipe.";

const PLAIN_WATER: Omit<Food, "name"> = {
  per: { amount: 100, max: null, unit: "g" },
  macros: NOTHING,
  gramsPerPiece: null,
  gramsPerMl: 1,
  gramsPerUnit: {},
};

interface Counted {
  readonly macros: Macros;
  readonly grams: number | null;
  /** The note, recipe or table food that the figures came from. */
  readonly source: string;
  readonly estimated: boolean;
}

/** What one line adds. One that is left out does not make a roll-up incomplete; one that is missing does. */
export type Share = { readonly line: Ingredient } & (
  | ({ readonly state: "counted" } & Counted)
  | { readonly state: "left-out" | "missing"; readonly reason: string; readonly unmeasured?: true }
);

export interface RollUp {
  readonly shares: readonly Share[];
  readonly complete: boolean;
  /** Some figure came from the food table, or from another estimate. */
  readonly estimated: boolean;
  /** The sum of what is known. Null when nothing is. */
  readonly total: Macros | null;
  /** Null also when the recipe does not state its servings. */
  readonly perServing: Macros | null;
}

/** The lines that a sum passes over because they do not say how much. */
export function unmeasuredLines({ shares }: RollUp): Ingredient[] {
  return shares.flatMap((share) => (share.state === "left-out" && share.unmeasured ? share.line : []));
}

/** The cook's own figures stand, and the table lends only the weights. */
function weighedAs(own: Food, match: Food): Food {
  return {
    ...own,
    gramsPerPiece: own.gramsPerPiece ?? match.gramsPerPiece,
    gramsPerMl: own.gramsPerMl ?? match.gramsPerMl,
    gramsPerUnit: { ...match.gramsPerUnit, ...own.gramsPerUnit },
    name: `${own.name}, weighed as ${match.name}`,
  };
}

/** Null unless every counted line has a weight. */
function weightOf({ shares }: RollUp): number | null {
  return (
    shares.reduce((sum, share) => sum + (share.state === "counted" ? (share.grams ?? NaN) : 0), 0) || null
  );
}

/** Adds a recipe's macros up from ingredient notes and components and, given its `matchFood`, from the food table. */
export class Nutrition {
  private readonly components = new Map<string, RollUp>();
  private readonly cycles = new Map<string, string>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly matchFood?: (line: Ingredient) => Food | null,
  ) {}

  of(path: string, recipe: Pick<Recipe, "ingredients" | "servings">, chain: readonly string[] = []): RollUp {
    const within = [...chain, path];
    const shares = recipe.ingredients.map((line) => this.share(line, within, recipe.servings));
    const counted = shares.filter((share) => share.state === "counted");
    const total = counted.length > 0 ? sumMacros(counted.map(({ macros }) => macros)) : null;
    return {
      shares,
      complete: total !== null && shares.every(({ state }) => state !== "missing"),
      estimated: counted.some(({ estimated }) => estimated),
      total,
      perServing: total && recipe.servings ? scaleMacros(total, 1 / recipe.servings) : null,
    };
  }

  private share(line: Ingredient, chain: readonly string[], servings: number | null): Share {
    if (line.optional) return { line, state: "left-out", reason: "Optional, or to taste." };
    if (isTrace(line) && (line.amount ?? 1) <= 4)
      return { line, state: "left-out", reason: "Too little to count." };
    if (isBlankAmount(line))
      return { line, state: "left-out", reason: "It has no amount.", unmeasured: true };
    const times = timesInBatches(line, 1, servings);
    if (times === null)
      return { line, state: "missing", reason: line.growth === "rate" ? A_RATE : PER_PERSON };
    const counted = hasSeveralFoods(line) ? fail(SEVERAL) : this.count(line, chain);
    if (!counted.ok) return { line, state: "missing", reason: counted.reason };
    const { macros, grams, source, estimated } = counted.value;
    return {
      line,
      state: "counted",
      source,
      estimated,
      macros: scaleMacros(macros, times),
      grams: grams && grams * times,
    };
  }

  private count(line: Ingredient, chain: readonly string[]): Result<Counted> {
    const { catalogue, matchFood } = this;
    const from = chain.at(-1) ?? "";
    const component = componentOf(catalogue, line, from);
    if (component) return this.fromComponent(line, component, chain);
    const note = catalogue.pantry.get(noteFor(catalogue, line, "ingredient", from) ?? "");
    const food = note
      ? foodOf(note, catalogue.options.region)
      : fail(`There is no ingredient note for ${line.name || "this line"}.`);
    const own = food.ok ? this.fromFood(line, food.value, false) : food;
    if (own.ok) return own;
    if (isPlainWater(line.name)) return this.fromFood(line, { ...PLAIN_WATER, name: line.name }, false);
    if (!matchFood) return own;
    const match = matchFood(line) ?? (note && matchFood({ ...line, name: note.name }));
    if (!match)
      return food.ok ? own : fail(`The food table has no sure match for ${line.name || "this line"}.`);
    // The figures of an egg are not those of its white.
    const isPart = food.ok && partCounted(line, food.value.name) !== null;
    return this.fromFood(line, food.ok && !isPart ? weighedAs(food.value, match) : match, true);
  }

  private fromFood(line: Ingredient, food: Food, estimated: boolean): Result<Counted> {
    const portion = portionOf(line, food, this.catalogue.options.region);
    const source = food.name;
    if (portion.ok)
      return ok({
        macros: scaleMacros(food.macros, portion.value.times),
        grams: portion.value.grams,
        source,
        estimated,
      });
    // Any amount of nothing is nothing.
    return Object.values(food.macros).every((figure) => figure === 0)
      ? ok({ macros: NOTHING, grams: null, source, estimated })
      : portion;
  }

  private fromComponent(line: Ingredient, component: Component, chain: readonly string[]): Result<Counted> {
    const { path, recipe } = component;
    const source = noteName(path);
    const closed = cycleIn(chain, path);
    const inner = closed ? null : (this.components.get(path) ?? this.of(path, recipe, chain));
    const cycle = closed ?? this.cycles.get(path);
    if (inner) this.components.set(path, inner);
    if (cycle || !inner) {
      this.cycles.set(chain.at(-1) ?? "", cycle ?? "");
      return fail(cycle ?? "");
    }
    const amount = countOf(line);
    if (amount === null) return fail("Its amount cannot be read.");
    const weight = inner.complete ? weightOf(inner) : null;
    const batches = batchesOf(line, component, this.catalogue.options.region, weight);
    if (inner.complete && inner.total && batches.ok) {
      return ok({
        macros: scaleMacros(inner.total, batches.value),
        grams: weight && weight * batches.value,
        source,
        estimated: inner.estimated,
      });
    }
    const stated = recipe.macrosPerServing ? completeMacros(recipe.macros) : null;
    const servingsMade = batches.ok && recipe.servings ? batches.value * recipe.servings : null;
    const servings = isServings(line) ? amount : servingsMade;
    if (stated && servings !== null) {
      return ok({
        macros: scaleMacros(stated, servings),
        grams: null,
        source: `${source}, as it states`,
        estimated: recipe.macrosEstimated,
      });
    }
    return batches.ok
      ? fail(`${source} states no macros, and its own ingredients cannot all be counted.`)
      : batches;
  }
}
