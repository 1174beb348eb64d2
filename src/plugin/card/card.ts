import { type ShownReport, whileWriting } from "../../actions/unwritten";
import { scaleRecipe } from "../../kitchen/scale";
import { longestTimes } from "../../note/facts/time-ranges";
import type { Note } from "../../note/note";
import { readRecipe } from "../../note/read-recipe";
import { ingredientsDiffer } from "../../rules/checks/list-drift";
import { checkNote } from "../../rules/engine";
import { CookMode } from "../kitchen/cook-mode";
import { PlanDialog } from "../kitchen/plan-dialog";
import type { Larder } from "../larder";
import { showNutrition } from "../on-demand";
import { showPanel } from "../panel/show";
import { button, hint, iconButton } from "../ui/controls";
import { redraw } from "../ui/redraw";
import { levelIcon, levelOf, tally } from "../verdict";
import { drawFacts } from "./facts";
import { itemList, stepList } from "./lists";
import { macroBar } from "./macro-bar";
import { Scaler } from "./scaler";

/** A recipe at a glance, above its text. It never changes the note. */
export class Card {
  readonly el = createDiv({ cls: "larder-card", attr: { role: "group", "aria-label": "Recipe card" } });
  /** What scaling draws afresh, on either side of its controls. */
  private readonly above = createDiv("larder-card-part");
  private readonly below = createDiv("larder-card-part");
  private shown: { note: Note; report: ShownReport } | null = null;
  private turn = 0;
  private scaler = new Scaler(() => this.drawScaled());

  constructor(private readonly larder: Larder) {}

  /** Draws the card for a note's text. False when it has none, and null when a later call has overtaken this one. */
  async show(path: string, text: string): Promise<boolean | null> {
    const { library, settings, ready } = this.larder;
    const turn = ++this.turn;
    await ready;
    const note = settings.showCard ? library.catalogue.asRecipe(path, text) : null;
    if (note) await library.loadFor(note);
    if (turn !== this.turn) return null;
    const shown = note && { note, report: whileWriting(note, checkNote(note, library.catalogue)) };
    const same = (each: typeof shown): string => JSON.stringify([each?.note.text, each?.report]);
    const changed = same(shown) !== same(this.shown) || shown?.note.options !== this.shown?.note.options;
    if (shown?.note.path !== this.shown?.note.path) this.scaler = new Scaler(() => this.drawScaled());
    this.shown = shown;
    if (changed) this.draw();
    return this.el.textContent !== "";
  }

  private drawTools(path: string, servings: number | null): void {
    const { larder, scaler } = this;
    const tools = this.el.createDiv("larder-card-tools");
    scaler.draw(tools, servings);
    const actions = tools.createDiv("larder-choices");
    iconButton(actions, "calculator", "Add up nutrition", () =>
      larder.whenReady(() => showNutrition(larder, path)),
    );
    iconButton(actions, "calendar-plus", "Add to meal plan", () => {
      const wanted = servings && scaler.factor !== 1 ? scaler.servings(servings) : undefined;
      new PlanDialog(larder, path, { servings: wanted }).open();
    });
    button(actions, "Cook", () => new CookMode(larder, path, scaler).open());
  }

  private draw(): void {
    const { el, larder, shown } = this;
    redraw(el, () => {
      if (!shown) return;
      const { note, report } = shown;
      const { ingredients, servings } = readRecipe(note);
      el.append(this.above);
      if (ingredients.length > 0) this.drawTools(note.path, servings);
      el.append(this.below);
      this.drawScaled();
      if (levelOf(report) === "ok") return;
      const line = button(el, "", () => showPanel(larder, report.problems.length === 0 ? "edit" : "note"), {
        cls: "larder-row larder-card-problems",
        key: "problems",
      });
      levelIcon(line, levelOf(report));
      line.createSpan({ text: tally(report) });
    });
  }

  private drawScaled(): void {
    const { above, below, larder, shown, scaler } = this;
    if (!shown) return;
    const { path, body } = shown.note;
    const recipe = scaleRecipe(readRecipe(shown.note), scaler.scaling(larder.settings.region));
    above.empty();
    below.empty();
    drawFacts(above, recipe, longestTimes(shown.note));
    const asStated = scaler.factor === 1 ? "as stated" : "as stated, not scaled";
    macroBar(
      above,
      recipe.macros,
      `${recipe.macrosPerServing ? "per serving" : asStated}${recipe.macrosEstimated ? ", estimated" : ""}`,
    );
    if (body.ingredients.length === 0 || !scaler.isPlain)
      itemList(below, larder, "Ingredients", recipe.ingredients, path);
    if (ingredientsDiffer(shown.report) && !scaler.isPlain)
      hint(below, "This list is from the note's properties. Its text has a different one.");
    if (scaler.factor !== 1) hint(below, "The note itself, and amounts within its steps, are as written.");
    if (body.equipment.length === 0) itemList(below, larder, "Equipment", recipe.equipment, path);
    if (body.steps.length === 0) stepList(below, larder, recipe.steps, path);
  }
}
