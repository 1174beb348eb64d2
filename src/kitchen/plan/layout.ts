import type { Range } from "../../base/edit";
import { until } from "../../base/values";
import type { Block } from "../../markdown/blocks";
import { isLabel } from "../../note/line-shapes";
import { dishLinks, slotIn } from "./meals";
import { cellRanges } from "./places";
import { countedIn, type DatedLine, dayOfText } from "./plan";

export const hasDish = ({ text }: { readonly text: string }): boolean => dishLinks(text).length > 0;

/** A line that says "Lunch" and no more. */
export const isCourse = (block: Block): boolean => !hasDish(block) && slotIn(block.text) !== null;

/** The last line that names a day, and the lines below that are the day's own. */
export function linesOfDay(all: readonly DatedLine[], day: number | null): Block[] {
  const lines = all.filter((each) => each.day === day && each.block.type !== "row");
  const label = lines.filter(({ names }) => names).at(-1)?.block;
  if (!label) return [];
  // A day that is only a label or an item ends at the next blank line, or at the next item beside it.
  const ends = (block: Block): boolean => {
    if (block.type === "rule" || (label.quoted && !block.quoted)) return true;
    if (label.type === "item") return block.type === "heading" || block.depth <= label.depth + 1;
    return label.type === "text" && block.spaced && block.type !== "item";
  };
  const below = lines.map(({ block }) => block).filter(({ from }) => from > label.from);
  return [label, ...until(below, ends)];
}

/** A title for something else within a day, such as "Shopping:". */
export function startsAside(block: Block): boolean {
  return block.type === "heading" || (block.type === "text" && !hasDish(block) && isLabel(block.text));
}

export interface Cell extends Range {
  readonly text: string;
  readonly row: Block;
  readonly column: number;
  readonly day: number | null;
  /** The column that names the days, where they run down the table. */
  readonly dayColumn: number | null;
  readonly slot: string | null;
  /** Its column, or its row where the days run across, is for dishes and not for notes or numbers. */
  readonly isForDishes: boolean;
}

function cellsOfTable(text: string, rows: readonly Block[]): Cell[] {
  const grid = rows.map((row) =>
    cellRanges(row).map((range, column) => ({
      ...range,
      row,
      column,
      text: text.slice(range.from, range.to).trim(),
    })),
  );
  const [titles = [], ...body] = grid;
  const days = titles.map((cell) => dayOfText(cell.text));
  const isAcross = days.filter((day) => day !== null).length > 1;
  const dayColumn = isAcross ? null : body.flat().find((cell) => dayOfText(cell.text) !== null)?.column;
  if (dayColumn === undefined) return [];
  const slotOf = (cell?: { text: string }): string | null =>
    cell && !hasDish(cell) ? slotIn(cell.text) : null;
  const withDishes = new Set(
    body
      .flat()
      .filter(hasDish)
      .map(({ column }) => column),
  );
  let day: number | null = null;
  const cells = body.flatMap((row) => {
    day = dayOfText(row[dayColumn ?? -1]?.text ?? "") ?? day;
    return row.flatMap((cell) => {
      const title = isAcross ? row[0] : titles[cell.column];
      const isOfDay = isAcross ? typeof days[cell.column] === "number" : cell.column > (dayColumn ?? 0);
      if (!isOfDay || countedIn(title?.text ?? "") || slotOf(cell)) return [];
      return {
        ...cell,
        dayColumn,
        day: isAcross ? (days[cell.column] ?? null) : day,
        slot: slotOf(title) ?? row.map(slotOf).find(Boolean) ?? null,
        isForDishes: slotOf(title) !== null || (isAcross ? row.some(hasDish) : withDishes.has(cell.column)),
      };
    });
  });
  // Where nothing tells them apart, the dishes come first.
  const [first] = cells;
  return cells.some(({ isForDishes }) => isForDishes)
    ? cells
    : cells.map((cell) => ({
        ...cell,
        isForDishes: isAcross ? cell.row === first?.row : cell.column === first?.column,
      }));
}

/** The cells that belong to a day, in each table that has its days across the top or down a column. */
export function dayCells(text: string, all: readonly DatedLine[]): Cell[] {
  const tables: Block[][] = [];
  for (const { block } of all) {
    if (block.header) tables.push([]);
    if (block.type === "row") tables.at(-1)?.push(block);
  }
  return tables.flatMap((rows) => cellsOfTable(text, rows));
}
