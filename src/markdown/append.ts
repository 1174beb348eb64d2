import { lineEnding } from "../base/lines";

/** A note with more text at its end, after a blank line. */
export function appendParagraph(text: string, paragraph: string): string {
  const eol = lineEnding(text);
  const gap = text === "" || text.endsWith(eol + eol) ? "" : text.endsWith("\n") ? eol : eol + eol;
  return text + gap + paragraph + eol;
}

/** A note with a heading and a line added at its end. */
export function appendSection(text: string, heading: string, line: string): string {
  const eol = lineEnding(text);
  return appendParagraph(text, heading + eol + eol + line);
}
