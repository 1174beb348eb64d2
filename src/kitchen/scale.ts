import { fold } from "../language/text";
import { afterHalf, skipSpaces } from "../measure/amount";
import { isMetric, isSpoon, type Region, sizeOf, toBase } from "../measure/convert";
import { readDuration } from "../measure/duration";
import { formatAmount, formatRange, formatSpan, inUnit, measurable, type Span } from "../measure/format";
import type { Ingredient } from "../measure/ingredient";
import { type Measure, type Measures, readMeasure } from "../measure/measure";
import { unitWord } from "../measure/units";
import { applyEdits, type Edit } from "../note/edit";
import type { Recipe } from "../recipe/recipe";
import { fail, ok, type Result } from "../recipe/result";
import { isUnreadable } from "./amounts";

export type UnitSystem = "metric" | "us";

export interface Scaling {
  readonly factor: number;
  /** Null leaves each unit as written. */
  readonly units: UnitSystem | null;
  readonly region: Region;
}

export interface ScaledIngredient extends Ingredient {
  /** Its amount could not be read, so it stands as written. */
  readonly unscaled: boolean;
}

export interface ScaledRecipe extends Recipe {
  readonly ingredients: readonly ScaledIngredient[];
}

// "or 2 tsp dried" and "plus 1 tbsp for the tin" grow with the recipe; "cut into 8" does not.
const IN_REMARK = /\b(?:or|plus|about|from|juice of|zest of|mixed with|dissolved in) (?=[\d½¼¾⅓⅔])/g;
const FIXED =
  /^ ?(?:-|%|°|["”x×]|(?:inch|in\b|cm|mm|degree|[cf]\b|each|per|apiece|cans?\b|tins?\b|jars?\b|pack))/;

function times({ amount, max, unit }: Span, factor: number): Span {
  return { amount: amount * factor, max: max === null ? null : max * factor, unit };
}

function unitIn(units: UnitSystem | null, span: Span, region: Region): string | null {
  const base = toBase(span.amount, span.unit, region);
  if (!units || !base || isSpoon(span.unit) || isMetric(span.unit) === (units === "metric")) return null;
  const { dimension, amount } = base;
  if (units === "metric")
    return dimension === "mass" ? (amount < 1000 ? "g" : "kg") : amount < 1000 ? "ml" : "l";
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
  const word = (half < 0 ? tail : tail.slice(0, half)).replace(/\p{L}+$/u, (last) =>
    unitWord(last, span.max ?? span.amount),
  );
  // A French or German line keeps its decimal comma.
  const range = /\d,\d{1,2}(?!\d)/.test(text.slice(from, amountTo))
    ? formatRange(span).replaceAll(".", ",")
    : formatRange(span);
  return { from, to, text: span.unit === measure.unit ? range + word : formatSpan(span) };
}

function remarkMeasures(text: string, { main, pack, second, extra }: Measures): Measure[] {
  const line = { text, folded: fold(text) };
  const known = [main, pack, second, extra];
  return [...line.folded.slice(0, 400).matchAll(IN_REMARK)].flatMap(({ index, 0: lead }) => {
    const measure = readMeasure(line, skipSpaces(line.folded, index + lead.length));
    if (!measure || known.some((other) => other && other.from < measure.to && measure.from < other.to))
      return [];
    const fixed =
      /^(?:inch|cm)$/.test(measure.unit ?? "") ||
      FIXED.test(line.folded.slice(measure.to)) ||
      readDuration(line.folded, measure.from);
    return fixed || /^ ?c$/.test(line.folded.slice(measure.amountTo, measure.to)) ? [] : measure;
  });
}

/** A line for another batch size or in other units. `amount` stays exact; `text` is what a cook can measure. */
export function scaleIngredient(line: Ingredient, { factor, units, region }: Scaling): ScaledIngredient {
  const { measures, text } = line;
  if (!measures?.main) return { ...line, unscaled: factor !== 1 && isUnreadable(line) };
  const { main, second, extra } = measures;
  let span = times({ ...main, unit: measures.unit }, factor);
  const edits: Edit[] = [];
  const others = [second, extra, ...remarkMeasures(text, measures)].filter((measure) => measure !== null);
  const target = unitIn(units, span, region);
  const joins = extra && toBase(1, extra.unit, region)?.dimension === toBase(1, main.unit, region)?.dimension;
  // The writer's own "(120 g)" beats a conversion.
  const given =
    target && second && isMetric(second.unit) === (units === "metric") && toBase(1, second.unit, region)
      ? second
      : null;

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
  // Offsets no longer hold in the new text.
  return {
    ...line,
    text: applyEdits(text, edits),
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
