import { applyEdits } from "../base/edit";
import { fingerprint } from "../base/fingerprint";
import { cleanPath } from "../base/paths";
import { fail, ok, reasonOf, type Result } from "../base/result";
import { forEach, runInSlices, type Skipped, type Task } from "../base/task";
import { each } from "../base/work";
import { Journal, JOURNAL_VERSION, type Undoing, undoing } from "../library/journal";
import type { Library } from "../library/library";

/** One note's text as it was previewed, and as it would be. */
export interface Rewrite {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

export interface Outcome {
  readonly written: readonly string[];
  readonly skipped: readonly Skipped[];
  readonly cancelled: boolean;
}

/**
 * Writes previewed changes, leaving alone any note that is no longer as it was. The undo data is
 * written first, so a batch that is cut off at any point can be undone.
 */
export async function applyBatch(
  library: Library,
  label: string,
  rewrites: readonly Rewrite[],
  task: Task = {},
): Promise<Result<Outcome>> {
  const { vault } = library;
  const journal = new Journal(vault.store, vault);
  const undoings: Undoing[] = [];
  const ready = await forEach(
    vault,
    rewrites,
    { signal: task.signal },
    ({ path, before, after }) => void undoings.push(undoing(path, before, after)),
  );
  if (!ready || rewrites.length === 0) return ok({ written: [], skipped: [], cancelled: !ready });
  let file: string;
  try {
    file = await journal.record(label, undoings);
  } catch (error) {
    return fail(`No note was changed, because the undo data cannot be saved: ${reasonOf(error)}`);
  }

  const written = new Set<string>();
  const skipped: Skipped[] = [];
  const finished = await forEach(vault, rewrites, task, async ({ path, before, after }) => {
    try {
      await vault.update(path, (text) => {
        if (text !== before) throw new Error("It was edited after the preview.");
        return after;
      });
      written.add(path);
      library.touch(path, after);
    } catch (error) {
      skipped.push({ path, reason: reasonOf(error) });
    }
  });
  // Only tidying: the data as first written undoes the batch just as well.
  await trimJournal(
    journal,
    file,
    label,
    undoings.filter(({ path }) => written.has(path)),
    undoings.length,
  ).catch(() => undefined);
  return ok({ written: [...written], skipped, cancelled: !finished });
}

async function trimJournal(
  journal: Journal,
  file: string,
  label: string,
  notes: Undoing[],
  recorded: number,
): Promise<void> {
  if (notes.length === 0) return journal.remove(file);
  if (notes.length < recorded)
    await journal.write(file, { version: JOURNAL_VERSION, label, time: Date.now(), notes });
  await journal.prune();
}

/** What "Undo last fix" would restore, or null. */
export async function lastBatch(
  library: Library,
): Promise<Result<{ label: string; time: number; paths: string[] } | null>> {
  const latest = await new Journal(library.vault.store, library.vault).latest();
  if (!latest.ok) return latest;
  const batch = latest.value?.batch;
  return ok(
    batch ? { label: batch.label, time: batch.time, paths: batch.notes.map(({ path }) => path) } : null,
  );
}

/** Obsidian composes the accents in a path that the disk may hold decomposed, and either face may have made the fix. */
function respelled({ catalogue }: Library, path: string): string | null {
  const found = catalogue.files.find(path);
  return found !== null && cleanPath(found) === cleanPath(path) ? found : null;
}

/** Where notes are that the vault spells otherwise, or that were renamed since: the one recipe that reads exactly as the fix left them. */
async function movedNotes(
  library: Library,
  notes: readonly Undoing[],
  existing: ReadonlySet<string>,
): Promise<Map<Undoing, string>> {
  const lost = notes.filter(({ path }) => !existing.has(path));
  const paths = new Map<string, string | null>();
  if (lost.length > 0) {
    const own = new Set(notes.map(({ path }) => path));
    await library.load();
    await forEach(library.vault, library.catalogue.candidates(), {}, (path) => {
      const mark = fingerprint(library.catalogue.text(path) ?? "");
      if (!own.has(path)) paths.set(mark, paths.has(mark) ? null : path);
    });
  }
  return new Map(
    lost.flatMap((note) => {
      const path = respelled(library, note.path) ?? paths.get(note.after);
      return path ? [[note, path] as const] : [];
    }),
  );
}

/** Restores the last batch, leaving alone any note that was edited since. Null when there is nothing to undo. */
export async function undoLast(
  library: Library,
  task: Task = {},
): Promise<Result<(Outcome & { label: string }) | null>> {
  const { vault } = library;
  const journal = new Journal(vault.store, vault);
  const latest = await journal.latest();
  if (!latest.ok) return latest;
  if (!latest.value) return ok(null);
  const { file, batch } = latest.value;

  const written: string[] = [];
  const skipped: Skipped[] = [];
  const pending = new Set(batch.notes);
  const { files } = await vault.list();
  const existing = new Set<string>();
  await runInSlices(
    vault,
    each(files, (path) => existing.add(path)),
  );
  const moved = await movedNotes(library, batch.notes, existing);
  const finished = await forEach(vault, batch.notes, task, async (note) => {
    const path = moved.get(note) ?? note.path;
    let restored: string | undefined;
    let refusal = existing.has(path) ? null : "It was renamed or deleted after the fix.";
    try {
      if (!refusal) {
        await vault.update(path, (text) => {
          const now = fingerprint(text);
          const old = now === note.after ? applyEdits(text, [note]) : text;
          if (fingerprint(old) !== note.before)
            refusal = now === note.after ? "Its undo data is damaged." : "It was edited after the fix.";
          restored = refusal || old === text ? undefined : old;
          return restored ?? text;
        });
      }
      pending.delete(note);
      if (refusal) skipped.push({ path, reason: refusal });
      if (restored === undefined) return;
      written.push(path);
      library.touch(path, restored);
    } catch (error) {
      skipped.push({ path, reason: `${reasonOf(error)} Undo again to retry it.` });
    }
  });
  try {
    await (pending.size > 0 ? journal.write(file, { ...batch, notes: [...pending] }) : journal.remove(file));
  } catch (error) {
    skipped.push({ path: file, reason: `The undo data cannot be updated: ${reasonOf(error)}` });
  }
  return ok({ label: batch.label, written, skipped, cancelled: !finished });
}
