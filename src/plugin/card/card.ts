import { longestTimes } from "../../note/facts/time-ranges";
import { ingredientsDiffer } from "../../rules/checks/list-drift";
import type { ShownReport } from "../../rules/unwritten";
import type { Larder } from "../larder";
import { Reading } from "../recipe/reading";
import { drawScaler } from "../recipe/scaler";
import { showRecipe } from "../recipe/switch";
import { cookButton, drawTools } from "../recipe/tools";
import { hint, iconButton } from "../ui/controls";
import { redraw } from "../ui/redraw";
import { RECIPE_ICON } from "../view-types";
import { drawFacts } from "./facts";
import { itemList, listsInProperties } from "./lists";
import { recipeMacros } from "./macro-bar";
import { problemLine } from "./problem-line";

/** A note, or a section of it, that is shown within something else. It gets no card. */
export const ELSEWHERE = ".markdown-embed, .hover-popover, .larder-recipe";

/** A recipe at a glance, above its text. It never changes the note. */
export class Card {
  readonly el = createDiv({ cls: "larder-card", attr: { role: "group", "aria-label": "Recipe card" } });
  /** What scaling draws afresh, on either side of its controls. */
  private readonly above = createDiv("larder-card-part");
  private readonly below = createDiv("larder-card-part");
  private shown: { reading: Reading; report: ShownReport } | null = null;
  private turn = 0;
  private scaleKey = "";
  private updateScaler: (() => void) | null = null;
  /** Its owner calls this when the card goes. */
  readonly close: () => void;

  constructor(private readonly larder: Larder) {
    this.close = larder.stove.onChange(() => this.followScale());
  }

  /** Draws the card for a note's text. False when it has none, and null when a later call has overtaken this one. */
  async show(path: string, text: string): Promise<boolean | null> {
    const { larder } = this;
    const { library, settings, ready } = larder;
    const turn = ++this.turn;
    await ready;
    const note = settings.showCard ? library.catalogue.asRecipe(path, text) : null;
    if (note) await library.loadFor(note);
    if (turn !== this.turn) return null;
    const report = note && library.shownCheck(note);
    const before = this.shown?.reading.note;
    const isSame =
      JSON.stringify([note?.path, note?.text, report ?? undefined]) ===
      JSON.stringify([before?.path, before?.text, this.shown?.report]);
    if (isSame && note?.options === before?.options) this.followScale();
    else {
      this.shown = note && report && { reading: new Reading(larder, note), report };
      this.draw();
    }
    return this.el.textContent !== "";
  }

  private draw(): void {
    const { el, larder, shown } = this;
    redraw(el, () => {
      if (!shown) return;
      const { reading, report } = shown;
      el.append(this.above);
      this.updateScaler = null;
      if (reading.recipe.ingredients.length > 0) {
        const tools = el.createDiv("larder-card-tools");
        this.updateScaler = drawScaler(tools, reading, false);
        const actions = tools.createDiv("larder-choices");
        drawTools(actions, reading);
        iconButton(actions, RECIPE_ICON, "Show as recipe", (event) =>
          larder.whenReady(() => showRecipe(larder, reading.path, event)),
        );
        cookButton(actions, reading);
      }
      el.append(this.below);
      this.scaleKey = "";
      this.followScale();
      problemLine(el, larder, report);
    });
  }

  private followScale(): void {
    const { above, below, shown } = this;
    if (!shown || this.scaleKey === shown.reading.scaleKey) return;
    const { reading, report } = shown;
    const { note, scaling } = reading;
    const isScaled = scaling.factor !== 1;
    // As written, the card repeats nothing that the note's text has.
    const recipe = isScaled ? reading.scaled : reading.recipe;
    this.scaleKey = reading.scaleKey;
    this.updateScaler?.();
    above.empty();
    below.empty();
    drawFacts(above, recipe, longestTimes(note));
    recipeMacros(above, reading);
    if (isScaled && note.body.ingredients.length > 0)
      itemList(below, "Ingredients", recipe.ingredients, reading);
    if (isScaled && ingredientsDiffer(report))
      hint(below, "This list is from the note's properties. Its text has a different one.");
    listsInProperties(below, reading, recipe, reading);
    if (isScaled) hint(below, "The note itself is as written. The recipe view scales its steps too.");
  }
}
