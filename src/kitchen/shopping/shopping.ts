import { noteName } from "../../base/paths";
import { fail } from "../../base/result";
import { capitalised, compareText, oneLine } from "../../base/text";
import type { Catalogue } from "../../cookbook/catalogue";
import { flagOf } from "../../cookbook/pantry";
import { noteFor } from "../../cookbook/refs";
import { isPlainWater } from "../../food/water";
import { nameKey } from "../../language/inflection";
import { plainText } from "../../markdown/markup";
import { formatAmount } from "../../measure/format";
import { isUnreadable, timesInBatches } from "../../measure/ingredient/amounts";
import type { Ingredient } from "../../measure/ingredient/ingredient";
import { hasSeveralFoods } from "../../measure/ingredient/several-foods";
import type { Region } from "../../measure/units";
import { batchesOf, type Component, componentOf, cycleIn } from "../components";
import { addUp, formatTotal, type Total, totalsOf } from "./totals";

/** Some lines of a recipe, a number of times. */
export interface ScaledLines {
  readonly path: string;
  readonly lines: readonly Ingredient[];
  readonly factor: number;
  /** Of the recipe as written, for amounts that are per person. */
  readonly servings: number | null;
  readonly evenInStock?: boolean;
}

export interface ShoppingItem {
  readonly name: string;
  readonly aisle: string | null;
  readonly totals: readonly Total[];
  /** Lines whose amount could not be read, or that name several foods, as written. */
  readonly unread: readonly string[];
  /** Every line that asks for it is optional. */
  readonly optional: boolean;
  readonly recipes: readonly string[];
}

export interface Shopping {
  /** By aisle, then by name. */
  readonly items: readonly ShoppingItem[];
  readonly inStock: readonly string[];
  readonly skipped: readonly { readonly path: string; readonly reason: string }[];
  /** Recipes that were used, though there is a doubt about them. */
  readonly warnings?: Shopping["skipped"];
}

/** An item while the lines that ask for it are still being collected. */
interface Tally {
  readonly name: string;
  readonly aisle: string | null;
  readonly totals: Total[];
  readonly unread: string[];
  optional: boolean;
  readonly recipes: Set<string>;
}

/** Components that share components multiply; this is far beyond any real week. */
const MOST_EXPANSIONS = 5000;

class Basket {
  readonly tallies = new Map<string, Tally>();
  readonly inStock = new Set<string>();
  readonly skipped = new Map<string, { path: string; reason: string }>();
  private expansions = 0;

  constructor(private readonly catalogue: Catalogue) {}

  add(scaled: ScaledLines, chain: readonly string[] = []): void {
    const { path, lines, factor, servings } = scaled;
    for (const line of lines) {
      const component = componentOf(this.catalogue, line, path);
      const times = timesInBatches(line, factor, servings);
      if (!component || times === null) {
        this.put(line, scaled);
        continue;
      }
      const refusal = this.refusalOf(component, [...chain, path]);
      const batches = refusal ? fail(refusal) : batchesOf(line, component, this.catalogue.options.region);
      if (batches.ok) {
        const inner = component.recipe.ingredients.map((each) =>
          line.optional ? { ...each, optional: true } : each,
        );
        this.add(
          {
            path: component.path,
            lines: inner,
            factor: times * batches.value,
            servings: component.recipe.servings,
          },
          [...chain, path],
        );
      } else {
        const reason = `Its ingredients are not listed for ${noteName(path)}. ${batches.reason}`;
        this.skipped.set(component.path + reason, { path: component.path, reason });
        this.put(line, scaled);
      }
    }
  }

  private refusalOf({ path, recipe }: Component, chain: readonly string[]): string | null {
    if (++this.expansions > MOST_EXPANSIONS) return "There are too many components.";
    return recipe.ingredients.length === 0 ? "It lists no ingredients." : cycleIn(chain, path);
  }

  private put(line: Ingredient, { factor, servings, path: from, evenInStock }: ScaledLines): void {
    const path = noteFor(this.catalogue, line, "ingredient", from);
    const note = this.catalogue.pantry.get(path ?? "");
    const name = path ? noteName(path) : line.link ? noteName(line.link.target) : line.name || line.text;
    const isInStock = flagOf(note, "in_stock") ?? isPlainWater(name);
    const isSeveral = hasSeveralFoods(line);
    if (isInStock && !evenInStock && !isSeveral) return void this.inStock.add(name);
    const key = nameKey(name) || name;
    const [aisle] = [note?.data.aisle].flat(3);
    const tally = this.tallies.get(key) ?? {
      name,
      aisle: (typeof aisle === "string" && oneLine(plainText(aisle))) || null,
      totals: [],
      unread: [],
      optional: true,
      recipes: new Set(),
    };
    this.tallies.set(key, tally);
    const times = timesInBatches(line, factor, servings);
    if (times !== null && !isSeveral && !isUnreadable(line))
      tally.totals.push(...totalsOf(line, times, name));
    else
      tally.unread.push((times ?? 1) === 1 ? line.text : `${formatAmount(times ?? 1, null)} × ${line.text}`);
    tally.optional &&= line.optional;
    tally.recipes.add(from);
  }
}

export function shop(wanted: readonly ScaledLines[], catalogue: Catalogue): Shopping {
  const basket = new Basket(catalogue);
  for (const scaled of wanted) basket.add(scaled);
  const aisles = new Map<string, string>();
  const items = [...basket.tallies.values()].map((tally): ShoppingItem => {
    // "dairy" and "Dairy" are one aisle.
    const key = tally.aisle?.toLowerCase() ?? "";
    if (tally.aisle && !aisles.has(key)) aisles.set(key, capitalised(tally.aisle));
    return {
      ...tally,
      aisle: aisles.get(key) ?? null,
      totals: addUp(tally.totals, catalogue.options.region),
      recipes: [...tally.recipes],
    };
  });
  items.sort(
    (a, b) =>
      Number(!a.aisle) - Number(!b.aisle) ||
      compareText(a.aisle ?? "", b.aisle ?? "") ||
      compareText(a.name, b.name),
  );
  return { items, inStock: [...basket.inStock].sort(compareText), skipped: [...basket.skipped.values()] };
}

/** All that follows an item's name: "2 + 250 g (optional)". */
export function itemAmounts({ totals, unread, optional }: ShoppingItem, region: Region): string {
  const parts = [
    ...totals.map((total) => formatTotal(total, region)),
    ...unread.map((text) => `“${text}” (amount not read)`),
  ];
  if (!optional) return parts.join(" + ");
  return parts.length > 0 ? `${parts.join(" + ")} (optional)` : "optional";
}
