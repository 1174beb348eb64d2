// What may start a line of a list, in a note, a caption or on a page.

/** These are bullets even where they touch their word. */
export const BULLET_GLYPHS = "•▢□◦‣●○▪▫■◻◼⬜🔲☐☑☒✓✔✅";
/** These are bullets only before a space. An export may have put a backslash before them. */
const SPACED_BULLETS = String.raw`[-*+·–—]|\\[-*+](?=\s+\S)`;
const TICKED = /[xX☑☒✓✔✅]/u;
/** The Japanese dot is a bullet only at the start: within a line it means "and". */
const BULLET = String.raw`(?:${SPACED_BULLETS})(?:\s+|$)|[・${BULLET_GLYPHS}]\ufe0f?\s*`;
const NUMBER = String.raw`\d{1,3}(?:\.\d{1,2})*\\?[.)](?:\s+|$)|\d{1,3}(?:[.)](?=\p{L}{2})|[、）]|．(?![\d０-９]))|\d\ufe0f?\u20e3\s*|[①-⑳]\s*`;
const BOX = String.raw`(?:\[|\\\[(?=[ xX]))([^\\])\\?\](?:\s+|$)|([☐☑☒])\ufe0f?\s*`;
const MARKER = new RegExp(`^(?:(${BULLET})|(${NUMBER}))(?:${BOX})?`, "u");
const LONE_BOX = new RegExp(`^(?:${BOX})`, "u");

export interface ListMarker {
  readonly length: number;
  readonly numbered: boolean;
  readonly checked: boolean;
}

/** The bullet or number that starts a line, with its checkbox. */
export function listMarker(line: string): ListMarker | null {
  const match = MARKER.exec(line);
  if (!match) return null;
  const [whole, bullet = "", number, box, ballot] = match;
  return {
    length: whole.length,
    numbered: number !== undefined,
    checked: TICKED.test(box ?? ballot ?? bullet),
  };
}

/** A line without its bullet, number or checkbox. */
export function withoutMarker(line: string): string {
  const text = line.trimStart();
  if (/^[a-z]|^\d+ /i.test(text)) return text;
  return text.slice(listMarker(text)?.length ?? LONE_BOX.exec(text)?.[0].length ?? 0);
}

/** The same, where a number may be an amount and so stays. */
export function withoutBullet(line: string): string {
  return listMarker(line)?.numbered ? line : withoutMarker(line);
}
