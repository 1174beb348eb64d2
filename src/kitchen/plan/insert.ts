import { applyEdits } from "../../base/edit";
import { lineEnd, lineEnding, lineStart, nextLine } from "../../base/lines";
import { until } from "../../base/values";
import { appendParagraph, appendSection } from "../../markdown/append";
import { type Block, wholeLineEnds } from "../../markdown/blocks";
import { type Cell, dayCells, hasDish, isCourse, linesOfDay, startsAside } from "./layout";
import { cellRanges } from "./places";
import { dated, type DatedLine } from "./plan";
import { DAYS } from "./week";

/** A meal's words, and the lines that were nested below it, without their indent. */
export interface Entry {
  readonly words: string;
  readonly below?: readonly string[];
  /** Its bullet, with any checkbox, where it was an item. */
  readonly marker?: string;
}

/** "Tuesday:" or "**Lunch** –", with nothing after it yet. */
const OPEN_END = /[:：–—-][*_]*$/;

const ANY_DAY = "Any day";

const spliced = (text: string, at: number, words: string): string =>
  text.slice(0, at) + words + text.slice(at);

function itemText({ words, below = [], marker = "- " }: Entry, indent: string, eol: string): string {
  return [marker + words, ...below].map((line) => (line ? indent + line : line)).join(eol);
}

function indentOf(text: string, { from }: Block): string {
  return /^[ \t>]*/.exec(text.slice(lineStart(text, from), from))?.[0] ?? "";
}

/** The indent of what stands below a line, by the step that the note's own lists take. */
function indentBelow(text: string, block: Block): string {
  const step = /^(?:\t| {2,4})(?=[-*+] )/m.exec(text)?.[0] ?? (block.numbered ? "\t" : "  ");
  return indentOf(text, block) + (block.type === "item" ? step : "");
}

function isUnderlined(text: string, { type, from }: Block): boolean {
  return type === "heading" && !text.slice(lineStart(text, from), from).includes("#");
}

