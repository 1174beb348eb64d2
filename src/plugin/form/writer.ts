import type { TFile } from "obsidian";
import { changeOne } from "../../actions/edit-note";
import { orThrow, type Result } from "../../base/result";
import type { Change } from "../../note/frontmatter/change";
import type { Note } from "../../note/note";
import type { Larder } from "../larder";

/** Writes one note's edits in the order in which they were made. */
export class Writer {
  /** The note as the last write left it. The panel may not have been told yet. */
  written: Note | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  /** Its path follows a rename. */
  private readonly file: TFile | null;

  constructor(
    readonly larder: Larder,
    readonly path: string,
  ) {
    this.file = larder.app.vault.getFileByPath(path);
  }

  /** Resolves to why the edit was refused, or null. `plan` sees the note as it is at the moment of writing. */
  write(plan: (note: Note) => Result<readonly Change[]>, undoLabel?: string): Promise<string | null> {
    const { library, active } = this.larder;
    const done = this.queue.then(async () => {
      const planned = (note: Note): readonly Change[] => orThrow(plan(note));
      const edited = await changeOne(library, this.file?.path ?? this.path, planned, undoLabel);
      this.written = edited.ok ? edited.value.note : null;
      // A redraw would wipe the text that was not written.
      if (!edited.ok) return edited.reason;
      await active.refresh();
      return null;
    });
    this.queue = done.catch(() => undefined);
    return done;
  }
}
