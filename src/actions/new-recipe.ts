import { cleanPath, commonFolder, joinPath, safeName } from "../base/paths";
import { fail, ok, reasonOf, type Result } from "../base/result";
import type { Library } from "../library/library";
import { noteText } from "../note/frontmatter/yaml-write";
import { managesTags } from "../recipe/options";
import { managedTags } from "../recipe/tags";

/** The recipe folder. While it does not exist, the vault's other recipes decide: making it would put them out of sight. */
export async function newRecipeFolder(library: Library, others?: readonly string[]): Promise<string> {
  const { scope } = library.catalogue;
  if (scope.recipeFolder !== null) return scope.recipeFolder;
  const paths = others ?? (await library.recipes())?.map(({ report }) => report.path) ?? [];
  return paths.length > 0 ? commonFolder(paths) : scope.spelled(cleanPath(library.options.recipeFolder));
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
