import { addRemark } from "../../actions/planning";
import { noteName } from "../../base/paths";
import { isNewTag } from "../../kitchen/cook/cook-log";
import { type Stage, stagesOf } from "../../kitchen/cook/stages";
import { scaleRecipe } from "../../kitchen/scale";
import { plainText } from "../../markdown/markup";
import { readRecipe } from "../../note/read-recipe";
import type { Recipe } from "../../recipe/recipe";
import { groupedList } from "../card/lists";
import { Scaler } from "../card/scaler";
import { Dialog } from "../dialogs/dialog";
import type { Larder } from "../larder";
import { markAsCooked, openRecipe, settle } from "../note-actions";
import { button, checkbox, hint, labelled } from "../ui/controls";
import { redraw } from "../ui/redraw";
import { timerStrip } from "./timer-strip";
import { keepAwake } from "./wake-lock";

const SWIPE_PX = 60;
const SCROLL_PX = 120;

/** A recipe in large type, a step or a phase at a time. */
export class CookMode extends Dialog {
  private readonly scaler = new Scaler(() => this.drawIngredients());
  private readonly ticked = new Set<number>();
  private readonly stops: (() => void)[] = [];
  private readonly parts = {
    body: createDiv("larder-cook-body"),
    ingredients: createDiv("larder-page"),
    stage: createDiv("larder-stage"),
    buttons: createDiv("modal-button-container"),
  };
  private recipe: Recipe | null = null;
  private stages: readonly Stage[] = [];
  private at = 0;
  private remark = "";

  constructor(
    larder: Larder,
    private readonly path: string,
    { factor, units }: Pick<Scaler, "factor" | "units"> = { factor: 1, units: null },
  ) {
    super(larder, noteName(path));
    Object.assign(this.scaler, { factor, units });
    this.modalEl.addClass("larder-cook");
    const keys = {
      ArrowRight: () => this.move(1),
      PageDown: () => this.move(1),
      ArrowLeft: () => this.move(-1),
      PageUp: () => this.move(-1),
      // The focus rests on Next, which is outside what scrolls.
      ArrowDown: () => (this.parts.body.scrollTop += SCROLL_PX),
      ArrowUp: () => (this.parts.body.scrollTop -= SCROLL_PX),
    };
    for (const [key, run] of Object.entries(keys)) {
      this.scope.register([], key, () => {
        if (this.modalEl.doc.activeElement?.matches("textarea, select, input[type=text]")) return true;
        run();
        return false;
      });
    }
  }

  override onClose(): void {
    for (const stop of this.stops.splice(0)) stop();
    // A tap beside the dialog, to put the keyboard away, must not cost the remark.
    if (this.remark.trim()) this.attempt(() => this.end());
    super.onClose();
  }

  protected async start(): Promise<void> {
    const note = await openRecipe(this.larder, this.path);
    if (!note || !this.isShowing) return this.close();
    this.recipe = readRecipe(note);
    this.stages = stagesOf(note, this.recipe);
    if (this.stages.length === 0) return void this.finish("This recipe has no steps to cook from.");
    const { contentEl, parts } = this;
    this.stops.push(
      timerStrip(contentEl.createDiv("larder-timers"), this.larder.timers, noteName(this.path)),
      keepAwake(contentEl.doc),
    );
    const details = parts.body.createEl("details", { attr: { open: "" } });
    details.createEl("summary", { text: "Ingredients" });
    this.scaler.draw(details, this.recipe.servings);
    details.append(parts.ingredients);
    parts.body.prepend(parts.stage);
    parts.stage.setAttr("aria-live", "polite");
    contentEl.append(parts.body, parts.buttons);
    this.followSwipes(parts.stage);
    this.drawIngredients();
    this.move(0);
    parts.buttons.find(".mod-cta").focus();
  }

  private followSwipes(el: HTMLElement): void {
    let start: PointerEvent | null = null;
    el.addEventListener("pointerdown", (event) => (start = event.pointerType === "mouse" ? null : event));
    el.addEventListener("pointerup", ({ clientX, clientY }) => {
      const [across, down] = start ? [clientX - start.clientX, clientY - start.clientY] : [0, 0];
      if (Math.abs(across) > Math.max(SWIPE_PX, 2 * Math.abs(down))) this.move(across < 0 ? 1 : -1);
    });
  }

  private drawIngredients(): void {
    const { recipe, scaler, ticked } = this;
    const el = this.parts.ingredients;
    if (!recipe) return;
    redraw(el, () => {
      groupedList(
        el,
        "ul",
        scaleRecipe(recipe, scaler.scaling(this.larder.settings.region)).ingredients,
        (row, { text, unscaled }, i) => {
          checkbox(
            row,
            unscaled ? `${text} (not scaled)` : text,
            ticked.has(i),
            (on) => void (on ? ticked.add(i) : ticked.delete(i)),
          );
        },
      );
      if (scaler.factor !== 1) hint(el, "Amounts within the steps are as written.");
    });
  }

  private move(step: number): void {
    const { stages, parts } = this;
    if (stages.length === 0) return;
    this.at = Math.min(Math.max(this.at + step, 0), stages.length);
    const stage = stages[this.at];
    redraw(parts.stage, () => (stage ? this.drawStage(parts.stage, stage) : this.drawEnd(parts.stage)));
    parts.body.scrollTop = 0;
    redraw(parts.buttons, () => {
      button(parts.buttons, "← Back", () => this.move(-1)).setAttr("aria-disabled", this.at === 0);
      button(
        parts.buttons,
        stage ? "Next →" : "Finish",
        () => (stage ? this.move(1) : this.attempt(() => this.end())),
        { cls: "mod-cta", key: "next" },
      );
    });
  }

  private drawStage(el: HTMLElement, { title, briefing, steps, timers }: Stage): void {
    const place = `${this.at + 1} of ${this.stages.length}`;
    el.createDiv({ cls: "larder-stage-place", text: title ? `${place} · ${title}` : `Step ${place}` });
    if (briefing) el.createEl("p", { cls: "larder-briefing", text: plainText(briefing) });
    const list = steps.length > 1 ? el.createEl("ol") : null;
    for (const step of steps) (list ? list.createEl("li") : el.createEl("p")).setText(plainText(step));
    const starters = el.createDiv("larder-choices");
    const step = title ?? `Step ${this.at + 1}`;
    for (const { seconds, text } of timers)
      button(starters, `Start timer: ${text}`, () =>
        this.larder.timers.start(noteName(this.path), `${step}, ${text}`, seconds),
      );
  }

  private drawEnd(el: HTMLElement): void {
    el.createEl("p", { text: "Enjoy your meal." });
    const input = labelled(el, "A remark for next time, added to the note with today's date").createEl(
      "textarea",
      { attr: { rows: 3 } },
    );
    input.value = this.remark;
    input.addEventListener("input", () => (this.remark = input.value));
    if (!this.recipe?.tags.some(isNewTag)) return;
    const mark = button(el.createDiv("larder-choices"), "Mark as cooked", () => {
      mark.disabled = true;
      this.attempt(() => markAsCooked(this.larder, this.path));
    });
  }

  /** When the remark cannot be written, the dialog stays open with it. */
  private async end(): Promise<void> {
    const { larder, remark } = this;
    // So that a second press does not add it twice.
    this.remark = "";
    const failed =
      remark.trim() && !(await settle(larder, addRemark(larder.library, this.path, remark, new Date())));
    if (!this.isShowing) return void (failed && larder.warn(`This remark was not added: ${remark}`));
    if (failed) this.remark = remark;
    else this.close();
  }
}
