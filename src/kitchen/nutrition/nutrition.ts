import { noteName } from "../../base/paths";
import { fail, ok, type Result } from "../../base/result";
import { flatMapped } from "../../base/values";
import type { Catalogue } from "../../cookbook/catalogue";
import { type Need, needsOf } from "../../cookbook/foods";
import { eachNutrient, type Nutrients, scaleNutrients, sumNutrients } from "../../food/figures";
import { countOf, isBlankAmount, isTrace, timesInBatches } from "../../measure/ingredient/amounts";
import type { Ingredient } from "../../measure/ingredient/ingredient";
import { completeMacros, type Macros, type Recipe, scaleMacros, sumMacros } from "../../recipe/recipe";
import { batchesOf, type Component, componentOf, cycleIn, isServings } from "../components";
import { type Counted, countFood, type FoodTable } from "./count-food";
import { eatenOf, mayBeLeft } from "./eaten";
import { isTooSmallToMove, mostCalories } from "./negligible";

const SHARED = "Its amount is for more than one food. Give each a line of its own, or a weight.";
const PER_PERSON = "Its amount is per person, and the recipe does not state its servings.";
const A_RATE = "Its amount is for so much of something else. Give the amount for the whole recipe.";

/** Why a line that is left out is named beside the sum. */
export type Omission = "unmeasured" | "negligible";

/** What one food of a line adds. One that is left out does not make a roll-up incomplete; one that is missing does. */
export type Share = { readonly need: Need; readonly line: Ingredient } & (
  | ({ readonly state: "counted"; readonly assumption?: string } & Counted)
  | { readonly state: "left-out" | "missing"; readonly reason: string; readonly omission?: Omission }
);

export interface RollUp {
  readonly shares: readonly Share[];
  readonly complete: boolean;
  /** Lists in the note that were not read. With any, the sum is not complete. */
  readonly unread: readonly string[];
  /** Some figure came from the food table, from an assumption, or from another estimate. */
  readonly estimated: boolean;
  /** The sum of what is known. Null when nothing is. */
  readonly total: Macros | null;
  readonly totalNutrients: Nutrients;
  /** Null also when the recipe does not state its servings. */
  readonly perServing: Macros | null;
  readonly nutrientsPerServing: Nutrients;
}

type Dish = Pick<Recipe, "ingredients" | "servings" | "unread"> & Partial<Pick<Recipe, "steps">>;

const UNKNOWN = eachNutrient(() => null);

export function omitted({ shares }: RollUp, why: Omission): Share[] {
  return shares.filter((share) => share.state === "left-out" && share.omission === why);
}

function scaled(counted: Counted, times: number): Counted {
  const { macros, nutrients, grams } = counted;
  if (times === 1) return counted;
  return {
    ...counted,
    macros: scaleMacros(macros, times),
    nutrients: scaleNutrients(nutrients, times),
    grams: grams && grams * times,
  };
}

const countedOf = (shares: readonly Share[]): Counted[] =>
  shares.filter((share) => share.state === "counted");

/** Null unless every counted line has a weight. */
function weightOf({ shares }: RollUp): number | null {
  return countedOf(shares).reduce((sum, { grams }) => sum + (grams ?? NaN), 0) || null;
}

/** Frying oil, brine and marinade at the part that is eaten. A weight that the cook gave for the line stands. */
function asEaten(shares: readonly Share[], { steps = [] }: Dish): Share[] {
  return shares.map((share) => {
    if (
      share.state !== "counted" ||
      share.need.choice.grams !== undefined ||
      !mayBeLeft(share.line, share.grams, steps)
    )
      return share;
    const solids = shares.filter((other) => other !== share && other.need.identity?.food.liquid !== true);
    const rest = countedOf(solids).reduce((sum, { grams }) => sum + (grams ?? 0), 0);
    const eaten = eatenOf(share.line, share.need.identity?.food, share.grams, rest, steps);
    return eaten
      ? { ...share, ...scaled(share, eaten.share), estimated: true, assumption: eaten.assumption }
      : share;
  });
}

