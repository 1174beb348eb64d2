import type { Range } from "../../base/edit";
import { lineStart, nextLine } from "../../base/lines";
import { fold } from "../../base/text";
import { until } from "../../base/values";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { type Block, wholeLineEnds } from "../../markdown/blocks";
import { blankStruck } from "../../markdown/struck";
import { dishLinks } from "./meals";
import { dated, dayOfText } from "./plan";
import { withoutDay } from "./week";

/** Where a meal stands in its plan's text. */
export interface Place {
  readonly block: Block;
  readonly link: Range;
  /** The link with the words that are about it. */
  readonly own: Range;
  /** The comma or the "and" that parts it from another dish of its line or cell. */
  readonly joint: Range | null;
  /** Its whole line and those nested below, where they hold no other dish and name no day. */
  readonly lines: Range | null;
}

const JOINT = pattern`(?: ?(?:[,;+&/·]|<br ?/?>)| ${WORDS.and}| ${WORDS.with})+ ?(?=[^,;+&/·<()]*$)`;

/** The cells of a table's row, by their place in the plan. */
export function cellRanges({ text, from }: Block): Range[] {
  const guarded = text.replace(/\[\[[^[\]]{1,500}\]\]|\\\|/g, (part) => "x".repeat(part.length));
  const cells = [...guarded.matchAll(/[^|]+|\|(?=\|)/g)];
  return cells.map(({ index, 0: cell }) =>
    cell === "|"
      ? { from: from + index + 1, to: from + index + 1 }
      : { from: from + index, to: from + index + cell.length },
  );
}

function trimmed(text: string, { from, to }: Range): Range {
  const part = text.slice(from, to);
  return { from: from + part.length - part.trimStart().length, to: from + part.trimEnd().length };
}

/** Where the dishes of a line or a cell start, after any day. */
function afterDay(text: string, from: number, firstLink: number): number {
  const lead = text.slice(from, firstLink);
  if (dayOfText(lead) === null) return from;
  const rest = lead.includes("]") ? lead.slice(lead.lastIndexOf("]") + 1) : withoutDay(lead);
  return firstLink - rest.replace(/^[\s*_:：.)–—-]+/, "").length;
}

function placesIn(text: string, block: Block, within: Range): Omit<Place, "lines">[] {
  const links = dishLinks(blankStruck(block.text))
    .map(({ from, to }) => ({ from: block.from + from, to: block.from + to }))
    .filter(({ from }) => within.from <= from && from < within.to);
  const joints = links.slice(1).map((link, i): Range => {
    const from = links[i]?.to ?? 0;
    const match = JOINT.exec(fold(text.slice(from, link.from)));
    const start = match ? from + match.index : link.from - Number(text.charAt(link.from - 1) === " ");
    return { from: start, to: match ? start + match[0].length : link.from };
  });
  return links.map((link, i) => ({
    block,
    link,
    own: trimmed(text, {
      from: joints[i - 1]?.to ?? afterDay(text, within.from, link.from),
      to: joints[i]?.from ?? within.to,
    }),
    joint: joints[i] ?? joints[i - 1] ?? null,
  }));
}

/** In the order of `readPlan`'s meals. */
export function placesOf(text: string): Place[] {
  const all = dated(text);
  const endOf = wholeLineEnds(text);
  return all.flatMap(({ block, names }, at) => {
    const places = (block.type === "row" ? cellRanges(block) : [block]).flatMap((cell) =>
      placesIn(text, block, cell),
    );
    if (places.length === 0) return [];
    const after = all.slice(at + 1).map((each) => each.block);
    const below = until(
      after,
      (next) => block.type !== "item" || next.type === "heading" || next.depth <= block.depth + 1,
    );

    const isOwn =
      places.length === 1 &&
      !names &&
      ["item", "text"].includes(block.type) &&
      below.every((each) => dishLinks(each.text).length === 0);
    const lines = isOwn
      ? { from: lineStart(text, block.from), to: nextLine(text, endOf((below.at(-1) ?? block).to)) }
      : null;
    return places.map((place) => ({ ...place, lines }));
  });
}
