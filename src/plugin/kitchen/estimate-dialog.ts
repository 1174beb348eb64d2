import { type EstimatePlan, planEstimates } from "../../actions/estimate-all";
import { remarksOn } from "../../actions/nutrition";
import { isDoubtful } from "../../actions/prospects";
import { noteName } from "../../base/paths";
import { runInSlices } from "../../base/task";
import { counted } from "../../base/text";
import { USDA_FOODS } from "../../food/table/usda";
import { macrosLine } from "../../recipe/recipe";
import { BatchDialog } from "../dialogs/batch-dialog";
import { tickList } from "../dialogs/tick-list";
import { saveTyping } from "../editors";
import type { Larder } from "../larder";
import { button, heading, hint, namedRow } from "../ui/controls";
import { PagedList } from "../ui/paged-list";
import { withProperties } from "../words";
import { NutritionDialog } from "./nutrition-dialog";

/** Previews the macros of every recipe whose sum is complete, and writes those that stay ticked. */
export class EstimateDialog extends BatchDialog {
  constructor(larder: Larder) {
    super(larder, "Estimate all recipes");
  }

  protected async start(): Promise<void> {
    const plan = await this.busy("Adding up", async (task) => {
      await saveTyping(this.app);
      await runInSlices(this.larder.vault, USDA_FOODS.steps());
      return planEstimates(this.larder.library, task);
    });
    if (plan) this.preview(plan);
    else this.close();
  }

  private preview({ estimates, skipped }: EstimatePlan): void {
    const { larder } = this;
    const { body, buttons } = this.page();
    const hasOwn = estimates.some(({ own }) => own);
    body.createEl("p", {
      text:
        estimates.length === 0
          ? "There are no new macros to write."
          : `${counted(estimates.length, "recipe")} can be added up. Figures from the food table are estimates, and are marked so in the note.${hasOwn ? " Recipes with figures of their own are not ticked." : ""}`,
    });
    if (estimates.length > 0)
      tickList(body, buttons, {
        items: [...estimates].sort((a, b) => Number(a.own !== null) - Number(b.own !== null)),
        label: ({ path }) => noteName(path),
        detail: (el, { result, own }) => {
          const stated = own ? [`It states ${macrosLine(own)}.`] : [];
          hint(
            el,
            [
              `${macrosLine(result.perServing ?? {})} a serving.`,
              ...stated,
              ...(isDoubtful(result) ? ["That is a lot: check its servings."] : []),
              ...remarksOn(result),
            ].join(" "),
          );
        },
        ticked: ({ own, result }) => own === null && !isDoubtful(result),
        confirm: (count) => `Write ${counted(count, "estimate")}`,
        onConfirm: (chosen) =>
          this.attempt(() =>
            this.write(chosen, {
              label: "Estimate all recipes",
              busy: "Writing",
              done: ({ length }) => `Wrote macros to ${counted(length, "recipe")}.`,
            }),
          ),
      });
    if (skipped.length > 0) heading(body, `Not yet (${skipped.length})`);
    new PagedList().draw(body, skipped, (el, { path, reason }) => {
      const look = (): void =>
        new NutritionDialog(larder, path, () => this.attempt(() => this.start())).open();
      namedRow(
        button(el, "", look, { cls: "larder-row", key: path }),
        noteName(path),
        withProperties(reason),
      );
    });
    button(buttons, "Cancel", () => this.close()).focus();
  }
}
