import { joinPath } from "../base/paths";
import { fail, ok, reasonOf, type Result } from "../base/result";
import { type Choice, CHOICES_NOTE, Choices, withChoice } from "../cookbook/choices";
import type { Library } from "../library/library";
import { writeGenerated } from "./regenerate";

/** Changes what the vault remembers of a name or a line. `change` gets the choice as the note has it now. */
export async function choose(
  library: Library,
  subject: string,
  change: (old: Choice) => Choice,
): Promise<Result<string>> {
  const { choices, scope } = library.catalogue;
  // One choice is no reason to make a folder.
  const folder = scope.folders.includes(scope.folderFor("ingredient"))
    ? scope.folderFor("ingredient")
    : (scope.recipeFolder ?? "");
  const path = choices.path ?? joinPath(folder, `${CHOICES_NOTE}.md`);
  try {
    await writeGenerated(library, path, (text) =>
      withChoice(text, subject, change(new Choices(path, text).get(subject) ?? {})),
    );
    library.touch(path);
    await library.load({}, "pantry");
    return ok(path);
  } catch (error) {
    return fail(`${path}: ${reasonOf(error)}`);
  }
}
