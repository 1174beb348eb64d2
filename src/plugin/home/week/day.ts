import { setIcon } from "obsidian";
import { counted, excerpt } from "../../../base/text";
import type { PlannedDay, PlannedMeal } from "../../../kitchen/plan/plan-macros";
import { addDays, dateText } from "../../../kitchen/plan/week";
import { MACRO_KEYS, MACRO_LABELS, type Macros } from "../../../recipe/recipe";
import { shortDate } from "../../kitchen/plan-dialog";
import { hint, iconButton } from "../../ui/controls";
import { drawMeal } from "./meal-card";
import { SLOTS } from "./meal-dialog";
import { dayName, mealName, type Planner, type ShownWeek } from "./planner";

const LONGEST_WAIT_TEXT = 110;
const MOST_JOTTINGS = 4;

/** A meal that names no time of day comes between lunch and dinner. */
function turnOf({ slot }: PlannedMeal): number {
  const at = SLOTS.findIndex((each) => each === slot);
  return at < 0 ? 1.5 : at;
}

/** What has to be started on a day for a later one. On Monday that is also what should have been started before. */
function drawWaits(el: HTMLElement, { days, next }: ShownWeek, day: number): void {
  const ahead = [
    ...days.flatMap(({ meals }) => meals).map((meal) => ({ meal, week: 0 })),
    ...next.map((meal) => ({ meal, week: 7 })),
  ];
  for (const { meal, week } of ahead) {
    const { wait } = meal;
    const start = wait && meal.day !== null ? meal.day + week - wait.daysAhead : null;
    if (!wait || start === null || Math.max(start, 0) !== day) continue;
    const when = wait.daysAhead === 1 ? "tomorrow" : dayName(meal.day);
    const lead =
      start < 0
        ? `${mealName(meal)} starts ${counted(wait.daysAhead, "day")} ahead`
        : `For ${when}'s ${mealName(meal)}`;
    const note = el.createDiv("larder-wait");
    setIcon(note.createSpan("larder-aside-icon"), "moon");
    const words = note.createDiv();
    words.createEl("strong", { text: lead });
    words.createDiv({
      text:
        wait.text.length > LONGEST_WAIT_TEXT
          ? `…${wait.text.slice(-LONGEST_WAIT_TEXT).replace(/^\S* /, "")}`
          : wait.text,
    });
  }
}

function drawJottings(el: HTMLElement, planner: Planner, day: number, lines: readonly string[]): void {
  const more = lines.length - MOST_JOTTINGS;
  for (const line of lines.slice(0, MOST_JOTTINGS)) {
    const row = el.createDiv("larder-jotting");
    row.createSpan({ text: excerpt(line, 80) });
    iconButton(row, "x", `Remove “${excerpt(line)}”`, () => planner.removeJotting(day, line));
  }
  if (more > 0) hint(el, `${counted(more, "more line")} in the note`);
}

function drawMacros(el: HTMLElement, { meals, macros }: PlannedDay, targets: Partial<Macros>): void {
  if (!macros) return;
  const figures = el.createEl("dl", { cls: "larder-targets", attr: { "aria-label": "For one person" } });
  for (const key of MACRO_KEYS) {
    const [value, target] = [Math.round(macros[key]), targets[key]];
    const cell = figures.createDiv();
    cell.createEl("dt", { text: key === "calories" ? "kcal each" : MACRO_LABELS[key] });
    const figure = cell.createEl("dd", {
      text: `${value}${target === undefined ? "" : ` of ${target}`}${key === "calories" ? "" : " g"}`,
    });
    if (target)
      figure.createEl("progress", {
        cls: value > target ? "is-over" : "",
        attr: { max: target, value, "aria-hidden": true },
      });
  }
  const unknown = meals.filter((meal) => !meal.macros).length;
  if (unknown > 0) hint(el, `Without ${counted(unknown, "meal")} whose macros are not known.`);
  if (meals.some(({ estimated }) => estimated)) hint(el, "Includes an estimate.");
}

/** One day of a plan: its meals, what to start for the next, and one person's macros against the targets. */
export function drawDay(
  parent: HTMLElement,
  planner: Planner,
  week: ShownWeek,
  planned: PlannedDay,
  add: (day: number) => void,
): void {
  const { day, meals } = planned;
  const date = week.monday && day !== null ? addDays(week.monday, day) : null;
  const isToday = date !== null && dateText(date) === dateText(new Date());
  const el = parent.createDiv({
    cls: "larder-day",
    attr: {
      role: "group",
      "aria-label": dayName(day),
      "data-day": day,
      "aria-current": isToday ? "date" : null,
    },
  });
  const head = el.createDiv("larder-day-head");
  const title = head.createDiv("larder-day-title");
  title.createEl("strong", { text: dayName(day) });
  if (date) title.createSpan({ cls: "larder-hint", text: ` ${isToday ? "Today" : shortDate(date)}` });
  if (day !== null) iconButton(head, "plus", `Add a meal to ${dayName(day)}`, () => add(day), `add ${day}`);
  const list = meals.length > 0 ? el.createEl("ul", "larder-meals") : null;
  if (list)
    for (const meal of [...meals].sort((a, b) => turnOf(a) - turnOf(b)))
      drawMeal(list.createEl("li"), planner, week, meal);
  if (day === null) return;
  drawJottings(el, planner, day, week.jottings[day] ?? []);
  drawWaits(el, week, day);
  drawMacros(el, planned, week.targets);
}