function afterLine(text: string, last: Block, indent: string, entry: Entry): string {
  const eol = lineEnding(text);
  const at = wholeLineEnds(text)(isUnderlined(text, last) ? nextLine(text, last.to) : last.to);
  const next = nextLine(text, at);
  // Prose right below would run on into the new item.
  const below = text.slice(next, next + 2);
  const isProse = /^[^\s#+>-]/.test(below) && !/^(?:\* |\d\.)/.test(below);
  const isTight = last.type === "item" || last.quoted || (last.type !== "heading" && last.depth > 1);
  return spliced(text, at, eol + (isTight ? "" : eol) + itemText(entry, indent, eol) + (isProse ? eol : ""));
}

/** The places under a line that names a day or a meal. `isBare` says that the plan lists no meals as items. */
function under(text: string, [label, ...own]: readonly Block[], entry: Entry, isBare: boolean): string[] {
  if (!label) return [];
  const lines = until(own, startsAside);
  const last = lines.at(-1) ?? label;
  const end = lineEnd(text, last.to);
  const isBlank = last.type === "item" && last.text === "";
  const isOpen =
    isBlank || (last === label && isBare && label.type !== "heading" && OPEN_END.test(label.text));
  const isOneLine = !entry.below?.length && !entry.marker?.includes("[");
  const sibling = lines.find(({ type }) => type === "item");
  return [
    ...(isOpen && isOneLine ? [spliced(text, end, (text[end - 1] === " " ? "" : " ") + entry.words)] : []),
    ...(isBare && label.type === "text" && !entry.marker
      ? [spliced(text, end, lineEnding(text) + indentOf(text, last) + entry.words)]
      : []),
    afterLine(text, last, sibling ? indentOf(text, sibling) : indentBelow(text, label), entry),
    afterLine(text, label, sibling ? indentOf(text, sibling) : indentBelow(text, label), entry),
  ];
}

/** A line and what belongs under it. */
function withBelow(lines: readonly Block[], head: Block): Block[] {
  const ends = (block: Block): boolean =>
    head.type === "item" ? block.type === "heading" || block.depth <= head.depth + 1 : startsAside(block);
  return [head, ...until(lines.slice(lines.indexOf(head) + 1), ends)];
}

function inLines(text: string, all: readonly DatedLine[], day: number | null, entry: Entry): string[] {
  const lines = linesOfDay(all, day);
  const own = lines.slice(1);
  const isBare =
    !entry.marker && !all.some(({ block, names }) => !names && block.type === "item" && hasDish(block));
  const dish = own.filter((block) => block.type === "item" && hasDish(block)).at(-1);
  return [
    ...(dish ? [afterLine(text, withBelow(own, dish).at(-1) ?? dish, indentOf(text, dish), entry)] : []),
    ...under(text, lines, entry, isBare),
    ...own
      .filter(isCourse)
      .flatMap((course) => under(text, withBelow(own, course), entry, isBare || course.type === "item")),
  ];
}

/** Empty cells come first, and dinner before lunch. */
function inCells(text: string, cells: readonly Cell[], words: string): string[] {
  const inTurn = cells.some(({ slot }) => slot) ? [...cells].reverse() : [...cells];
  return inTurn
    .sort((a, b) => Number(a.text !== "") - Number(b.text !== ""))
    .map(({ from, to, text: old }) =>
      old
        ? spliced(text, from + text.slice(from, to).trimEnd().length, `<br>${words}`)
        : applyEdits(text, [
            { from, to: Math.min(to, from + 1), text: ` ${words}${to - from > 1 ? "" : " "}` },
          ]),
    );
}

/** One more row, below the day's own or those of the days before. */
function inNewRow(text: string, cells: readonly Cell[], day: number, words: string): string[] {
  const earlier = cells.filter((cell) => cell.dayColumn !== null && (cell.day ?? 0) <= day);
  const row = earlier.at(-1)?.row;
  return earlier
    .filter((cell) => cell.row === row)
    .reverse()
    .map((cell) => {
      const said = { [cell.dayColumn ?? 0]: DAYS[day], [cell.column]: words };
      const line = cellRanges(cell.row).map((_, i) => said[i] ?? "");
      const start = lineEnding(text) + indentOf(text, cell.row);
      return spliced(text, lineEnd(text, cell.row.to), `${start}| ${line.join(" | ")} |`);
    });
}

/** The plan with a line for a day that it lacks, among its other days and in their style. */
function withDay(text: string, all: readonly DatedLine[], day: number): string | null {
  const named = all.filter(({ names }) => names);
  const before = Math.max(...named.map((each) => each.day ?? day).filter((each) => each < day));
  const lines = linesOfDay(all, before);
  const [label = named[0]?.block] = lines;
  if (!label || named.some((each) => each.day === day)) return null;
  const eol = lineEnding(text);
  const start = lineStart(text, label.from);
  const isTitle = label.type === "heading" || label.type === "callout";
  const marks = isUnderlined(text, label) ? "## " : text.slice(start, label.from).replace(/\[.\]/, "[ ]");
  const line = `${marks}${DAYS[day]}${isTitle ? "" : ":"}`;
  const gap = isTitle ? eol + eol : eol;
  const last = lines.at(-1);
  if (!last) return spliced(text, start, line + gap);
  if (label.type !== "heading") return spliced(text, wholeLineEnds(text)(last.to), gap + line);
  // A heading's tables and code stay under it.
  const next = all.find((each) => each.block.from > last.from && each.day !== before)?.block;
  return next ? spliced(text, lineStart(text, next.from), line + gap) : appendParagraph(text, line);
}

/** The plan with one more entry on a day, in each place where that might go: in groups, the best first. All else stays as it is. */
export function insertions(text: string, day: number | null, entry: Entry): string[][] {
  const all = dated(text);
  const item = itemText(entry, "", lineEnding(text));
  const sections = ["##", "#"].map((level) =>
    appendSection(text, `${level} ${DAYS[day ?? -1] ?? ANY_DAY}`, item),
  );
  if (day === null) {
    const blocks = all.map(({ block }) => block);
    const head = blocks.find((block) => block.type === "heading" && block.text === ANY_DAY);
    return [head ? under(text, withBelow(blocks, head), entry, false) : [], sections];
  }
  const cells = entry.below?.length ? [] : dayCells(text, all).filter(({ isForDishes }) => isForDishes);
  const words = entry.words.replace(/\\?\|/g, "\\|");
  const longer = withDay(text, all, day);
  return [
    [
      ...inLines(text, all, day, entry),
      ...inCells(
        text,
        cells.filter((cell) => cell.day === day),
        words,
      ),
    ],
    [...inNewRow(text, cells, day, words), ...(longer ? inLines(longer, dated(longer), day, entry) : [])],
    sections,
  ];
}
