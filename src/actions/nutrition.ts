import { fail, ok, type Result } from "../base/result";
import { excerpt, fold } from "../base/text";
import type { TableFood } from "../food/food";
import { isMainstay } from "../food/lookup";
import { matchFood } from "../food/match";
import { figureOf } from "../kitchen/nutrition/note-food";
import { Nutrition, type RollUp, unmeasuredLines } from "../kitchen/nutrition/nutrition";
import { WORDS } from "../language/vocabulary";
import type { Library } from "../library/library";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { sizeOf } from "../measure/units";
import { applyChanges, type Change } from "../note/frontmatter/change";
import type { Note } from "../note/note";
import { readRecipe } from "../note/read-recipe";
import { MACRO_KEYS, roundMacros } from "../recipe/recipe";
import { changeNote } from "../rules/fixer";
import { replaceValue } from "../rules/replace-value";
import { type Edited, editNote } from "./edit-note";

export function rollUp({ catalogue }: Library, note: Note, estimate: boolean): RollUp {
  return new Nutrition(catalogue, estimate ? matchFood : undefined).of(note.path, readRecipe(note));
}

/** Meat, fish, a grain or a pulse, unless it only goes with the dish: "rice, to serve". */
function isMainFood(line: Ingredient): boolean {
  const food = matchFood(line);
  return food !== null && isMainstay(food) && !WORDS.toServe.isIn(fold(`${line.text} ${line.group ?? ""}`));
}

/** Why a roll-up cannot become a recipe's macros, or null when it can. */
export function writeRefusal(result: RollUp): string | null {
  const { complete, estimated, perServing } = result;
  if (!complete) return "Not every line could be counted, so the macros are not written.";
  const main = estimated ? unmeasuredLines(result).find(isMainFood) : undefined;
  if (main)
    return `"${excerpt(main.text)}" has no amount and may be much of the dish, so the estimate is not written.`;
  return perServing
    ? null
    : "The recipe does not state its servings, so there are no macros per serving to write.";
}

/** What to say beside a sum that passes over some lines, or null. */
export function unmeasuredRemark(result: RollUp): string | null {
  const names = unmeasuredLines(result).map(({ name, text }) => excerpt(name || text));
  return result.total && names.length > 0
    ? `Not in the sum, for lack of an amount: ${names.join("; ")}.`
    : null;
}

/** The note with a complete roll-up as its macros, marked when it is an estimate. */
export function withMacros({ catalogue }: Library, note: Note, result: RollUp): Result<Note> {
  const refusal = writeRefusal(result);
  if (refusal || !result.perServing) return fail(refusal ?? "");
  const flag: Change = result.estimated
    ? { set: "macros_estimated", value: true }
    : { remove: "macros_estimated" };
  return changeNote(note, catalogue, [...replaceValue(note, "macros", roundMacros(result.perServing)), flag]);
}

/** Writes the figures that a person was shown, unless the note has changed what they would be. */
export function writeMacros(library: Library, path: string, shown: RollUp): Promise<Result<Edited>> {
  return editNote(
    library,
    path,
    (note) => {
      const now = rollUp(library, note, shown.estimated);
      const same = MACRO_KEYS.every((key) => now.perServing?.[key] === shown.perServing?.[key]);
      return same
        ? withMacros(library, note, now)
        : fail("It has changed since these figures were worked out.");
    },
    "Write macros",
  );
}

/** Gives an ingredient note a table food's figures, and records which food that was. Weights of the cook's own stay. */
export function fillFromTable(library: Library, path: string, food: TableFood): Promise<Result<Edited>> {
  const cup = food.gramsPerMl && Math.round(food.gramsPerMl * sizeOf("cup", library.options.region));
  return editNote(
    library,
    path,
    ({ text, frontmatter }) => {
      const weights = Object.entries({ grams_per_piece: food.gramsPerPiece, grams_per_cup: cup }).filter(
        ([key, value]) => value && figureOf(frontmatter, key) === null,
      );
      const values = {
        per: "100 g",
        ...roundMacros(food.macros),
        ...Object.fromEntries(weights),
        usda_food: food.name,
        usda_id: food.id,
      };
      const filled = applyChanges(
        text,
        Object.entries(values).map(([set, value]) => ({ set, value })),
        frontmatter,
      );
      return filled.ok ? ok(library.note(path, filled.value)) : filled;
    },
    "Fill from food table",
  );
}
