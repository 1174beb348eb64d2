import { noteName } from "../../base/paths";
import { fail } from "../../base/result";
import { addTo } from "../../base/values";
import type { Catalogue } from "../../cookbook/catalogue";
import { type Need, needsOf } from "../../cookbook/foods";
import { flagOf } from "../../cookbook/pantry";
import { isOf } from "../../food/known";
import { usualSpelling } from "../../food/names";
import { timesInBatches } from "../../measure/ingredient/amounts";
import { bareLine, type Ingredient, parseIngredient } from "../../measure/ingredient/ingredient";
import { batchesOf, type Component, componentOf, cycleIn } from "../components";
import { substitutesOf } from "../pantry/substitutes";
import { asBought, otherState, wholeOf } from "./bought";

/** Some lines of a recipe, a number of times. */
export interface ScaledLines {
  readonly path: string;
  readonly lines: readonly Ingredient[];
  readonly factor: number;
  /** Of the recipe as written, for amounts that are per person. */
  readonly servings: number | null;
  readonly evenInStock?: boolean;
}

/** One line's call for a food. */
export interface Call {
  readonly need: Need;
  /** Null where it cannot be known. */
  readonly times: number | null;
  /** What is in stock that will do in its place. */
  readonly standIn: string | null;
  /** The part that the line wants of what is bought whole: its juice, its yolk. */
  readonly part: string | null;
}

/** Components that share components multiply; this is far beyond any real week. */
const MOST_EXPANSIONS = 5000;

function isInStock({ note, identity }: Need): boolean {
  return flagOf(note, "in_stock") ?? (identity !== null && isOf(identity.food, "water"));
}

/** What some recipes need, by food, with their components opened. Lists and "What can I cook?" both ask here. */
export class Basket {
  readonly calls = new Map<string, Call[]>();
  readonly inStock: Need[] = [];
  readonly skipped = new Map<string, { path: string; reason: string }>();
  private expansions = 0;
  private hasUnread = false;

  constructor(private readonly catalogue: Catalogue) {}

  /** How many items cannot be done without. There is no telling where a list of a component was not read. */
  get missing(): number {
    if (this.hasUnread) return Infinity;
    return [...this.calls.values()].filter((calls) => !calls.every(isSpare)).length;
  }

  add(scaled: ScaledLines, chain: readonly string[] = []): this {
    const { path, lines, factor, servings } = scaled;
    for (const need of lines.flatMap((line) => needsOf(this.catalogue, line, path))) {
      const { line } = need;
      const component = componentOf(this.catalogue, line, path);
      const times = timesInBatches(line, factor, servings);
      if (!component || times === null || !this.expand(need, component, times, [...chain, path]))
        this.put(need, times, scaled);
    }
    return this;
  }

  private expand({ line }: Need, component: Component, times: number, chain: readonly string[]): boolean {
    const { path, recipe } = component;
    const refusal = this.refusalOf(component, chain);
    const batches = refusal ? fail(refusal) : batchesOf(line, component, this.catalogue.options.region);
    if (batches.ok) {
      if (recipe.unread?.length && !line.optional) this.hasUnread = true;
      const lines = recipe.ingredients.map((each) => (line.optional ? { ...each, optional: true } : each));
      this.add({ path, lines, factor: times * batches.value, servings: recipe.servings }, chain);
    } else {
      const reason = `Its ingredients are not listed for ${noteName(chain.at(-1) ?? "")}. ${batches.reason}`;
      this.skipped.set(path + reason, { path, reason });
    }
    return batches.ok;
  }

  private refusalOf({ path, recipe }: Component, chain: readonly string[]): string | null {
    if (++this.expansions > MOST_EXPANSIONS) return "There are too many components.";
    return recipe.ingredients.length === 0 ? "It lists no ingredients." : cycleIn(chain, path);
  }

  private put(wanted: Need, times: number | null, { evenInStock }: ScaledLines): void {
    const need = asBought(this.catalogue, wanted);
    const stocked = [wanted, need].find(isInStock);
    if (stocked && !evenInStock) return void this.inStock.push(stocked);
    const key = `${need.key} ${otherState(need) ?? ""}`;
    const part =
      need === wanted || wanted.identity?.state === "cooked" ? null : (wanted.identity?.food.id ?? null);
    addTo(this.calls, key, { need, times, part, standIn: evenInStock ? null : this.standInFor(need) });
  }

  /** Of the lemon for its juice, the line's other choices and its note's `substitutes`, the first that is in stock. */
  private standInFor({ identity, note, from }: Need): string | null {
    const whole = identity && identity.state !== "cooked" ? wholeOf(identity.food) : null;
    const others = [
      ...(whole ? [bareLine(usualSpelling(whole, identity?.spelling.language ?? "en").singular)] : []),
      ...(identity?.alternatives ?? []).map(bareLine),
      ...substitutesOf(note).map((text) => parseIngredient(text)),
    ];
    const has = (line: Ingredient): boolean =>
      needsOf(this.catalogue, line, note?.path ?? from).every(isInStock);
    return others.find(has)?.text ?? null;
  }
}

export function isSpare({ need, standIn }: Call): boolean {
  return need.line.optional || standIn !== null;
}
