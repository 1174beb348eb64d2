import { planTags } from "../../actions/suggest-tags";
import { noteName } from "../../base/paths";
import { counted } from "../../base/text";
import { saveTyping } from "../editors";
import type { Larder } from "../larder";
import { button, hint } from "../ui/controls";
import { BatchDialog } from "./batch-dialog";
import { listSkipped } from "./dialog";
import { tickList } from "./tick-list";

/** Offers each recipe the tags that its foods speak for, so that the index's sections fill. */
export class SuggestTagsDialog extends BatchDialog {
  constructor(larder: Larder) {
    super(larder, "Suggest tags");
  }

  protected async start(): Promise<void> {
    const plan = await this.busy("Reading recipes", async (task) => {
      await saveTyping(this.app);
      return planTags(this.larder.library, task);
    });
    if (!plan) return this.close();
    if (plan.planned.length === 0) return void this.finish("There are no tags to suggest.", plan.skipped);
    const { body, buttons } = this.page();
    body.createEl("p", {
      text: "These come from each recipe's foods. Vegetarian and vegan are offered only where every food is known.",
    });
    tickList(body, buttons, {
      items: plan.planned,
      label: ({ path }) => noteName(path),
      detail: (el, { tags }) => hint(el, tags.join(", ")),
      confirm: (count) => `Tag ${counted(count, "recipe")}`,
      onConfirm: (chosen) =>
        this.attempt(() =>
          this.write(chosen, {
            label: "Suggest tags",
            busy: "Tagging",
            done: ({ length }) => `Tagged ${counted(length, "recipe")}.`,
          }),
        ),
    });
    listSkipped(body, plan.skipped, "Cannot be tagged");
    button(buttons, "Cancel", () => this.close()).focus();
  }
}
