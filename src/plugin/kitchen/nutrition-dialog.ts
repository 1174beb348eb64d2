import { rollUp, unmeasuredRemark, writeMacros, writeRefusal } from "../../actions/nutrition";
import { noteName } from "../../base/paths";
import { runInSlices } from "../../base/task";
import { counted } from "../../base/text";
import { noteFor } from "../../cookbook/refs";
import { FOODS_BY_NAME } from "../../food/names";
import type { RollUp, Share } from "../../kitchen/nutrition/nutrition";
import type { Note } from "../../note/note";
import { readRecipe } from "../../note/read-recipe";
import { macrosLine } from "../../recipe/recipe";
import { macroBar } from "../card/macro-bar";
import { Dialog } from "../dialogs/dialog";
import type { Larder } from "../larder";
import { openRecipe, settle } from "../note-actions";
import { button, checkbox, hint } from "../ui/controls";
import { redraw } from "../ui/redraw";
import { levelIcon } from "../verdict";
import { pickFood } from "./food-picker";

/** The lines that need a look come first. */
function rank(share: Share): number {
  return share.state === "missing" ? 0 : share.state === "counted" && share.estimated ? 1 : 2;
}

function verdictOf({ shares, complete, estimated }: RollUp): string {
  const missing = shares.filter(({ state }) => state === "missing").length;
  const lack =
    missing > 0 ? `Incomplete: ${counted(missing, "line")} could not be counted` : "Nothing to count";
  return `${complete ? "Complete" : lack}${estimated ? ". This is an estimate" : ""}.`;
}

/** Each line's share of a recipe's macros, and what could not be counted. */
export class NutritionDialog extends Dialog {
  private estimate = false;

  constructor(
    larder: Larder,
    private readonly path: string,
  ) {
    super(larder, `Nutrition of ${noteName(path)}`);
  }

  protected async start(): Promise<void> {
    const note = await openRecipe(this.larder, this.path);
    if (!note) return this.close();
    if (this.estimate) await runInSlices(this.larder.vault, FOODS_BY_NAME.steps());
    redraw(this.contentEl, () => this.draw(note, rollUp(this.larder.library, note, this.estimate)));
  }

  private draw(note: Note, result: RollUp): void {
    const { larder } = this;
    const { body, buttons } = this.page();
    const { shares, total, perServing, estimated, complete } = result;
    const verdict = body.createDiv({ cls: "larder-verdict", attr: { role: "status" } });
    body.addClass("larder-page");
    levelIcon(verdict, complete ? "ok" : "warning");
    verdict.createSpan({ text: verdictOf(result) });
    if (total)
      macroBar(
        body,
        perServing ?? total,
        `${perServing ? "per serving" : "in all"}${complete ? "" : ", so far"}${estimated ? ", estimated" : ""}`,
      );
    const remark = unmeasuredRemark(result);
    if (remark) hint(body, remark);
    const stated = macrosLine(readRecipe(note).macros);
    if (stated) hint(body, `The note states ${stated}.`);
    checkbox(body, "Estimate the rest from the food table (USDA SR28)", this.estimate, (on) => {
      this.estimate = on;
      this.attempt(() => this.start());
    });
    const list = body.createEl("ul", "larder-list");
    for (const [at, share] of [...shares.entries()].sort(([, a], [, b]) => rank(a) - rank(b)))
      this.drawShare(list.createEl("li", "larder-share"), share, total?.calories ?? 0, at);

    const refusal = note.frontmatter.error?.message ?? writeRefusal(result);
    if (refusal && complete) hint(body, refusal);
    const write = async (): Promise<void> => {
      if (!(await settle(larder, writeMacros(larder.library, this.path, result)))) return this.start();
      larder.say(`Wrote ${estimated ? "estimated " : ""}macros to ${note.name}.`);
      this.close();
    };
    button(
      buttons,
      estimated ? "Write estimate to the note" : "Write macros to the note",
      () => this.attempt(write),
      { cls: "mod-cta" },
    ).disabled = refusal !== null;
    button(buttons, "Close", () => this.close());
  }

  private drawShare(el: HTMLElement, share: Share, calories: number, at: number): void {
    const { larder } = this;
    const { catalogue } = larder.library;
    const text = el.createDiv("larder-row-text");
    text.createDiv({ cls: "larder-name", text: share.line.text });
    if (share.state === "counted") {
      const { macros, source, estimated, grams } = share;
      hint(
        text,
        `${estimated ? "Estimated as " : ""}${source}${grams ? `, ${Number(grams.toFixed(grams < 10 ? 1 : 0))} g` : ""}: ${macrosLine(macros)}`,
      );
      el.createDiv({
        cls: "larder-row-aside",
        text: `${calories > 0 ? Math.round((100 * macros.calories) / calories) : 0}%`,
      });
      return;
    }
    hint(text, share.reason);
    el.createDiv({ cls: "larder-row-aside", text: share.state === "missing" ? "Not counted" : "Left out" });
    const path = share.state === "missing" ? noteFor(catalogue, share.line, "ingredient", this.path) : null;
    if (!path || !catalogue.pantry.get(path)) return;
    const fill = (): void =>
      larder.whenReady(() => pickFood(larder, path, () => this.attempt(() => this.start())));
    button(text.createDiv("larder-choices"), "Fill from food table…", fill, { key: `fill:${at}` });
  }
}
