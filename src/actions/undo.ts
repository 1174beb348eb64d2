import { applyEdits } from "../base/edit";
import { fingerprint } from "../base/fingerprint";
import { cleanPath } from "../base/paths";
import { ok, reasonOf, type Result } from "../base/result";
import { forEach, runInSlices, type Skipped, type Task } from "../base/task";
import { each } from "../base/work";
import { type Batch, Journal, type Undoing } from "../library/journal";
import type { Library } from "../library/library";
import type { Outcome } from "./batch";

export interface Undone extends Outcome {
  readonly label: string;
  /** The notes that the batch had created. */
  readonly removed: readonly string[];
}

/** What "Undo last fix" would restore, or null. */
export async function lastBatch(
  library: Library,
): Promise<Result<{ label: string; time: number; paths: string[]; created: string[] } | null>> {
  const latest = await new Journal(library.vault.store, library.vault).latest();
  if (!latest.ok) return latest;
  const batch = latest.value?.batch;
  return ok(
    batch
      ? {
          label: batch.label,
          time: batch.time,
          paths: batch.notes.map(({ path }) => path),
          created: batch.created?.map(({ path }) => path) ?? [],
        }
      : null,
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

/** Removes the notes that a batch created, but for those that were edited since, and then the folders that this empties. */
async function removeCreated(
  library: Library,
  { created = [], folders = [] }: Batch,
  task: Task,
  skipped: Skipped[],
): Promise<{ removed: string[]; pending: NonNullable<Batch["created"]>; finished: boolean }> {
  const { vault } = library;
  const removed: string[] = [];
  const pending = new Set(created);
  const finished = await forEach(vault, created, task, async (note) => {
    const path = respelled(library, note.path);
    try {
      if (path && fingerprint((await vault.read(path)).text) !== note.after) {
        skipped.push({ path, reason: "It was edited after it was created, so it stays." });
      } else if (path) {
        await vault.discard(path);
        library.remove(path);
        removed.push(path);
      }
      pending.delete(note);
    } catch (error) {
      skipped.push({ path: note.path, reason: `${reasonOf(error)} Undo again to retry it.` });
    }
  });
  // A folder that stays does no harm.
  for (const folder of finished ? folders : []) await vault.discardIfEmpty(folder).catch(() => undefined);
  if (finished && folders.length > 0) await library.relist();
  return { removed, pending: [...pending], finished };
}

/** Restores the last batch, leaving alone any note that was edited since. Null when there is nothing to undo. */
export async function undoLast(library: Library, task: Task = {}): Promise<Result<Undone | null>> {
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
  const removal = await removeCreated(
    library,
    batch,
    finished ? task : { signal: { aborted: true } },
    skipped,
  );
  try {
    const rest = { ...batch, notes: [...pending], created: removal.pending };
    await (pending.size + rest.created.length > 0 ? journal.write(file, rest) : journal.remove(file));
  } catch (error) {
    skipped.push({ path: file, reason: `The undo data cannot be updated: ${reasonOf(error)}` });
  }
  return ok({
    label: batch.label,
    written,
    removed: removal.removed,
    skipped,
    cancelled: !finished || !removal.finished,
  });
}
