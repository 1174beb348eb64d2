import { joinPath, safeName } from "../note/paths";
import { noteText } from "../note/yaml-write";
import { managesTags } from "../recipe/options";
import { fail, ok, reasonOf, type Result } from "../recipe/result";
import { managedTags } from "../recipe/tags";
import type { Library } from "./library";

/** Creates a recipe with what is known of it, and empty keys and headings for the rest. Returns its path. */
export async function newRecipe(library: Library, title: string, kind: string): Promise<Result<string>> {
  const { catalogue, options } = library;
  const name = safeName(title);
  if (!name) return fail("The recipe needs a title with a letter or a digit in it.");
  const path = joinPath(catalogue.scope.newRecipeFolder, `${name}.md`);
  if (catalogue.files.find(path) || catalogue.scope.placeOf(path) === "ignored") {
    return fail(`${path} is taken. Choose another title.`);
  }
  const strict = options.profile === "strict";
  const text = noteText(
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
    "\n## Ingredients\n\n- \n\n## Steps\n\n1. \n",
  );
  try {
    await library.vault.create(path, text);
  } catch (error) {
    return fail(`${path}: ${reasonOf(error)}`);
  }
  library.touch(path, text);
  return ok(path);
}

/** Said before the first note goes into a recipe folder that does not exist, since other recipes then drop out of sight. */
export async function newFolderWarning(library: Library): Promise<string | null> {
  const { scope } = library.catalogue;
  const others = scope.recipeFolder === null ? await library.recipes() : null;
  if (!others?.length) return null;
  return `New recipes go into "${scope.newRecipeFolder}". Once that folder exists, Larder looks for recipes only there: set the recipe folder to where yours are.`;
}
