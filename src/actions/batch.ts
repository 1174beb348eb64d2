import { fingerprint } from "../base/fingerprint";
import { folderOf } from "../base/paths";
import { fail, ok, reasonOf, type Result } from "../base/result";
import { forEach, type Skipped, type Task } from "../base/task";
import { type Batch, Journal, type Undoing, undoing } from "../library/journal";
import type { Library } from "../library/library";

/** One note's text as it was previewed, and as it would be. */
export interface Rewrite {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

export interface NewNote {
  readonly path: string;
  readonly text: string;
}

export interface Outcome {
  readonly written: readonly string[];
  readonly skipped: readonly Skipped[];
  readonly cancelled: boolean;
}

/** The folders that some new notes need, the innermost first. */
function newFolders({ catalogue }: Library, notes: readonly NewNote[]): string[] {
  const folders = new Set<string>();
  for (const { path } of notes) for (let at = folderOf(path); at; at = folderOf(at)) folders.add(at);
  return [...folders]
    .filter((folder) => !catalogue.scope.folders.includes(folder))
    .sort((a, b) => b.length - a.length);
}

/**
 * Creates notes and then writes previewed changes, leaving alone any note that is no longer as it was. The undo data is
 * written first, so a batch that is cut off at any point can be undone.
 */
export async function applyBatch(
  library: Library,
  label: string,
  rewrites: readonly Rewrite[],
  task: Task = {},
  newNotes: readonly NewNote[] = [],
): Promise<Result<Outcome>> {
  const { vault } = library;
  const journal = new Journal(vault.store, vault);
  const notes: Undoing[] = [];
  const ready = await forEach(
    vault,
    rewrites,
    { signal: task.signal },
    ({ path, before, after }) => void notes.push(undoing(path, before, after)),
  );
  if (!ready || rewrites.length + newNotes.length === 0)
    return ok({ written: [], skipped: [], cancelled: !ready });
  const created = newNotes.map(({ path, text }) => ({ path, after: fingerprint(text) }));
  const folders = newFolders(library, newNotes);
  let file: string;
  try {
    file = await journal.record(label, notes, { created, folders });
  } catch (error) {
    return fail(`No note was changed, because the undo data cannot be saved: ${reasonOf(error)}`);
  }

  const written = new Set<string>();
  const skipped: Skipped[] = [];
  const finished = await forEach(vault, [...newNotes, ...rewrites], task, async (change) => {
    const { path } = change;
    const after = "text" in change ? change.text : change.after;
    try {
      if ("text" in change) await vault.create(path, after);
      else
        await vault.update(path, (text) => {
          if (text !== change.before) throw new Error("It was edited after the preview.");
          return after;
        });
      written.add(path);
      library.touch(path, after);
    } catch (error) {
      skipped.push({ path, reason: reasonOf(error) });
    }
  });
  // Only tidying: the data as first written undoes the batch just as well.
  await trimJournal(journal, file, { label, time: Date.now(), notes, created, folders }, written).catch(
    () => undefined,
  );
  if (folders.length > 0) await library.relist();
  return ok({ written: [...written], skipped, cancelled: !finished });
}

async function trimJournal(
  journal: Journal,
  file: string,
  batch: Required<Batch>,
  written: ReadonlySet<string>,
): Promise<void> {
  const isWritten = ({ path }: { path: string }): boolean => written.has(path);
  const { notes, created } = batch;
  if (written.size === 0) return journal.remove(file);
  if (written.size < notes.length + created.length)
    await journal.write(file, {
      ...batch,
      notes: notes.filter(isWritten),
      created: created.filter(isWritten),
    });
  await journal.prune();
}
