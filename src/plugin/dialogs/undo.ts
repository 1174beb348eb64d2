import { lastBatch, undoLast } from "../../actions/undo";
import { capitalised, counted } from "../../base/text";
import type { Larder } from "../larder";
import { button } from "../ui/controls";
import { PagedList } from "../ui/paged-list";
import { Dialog } from "./dialog";

type Done = readonly [verb: string, paths: readonly string[]];

/** "restore 2 notes and remove 1 note", without a part that has none. */
function said(first: Done, second: Done): string {
  const parts = second[1].length === 0 ? [first] : [first, second].filter(([, { length }]) => length > 0);
  return parts.map(([verb, { length }]) => `${verb} ${counted(length, "note")}`).join(" and ");
}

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
    const { label, time, paths, created } = batch.value;
    const when = new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
    const { body, buttons } = this.page();
    body.createEl("p", {
      text: `${label} (${when}) ${said(["changed", paths], ["created", created])}. Any that you have edited since will be left alone.`,
    });
    new PagedList().draw(body, [...paths, ...created], (el, path) =>
      el.createDiv({ cls: "larder-name", text: path }),
    );
    button(
      buttons,
      capitalised(said(["restore", paths], ["remove", created])),
      () => this.attempt(() => this.undo()),
      {
        cls: "mod-cta",
      },
    ).focus();
    button(buttons, "Cancel", () => this.close());
  }

  private async undo(): Promise<void> {
    const outcome = await this.busy("Restoring", (task) => undoLast(this.larder.library, task));
    if (!outcome.ok || !outcome.value)
      return void this.finish(outcome.ok ? "There is nothing to undo." : outcome.reason);
    const { written, removed, skipped, cancelled } = outcome.value;
    this.finish(
      `${capitalised(said(["restored", written], ["removed", removed]))}.${cancelled ? " Undo again for the rest." : ""}`,
      skipped,
    );
    await this.larder.active.refresh();
  }
}

/** The button on the last page of a dialog that has written a batch. */
export function offerUndo(buttons: HTMLElement, larder: Larder, dialog: Dialog): void {
  button(buttons, "Undo", () => {
    dialog.close();
    new UndoDialog(larder).open();
  });
}
