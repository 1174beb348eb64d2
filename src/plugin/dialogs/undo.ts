import { lastBatch, undoLast } from "../../actions/batch";
import { counted } from "../../base/text";
import type { Larder } from "../larder";
import { button } from "../ui/controls";
import { PagedList } from "../ui/paged-list";
import { Dialog } from "./dialog";

/** Says what the last batch was before taking it back, since it may be weeks old. */
export class UndoDialog extends Dialog {
  protected override readonly writes = true;

  constructor(larder: Larder) {
    super(larder, "Undo last fix");
  }

  protected async start(): Promise<void> {
    const batch = await lastBatch(this.larder.library);
    if (!batch.ok || !batch.value)
      return void this.finish(batch.ok ? "There is nothing to undo." : batch.reason);
    const { label, time, paths } = batch.value;
    const when = new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
    const { body, buttons } = this.page();
    body.createEl("p", {
      text: `${label} (${when}) changed ${counted(paths.length, "note")}. Any that you have edited since will be left alone.`,
    });
    new PagedList().draw(body, paths, (el, path) => el.createDiv({ cls: "larder-name", text: path }));
    button(buttons, `Restore ${counted(paths.length, "note")}`, () => this.attempt(() => this.undo()), {
      cls: "mod-cta",
    }).focus();
    button(buttons, "Cancel", () => this.close());
  }

  private async undo(): Promise<void> {
    const outcome = await this.busy("Restoring", (task) => undoLast(this.larder.library, task));
    if (!outcome.ok || !outcome.value)
      return void this.finish(outcome.ok ? "There is nothing to undo." : outcome.reason);
    const { written, skipped, cancelled } = outcome.value;
    this.finish(
      `Restored ${counted(written.length, "note")}.${cancelled ? " Undo again for the rest." : ""}`,
      skipped,
    );
    await this.larder.active.refresh();
  }
}
