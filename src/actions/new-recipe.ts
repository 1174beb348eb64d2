import { cleanPath, commonFolder, joinPath, safeName } from "../base/paths";
import { fail, ok, reasonOf, type Result } from "../base/result";
import type { Library } from "../library/library";
import { noteText } from "../note/frontmatter/yaml-write";
import type { Note } from "../note/note";
import { inTemplate } from "../note/template";
import { managesTags } from "../recipe/options";
import { managedTags } from "../recipe/tags";

/** The recipe folder. While it does not exist, the vault's other recipes decide: making it would put them out of sight. */
export async function newRecipeFolder(library: Library, others?: readonly string[]): Promise<string> {
  const { scope } = library.catalogue;
  if (scope.recipeFolder !== null) return scope.recipeFolder;
  const paths = others ?? (await library.recipes())?.map(({ report }) => report.path) ?? [];
  return paths.length > 0 ? commonFolder(paths) : scope.spelled(cleanPath(library.options.recipeFolder));
}

/** Puts notes into the form of the cook's template. Without one, they stay as they are. */
export async function templating(library: Library, isNew: boolean): Promise<(note: Note) => Result<Note>> {
  const { catalogue, options, vault } = library;
  if (!options.recipeTemplate) return ok;
  const unusable = (reason: string): Result<Note> =>
    fail(`The template ${options.recipeTemplate} cannot be used. ${reason}`);
  try {
    const path = [...catalogue.files.all()].find((each) => catalogue.scope.isTemplate(each));
    if (!path) throw new Error("There is no such note.");
    const { text } = await vault.read(path);
    return (note) => {
      const made = inTemplate(note, text, new Date(), isNew);
      return made.ok ? made : unusable(made.reason);
    };
  } catch (error) {
    return () => unusable(reasonOf(error));
  }
}

/** Creates a recipe with what is known of it, and empty keys and headings for the rest. Returns its path. */
export async function newRecipe(library: Library, title: string, kind: string): Promise<Result<string>> {
  const name = safeName(title);
  if (!name) return fail("The recipe needs a title with a letter or a digit in it.");
  const path = joinPath(await newRecipeFolder(library), `${name}.md`);
  const { catalogue, options } = library;
  if (catalogue.files.find(path) || catalogue.scope.placeOf(path) === "ignored") {
    return fail(`${path} is taken. Choose another title.`);
  }
  const strict = options.profile === "strict";
  const plain = noteText(
    {
      recipe_kind: kind,
      title: title.trim(),
      description: strict ? null : undefined,
      tags: managesTags(options) ? managedTags(kind, "draft") : undefined,
      status: "draft",
      para_type: strict ? "resource" : undefined,
      servings: null,
      prep_time_min: null,
    },
    `\n## Ingredients\n\n- ${options.ingredientCheckboxes ? "[ ] " : ""}\n\n## Steps\n\n1. \n`,
  );
  const made = (await templating(library, true))(library.note(path, plain));
  if (!made.ok) return made;
  const { text } = made.value;
  try {
    await library.vault.create(path, text);
  } catch (error) {
    return fail(`${path}: ${reasonOf(error)}`);
  }
  library.touch(path, text);
  return ok(path);
}
