import { FRACTION_GLYPHS } from "../../base/scan";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { hasFigureAtEnd, isSentence, startsWithFigure, stepNumber } from "../../note/line-shapes";
import type { DraftLine } from "../draft";
import type { ShownLine, VisibleText } from "../html/lines";
import type { Tag } from "../html/tree";

/** An ingredient, a step or a label, which a page may spread over several lines. */
export interface Row extends ShownLine {
  /** Its first line. */
  readonly at: number;
}

const QUANTITY = new RegExp(
  String.raw`^[\d${FRACTION_GLYPHS}][\d${FRACTION_GLYPHS} .,/⁄–-]{0,12}(\p{L}{1,12}\.?)?$`,
  "u",
);

/** "2", "Step 2" or "2/7", on a line of its own. */
function isBareNumber(text: string): boolean {
  const rest = text.slice(stepNumber(text)?.length ?? /^\d{1,2}[.):]?/.exec(text)?.[0].length);
  return rest !== text && /^(?: ?\/ ?\d+)?$/.test(rest);
}

function isQuantity(text: string): boolean {
  const match = QUANTITY.exec(text);
  const word = match?.[1];
  return (
    match !== null &&
    (!word || /^\p{L}{1,2}$|\.$/u.test(word) || parseIngredient(`${text} salt`).unit !== null)
  );
}

/** The smallest block that holds a line together with others. */
export function holderOf(
  { spans }: VisibleText,
  { block }: ShownLine,
): { from: number; to: number } | undefined {
  for (let tag: Tag | null = block; tag; tag = tag.parent) {
    const span = spans.get(tag);
    if (span && span.to - span.from > 1) return span;
  }
  return undefined;
}

/** Lines as ingredients: one for each list item or table row, and an amount with the food that stands beside it. */
export function ingredientRows(shown: VisibleText, from = 0, to = shown.lines.length): Row[] {
  const rows: Row[] = [];
  const { lines, spans } = shown;
  for (let at = from, line = lines[at]; line && at < to; line = lines[at]) {
    const span = (line.row && spans.get(line.row)) ?? holderOf(shown, line);
    const few = span?.from === at && span.to - at <= 4 ? lines.slice(at, span.to) : [];
    const amounts = few.filter(({ text }) => isQuantity(text));
    const whole =
      few.every(({ row }) => row === line.row) &&
      (amounts.length === 1 || (line.row && few.filter(({ text }) => hasFigureAtEnd(text)).length < 2));
    const paired = line.block.name === "dt" && lines[at + 1]?.block.name === "dd";
    const parts = whole && few.length > 0 ? few : lines.slice(at, at + (paired ? 2 : 1));
    const first = parts.filter(({ text }) => isQuantity(text));
    const text = [...first, ...parts.filter((part) => !first.includes(part))]
      .map((part) => part.text)
      .join(" ");
    const heads = parts.length === 1 && line.level < 7 && !hasFigureAtEnd(text);
    rows.push({
      ...line,
      at,
      text,
      kind: heads ? "label" : line.row || parts.length > 1 ? "item" : line.kind,
    });
    at += parts.length;
  }
  return rows;
}

/** Lines as steps: one for each list item, without the numbers that stand alone. */
export function stepRows({ lines }: VisibleText, from = 0, to = lines.length): Row[] {
  const rows: Row[] = [];
  for (const [i, line] of lines.slice(from, to).entries()) {
    if (isBareNumber(line.text)) continue;
    const last = rows.at(-1);
    const title = /^\d{1,2} (\p{Lu}[^.!]{3,60})$/u.exec(line.text)?.[1];
    if (title && !line.row && isSentence(lines[from + i + 1]?.text ?? "")) {
      rows.push({ ...line, at: from + i, kind: "label", text: title });
      continue;
    }
    if (last && line.row && last.row === line.row) {
      const titled = last.kind === "label" && !/[.:!]$/.test(last.text);
      rows[rows.length - 1] = {
        ...last,
        kind: "item",
        text: `${last.text}${titled ? ":" : ""} ${line.text}`,
      };
    } else
      rows.push({
        ...line,
        at: from + i,
        kind: line.level < 7 && !isSentence(line.text) ? "label" : line.kind,
      });
  }
  return rows;
}

/** Rows under their labels. `isLabel` may name more than headings, bold lines and those that end in a colon. */
export function underLabels(
  rows: readonly Row[],
  isLabel: (row: Row, next?: Row) => boolean = () => false,
): DraftLine[] {
  let group: string | null = null;
  return rows.flatMap((row, i) => {
    const { text, kind } = row;
    const marked = kind === "label" || /[:：]$/.test(text) || isLabel(row, rows[i + 1]);
    if (!marked || text.length > 70 || (startsWithFigure(text) && !stepNumber(text)) || /[.!。]$/.test(text))
      return { text, group };
    group = text.replace(/ ?[:：]$/, "");
    return [];
  });
}
