import { HAS_FIGURE } from "../../base/scan";
import { fold, withFolded } from "../../base/text";
import { isOf, type KnownFood } from "../../food/known";
import { foodsIn } from "../../food/prose";
import { foodWords } from "../../food/words";
import { WORDS } from "../../language/vocabulary";
import { readMeasure } from "../../measure/measure";
import { isMeasuring } from "../../measure/units";
import type { Recipe } from "../../recipe/recipe";
import { methodOf } from "./method";

/** A food that a step measures out, and the list lacks. */
export interface Unlisted {
  readonly step: number;
  /** The amount and the food, in the step's words. */
  readonly words: string;
}

const FIGURES = new RegExp(`${HAS_FIGURE.source}+`, "g");

/** What lists often take for granted, and what a recipe makes as it goes: "the cooking liquid", "the dressing". */
function isTakenForGranted(food: KnownFood): boolean {
  const isStaple = ["salt", "black-pepper", "oil", "olive-oil", "vegetable-oil"].some((id) => isOf(food, id));
  return isStaple || ["water", "stock", "supply"].includes(food.kind) || WORDS.components.has(food.name);
}

/** A quick look, since reading the whole method takes ten times as long as any other check. */
function measuresNewWord({ ingredients, steps }: Pick<Recipe, "ingredients" | "steps">): boolean {
  let listed: Set<string> | undefined;
  return steps.some(({ text }) => {
    const line = HAS_FIGURE.test(text) && withFolded(text.slice(0, 3000));
    return (line ? [...line.folded.matchAll(FIGURES)] : []).some(({ index }) => {
      const measure =
        line && /^.{1,8}?\p{L}/u.test(line.folded.slice(index, index + 12)) && readMeasure(line, index);
      if (!measure || !isMeasuring(measure.unit)) return false;
      const after = text.slice(measure.to, measure.to + 40);
      const [food] = foodsIn(after);
      listed ??= new Set(ingredients.flatMap(({ name }) => foodWords(name)));
      return (
        food !== undefined &&
        !isTakenForGranted(food) &&
        !foodWords(food.name).every((word) => listed?.has(word))
      );
    });
  });
}

export function unlistedIn(recipe: Pick<Recipe, "ingredients" | "steps">): Unlisted[] {
  if (recipe.ingredients.length === 0 || !measuresNewWord(recipe)) return [];
  const written = new Set(recipe.ingredients.flatMap(({ text }) => foodsIn(text)));
  const seen = new Set<KnownFood>();
  return methodOf(recipe).steps.flatMap(({ text, amounts }, step) =>
    amounts.flatMap(({ measure, named, after, role, twinOf }) => {
      const food = named?.lines.length === 0 && named.wordsBefore <= 1 ? named.food : null;
      if (!food || twinOf || role === "size" || !isMeasuring(measure.unit) || after.to <= after.from)
        return [];
      const before =
        text
          .slice(0, measure.from)
          .split(/[.;!] /)
          .at(-1) ?? "";
      const sentence = fold(before + (text.slice(measure.from).split(/[.;!] /)[0] ?? ""));
      // "Of the purée" is something already made, and "if you like, add…" is no part of the list.
      const isMade = WORDS.the.before(fold(text), after.from) !== null;
      const isAside = [WORDS.if, WORDS.optional, WORDS.instead, WORDS.otherwise].some((words) =>
        words.isIn(sentence),
      );
      const isInRemark = [...written].some((each) => isOf(each, food.id) || isOf(food, each.id));
      if (isMade || isAside || isInRemark || isTakenForGranted(food) || seen.has(food)) return [];
      seen.add(food);
      return { step, words: text.slice(measure.from, after.to).trim().replace(/\.$/, "") };
    }),
  );
}
