import type { Range } from "../../base/edit";
import { trimChars } from "../../base/text";
import { until } from "../../base/values";
import { isEmptyLine } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import { withoutStruck } from "../../markdown/struck";
import { dayCells, hasDish, isCourse, linesOfDay, startsAside } from "./layout";
import { slotIn } from "./meals";
import { dated } from "./plan";
import { DAYS, isOnlyDay, withoutDay } from "./week";

export interface Jotting {
  readonly words: string;
  /** The line or cell that holds it. On a day's own line, that is the day's name too. */
  readonly range: Range;
  readonly place: "label" | "line" | "cell";
  /** Other lines are nested below it. */
  readonly isParent: boolean;
}

export const jottedWords = (written: string): string => trimChars(plainText(written), " :：,-–—");

/** What a plan says of each day besides its recipes: "Eat out", "Gran comes at 7". */
export function jottings(text: string): string[][] {
  return placedJottings(text).map((day) => day.map(({ words }) => words));
}

export function placedJottings(text: string): Jotting[][] {
  const all = dated(text);
  const cells = dayCells(text, all);
  return DAYS.map((_, day) => {
    const [label, ...own] = linesOfDay(all, day);
    // A meal that was struck out takes its line with it.
    const isSaid = (line: { text: string }): boolean =>
      !hasDish(line) && withoutStruck(line.text) === line.text;
    const lines = until(
      own,
      (block) => startsAside(block) && !isCourse(block) && isEmptyLine(block.text.split(/[:：]/)[1] ?? ""),
    );
    const rest = label && isSaid(label) ? jottedWords(withoutDay(plainText(label.text))) : "";
    // "Monday 21 December" says only the date.
    const isDate =
      /^(?:\p{L}+ )?\d[\d./]*\p{L}{0,2}(?: \p{L}+)?(?:,? \d{4})?$/u.test(rest) || isOnlyDay(rest);
    const found: Jotting[] =
      label && !isDate ? [{ words: rest, range: label, place: "label", isParent: false }] : [];
    for (const line of lines.filter(isSaid)) {
      const next = own[own.indexOf(line) + 1];
      const isParent =
        line.type === "heading" || (next !== undefined && next.type !== "heading" && next.depth > line.depth);
      found.push({ words: jottedWords(line.text), range: line, place: "line", isParent });
    }
    for (const cell of cells.filter((each) => each.day === day && isSaid(each) && !isEmptyLine(each.text))) {
      const slot = cell.slot && cell.isForDishes ? `${cell.slot}: ` : "";
      found.push({ words: slot + jottedWords(cell.text), range: cell, place: "cell", isParent: false });
    }
    return found.filter(({ words }) => /\p{L}/u.test(words) && !slotIn(words));
  });
}
