import { withPeople } from "../../../actions/planning";
import { noteName } from "../../../base/paths";
import { runInSlices, runUnlessCancelled } from "../../../base/task";
import { counted } from "../../../base/text";
import type { Summary } from "../../../cookbook/summary";
import { searchable } from "../../../kitchen/filter";
import { type Idea, ideasFor } from "../../../kitchen/plan/ideas";
import { addDays, dateText, mondayOf } from "../../../kitchen/plan/week";
import { showNote } from "../../editors";
import { PlanDialog, shortDate } from "../../kitchen/plan-dialog";
import { shopForPlan } from "../../kitchen/shopping";
import { showRecipe } from "../../recipe/switch";
import { button, hint, iconButton } from "../../ui/controls";
import { controlIn, redraw } from "../../ui/redraw";
import { canServe, stepper, typedServings } from "../../ui/servings";
import { Tab } from "../../ui/tab";
import { drawDay } from "./day";
import { dragToDay } from "./drag";
import { drawThumbnail } from "./meal-card";
import { MealPicker, WeekPicker } from "./pickers";
import { Planner, type ShownWeek } from "./planner";

const USUAL_PEOPLE = [1, 2, 3, 4, 5, 6];

/** A week's meals to plan by hand, with suggestions. Its `part` is a note to start at, where that is a plan. */
export class WeekPage extends Tab {
  private readonly left = this.lifetime();
  private readonly weekEl = this.el.createDiv("larder-week-plan");
  private readonly ideasEl = this.el.createDiv("larder-ideas");
  private readonly status = this.el.createDiv("larder-week-status");
  private readonly said = this.status.createSpan({ attr: { role: "status" } });
  private readonly planner = new Planner(this.larder, () => this.weekChanged());
  private readonly update = this.deferWhilePressed(() => this.drawWeek());
  private readonly updateIdeas = this.deferWhilePressed(() => redraw(this.ideasEl, () => this.drawIdeas()));
  private recipes: readonly Summary[] | null = null;
  private ideas: readonly Idea[] = [];
  private suggesting: AbortController | undefined;

  override onload(): void {
    const { larder, planner } = this;
    button(this.status, "Undo", () => planner.undo(), { key: "undo" });
    const soon = larder.afterQuiet(200, () => planner.read());
    this.register(larder.onChange(() => void soon()));
    this.register(() => soon.cancel());
    this.register(() => this.suggesting?.abort());
    // The week needs only its own recipes, and does not wait for the rest.
    larder.whenReady(() => planner.startAt(this.part));
    this.watchRecipes(this.ideasEl, searchable, (recipes) => {
      this.recipes = recipes;
      this.suggest();
    });
  }

  private weekChanged(): void {
    this.update();
    this.suggest();
  }

  private suggest(): void {
    const { larder, recipes, planner } = this;
    this.suggesting?.abort();
    const { signal } = (this.suggesting = new AbortController());
    if (!recipes || !planner.shown || this.left.aborted) return;
    const planned = new Set(
      planner.shown.days.flatMap(({ meals }) => meals.flatMap(({ path }) => path ?? [])),
    );
    larder.whenReady(async () => {
      const ideas = await runUnlessCancelled(
        larder.vault,
        ideasFor(
          recipes,
          { monday: mondayOf(planner.date), today: dateText(new Date()), planned },
          larder.library.catalogue,
        ),
        { signal },
      );
      if (!ideas) return;
      this.ideas = ideas;
      this.updateIdeas();
    });
  }

  private drawWeek(): void {
    const { planner, weekEl, el } = this;
    const { shown, done, focusKey } = planner;
    if (!shown) return;
    redraw(weekEl, () => {
      this.drawBar(weekEl.createDiv("larder-week-bar"), shown);
      if (shown.people === null) this.askPeople(weekEl.createDiv("larder-week-question"));
      const days = weekEl.createDiv("larder-week-days");
      for (const day of shown.days.filter((each) => each.day !== null || each.meals.length > 0))
        drawDay(days, planner, shown, day, (to) => this.larder.whenReady(() => this.pick(to)));
    });
    this.said.setText(done.at(-1) ?? "");
    this.status.toggleClass("is-shown", done.length > 0);
    planner.focusKey = null;
    controlIn(el, focusKey)?.focus();
  }

