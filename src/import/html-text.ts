import { Parser } from "htmlparser2";
import { oneLine } from "../language/text";

/** A line of a page, and what it was there. */
export interface HtmlLine {
  readonly text: string;
  /** `label` is a heading, or a paragraph that is all bold. */
  readonly kind: "label" | "item" | "text";
}

const BLOCKS =
  /^(?:p|div|li|ul|ol|br|hr|h[1-6]|tr|table|section|article|blockquote|dl|dt|dd|figure|figcaption|pre)$/;
const HIDDEN = /^(?:script|style|noscript|template|svg|iframe|object|button)$/;
// Only these count as tags: "<2 minutes" and "<% name %>" are text.
const TAG = /<\/?(?:[a-z][a-z\d]{0,10})(?:\s[^<>]{0,3000})?\/?>|<!--/i;
const ENTITY = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]{1,30});/i;

function parsed(html: string): HtmlLine[] {
  const lines: HtmlLine[] = [];
  const open = { hidden: 0, heading: 0, item: 0, bold: 0 };
  let [text, plain] = ["", false];
  const flush = (): void => {
    const kind = open.item > 0 ? "item" : open.heading > 0 || !plain ? "label" : "text";
    if (text.trim()) lines.push({ text, kind });
    [text, plain] = ["", false];
  };
  const mark = (name: string, step: number): void => {
    if (BLOCKS.test(name)) flush();
    if (name === "td" || name === "th" || (name === "sup" && step > 0 && /\d$/.test(text.slice(-1))))
      text += " ";
    const key = HIDDEN.test(name)
      ? "hidden"
      : /^h[1-6]$/.test(name)
        ? "heading"
        : name === "li"
          ? "item"
          : /^(?:b|strong)$/.test(name)
            ? "bold"
            : null;
    if (key) open[key] = Math.max(0, open[key] + step);
  };
  new Parser({
    onopentagname: (name) => mark(name, 1),
    onclosetag: (name) => mark(name, -1),
    ontext(part) {
      if (open.hidden > 0) return;
      text += part;
      plain ||= open.bold === 0 && /[\p{L}\p{N}]/u.test(part);
    },
  }).end(html.replace(/<(?![a-z/!])|<(?=[a-z][^<>]{0,3000}(?:<|$))/gi, "&lt;"));
  flush();
  return lines;
}

/** The lines of a text that may be HTML, with entities that may be encoded twice. Without tags, its own line breaks count. */
export function htmlLines(html: string, depth = 0): HtmlLine[] {
  const hasBlocks = /<(?:p|li|br|div|h[1-6])\b/i.test(html);
  const lines: HtmlLine[] =
    TAG.test(html) || ENTITY.test(html) ? parsed(html) : [{ text: html, kind: "text" }];
  return lines
    .flatMap(({ text, kind }): HtmlLine[] => {
      if (depth < 2 && text !== html && (TAG.test(text) || ENTITY.test(text))) {
        return htmlLines(text, depth + 1).map((inner) => (kind === "text" ? inner : { ...inner, kind }));
      }
      return (hasBlocks && kind !== "text" ? [text] : text.split(/[\r\n]+/)).map((part) => ({
        text: oneLine(part),
        kind,
      }));
    })
    .filter(({ text }) => text);
}

/** The same as one line. */
export function htmlText(html: string): string {
  return htmlLines(html)
    .map(({ text }) => text)
    .join(" ");
}
