import { applyEdits, type Edit } from "../base/edit";
import { fail, ok, type Result } from "../base/result";
import type { UnitId } from "../language/ids";
import { formatAmount, formatQuantity, measurable } from "../measure/format";
import { isBlankAmount, isUnreadable, signedExtra, wholeSecond } from "../measure/ingredient/amounts";
import type { Ingredient } from "../measure/ingredient/ingredient";
import type { Measures } from "../measure/ingredient/line";
import { remarkAmounts } from "../measure/ingredient/remark-amounts";
import type { Measure } from "../measure/measure";
import { inUnit, multiplied, type Quantity, sameDimension, toBase } from "../measure/quantity";
import { rewritten, spaced } from "../measure/rewrite";
import { isMeasuring, isMetric, measuring, type Region, sizeOf } from "../measure/units";
import type { Recipe } from "../recipe/recipe";

export type UnitSystem = "metric" | "us";

export interface Scaling {
  readonly factor: number;
  /** Null leaves each unit as written. */
  readonly units: UnitSystem | null;
  readonly region: Region;
}

interface ScaledIngredient extends Ingredient {
  /** Its amount could not be read, so it stands as written. */
  readonly unscaled: boolean;
  /** The second part of "1 cup plus 2 tbsp", where `amount` is only the first. */
  readonly plus?: Quantity | null;
}

export interface ScaledRecipe extends Recipe {
  readonly ingredients: readonly ScaledIngredient[];
}

/** The unit that a system has for an amount. Null where its own stays. */
function unitIn(units: UnitSystem | null, quantity: Quantity, region: Region): UnitId | null {
  const base = toBase(quantity, region);
  const system = measuring(quantity.unit)?.system;
  if (!units || !base || system === "spoon" || system === units) return null;
  const { dimension, amount } = base;
  if (units === "metric" && dimension === "mass") return amount < 1000 ? "g" : "kg";
  if (units === "metric") return amount < 1000 ? "ml" : "l";
  // No kitchen scale shows less than a quarter of an ounce.
  if (dimension === "mass" && amount < 7) return null;
  if (dimension === "mass") return amount < sizeOf("lb", region) ? "oz" : "lb";
  if (amount < sizeOf("tbsp", region)) return "tsp";
  return amount < sizeOf("cup", region) / 4 ? "tbsp" : "cup";
}

interface Rewrite {
  readonly quantity: Quantity;
  readonly edits: readonly Edit[];
}

/** The line's own amount in a system's units, and the measures that this has used up. Null where it needs no converting. */
function converted(
  main: Measure,
  measures: Measures,
  { factor, units, region }: Scaling,
): (Rewrite & { used: Measure[] }) | null {
  const target = unitIn(units, multiplied(main, factor), region);
  if (!target) return null;
  // The writer's own "(120 g)" beats a conversion.
  const whole = wholeSecond(measures);
  if (whole && isMeasuring(whole.unit) && isMetric(whole.unit) === (units === "metric"))
    return { quantity: multiplied(whole, factor), edits: [], used: [] };
  // Converted, "1 cup plus 2 tbsp" becomes one amount.
  const { extra, extraSign = 1, second } = measures;
  const joined = extra && whole === second && sameDimension(extra.unit, main.unit) ? extra : null;
  const more = joined ? inUnit(multiplied(joined, factor * extraSign), target, region).amount : 0;
  const { amount, max } = inUnit(multiplied(main, factor), target, region);
  const quantity = { amount: amount + more, max: max && max + more, unit: target };
  const edit = {
    from: main.from,
    to: (joined ?? main).to,
    text: formatQuantity(measurable(quantity, region)),
  };
  return { quantity, edits: [edit], used: joined ? [main, joined] : [main] };
}

/** Every amount of a line that follows the batch. One of which that is not clear stays, and is marked. */
function rewrite(text: string, main: Measure, measures: Measures, scaling: Scaling): Rewrite {
  const { factor, region } = scaling;
  const conversion = converted(main, measures, scaling);
  const { quantity = multiplied(main, factor), edits = [], used = [] } = conversion ?? {};
  if (factor === 1) return { quantity, edits };
  const remarks = remarkAmounts(text, measures);
  const growing = [
    main,
    measures.second,
    measures.extra,
    ...remarks.map(({ measure, role }) => (role === "unclear" ? null : measure)),
  ];
  return {
    quantity,
    edits: [
      ...edits,
      ...growing.flatMap((measure) =>
        measure && !used.includes(measure) ? rewritten(text, measure, factor, region) : [],
      ),
      ...remarks.flatMap(({ measure: { to }, role }) =>
        role === "unclear" ? { from: to, to, text: " [not scaled]" } : [],
      ),
    ],
  };
}

/** "12 oz can" and "9-inch crust" keep their size, and are counted. */
function recounted(main: Measure, factor: number): Rewrite {
  const count = { from: main.from, to: main.from, text: `${formatAmount(factor, null)} × ` };
  return { quantity: multiplied(main, factor), edits: factor === 1 ? [] : [count] };
}

/** A line for another batch size or in other units. `amount` stays exact; `text` is what a cook can measure. */
export function scaleIngredient(line: Ingredient, scaling: Scaling): ScaledIngredient {
  const { measures, text } = line;
  const isUnread = isUnreadable(line);
  if (!measures?.main || isUnread || isBlankAmount(line))
    return { ...line, unscaled: scaling.factor !== 1 && isUnread };
  // "90 g per person" holds for any number of people.
  const factor = line.growth === "batch" ? scaling.factor : 1;
  const { quantity, edits } = measures.isSizeOfOne
    ? recounted(measures.main, factor)
    : rewrite(text, measures.main, measures, { ...scaling, factor });
  const keepsUnit = quantity.unit === measures.main.unit;
  const extra = signedExtra(measures);
  return {
    ...line,
    text: applyEdits(
      text,
      edits.map((edit) => spaced(text, edit)),
    ),
    amount: quantity.amount,
    amountMax: quantity.max,
    unit: keepsUnit ? line.unit : quantity.unit,
    word: keepsUnit ? line.word : quantity.word,
    // Offsets no longer hold in the new text.
    measures: edits.length > 0 ? null : measures,
    plus: keepsUnit && extra ? multiplied(extra, factor) : null,
    unscaled: false,
  };
}

/** Steps, times and temperatures stay as they are. */
export function scaleRecipe(recipe: Recipe, scaling: Scaling): ScaledRecipe {
  const { factor } = scaling;
  return {
    ...recipe,
    servings: recipe.servings === null ? null : Number((recipe.servings * factor).toPrecision(12)),
    yield:
      recipe.yield === null || factor === 1
        ? recipe.yield
        : `${formatAmount(factor, null)} × ${recipe.yield}`,
    ingredients: recipe.ingredients.map((line) => scaleIngredient(line, scaling)),
  };
}

export function factorFor({ servings }: Pick<Recipe, "servings">, wanted: number): Result<number> {
  return servings === null
    ? fail("It does not state its servings, so it cannot be scaled to a number of them.")
    : ok(wanted / servings);
}
