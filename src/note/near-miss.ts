import { fold } from "../base/text";
import { foodsIn } from "../food/prose";
import { WORDS } from "../language/vocabulary";
import { isForeign } from "./body/shape";
import type { BodyStep } from "./body/steps";
import { hasFigureAtEnd } from "./line-shapes";
import type { Note } from "./note";
import { isFiledAsRecipe, objectionTo } from "./recipe-signs";

/** What to try when a vault yields no recipes. */
export const NO_RECIPES_ADVICE: readonly string[] = [
  "Check that the recipe folder in the settings is the one that holds your recipes, and that it is not ignored.",
  "Write each ingredient on a line of its own, under a heading such as Ingredients.",
  "If your notes use other headings, or a language that Larder does not know, add their words under headings in the settings.",
  "Tag a note #recipe to make it count, whatever it holds.",
];

/** Why a note that is no recipe nearly is one. Null for a note that is plainly something else. */
export function nearMissOf(note: Note): string | null {
  const { ingredients, steps, sections, namesIngredients, blocks } = note.body;
  if (ingredients.length > 0) {
    const objection = objectionTo(note);
    if (objection === "menu")
      return "Its ingredients stand under a day or a meal, so it was taken for a menu.";
    if (objection === "notEaten") return "By its name, it is not something to eat.";
    if (objection === "noFood" && namesIngredients) return "Its list names no food that Larder knows.";
    if (objection === "noFood" && steps.length > 0)
      return "It lists foods, but the text below them does not seem to cook them.";
    if (objection === "title" && steps.length > 0)
      return "It has foods and steps, but no Ingredients heading, and its name is not that of a dish.";
    return objection ? null : "It lists foods, but has no steps and no Ingredients heading.";
  }
  if (namesIngredients && note.lexicon.heading(note.name)?.role !== "ingredients")
    return "It has an Ingredients heading with no list below it.";
  const isCooking = ({ text }: BodyStep): boolean => WORDS.cooking.isIn(fold(text));
  const isNamed = sections.some(({ role, guessed }) => role === "steps" && !guessed);
  if (steps.slice(0, 20).some((step) => isCooking(step) && (isNamed || foodsIn(step.text).length > 0)))
    return "It has steps, but no list of ingredients.";
  const counted = blocks.filter(
    ({ type, numbered, text }) => type === "item" && !numbered && hasFigureAtEnd(text),
  );
  if (steps.length > 1 && counted.length > 2 && isForeign(blocks))
    return "It has amounts and steps in a language that Larder does not know. Add its headings in the settings.";
  const isOverview = blocks.filter(({ text }) => text.includes("[[")).length * 2 > blocks.length;
  return isFiledAsRecipe(note) && !isOverview
    ? "It is filed as a recipe, but has no list of ingredients."
    : null;
}
