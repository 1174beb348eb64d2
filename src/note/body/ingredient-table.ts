import { HAS_FIGURE } from "../../base/scan";
import { fold, withFolded } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import { type Block, cellsOf, isEmptyLine } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import { isStruckOut, withoutStruck } from "../../markdown/struck";
import { parseNumber } from "../../measure/amount";
import { joinQuantity } from "../../measure/ingredient/ingredient";
import { readMeasure } from "../../measure/measure";
import { BATCHES, findServings, parseServings } from "../../measure/servings";
import { readUnit } from "../../measure/unit-words";
import { isMeasuring } from "../../measure/units";
import { NUTRIENT_NAMES } from "../facts/labels";
import { columnRole } from "../lexicon";

const TIMES_BATCH = /^(?:[x×] ?([\d.,/½]+)|([\d.,/½]+) ?[x×])$/;

interface Batch {
  readonly servings?: number;
  readonly times?: number;
}

/** The size of batch that a column is for: "4 people", "Serves 2", "x2", "Double". */
export function batchOf(header: string): Batch | null {
  const folded = fold(plainText(header));
  const servings = folded.length < 30 ? (findServings(folded) ?? parseServings(folded, true)) : null;
  if (servings) return { servings: servings.value };
  const [, after, before] = TIMES_BATCH.exec(folded) ?? [];
  const counted = readMeasure({ text: folded, folded }, 0);
  const times =
    parseNumber(after ?? before ?? "") ??
    BATCHES.get(folded) ??
    (counted?.unit === "batch" ? counted.amount : null);
  return times ? { times } : null;
}

export function isIngredientTable(header: Block): boolean {
  const cells = cellsOf(header.text);
  const named = cells.some(
    (cell) => columnRole(cell) === "name" && !WORDS.anyNameColumns.at(fold(plainText(cell)), 0),
  );
  return named && cells.some((cell) => columnRole(cell) === "amount" || batchOf(cell));
}

/** The unit that a header gives its whole column: "Quantity, g". */
function columnUnit(header: string): string {
  const word = /(?:^|[,(] ?)([^,()]+)\)?$/.exec(plainText(header))?.[1] ?? "";
  const named = readUnit(withFolded(word), 0);
  const isOwnWord = word !== plainText(header) || isMeasuring(named?.unit ?? null);
  return named?.to === word.length && isOwnWord ? word : "";
}

/** Of a column for each batch size, the one for the recipe's servings, else the single batch, else the first. */
function batchColumn(header: readonly string[], servings: () => number | null): number | undefined {
  // "Ingredients (4 people)" heads the names, and bare numbers beside it head the batches.
  const isNumbers = header.filter((cell) => /^\d\d?$/.test(cell)).length > 1;
  const columns = header.flatMap((cell, i) => {
    const batch = isNumbers && /^\d\d?$/.test(cell) ? { servings: Number(cell) } : batchOf(cell);
    return batch && i > 0 && columnRole(cell) !== "name" ? { ...batch, i } : [];
  });
  const stated = columns.length > 1 ? servings() : null;
  const isPlain = header.some((cell) => columnRole(cell) === "amount" && !batchOf(cell));
  const chosen =
    columns.find((column) => column.servings === stated) ?? columns.find(({ times }) => times === 1);
  return (chosen ?? (isPlain ? undefined : columns[0]))?.i;
}

/** Makes a reader that turns each row of a table into an ingredient line. `servings` are those that the note states. */
export function rowReader(
  header: readonly string[],
  servings: () => number | null,
): (cells: readonly string[]) => string {
  const roles = header.map(columnRole);
  const batch = batchColumn(header, servings);
  const amounts =
    batch === undefined
      ? roles.flatMap((role, i) => (role === "amount" && !batchOf(header[i] ?? "") ? [i] : []))
      : [batch];
  const name = roles.includes("name") ? roles.indexOf("name") : roles.findIndex((role) => role === null);
  if (amounts.length === 0 && !roles.includes("name")) return (cells) => cells.filter(Boolean).join(" ");
  const others = header.flatMap((cell, i) =>
    roles[i] === null && (!cell || WORDS.otherColumns.has(fold(cell))) && i !== name ? [i] : [],
  );
  // Under titles such as "Small" and "8-inch", the first cell that is a measure is the amount.
  const unnamed = header.flatMap((cell, i) =>
    amounts.length === 0 && roles[i] === null && !NUTRIENT_NAMES.isIn(fold(cell)) ? i : [],
  );
  return (cells) => {
    const isMeasure = (i: number): boolean => {
      const cell = `${plainText(cells[i] ?? "")} ${columnUnit(header[i] ?? "")}`;
      return Boolean(readMeasure(withFolded(cell), 0)?.unit);
    };
    const filled = (i: number): boolean => !isEmptyLine(cells[i] ?? "");
    const food = cells[name] ?? "";
    const spare = others.some(filled) ? others : unnamed.filter(isMeasure).slice(0, 1);
    const [first, second] = [...amounts, ...(amounts.some(filled) ? [] : spare)].filter(filled).map((i) => {
      const amount = plainText(withoutStruck(cells[i] ?? ""));
      const unit = HAS_FIGURE.test(amount.slice(-1))
        ? (cells[roles.indexOf("unit")] ?? columnUnit(header[i] ?? ""))
        : "";
      return `${amount} ${unit}`.trim();
    });
    const notes = cells.filter((_, i) => roles[i] === "note" && filled(i));
    // A second column of weight or volume says the same again; one under another heading may be another batch.
    const again = second && !amounts.some((i) => HAS_FIGURE.test(header[i] ?? "")) ? ` (${second})` : "";
    if (isEmptyLine(food) || isStruckOut(food)) return "";
    return [first ? joinQuantity(first + again, food) : food, ...notes].join(", ");
  };
}
