import { forEach, type Skipped, type Task } from "../base/task";
import type { Library } from "../library/library";
import { readFailure } from "../library/vault";
import type { Note } from "../note/note";

/** Which notes to work on. With neither, every recipe. */
export interface Selection {
  /** Treated as recipes wherever they are. */
  readonly named?: readonly string[];
  /** Picks among the vault's recipes. */
  readonly filter?: (path: string) => boolean;
}

/** Hands over each selected note, and returns those that could not be opened. Null when cancelled. */
export async function eachSelected(
  library: Library,
  { named, filter }: Selection,
  task: Task,
  work: (note: Note) => void,
): Promise<Skipped[] | null> {
  const unopened: Skipped[] = [];
  const done = new Set(named);
  if (!(await library.load(task))) return null;
  const finished = await forEach(library.vault, [...done], task, async (path) => {
    const read = await library.vault
      .read(path)
      .catch((error: unknown) => void unopened.push({ path, reason: readFailure(error) }));
    if (read) work(library.note(path, read.text));
  });
  if (!finished) return null;
  if (named && !filter) return unopened;
  const wanted = (path: string): boolean => !done.has(path) && (filter?.(path) ?? true);
  if (!(await library.eachRecipe(task, work, wanted))) return null;
  const failed = [...library.unopened].filter(([path]) => wanted(path));
  return [...unopened, ...failed.map(([path, reason]) => ({ path, reason }))];
}
