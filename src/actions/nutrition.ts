import { fail, type Result } from "../base/result";
import { excerpt, fold } from "../base/text";
import { isMainstay } from "../food/known";
import { tableFigures } from "../food/table/table";
import { Nutrition, omitted, type RollUp, type Share } from "../kitchen/nutrition/nutrition";
import { WORDS } from "../language/vocabulary";
import type { Library } from "../library/library";
import type { Change } from "../note/frontmatter/change";
import type { Note } from "../note/note";
import { readRecipe } from "../note/read-recipe";
import { MACRO_KEYS, roundMacros } from "../recipe/recipe";
import { changeNote } from "../rules/fixer";
import { replaceValue } from "../rules/replace-value";
import { type Edited, editNote } from "./edit-note";

export function rollUp({ catalogue }: Library, note: Note, estimate: boolean): RollUp {
  return new Nutrition(catalogue, { figures: tableFigures, estimate }).of(note.path, readRecipe(note));
}

/** Meat, fish, a grain or a pulse, unless it only goes with the dish: "rice, to serve". */
function isMainFood({ need: { identity }, line }: Share): boolean {
  return (
    identity !== null &&
    isMainstay(identity.food) &&
    !WORDS.toServe.isIn(fold(`${line.text} ${line.group ?? ""}`))
  );
}

/** Why a roll-up cannot become a recipe's macros, or null when it can. */
export function writeRefusal(result: RollUp): string | null {
  const { complete, estimated, perServing } = result;
  if (result.unread[0]) return `${result.unread[0]} So the macros are not written.`;
  if (!complete) return "Not every line could be counted, so the macros are not written.";
  const main = estimated ? omitted(result, "unmeasured").find(isMainFood)?.line : undefined;
  if (main)
    return `"${excerpt(main.text)}" has no amount and may be much of the dish, so the estimate is not written.`;
  return perServing
    ? null
    : "The recipe does not state its servings, so there are no macros per serving to write.";
}

/** What to say beside a sum: the lines that it passes over, and what it assumes. */
export function remarksOn(result: RollUp): string[] {
  const names = (shares: readonly Share[]): string =>
    [...new Set(shares.map(({ line }) => excerpt(line.name || line.text)))].join("; ");
  const assumed = (share: Share): string | undefined =>
    share.state === "counted" ? share.assumption : undefined;
  const assumptions = [...new Set(result.shares.flatMap((share) => assumed(share) ?? []))];
  const remarks: (readonly [readonly Share[], (names: string) => string])[] = [
    [omitted(result, "unmeasured"), (all) => `Not in the sum, for lack of an amount: ${all}.`],
    [omitted(result, "negligible"), (all) => `Not in the sum, and too little to move it: ${all}.`],
    ...assumptions.map(
      (text) =>
        [
          result.shares.filter((share) => assumed(share) === text),
          (all: string) => `Assumed for ${all}: ${text}`,
        ] as const,
    ),
  ];
  const said = remarks.flatMap(([shares, say]) =>
    result.total && shares.length > 0 ? say(names(shares)) : [],
  );
  return [...result.unread, ...said];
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
