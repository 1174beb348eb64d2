import { changeOne } from "../../actions/edit-note";
import type { Change } from "../../note/change";
import type { Note } from "../../note/note";
import type { Result } from "../../recipe/result";
import type { Larder } from "../larder";

/** Writes one note's edits in the order in which they were made. */
export class Writer {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly larder: Larder,
    readonly path: string,
  ) {}

  /** Resolves to why the edit was refused, or null. `plan` sees the note as it is at the moment of writing. */
  write(plan: (note: Note) => Result<readonly Change[]>): Promise<string | null> {
    const { library, active } = this.larder;
    const done = this.queue.then(async () => {
      const edited = await changeOne(library, this.path, (note) => {
        const changes = plan(note);
        if (!changes.ok) throw new Error(changes.reason);
        return changes.value;
      });
      await active.refresh();
      return edited.ok ? null : edited.reason;
    });
    this.queue = done.catch(() => undefined);
    return done;
  }
}
