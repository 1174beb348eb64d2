import { oneLine } from "../../base/text";
import { attribute, rawText, type Tag } from "./tree";

/** A line as a browser shows it. */
export interface ShownLine {
  readonly text: string;
  /** `label` is a heading, or a paragraph that is all bold. */
  readonly kind: "label" | "item" | "text";
  /** 1 to 6 within a heading, else 7. */
  readonly level: number;
  readonly block: Tag;
  /** The list item or table row that holds it. */
  readonly row: Tag | null;
  /** All of it is a link or a button. */
  readonly linked: boolean;
  /** On a closed tab, or in the other system of units. */
  readonly folded: boolean;
}

export interface VisibleText {
  readonly lines: readonly ShownLine[];
  /** Which lines each block holds, up to but without `to`. */
  readonly spans: ReadonlyMap<Tag, { readonly from: number; readonly to: number }>;
}

interface Place extends Omit<ShownLine, "text" | "kind"> {
  readonly bold: boolean;
}

const BLOCK =
  /^(?:p|div|li|ul|ol|br|hr|h[1-6]|tr|table|section|article|main|header|footer|aside|nav|form|fieldset|legend|details|summary|blockquote|dl|dt|dd|figure|figcaption|pre)$/;
const UNSEEN =
  /^(?:script|style|noscript|template|svg|iframe|object|title|textarea|select|video|audio|del|s|strike)$/;
const FOR_SCREEN_READERS = /(?:^|\s)(?:sr-only|screen-reader-text|visually-?hidden)(?:\s|$)/;
/** A label that only its style makes bold. */
const GROUP_NAME = /group-name(?:\s|$)/;
const WORD = /[\p{L}\p{N}]/u;

export function isBlock({ name }: Tag): boolean {
  return BLOCK.test(name);
}

export function isUnseen(tag: Tag): boolean {
  return UNSEEN.test(tag.name) || FOR_SCREEN_READERS.test(attribute(tag, "class"));
}

export function isFolded(tag: Tag): boolean {
  return (
    tag.attributes.has("hidden") ||
    /display: ?none/.test(attribute(tag, "style")) ||
    /^(?:\S+ ){0,5}(?:hidden|d-none)$/.test(attribute(tag, "class"))
  );
}

/** Whether text that touches the text before it is apart on screen. Run together, 1 and 1/2 would be 11/2. */
function standsApart(before: string, text: string, opened: Tag | null, afterTag: boolean): boolean {
  if (/\d/.test(before) && (/^\d+[/⁄]\d/.test(text) || (opened?.name === "sup" && /^\d/.test(text))))
    return true;
  const styled = opened !== null && (opened.attributes.has("class") || opened.attributes.has("itemprop"));
  return afterTag && styled && WORD.test(before) && /^[\p{L}\p{N}(]/u.test(text);
}

/** The lines within a tag. With `breaks`, the line breaks of a paragraph's source count too. */
export function shownLines(
  root: Tag,
  skips: (tag: Tag) => boolean = () => false,
  breaks = false,
): VisibleText {
  const lines: ShownLine[] = [];
  const spans = new Map<Tag, { from: number; to: number }>();
  let [text, last, plain, unlinked, afterTag] = ["", "", false, false, false];
  let opened: Tag | null = null;

  function flush({ level, block, row, folded }: Place): void {
    const kind = row?.name === "li" ? "item" : level < 7 || !plain ? "label" : "text";
    for (const part of (breaks && kind === "text") || block.name === "pre" ? text.split(/[\r\n]+/) : [text]) {
      const line = oneLine(part.replace(/[\u200b\ufeff]/g, ""));
      if (line) lines.push({ text: line, kind, level, block, row, folded, linked: !unlinked });
    }
    [text, last, plain, unlinked] = ["", "", false, false];
  }

  function write(part: string, { bold, linked }: Place): void {
    text += standsApart(last, part, opened, afterTag) ? ` ${part}` : part;
    [last, opened, afterTag] = [part.slice(-1), null, false];
    if (WORD.test(part)) [plain, unlinked] = [plain || !bold, unlinked || !linked];
  }

  function visit(tag: Tag, outer: Place): void {
    const { name } = tag;
    const isOwnLine = isBlock(tag) || tag === root;
    // A button may be a heading that unfolds, or a step's timer.
    const control = name === "button" && !outer.linked && outer.level === 7 && !/\d/.test(rawText(tag));
    if (isOwnLine) flush(outer);
    if (tag !== root && (isUnseen(tag) || control || skips(tag) || (!isOwnLine && isFolded(tag)))) return;
    const place: Place = {
      level: /^h[1-6]$/.test(name) ? Number(name[1]) : outer.level,
      block: isOwnLine ? tag : outer.block,
      row: name === "li" || name === "tr" ? tag : outer.row,
      linked: outer.linked || name === "a" || name === "button",
      folded: outer.folded || (isOwnLine && isFolded(tag)),
      bold: outer.bold || name === "b" || name === "strong" || GROUP_NAME.test(attribute(tag, "class")),
    };
    const from = lines.length;
    if (name === "td" || name === "th") write(" ", place);
    if (name === "sup" || !opened) opened = tag;
    for (const child of tag.children) {
      if (typeof child === "string") write(child, place);
      else visit(child, place);
    }
    [opened, afterTag] = [null, true];
    if (!isOwnLine) return;
    flush(place);
    if (lines.length > from) spans.set(tag, { from, to: lines.length });
  }

  visit(root, { level: 7, block: root, row: null, linked: false, folded: false, bold: false });
  return { lines, spans };
}
