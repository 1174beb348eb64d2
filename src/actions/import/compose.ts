import type { Result } from "../../base/result";
import { recipeOf } from "../../import/clean";
import type { Draft } from "../../import/draft";
import type { Duplicates } from "../../import/duplicates";
import { Failure } from "../../import/failure";
import { writeNote } from "../../import/write-note";
import type { Library } from "../../library/library";
import { isTooLarge } from "../../note/limits";
import type { Note } from "../../note/note";
import { readRecipe } from "../../note/read-recipe";
import { unfilledIn } from "../../note/template-fields";
import type { Recipe } from "../../recipe/recipe";
import { fixNote } from "../../rules/fixer";
import { mainPicture } from "./pictures";

export interface Composed {
  readonly note: Note;
  /** The same without the cook's template: all that comes from the source. */
  readonly bare: Note;
  readonly recipe: Recipe;
  readonly warnings: readonly string[];
}

export interface Composing {
  readonly library: Library;
  readonly duplicates: Duplicates;
  readonly inTemplate?: (note: Note) => Result<Note>;
}

/** The note that a draft would become. `saved` has the paths of its pictures. */
export function compose(
  { library: { catalogue }, duplicates, inTemplate }: Composing,
  draft: Draft,
  path: string,
  saved: ReadonlyMap<string, string>,
): Composed {
  const { files } = catalogue;
  const pictures = new Map([...saved].map(([key, file]) => [key, files.targetFor(file)]));
  const noteAt = (url: string): string | undefined => {
    const other = duplicates.ofOldUrl(url);
    return other && other !== path ? files.targetFor(other) : undefined;
  };
  const recipe = recipeOf(draft);
  const picture = pictures.get(mainPicture(draft, saved) ?? "") ?? null;
  const written = writeNote(path, draft, recipe, catalogue, picture, { pictures, noteAt });
  const fixed = fixNote(written, catalogue);
  const bare = fixed.ok ? fixed.value : written;
  if (isTooLarge(bare.text) || bare.frontmatter.error)
    throw new Failure("too_large", `"${draft.title}" is too long for a note.`);
  const formed = inTemplate?.(bare);
  const note = formed?.ok ? formed.value : bare;
  const { kind, tags, ingredients } = readRecipe(note);
  const links = ingredients.length === recipe.ingredients.length ? ingredients : [];
  return {
    note,
    bare,
    recipe: {
      ...recipe,
      kind,
      tags,
      ingredients: recipe.ingredients.map((line, i) => ({ ...line, link: links[i]?.link ?? null })),
    },
    warnings: [
      ...(formed && !formed.ok ? [formed.reason] : []),
      ...(note === bare ? [] : unfilledIn(note.text)),
    ],
  };
}
