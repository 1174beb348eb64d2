import { encodingRefusal } from "../base/encoding";
import { baseName, cleanPath, folderOf, joinPath, safeName } from "../base/paths";
import { fail, ok, orThrow, type Result } from "../base/result";
import type { Skipped, Task } from "../base/task";
import type { Data } from "../base/values";
import { type LinkTarget, targetKey, targetsOf } from "../cookbook/links";
import { relink } from "../cookbook/relink";
import type { Library } from "../library/library";
import { noteText } from "../note/frontmatter/yaml-write";
import { applyBatch, type NewNote, type Outcome, type Rewrite } from "./batch";

interface RelinkPlan {
  readonly rewrites: readonly Rewrite[];
  readonly skipped: readonly Skipped[];
}

/** Works out how every recipe with an unresolved link would point at a note instead. Null when cancelled. */
export async function planRelink(
  library: Library,
  link: LinkTarget,
  to: string,
  task: Task = {},
): Promise<RelinkPlan | null> {
  const recipes = await library.recipes(task);
  if (!recipes) return null;
  const isOpen = ({ target }: LinkTarget): boolean => library.catalogue.files.resolve(target, "") !== to;
  const keys = new Set(targetsOf(link).filter(isOpen).map(targetKey));
  const users = new Set(
    recipes
      .filter(({ report }) => report.unresolved.some((each) => keys.has(targetKey(each))))
      .map(({ report }) => report.path),
  );
  const target = library.catalogue.files.targetFor(to);
  const rewrites: Rewrite[] = [];
  const skipped: Skipped[] = [];
  const finished = await library.eachRecipe(
    task,
    (note) => {
      const { path, text } = note;
      const refusal = encodingRefusal(library.encoding(path));
      const after = refusal
        ? fail(refusal)
        : relink(note, (use) =>
            keys.has(targetKey({ target: use.link.target, kind: use.kind })) ? target : null,
          );
      if (!after.ok) skipped.push({ path, reason: after.reason });
      else if (after.value !== text) rewrites.push({ path, before: text, after: after.value });
    },
    (path) => users.has(path),
  );
  return finished ? { rewrites, skipped } : null;
}

// Empty, so that Properties offers the keys and no figure is made up.
const BLANKS = {
  ingredient: ["calories", "protein_g", "carbs_g", "fat_g", "aisle"],
  equipment: [],
  programme: ["calories", "protein_g", "carbs_g", "fat_g"],
};

/** Where a note has to be for a link to reach it. */
export function pathForLink({ catalogue }: Library, { target, kind }: LinkTarget): Result<string> {
  const name = cleanPath(target).replace(/\.md$/i, "");
  const parts = name.split("/");
  if (/^\.{0,2}\//.test(target) || parts.some((part) => !part || safeName(part) !== part)) {
    return fail(`A file cannot be named "${target}". Link it to a note of another name instead.`);
  }
  const folder = kind === "programme" ? "" : catalogue.scope.folderFor(kind);
  const inFolder = joinPath(folder, parts.at(-1) ?? name);
  // A link that names folders reaches only a path that ends in them.
  const reached = `/${cleanPath(inFolder)}`.toLowerCase().endsWith(`/${name}`.toLowerCase());
  const named = joinPath(catalogue.scope.spelled(folderOf(name)), baseName(name));
  return ok(`${reached ? inFolder : named}.md`);
}

export function blankNote(kind: LinkTarget["kind"]): Data {
  return Object.fromEntries(BLANKS[kind].map((key) => [key, null]));
}

/** Creates the notes that some unresolved links name, as one batch that can be undone. */
export async function createNotes(
  library: Library,
  links: readonly LinkTarget[],
  task: Task = {},
): Promise<Outcome> {
  const notes = new Map<string, NewNote>();
  const refused: Skipped[] = [];
  for (const link of links) {
    const path = pathForLink(library, link);
    if (!path.ok) refused.push({ path: link.target, reason: path.reason });
    else if (!library.catalogue.files.resolve(link.target, ""))
      notes.set(path.value.toLowerCase(), { path: path.value, text: noteText(blankNote(link.kind), "") });
  }
  const label = notes.size === 1 ? "Create note" : "Create missing notes";
  const outcome = orThrow(await applyBatch(library, label, [], task, [...notes.values()]));
  return { ...outcome, skipped: [...refused, ...outcome.skipped] };
}
