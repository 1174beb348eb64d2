import { baseName, commonFolder, folderOf, isInFolder, joinPath } from "../base/paths";
import { runInSlices, type Task } from "../base/task";
import { each } from "../base/work";
import { linksIn } from "../cookbook/links";
import { foodOfNote } from "../cookbook/pantry";
import { type PantryKind, pantryKindOfName } from "../cookbook/scope";
import type { Library } from "../library/library";
import { DEFAULT_SETTINGS, type Settings } from "../library/settings";
import { Note } from "../note/note";
import type { Options, Profile } from "../recipe/options";
import { checkNote } from "../rules/engine";
import { fixNote } from "../rules/fixer";
import type { Report } from "../rules/rule";

/** What a vault holds, for a person who has not set Larder up yet. */
export interface Survey {
  readonly total: number;
  readonly folders: Pick<Options, "recipeFolder" | "ingredientFolder" | "equipmentFolder">;
  /** The recipes that the next two figures are of: all, or in a large vault an even share. */
  readonly tried: number;
  /** The notes that would have no error after a fix. */
  readonly passing: Readonly<Record<Profile, number>>;
  /** What the strict profile asks for and a fix cannot fill in, the commonest first. */
  readonly missing: readonly { readonly field: string; readonly count: number }[];
  readonly recommended: Profile;
}

export function needsSetup(library: Library, settings: Settings): boolean {
  const untouched = !settings.setupDone && settings.recipeFolder === DEFAULT_SETTINGS.recipeFolder;
  return untouched && library.catalogue.scope.recipeFolder === null;
}

/** A folder that is named for the kind, else the one that most such links lead to. Never one that holds recipes. */
function pantryFolder(
  library: Library,
  kind: PantryKind,
  linked: ReadonlySet<string>,
  recipes: readonly string[],
): string | null {
  const { scope } = library.catalogue;
  const usable = (folder: string): boolean =>
    folder !== "" && !recipes.some((path) => path.startsWith(`${folder}/`));
  const named = scope.folders.filter((folder) => pantryKindOfName(baseName(folder)) === kind);
  const counts = new Map<string, number>();
  for (const path of linked) counts.set(folderOf(path), (counts.get(folderOf(path)) ?? 0) + 1);
  const most = [...counts]
    .filter(([, count]) => count >= 3 && count * 2 > linked.size)
    .map(([folder]) => folder);
  return (
    scope.pantryFolders[kind] ?? [...named.sort((a, b) => a.length - b.length), ...most].find(usable) ?? null
  );
}

function failingFields({ problems }: Report): string[] {
  return problems
    .filter(({ severity }) => severity === "error")
    .map(({ field }) => field?.split(".")[0] ?? "");
}

/** Trying a recipe takes five times as long as checking it, and so many tell which profile suits. */
const MOST_TRIED = 500;

/** Tries both profiles on the recipes, and changes nothing. Null when cancelled. */
export async function survey(
  library: Library,
  task: Task = {},
  alsoSee?: (note: Note) => void,
): Promise<Survey | null> {
  const { options, catalogue } = library;
  const profiles = {
    strict: { ...options, profile: "strict" },
    relaxed: { ...options, profile: "relaxed" },
  } as const;
  const paths: string[] = [];
  const passing = { strict: 0, relaxed: 0 };
  const missing = new Map<string, number>();
  const linked = { ingredient: new Set<string>(), equipment: new Set<string>() };
  const tryProfiles = (note: Note): void => {
    for (const profile of ["strict", "relaxed"] as const) {
      const fixed = fixNote(new Note(note.path, note.text, profiles[profile], note.frontmatter), catalogue);
      const fields = fixed.ok ? failingFields(checkNote(fixed.value, catalogue)) : [""];
      if (fields.length === 0) passing[profile]++;
      for (const field of profile === "strict" ? new Set(fields) : [])
        if (field) missing.set(field, (missing.get(field) ?? 0) + 1);
    }
  };
  const finished = await library.eachRecipe(task, (note) => {
    paths.push(note.path);
    alsoSee?.(note);
    for (const { link, kind } of linksIn(note)) {
      const file = catalogue.files.resolve(link.target, note.path);
      if (file && kind !== "programme") linked[kind].add(file);
    }
  });
  // The first fix would otherwise ask this of every ingredient note at once.
  await runInSlices(library.vault, each(catalogue.pantry.all("ingredient"), foodOfNote));
  const tried = Math.min(paths.length, MOST_TRIED);
  const sample = new Set(
    Array.from({ length: tried }, (_, i) => paths[Math.floor((i * paths.length) / tried)]),
  );
  if (!finished || !(await library.eachRecipe(task, tryProfiles, (path) => sample.has(path)))) return null;
  const recipeFolder = commonFolder(paths);
  const folderFor = (kind: PantryKind, name: string): string =>
    pantryFolder(library, kind, linked[kind], paths) ??
    joinPath(
      recipeFolder,
      paths.some((path) => isInFolder(path, joinPath(recipeFolder, name))) ? `${name} notes` : name,
    );
  return {
    total: paths.length,
    folders: {
      recipeFolder,
      ingredientFolder: folderFor("ingredient", "Ingredients"),
      equipmentFolder: folderFor("equipment", "Equipment"),
    },
    tried,
    passing,
    missing: [...missing].map(([field, count]) => ({ field, count })).sort((a, b) => b.count - a.count),
    recommended: tried > 0 && passing.strict * 2 >= tried ? "strict" : "relaxed",
  };
}
