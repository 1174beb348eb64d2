import { changeOne } from "../../actions/edit-note";
import { remarksOn, rollUp, writeMacros, writeRefusal } from "../../actions/nutrition";
import { noteName } from "../../base/paths";
import { runInSlices } from "../../base/task";
import { counted } from "../../base/text";
import { CHOICES_NOTE } from "../../cookbook/choices";
import { nutrientsLine } from "../../food/figures";
import { USDA_FOODS } from "../../food/table/usda";
import type { Counted } from "../../kitchen/nutrition/count-food";
import type { RollUp, Share } from "../../kitchen/nutrition/nutrition";
import type { Note } from "../../note/note";
import { readRecipe } from "../../note/read-recipe";
import { macrosLine } from "../../recipe/recipe";
import { replaceValue } from "../../rules/replace-value";
import { macroBar } from "../card/macro-bar";
import { Dialog } from "../dialogs/dialog";
import type { Larder } from "../larder";
import { openRecipe, settle } from "../note-actions";
import { button, checkbox, hint, onEnter, refusalLine } from "../ui/controls";
import { redraw } from "../ui/redraw";
import { canServe, typedServings } from "../ui/servings";
import { levelIcon } from "../verdict";
import { withProperties } from "../words";
import { drawLineChoices } from "./line-choices";

/** The lines that need a look come first. */
function rank(share: Share): number {
  return share.state === "missing" ? 0 : share.state === "counted" && share.estimated ? 1 : 2;
}

const ASIDES = { missing: "Not counted", "left-out": "Left out" };

function sourceOf({ source, estimated, grams, macros }: Counted): string {
  const weight = grams ? `, ${Number(grams.toFixed(grams < 10 ? 1 : 0))} g` : "";
  return `${estimated ? "Estimated as " : ""}${source}${weight}: ${macrosLine(macros)}`;
}

function verdictOf({ shares, complete, estimated, unread }: RollUp): string {
  const missing = shares.filter(({ state }) => state === "missing").length;
  const otherwise = unread.length > 0 ? "Incomplete: part of the note was not read" : "Nothing to count";
  const lack = missing > 0 ? `Incomplete: ${counted(missing, "line")} could not be counted` : otherwise;
  return `${complete ? "Complete" : lack}${estimated ? ". This is an estimate" : ""}.`;
}

/** Each line's share of a recipe's macros, and what could not be counted. */
export class NutritionDialog extends Dialog {
  private estimate = true;
  private hasChanged = false;
  /** The line whose choices are open, by its place in the recipe. */
  private opened: number | null = null;

  constructor(
    larder: Larder,
    private readonly path: string,
    /** Called on closing, if the cook changed anything. */
    private readonly done?: () => void,
  ) {
    super(larder, `Nutrition of ${noteName(path)}`);
  }

  override onClose(): void {
    super.onClose();
    if (this.hasChanged) this.done?.();
  }

  protected async start(): Promise<void> {
    const note = await openRecipe(this.larder, this.path);
    if (!note) return this.close();
    await runInSlices(this.larder.vault, USDA_FOODS.steps());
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
    const nutrients = nutrientsLine(perServing ? result.nutrientsPerServing : result.totalNutrients);
    if (nutrients) hint(body, `Also ${nutrients}.`);
    for (const remark of remarksOn(result)) hint(body, remark);
    const refusal = note.frontmatter.error
      ? withProperties(note.frontmatter.error.message)
      : writeRefusal(result);
    if (refusal && complete) hint(body, refusal);
    if (total && !perServing && !note.frontmatter.error) this.askServings(body);
    const stated = macrosLine(readRecipe(note).macros);
    if (stated) hint(body, `The note states ${stated}.`);
    checkbox(body, "Estimate the rest from the food table (USDA SR28)", this.estimate, (on) => {
      this.estimate = on;
      this.attempt(() => this.start());
    });
    const list = body.createEl("ul", "larder-list");
    for (const [at, share] of [...shares.entries()].sort(([, a], [, b]) => rank(a) - rank(b)))
      this.drawShare(list.createEl("li"), share, total?.calories ?? 0, at);
    hint(
      body,
      `Tap a line to pick its food, give its weight or leave it out. The note "${CHOICES_NOTE}" keeps that for every recipe.`,
    );

    const write = async (): Promise<void> => {
      if (!(await settle(larder, writeMacros(larder.library, this.path, result)))) return this.start();
      this.hasChanged = true;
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

  private askServings(body: HTMLElement): void {
    const { larder } = this;
    const row = body.createDiv("larder-choices larder-weigh");
    const input = row.createEl("input", {
      type: "text",
      placeholder: "Servings",
      attr: { "aria-label": "Servings", inputmode: "numeric" },
    });
    const refusal = refusalLine(body);
    const save = (): void => {
      const servings = typedServings(input.value);
      if (servings === null || !Number.isInteger(servings) || !canServe(servings))
        return refusal.setText("The servings should be a whole number above 0.");
      this.attempt(async () => {
        await settle(
          larder,
          changeOne(
            larder.library,
            this.path,
            (now) => replaceValue(now, "servings", servings),
            "Set servings",
          ),
        );
        this.hasChanged = true;
        await this.start();
      });
    };
    onEnter(input, save);
    button(row, "Set servings", save);
  }

  private drawShare(item: HTMLElement, share: Share, calories: number, at: number): void {
    const again = (): void => this.attempt(() => this.start());
    // What could not be counted shows its way out at once.
    const isOpen = this.opened === at || share.state === "missing";
    const toggle = (): void => {
      this.opened = this.opened === at ? null : at;
      again();
    };
    const row = button(item, "", toggle, { cls: "larder-row larder-share", key: `line:${at}` });
    row.setAttr("aria-expanded", isOpen);
    const text = row.createSpan("larder-row-text");
    text.createSpan({ cls: "larder-name", text: share.line.text });
    text.createSpan({
      cls: "larder-hint",
      text: ` ${share.state === "counted" ? sourceOf(share) : share.reason}`,
    });
    const percent =
      share.state === "counted" && calories > 0 ? Math.round((100 * share.macros.calories) / calories) : 0;
    row.createSpan({
      cls: "larder-row-aside",
      text: share.state === "counted" ? `${percent}%` : ASIDES[share.state],
    });
    const changed = (): void => {
      this.hasChanged = true;
      again();
    };
    if (isOpen)
      drawLineChoices(item.createDiv("larder-line-choices"), this.larder, share, `line:${at}`, changed);
  }
}
