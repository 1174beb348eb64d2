import { applyBatch, type Rewrite } from "../../actions/batch";
import { counted } from "../../base/text";
import { Dialog } from "./dialog";
import { offerUndo } from "./undo";

interface Words {
  /** The batch's name, for undoing it. */
  readonly label: string;
  readonly busy: string;
  readonly done: (written: readonly string[]) => string;
}

/** A dialog that previews changes to many notes, and writes those that stay ticked. */
export abstract class BatchDialog extends Dialog {
  protected override readonly writes = true;

  /** `next` may add a button to the last page. */
  protected async write(
    rewrites: readonly Rewrite[],
    { label, busy, done }: Words,
    next?: (buttons: HTMLElement) => void,
  ): Promise<void> {
    const { larder } = this;
    const outcome = await this.busy(busy, (task) => applyBatch(larder.library, label, rewrites, task));
    if (!outcome.ok) return void this.finish(outcome.reason);
    const { written, skipped, cancelled } = outcome.value;
    const stopped = `Stopped after ${written.length} of ${counted(rewrites.length, "note")}.`;
    const { buttons } = this.finish(cancelled ? stopped : done(written), skipped);
    next?.(buttons);
    if (written.length > 0) offerUndo(buttons, larder, this);
    await larder.active.refresh();
  }
}