  private async pick(day: number): Promise<void> {
    const { vault, signal } = this.larder;
    const recipes =
      this.recipes ??
      (await runInSlices(vault, searchable((await this.larder.overview.recipes({ signal })) ?? [])));
    new MealPicker(this.planner, day, recipes, this.ideas).open();
  }

  private drawBar(bar: HTMLElement, { path, monday, people, plan }: ShownWeek): void {
    const { larder, planner } = this;
    const weeks = bar.createDiv("larder-week-turner");
    iconButton(weeks, "chevron-left", "Previous week", () => planner.turnTo(addDays(planner.date, -7)));
    weeks.createEl("h2", {
      text: monday ? `${shortDate(monday)} – ${shortDate(addDays(monday, 6))}` : noteName(path),
    });
    iconButton(weeks, "chevron-right", "Next week", () => planner.turnTo(addDays(planner.date, 7)));
    if (!monday || dateText(monday) !== dateText(mondayOf(new Date())))
      button(weeks, "This week", () => planner.turnTo(new Date()), { cls: "larder-link" });
    const tools = bar.createDiv("larder-week-tools");
    if (people !== null) {
      const who = tools.createDiv("larder-week-people");
      const input = stepper(who, "people", people);
      who.createSpan({ text: people === 1 ? "person" : "people" });
      input.addEventListener("change", () => this.setPeople(typedServings(input.value) ?? 0));
    }
    iconButton(tools, "repeat", "Repeat a past week", () => new WeekPicker(planner).open());
    if (larder.library.catalogue.files.has(path))
      iconButton(tools, "file-text", "Open the plan's note", () =>
        larder.whenReady(() => showNote(larder.app, path)),
      );
    if (plan.meals.length > 0)
      button(tools, "Shopping list", () => larder.whenReady(() => shopForPlan(larder, path)), {
        cls: "mod-cta",
      });
  }

  private askPeople(el: HTMLElement): void {
    el.createSpan({ text: "How many do you usually cook for?" });
    const choices = el.createDiv("larder-choices");
    for (const count of USUAL_PEOPLE)
      button(choices, String(count), () => this.setPeople(count)).setAttr(
        "aria-label",
        counted(count, "person", "people"),
      );
  }

  private setPeople(people: number): void {
    const { larder, planner } = this;
    if (!canServe(people) || people < 1 || people > 999) return this.update();
    const { shown } = planner;
    // Guests change one week, and not the usual number.
    const isFirst = larder.settings.people === null;
    if (isFirst) larder.store.update({ people });
    if (shown?.people === null) planner.focusKey = "add 0";
    if (!isFirst || shown?.plan.statesPeople)
      planner.edit(`Planned for ${counted(people, "person", "people")}`, (text) => withPeople(text, people));
    else larder.whenReady(() => planner.read());
  }

  private drawIdeas(): void {
    const { ideasEl, ideas, larder, planner } = this;
    if (ideas.length === 0) return;
    ideasEl.createEl("h2", { text: "Suggestions" });
    const list = ideasEl.createEl("ul", "larder-meals");
    for (const { recipe, why } of ideas) {
      const { path, title, image } = recipe;
      const el = list.createEl("li", "larder-meal");
      drawThumbnail(el, larder, image, path);
      const words = el.createDiv("larder-meal-words");
      button(words, title, (event) => larder.whenReady(() => showRecipe(larder, path, event)), {
        cls: "larder-link larder-meal-name",
        key: path,
      });
      hint(words, why);
      const handle = iconButton(el, "calendar-plus", `Add ${title} to the plan`, () =>
        new PlanDialog(larder, path, { week: planner.date }).open(),
      );
      handle.addClass("larder-meal-handle");
      dragToDay(el, handle, (day) => planner.add(recipe, day));
    }
  }
}
