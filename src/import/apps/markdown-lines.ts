import { fold } from "../../base/text";
import { nameKey } from "../../language/inflection";
import { WORDS } from "../../language/vocabulary";
import { listMarker } from "../../markdown/markers";
import { plainText } from "../../markdown/markup";
import { withoutStruck } from "../../markdown/struck";
import { isWithdrawn } from "../../measure/ingredient/ingredient";
import { startsWithFigure } from "../../note/line-shapes";
import { type DraftLine, NOTES_HEADING } from "../draft";
import type { HtmlLine } from "../html/text";
import { grouped } from "../values";

const HEADING = /^#{1,6} +/;
const BOLD = /^(?:\*\*[^*]+\*\*|__[^_]+__):?$/;
const DIVIDER = /^(?:[-*_=] ?){3,}$|^(?:```|~~~)/;

/** A link keeps its address, which a note would otherwise lose. */
function plain(markdown: string): string {
  return plainText(markdown.replace(/(^|[^!])\[([^[\]]{1,200})\]\((https?:[^()\s]+)\)/g, "$1$2 ($3)"));
}

/** Light Markdown as plain lines. Where it is `wrapped`, only a blank line, an item or a heading starts a new one. */
export function markdownLines(value: unknown, wrapped = false): HtmlLine[] {
  const lines: { text: string; kind: HtmlLine["kind"] }[] = [];
  let open = false;
  for (const raw of typeof value === "string" ? value.split(/\r\n?|[\n\u2028]/) : []) {
    const line = raw.trim().replace(/^> /, "");
    const marker = listMarker(line);
    // "2. 5 cups" may be a decimal with a slip in it.
    const item = marker && !(marker.numbered && startsWithFigure(line.slice(marker.length))) ? marker : null;
    const plainKind = item ? "item" : "text";
    const kind = HEADING.test(line) || BOLD.test(line) ? "label" : plainKind;
    const words = line.slice(item?.length).replace(HEADING, "");
    const text = (line.length < 200 && DIVIDER.test(line)) || isWithdrawn(words) ? "" : withoutStruck(words);
    const last = lines.at(-1);
    if (last && open && text && kind === "text") last.text += ` ${text}`;
    else lines.push({ text, kind });
    open = wrapped && text !== "" && kind !== "label";
  }
  return lines.map(({ text, kind }) => ({ text: plain(text), kind })).filter(({ text }) => text);
}

export function paragraphsIn(value: unknown): string[] {
  return markdownLines(value).map(({ text }) => text);
}

/** Instructions as steps. What stands under a heading such as "Notes" or "Source" is no step. */
export function stepsAndNotes(
  lines: readonly HtmlLine[],
  group: string | null = null,
): { steps: DraftLine[]; notes: string[] } {
  const steps: HtmlLine[] = [];
  const notes: string[] = [];
  let aside = false;
  for (const line of lines) {
    const title = fold(line.text).replace(/:$/, "");
    const opens = WORDS.remarkHeadings.has(title);
    aside = opens || (aside && line.kind !== "label");
    if (!aside) steps.push(line);
    // The note has a heading of its own for its notes.
    else if (nameKey(title) !== nameKey(NOTES_HEADING))
      notes.push(opens ? line.text.replace(/:?$/, ":") : line.text);
  }
  return { steps: grouped(steps, group), notes };
}
