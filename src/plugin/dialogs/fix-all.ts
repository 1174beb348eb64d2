import { type FixPlan, planFix, type PlannedFix } from "../../actions/fix-all";
import type { Selection } from "../../actions/select";
import { isInFolder } from "../../base/paths";
import { counted } from "../../base/text";
import { RESHAPING_LEAD, reshapingNotice } from "../../rules/reshaped";
import { saveTyping } from "../editors";
import type { Larder } from "../larder";
import { showPantry } from "../on-demand";
import { button, hint } from "../ui/controls";
import { drawDiff } from "../ui/diff";
import { drawProblem } from "../verdict";
import { fieldName } from "../words";
import { BatchDialog } from "./batch-dialog";
import { listSkipped } from "./dialog";
import { tickList } from "./tick-list";

/** Where nothing is wrong, a fix is offered as a tidy-up. */
const DONE = { Fix: "Fixed", Tidy: "Tidied" };
type Verb = keyof typeof DONE;

/** In keys, since those are what a query names. */
function drawReshaping(parent: HTMLElement, fixes: readonly PlannedFix[]): void {
  const lines = reshapingNotice(fixes);
  if (lines.length === 0) return;
  const el = parent.createDiv("larder-reshaped");
  drawProblem(el, "warning", RESHAPING_LEAD);
  for (const line of lines) hint(el, line).addClass("larder-indented");
}

class FixDialog extends BatchDialog {
  constructor(
    larder: Larder,
    private readonly recipes: Selection,
    title: string,
    private readonly verb: Verb,
  ) {
    super(larder, title);
  }

  protected async start(): Promise<void> {
    const plan = await this.busy("Reading recipes", async (task) => {
      await saveTyping(this.app);
      return planFix(this.larder.library, this.recipes, task);
    });
    if (!plan) return this.close();
    if (plan.fixes.length > 0) return this.preview(plan);
    const total = plan.unchanged.length + plan.skipped.length;
    this.finish(
      total === 0
        ? "No recipes were found."
        : `There is nothing that a fix can change in ${counted(total, "recipe")}.`,
      plan.skipped,
    );
  }

  private preview({ fixes, skipped }: FixPlan): void {
    const { body, buttons } = this.page();
    body.createEl("p", {
      text: `${counted(fixes.length, "note")} will change. Only properties are touched, and "Undo last fix" takes it back.`,
    });
    drawReshaping(body, fixes);
    tickList(body, buttons, {
      items: fixes,
      label: ({ path }) => path,
      detail: (el, fix) => {
        const details = el.createEl("details", "larder-details");
        details.createEl("summary", { text: fix.fields.map(fieldName).join(", ") || "order of properties" });
        // Comparing texts is slow, so it waits until someone looks.
        const show = (): void => void (details.childElementCount === 1 && drawDiff(details, fix));
        details.addEventListener("toggle", show);
        details.open = fix === fixes[0];
        if (details.open) show();
      },
      confirm: (count) => `${this.verb} ${counted(count, "note")}`,
      onConfirm: (chosen) => this.attempt(() => this.apply(chosen)),
    });
    listSkipped(body, skipped, "Cannot be fixed");
    button(buttons, "Cancel", () => this.close()).focus();
  }

  private apply(fixes: readonly PlannedFix[]): Promise<void> {
    const { larder, verb } = this;
    const done = (written: readonly string[]): string => {
      const paths = new Set(written);
      const left = fixes.filter(({ path, report }) => paths.has(path) && !report.ok).length;
      const rest = ` ${left} of them still ${left === 1 ? "has" : "have"} errors that need you; the panel lists them.`;
      return `${DONE[verb]} ${counted(written.length, "note")}.${left > 0 && verb === "Fix" ? rest : ""}`;
    };
    return this.write(fixes, { label: "Fix", busy: "Fixing", done }, (buttons) => {
      if (!fixes.some(({ report }) => report.unresolved.some(({ kind }) => kind === "ingredient"))) return;
      button(buttons, "Build my pantry…", () => {
        this.close();
        larder.whenReady(() => showPantry(larder));
      });
    });
  }
}

/** Shows what a fix would change, and writes what the person then confirms. */
export function fixAll(larder: Larder, folder = "", verb: Verb = "Fix"): void {
  const title = folder ? `${verb} recipes in ${folder}` : `${verb} all recipes`;
  new FixDialog(larder, { filter: (path) => isInFolder(path, folder) }, title, verb).open();
}
