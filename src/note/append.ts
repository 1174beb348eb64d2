import { lineEnding } from "./lines";

/** A note with a heading and a line added at its end. */
export function appendSection(text: string, heading: string, line: string): string {
  const eol = lineEnding(text);
  const gap = text === "" || text.endsWith(eol + eol) ? "" : text.endsWith("\n") ? eol : eol + eol;
  return text + gap + heading + eol + eol + line + eol;
}
