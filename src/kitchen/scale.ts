import { applyEdits, type Edit } from "../base/edit";
import { fail, ok, type Result } from "../base/result";
import { fold } from "../base/text";
import { afterHalf } from "../measure/amount";
import { isMetric, isSpoon, type Region, sizeOf, toBase } from "../measure/convert";
import { formatAmount, formatRange, formatSpan, inUnit, measurable, type Span } from "../measure/format";
import { isBlankAmount, isUnreadable, wholeSecond } from "../measure/ingredient/amounts";
import type { Ingredient } from "../measure/ingredient/ingredient";
import type { Measure } from "../measure/ingredient/measures";
import { remarkAmounts } from "../measure/ingredient/remark-amounts";
import { unitWord } from "../measure/units";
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
}

export interface ScaledRecipe extends Recipe {
  readonly ingredients: readonly ScaledIngredient[];
}

function times({ amount, max, unit }: Span, factor: number): Span {
  return { amount: amount * factor, max: max === null ? null : max * factor, unit };
}

function unitIn(units: UnitSystem | null, span: Span, region: Region): string | null {
  const base = toBase(span.amount, span.unit, region);
  if (!units || !base || isSpoon(span.unit) || isMetric(span.unit) === (units === "metric")) return null;
  const { dimension, amount } = base;
  if (units === "metric" && dimension === "mass") return amount < 1000 ? "g" : "kg";
  if (units === "metric") return amount < 1000 ? "ml" : "l";
  // No kitchen scale shows less than a quarter of an ounce.
  if (dimension === "mass") return amount < 7 ? null : amount < sizeOf("lb", region) ? "oz" : "lb";
  return amount < sizeOf("tbsp", region) ? "tsp" : amount < sizeOf("cup", region) / 4 ? "tbsp" : "cup";
}

/** A measure's new text, in the line's own word for the unit where that stays. */
function rewritten(text: string, measure: Measure, exact: Span, region: Region): Edit {
  const span = measurable(exact, region);
  const { from, to, amountTo } = measure;
  const tail = text.slice(amountTo, to);
  const half = [...tail].findIndex((_, at) => afterHalf(fold(tail), at) !== null);
  const word = (half < 0 ? tail : tail.slice(0, half)).replace(/\p{L}+$/u, (last) => {
    const amount = span.max ?? span.amount;
    const lower = unitWord(last.toLowerCase(), amount);
    return lower === last.toLowerCase() ? unitWord(last, amount) : last.charAt(0) + lower.slice(1);
  });
  // A French or German line keeps its decimal comma.
  const range = /\d,\d{1,2}(?!\d)/.test(text.slice(from, amountTo))
    ? formatRange(span).replaceAll(".", ",")
    : formatRange(span);
  // "2 400 g tins" would read as one number.
  const gap = /^ \d+(?:[.,]\d+)? ?[a-z]/i.test(text.slice(amountTo)) ? " ×" : "";
  return { from, to, text: span.unit === measure.unit ? range + gap + word : formatSpan(span) };
}

/** Keeps a unit's word off the next one: "500 ml.de agua". */
function spaced(text: string, edit: Edit): Edit {
  const touches = /[a-z]$/.test(edit.text) && /^\p{Script=Latin}/u.test(text.charAt(edit.to));
  return touches ? { ...edit, text: `${edit.text} ` } : edit;
}

/** A line for another batch size or in other units. `amount` stays exact; `text` is what a cook can measure. */
export function scaleIngredient(line: Ingredient, { factor, units, region }: Scaling): ScaledIngredient {
  const { measures, text } = line;
  const isUnread = isUnreadable(line);
  if (!measures?.main || isUnread || isBlankAmount(line))
    return { ...line, unscaled: factor !== 1 && isUnread };
  const { main, second, extra } = measures;
  let span = times({ ...main, unit: measures.unit }, factor);
  const edits: Edit[] = [];
  const remarks = factor === 1 || measures.isPackSize ? [] : remarkAmounts(text, measures);
  const others = [
    second,
    extra,
    ...remarks.map(({ measure, role }) => (role === "unclear" ? null : measure)),
  ].filter((measure) => measure !== null);
  const target = unitIn(units, span, region);
  const whole = wholeSecond(measures);
  const isDimensionOfMain = (unit: string | null): boolean =>
    toBase(1, unit, region)?.dimension === toBase(1, main.unit, region)?.dimension;
  // Converted, "1 cup plus 2 tbsp" becomes one amount.
  const joins = extra && whole === second && isDimensionOfMain(extra.unit);
  // The writer's own "(120 g)" beats a conversion.
  const isInSystem = (unit: string | null): boolean =>
    isMetric(unit) === (units === "metric") && toBase(1, unit, region) !== null;
  const given = target && whole && isInSystem(whole.unit) ? whole : null;
  if (measures.isPackSize) {
    if (factor !== 1)
      edits.push({ from: main.from, to: main.from, text: `${formatAmount(factor, null)} × ` });
  } else if (target && !given) {
    span = inUnit(span, target, region);
    if (joins) {
      const more = inUnit(times(extra, factor), target, region).amount;
      span = { ...span, amount: span.amount + more, max: span.max && span.max + more };
      others.splice(others.indexOf(extra), 1);
    }
    edits.push({
      from: main.from,
      to: (joins ? extra : main).to,
      text: formatSpan(measurable(span, region)),
    });
  } else if (factor !== 1) {
    edits.push(rewritten(text, main, times(main, factor), region));
  }
  if (given && !measures.isPackSize) span = times(given, factor);
  if (factor !== 1 && !measures.isPackSize)
    for (const measure of others) edits.push(rewritten(text, measure, times(measure, factor), region));
  for (const { measure, role } of remarks)
    if (role === "unclear") edits.push({ from: measure.to, to: measure.to, text: " [not scaled]" });
  // Offsets no longer hold in the new text.
  return {
    ...line,
    text: applyEdits(
      text,
      edits.map((edit) => spaced(text, edit)),
    ),
    amount: span.amount,
    amountMax: span.max,
    unit: span.unit,
    measures: edits.length > 0 ? null : measures,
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
