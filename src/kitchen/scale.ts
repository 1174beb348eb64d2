import { applyEdits } from "../base/edit";
import { once, rememberedFor } from "../base/remember";
import { fail, ok, type Result } from "../base/result";
import { partsOf } from "../food/several";
import { languagesOf } from "../language/detect";
import { formatFactor } from "../measure/format";
import type { Ingredient } from "../measure/ingredient/ingredient";
import type { Recipe, Step } from "../recipe/recipe";
import { type ScaledIngredient, scaleIngredient } from "./scaling/line";
import type { Scaling } from "./scaling/scaling";
import { amountEdits, nameEdits, scaleStep, type StepChanges } from "./scaling/step";
import { methodOf, type ReadStep, type Use } from "./steps/method";

export type { UnitSystem } from "../measure/units";
export { scaleIngredient, type Scaling };

/** A line of the list, with the amount that one step takes of it. */
export interface StepIngredient extends Pick<Use, "at" | "isAgain"> {
  readonly text: string;
  /** The step takes all of the line. */
  readonly isWhole: boolean;
}

/** Its `text` stays as written, with its Markdown. */
export interface ScaledStep extends Step, StepChanges {
  readonly ingredients: readonly StepIngredient[];
}

export interface ScaledRecipe extends Recipe {
  readonly ingredients: readonly ScaledIngredient[];
  readonly steps: readonly ScaledStep[];
}

const hasSeveralFoods = rememberedFor((line: Ingredient) => partsOf(line).length > 1);

/** A line up to the end of its food, without the remarks: "2 onions" for "2 onions, sliced". */
function inShort({ text, name, shownName = name, amount, unit, unscaled }: ScaledIngredient): string {
  const at = text.indexOf(shownName);
  const rest = text.slice(at + shownName.length);
  const isLed = at > 0 || (amount === null && unit === null && !unscaled);
  const end = /[,;，]| [-–—] | ?\((?![^()]*\d)/.exec(rest)?.index;
  return at >= 0 && isLed && end !== undefined && !/\d/.test(rest.slice(end))
    ? text.slice(0, at + shownName.length + end)
    : text;
}

function takenOf(
  step: ReadStep,
  { at, share, isPart }: Use,
  written: readonly Ingredient[],
  line: ScaledIngredient,
  scaling: Scaling,
): string {
  if (!share) return isPart && line.amount !== null ? `part of ${inShort(line)}` : inShort(line);
  const { from, to } = share.measure;
  const edits = [
    ...amountEdits(step, { ...share, wholeOf: at }, written, scaling),
    ...nameEdits(step, share, scaling),
  ];
  // A count keeps the step's own words, with their number and any tin. Of "salt and pepper", the step measures one.
  const isOwn = (share.measure.unit === null || hasSeveralFoods(written[at] ?? line)) && share.after.to > to;
  const words = applyEdits(step.text.slice(0, isOwn ? share.after.to : to), edits)
    .slice(from)
    .replace(/[\s.!]+$/, (end) => (isOwn ? "" : end));
  const one = edits.length === 0 && from === share.measure.amountTo ? "1 " : "";
  return isOwn ? one + words : `${one}${words} ${line.shownName ?? line.name}`;
}

const languageOf = rememberedFor(
  ({ ingredients, steps }: Pick<Recipe, "ingredients" | "steps">) =>
    languagesOf([...ingredients, ...steps].map(({ text }) => text).join("\n"))[0],
);

function scaleIngredients(
  recipe: Pick<Recipe, "ingredients" | "steps">,
  scaling: Scaling,
): ScaledIngredient[] {
  return recipe.ingredients.map((line) =>
    scaleIngredient(line, { ...scaling, language: languageOf(recipe) }),
  );
}

/** The steps for another batch or in other units, each with its own ingredients. */
export function scaleSteps(
  recipe: Pick<Recipe, "ingredients" | "steps">,
  wanted: Scaling,
  lines = scaleIngredients(recipe, wanted),
): ScaledStep[] {
  const scaling = { ...wanted, language: languageOf(recipe) };
  const method = methodOf(recipe);
  return method.steps.map((step, i) => ({
    text: recipe.steps[i]?.text ?? "",
    group: recipe.steps[i]?.group ?? null,
    ...scaleStep(step, method, recipe.ingredients, scaling),
    ingredients: step.uses.flatMap((use) => {
      const line = lines[use.at];
      return line
        ? {
            at: use.at,
            isAgain: use.isAgain,
            isWhole: !use.share && !use.isPart,
            text: takenOf(step, use, recipe.ingredients, line, scaling),
          }
        : [];
    }),
  }));
}

/** Times stay as they are. The steps are scaled when they are first asked for. */
export function scaleRecipe(recipe: Recipe, scaling: Scaling): ScaledRecipe {
  const { factor } = scaling;
  const ingredients = scaleIngredients(recipe, scaling);
  const steps = once(() => scaleSteps(recipe, scaling, ingredients));
  return {
    ...recipe,
    servings: recipe.servings === null ? null : Number((recipe.servings * factor).toPrecision(12)),
    yield: recipe.yield === null || factor === 1 ? recipe.yield : `${formatFactor(factor)} × ${recipe.yield}`,
    ingredients,
    get steps() {
      return steps();
    },
  };
}

export function factorFor({ servings }: Pick<Recipe, "servings">, wanted: number): Result<number> {
  return servings === null
    ? fail("It does not state its servings, so it cannot be scaled to a number of them.")
    : ok(wanted / servings);
}
