import { oneLine } from "../../base/text";
import { shownLines } from "./lines";
import { parseHtml } from "./tree";

/** A line of a page, and what it was there. */
export interface HtmlLine {
  readonly text: string;
  /** `label` is a heading, or a paragraph that is all bold. */
  readonly kind: "label" | "item" | "text";
}

// Only these count as tags: "<2 minutes" and "<% name %>" are text.
const TAG = /<\/?(?:[a-z][a-z\d]{0,10})(?:\s[^<>]{0,3000})?\/?>|<!--/i;
const ENTITY = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]{1,30});/i;

function parsed(html: string): readonly HtmlLine[] {
  const safe = html.replace(/<(?![a-z/!])|<(?=[a-z][^<>]{0,3000}(?:<|$))/gi, "&lt;");
  return shownLines(parseHtml(safe), undefined, true).lines;
}

/** The lines of a text that may be HTML, with entities that may be encoded twice. A paragraph's own line breaks count. */
export function htmlLines(html: string, depth = 0): HtmlLine[] {
  if (!TAG.test(html) && !ENTITY.test(html)) {
    return html
      .split(/[\r\n]+/)
      .flatMap((part) => (part.trim() ? { text: oneLine(part), kind: "text" } : []));
  }
  return parsed(html).flatMap(({ text, kind }): HtmlLine[] =>
    depth < 2 && text !== html && (TAG.test(text) || ENTITY.test(text))
      ? htmlLines(text, depth + 1).map((inner) => (kind === "text" ? inner : { ...inner, kind }))
      : [{ text, kind }],
  );
}

/** The same as one line. */
export function htmlText(html: string): string {
  return htmlLines(html)
    .map(({ text }) => text)
    .join(" ");
}
