import {
  adding,
  editPlan,
  planPath,
  planText,
  readWeek,
  usualServings,
  type Week,
} from "../../../actions/planning";
import { lastBatch, undoLast } from "../../../actions/undo";
import { noteName } from "../../../base/paths";
import { fail, type Result } from "../../../base/result";
import { excerpt } from "../../../base/text";
import type { Summary } from "../../../cookbook/summary";
import { type MealChange, planOf, withChange, withoutMeal } from "../../../kitchen/plan/edit";
import { withJotting, withoutJotting } from "../../../kitchen/plan/jot";
import { jottings } from "../../../kitchen/plan/jottings";
import { readPlan } from "../../../kitchen/plan/plan";
import type { PlannedMeal } from "../../../kitchen/plan/plan-macros";
import { addDays, DAYS, mondayOf, weekNamed } from "../../../kitchen/plan/week";
import { linkText } from "../../../markdown/markup";
import { saveTyping } from "../../editors";
import type { Larder } from "../../larder";

export interface ShownWeek extends Week {
  readonly path: string;
  readonly text: string;
  /** Null for a plan in a note that names no week. */
  readonly monday: Date | null;
  /** The next week's meals, which may need starting in this one. */
  readonly next: readonly PlannedMeal[];
  /** By day. */
  readonly jottings: readonly (readonly string[])[];
}

export const dayName = (day: number | null): string => DAYS[day ?? -1] ?? "Any day";
export const mealName = ({ recipe, link }: PlannedMeal): string =>
  link.display ?? recipe?.title ?? linkText(link);

/** The week that the page shows, and its edits. The plan's note is their only store. */
export class Planner {
  date = new Date();
  shown: ShownWeek | null = null;
  /** The labels of the edits that the page can still take back, the latest last. */
  readonly done: string[] = [];
  /** The `data-key` of what should have the focus once the page is drawn. */
  focusKey: string | null = null;
  /** A plan in a note of the cook's own choosing. */
  private own: string | null = null;
  private turn = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly larder: Larder,
    private readonly changed: () => void,
  ) {}

  /** Starts at a note, where that is a plan. */
  async startAt(path: string | undefined): Promise<void> {
    const { library, settings } = this.larder;
    const named = path ? weekNamed(noteName(path)) : null;
    if (path && named && path === planPath(settings.planFolder, named)) this.date = named;
    else if (path && !(await library.open(path))) {
      const { text } = await library.vault.read(path).catch(() => ({ text: "" }));
      if (readPlan(text).isPlan) [this.own, this.date] = [path, named ?? this.date];
    }
    await this.read();
  }

  turnTo(date: Date): void {
    [this.date, this.own, this.done.length] = [date, null, 0];
    this.larder.whenReady(() => this.read());
  }

  async read(): Promise<void> {
    const { library, settings } = this.larder;
    const { planFolder, people } = settings;
    const { date } = this;
    const turn = ++this.turn;
    const own = this.own && library.catalogue.files.find(this.own);
    const path = own ?? planPath(planFolder, date);
    const text = own
      ? (await library.vault.read(own)).text
      : await planText(library, planFolder, date, people);
    const week = await readWeek(library, path, text, people);
    const after = addDays(date, 7);
    const next = own
      ? null
      : await readWeek(library, planPath(planFolder, after), await planText(library, planFolder, after));
    if (turn !== this.turn) return;
    const monday = own && !weekNamed(noteName(own)) ? null : mondayOf(date);
    this.shown = {
      ...week,
      path: library.catalogue.files.find(path) ?? path,
      text,
      monday,
      jottings: jottings(text),
      next: next?.days.flatMap(({ meals }) => meals) ?? [],
    };
    this.changed();
  }

  /** One after another, so that quick presses each find the plan as the last one left it. */
  edit(label: string, change: (text: string) => Result<string>): void {
    const { larder, shown } = this;
    if (!shown) return;
    this.inTurn(async () => {
      await saveTyping(larder.app);
      const edited = await editPlan(larder.library, shown, label, change);
      if (!edited.ok) larder.warn(edited.reason);
      else if (edited.value) this.done.push(label);
    });
  }

  add({ path, title, servings }: Summary, day: number): void {
    const wanted = usualServings(servings, this.shown?.people ?? null);
    this.edit(`Added ${title} to ${dayName(day)}`, adding(this.larder.library, path, day, wanted));
  }

  jot(day: number, words: string): void {
    this.edit(`Added “${words}” to ${dayName(day)}`, (text) => withJotting(text, day, words));
  }

  removeJotting(day: number, words: string): void {
    this.focusKey = "undo";
    this.edit(`Removed “${excerpt(words)}”`, (text) => withoutJotting(text, day, words));
  }

  change(meal: PlannedMeal, change: MealChange): void {
    const isMoved = change.day !== undefined && change.day !== meal.day;
    const label = isMoved
      ? `Moved ${mealName(meal)} to ${dayName(change.day ?? null)}`
      : `Changed ${mealName(meal)}`;
    this.editMeal(label, meal, (text, at) => {
      const edited = withChange(text, at, change);
      if (edited.ok) this.focusKey = `meal ${edited.value.at}`;
      return planOf(edited);
    });
  }

  remove(meal: PlannedMeal): void {
    this.focusKey = "undo";
    this.editMeal(`Removed ${mealName(meal)}`, meal, withoutMeal);
  }

  undo(): void {
    const { library } = this.larder;
    this.inTurn(async () => {
      await saveTyping(this.larder.app);
      const last = await lastBatch(library);
      if (!last.ok || last.value?.label !== this.done.pop()) {
        this.done.length = 0;
        return this.larder.warn(
          'Something else was changed since. "Undo last fix" takes changes back one by one.',
        );
      }
      const undone = await undoLast(library);
      const reason = undone.ok ? undone.value?.skipped[0]?.reason : undone.reason;
      if (reason) this.larder.warn(`That was not undone. ${reason}`);
    });
  }

  /** The note may have changed since the meal was drawn, and with it the meal's position. */
  private editMeal(
    label: string,
    meal: PlannedMeal,
    change: (text: string, at: number) => Result<string>,
  ): void {
    this.edit(label, (text) => {
      const [at, ...twins] = readPlan(text).meals.flatMap(({ link, day, slot, leftovers }, i) =>
        link.target === meal.link.target &&
        day === meal.day &&
        slot === meal.slot &&
        leftovers === meal.leftovers
          ? i
          : [],
      );
      if (twins.includes(meal.at)) return change(text, meal.at);
      return at === meal.at || (at !== undefined && twins.length === 0)
        ? change(text, at)
        : fail("The plan has changed meanwhile. Try again.");
    });
  }

  private inTurn(work: () => Promise<void>): void {
    const run = this.queue.then(work).then(() => this.read());
    this.queue = run.catch(() => undefined);
    this.larder.whenReady(() => run);
  }
}