/** Adds a recipe's macros up from ingredient notes and components and, given it, from the food table. */
export class Nutrition {
  private readonly components = new Map<string, RollUp>();
  private readonly cycles = new Map<string, string>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly table?: FoodTable,
  ) {}

  of(path: string, dish: Dish, chain: readonly string[] = []): RollUp {
    const within = [...chain, path];
    const { servings, unread = [] } = dish;
    const needs = flatMapped(dish.ingredients, (line) => needsOf(this.catalogue, line, path));
    const shares = this.withoutTrifles(
      asEaten(
        needs.map((need) => this.share(need, within, servings)),
        dish,
      ),
      servings,
    );
    const counted = countedOf(shares);
    const total = counted.length > 0 ? sumMacros(counted.map(({ macros }) => macros)) : null;
    const totalNutrients = total ? sumNutrients(counted.map(({ nutrients }) => nutrients)) : UNKNOWN;
    return {
      shares,
      unread,
      complete: total !== null && unread.length === 0 && shares.every(({ state }) => state !== "missing"),
      estimated: counted.some(({ estimated }) => estimated),
      total,
      totalNutrients,
      perServing: total && servings ? scaleMacros(total, 1 / servings) : null,
      nutrientsPerServing: servings ? scaleNutrients(totalNutrients, 1 / servings) : UNKNOWN,
    };
  }

  /** Leaves out the seasonings that cannot be counted, smallest first, while together they could not move the sum. */
  private withoutTrifles(shares: Share[], servings: number | null): Share[] {
    if (shares.every(({ state }) => state !== "missing")) return shares;
    const calories = countedOf(shares).reduce((sum, { macros }) => sum + macros.calories, 0);
    const trifles = shares.flatMap((share) => {
      const { need, line } = share;
      const mayGo =
        share.state === "missing" &&
        !need.choice.error &&
        line.growth === "batch" &&
        (need.note || !need.linked);
      const most = mayGo ? mostCalories(need, this.catalogue.options.region) : null;
      return most === null ? [] : { share, most };
    });
    let sum = 0;
    const small = new Set(
      trifles
        .sort((a, b) => a.most - b.most)
        .filter(({ most }) => isTooSmallToMove((sum += most), calories, servings))
        .map(({ share }) => share),
    );
    return shares.map((share) => {
      const { need, line } = share;
      return small.has(share)
        ? { need, line, state: "left-out", reason: "Too little to move the sum.", omission: "negligible" }
        : share;
    });
  }

  private share(need: Need, chain: readonly string[], servings: number | null): Share {
    const { line, shared, choice } = need;
    const leftOut = (reason: string, omission?: Omission): Share => ({
      need,
      line,
      state: "left-out",
      reason,
      omission,
    });
    const missing = (reason: string): Share => ({ need, line, state: "missing", reason });
    const component = componentOf(this.catalogue, line, need.from);
    const isWeighed = choice.grams !== undefined;
    if (choice.isLeftOut) return leftOut("You chose to leave it out.");
    if (line.optional && !isWeighed) return leftOut("Optional, or to taste.");
    if (!isWeighed && !shared) {
      if (isTrace(line) && (line.amount ?? 1) <= 4) return leftOut("Too little to count.");
      if (isBlankAmount(line))
        return need.identity?.food.kind === "supply"
          ? leftOut("It is not eaten.")
          : leftOut("It has no amount.", "unmeasured");
    }
    if (shared && !isWeighed) return isTrace(shared) ? leftOut("Too little to count.") : missing(SHARED);
    const times = isWeighed ? 1 : timesInBatches(line, 1, servings);
    if (times === null) return missing(line.growth === "rate" ? A_RATE : PER_PERSON);
    const counted =
      component && !choice.food
        ? this.fromComponent(need, component, chain)
        : countFood(need, this.catalogue.options.region, this.table);
    if (counted.ok) return { need, line, state: "counted", ...scaled(counted.value, times) };
    return need.identity?.food.kind === "supply" ? leftOut("It is not eaten.") : missing(counted.reason);
  }

  private fromComponent(
    { line, choice }: Need,
    component: Component,
    chain: readonly string[],
  ): Result<Counted> {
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
    const weight = inner.complete ? weightOf(inner) : null;
    const amount = countOf(line);
    if (amount === null && choice.grams === undefined) return fail("Its amount cannot be read.");
    const batches =
      choice.grams !== undefined && weight
        ? ok(choice.grams / weight)
        : batchesOf(line, component, this.catalogue.options.region, weight);
    const { total: macros, totalNutrients: nutrients, estimated } = inner;
    if (inner.complete && macros && batches.ok)
      return ok(scaled({ macros, nutrients, grams: weight, source, estimated }, batches.value));
    const stated = recipe.macrosPerServing ? completeMacros(recipe.macros) : null;
    const servingsMade = batches.ok && recipe.servings ? batches.value * recipe.servings : null;
    const servings = isServings(line) ? amount : servingsMade;
    if (stated && servings !== null) {
      const serving = {
        macros: stated,
        nutrients: UNKNOWN,
        grams: null,
        source: `${source}, as it states`,
        estimated: recipe.macrosEstimated,
      };
      return ok(scaled(serving, servings));
    }
    return batches.ok
      ? fail(`${source} states no macros, and its own ingredients cannot all be counted.`)
      : batches;
  }
}
