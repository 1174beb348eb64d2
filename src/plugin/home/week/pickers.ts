import { type PastWeek, pastWeeks } from "../../../actions/planning";
import { fold } from "../../../base/text";
import type { Summary } from "../../../cookbook/summary";
import { recipeFilter } from "../../../kitchen/filter";
import { withWeek } from "../../../kitchen/plan/edit";
import type { Idea } from "../../../kitchen/plan/ideas";
import { linkText } from "../../../markdown/markup";
import { formatMinutes } from "../../../measure/minutes";
import { kindLabel } from "../../../recipe/recipe";
import { totalMinutes } from "../../../recipe/times";
import { Picker } from "../../dialogs/picker";
import { shortDate } from "../../kitchen/plan-dialog";
import { dayName, type Planner } from "./planner";

const MOST = 50;

function factsOf(recipe: Summary): string {
  const minutes = totalMinutes(recipe);
  return [recipe.kind && kindLabel(recipe.kind), minutes && formatMinutes(minutes)]
    .filter(Boolean)
    .join(" · ");
}

/** Asks what to have on a day. Before anything is typed, it offers the suggestions. After that, its last choice is the typed words. */
export class MealPicker extends Picker<Idea | string> {
  constructor(
    private readonly planner: Planner,
    private readonly day: number,
    private readonly recipes: readonly Summary[],
    private readonly ideas: readonly Idea[],
  ) {
    super(planner.larder, `${dayName(day)}: search by name or ingredient`);
    this.emptyStateText = "No recipe matches.";
  }

  getSuggestions(query: string): (Idea | string)[] {
    const search = fold(query.trim());
    const ideas = search ? [] : this.ideas;
    const isNamed = ({ title }: Summary): number => Number(fold(title).includes(search));
    const found = this.recipes
      .filter(recipeFilter({ search }, this.larder.library.catalogue))
      .filter(
        (recipe) => (search || recipe.status !== "archived") && !ideas.some((idea) => idea.recipe === recipe),
      );
    const ranked = search ? [...found.filter(isNamed), ...found.filter((recipe) => !isNamed(recipe))] : found;
    const named = ranked.slice(0, MOST).map((recipe) => ({ recipe, why: factsOf(recipe) }));
    return [...ideas, ...named, ...(/\p{L}/u.test(query) ? [query.trim()] : [])];
  }

  renderSuggestion(choice: Idea | string, el: HTMLElement): void {
    if (typeof choice === "string") this.row(el, `Add “${choice}”`, "Just these words, with nothing to buy");
    else this.row(el, choice.recipe.title, choice.why);
  }

  onChooseSuggestion(choice: Idea | string): void {
    this.planner.focusKey = `add ${this.day}`;
    if (typeof choice === "string") this.planner.jot(this.day, choice);
    else this.planner.add(choice.recipe, this.day);
  }
}

const dishesOf = ({ plan }: PastWeek): string =>
  [...new Set(plan.meals.map(({ link }) => linkText(link)))].join(", ");

/** Asks which earlier week to have again. */
export class WeekPicker extends Picker<PastWeek> {
  private readonly weeks: Promise<PastWeek[]>;

  constructor(private readonly planner: Planner) {
    super(planner.larder, "Which week do you want again?");
    const { library, settings } = planner.larder;
    this.weeks = pastWeeks(library, settings.planFolder, planner.date);
    this.emptyStateText = "No earlier week has such meals.";
  }

  async getSuggestions(query: string): Promise<PastWeek[]> {
    return (await this.weeks).filter((week) =>
      fold(`${shortDate(week.monday)} ${dishesOf(week)}`).includes(fold(query.trim())),
    );
  }

  renderSuggestion(week: PastWeek, el: HTMLElement): void {
    this.row(el, `Week of ${shortDate(week.monday)}`, dishesOf(week));
  }

  onChooseSuggestion({ monday, text }: PastWeek): void {
    this.planner.edit(`Repeated the week of ${shortDate(monday)}`, (own) => withWeek(own, text));
  }
}
