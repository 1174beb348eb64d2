import { trimChars } from "../../base/text";
import { until } from "../../base/values";
import { isEmptyLine } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import { withoutStruck } from "../../markdown/struck";
import { dayCells, hasDish, isCourse, linesOfDay, startsAside } from "./layout";
import { slotIn } from "./meals";
import { dated } from "./plan";
import { DAYS, isOnlyDay, withoutDay } from "./week";

/** What a plan says of each day besides its recipes: "Eat out", "Gran comes at 7". */
export function jottings(text: string): string[][] {
  const all = dated(text);
  const cells = dayCells(text, all);
  const words = (written: string): string => trimChars(plainText(written), " :：,-–—");
  return DAYS.map((_, day) => {
    const [label, ...own] = linesOfDay(all, day);
    // A meal that was struck out takes its line with it.
    const isSaid = (line: { text: string }): boolean =>
      !hasDish(line) && withoutStruck(line.text) === line.text;
    const lines = until(
      own,
      (block) => startsAside(block) && !isCourse(block) && isEmptyLine(block.text.split(/[:：]/)[1] ?? ""),
    );
    const rest = label && isSaid(label) ? words(withoutDay(plainText(label.text))) : "";
    return [
      // "Monday 21 December" says only the date.
      ...(/^(?:\p{L}+ )?\d[\d./]*\p{L}{0,2}(?: \p{L}+)?(?:,? \d{4})?$/u.test(rest) || isOnlyDay(rest)
        ? []
        : [rest]),
      ...lines.filter(isSaid).map((line) => words(line.text)),
      ...cells
        .filter((cell) => cell.day === day && isSaid(cell) && !isEmptyLine(cell.text))
        .map(({ slot, text: said, isForDishes }) =>
          slot && isForDishes ? `${slot}: ${words(said)}` : words(said),
        ),
    ].filter((said) => /\p{L}/u.test(said) && !slotIn(said));
  });
}
