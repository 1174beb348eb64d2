/** Beyond these a note is reported, and neither read nor fixed. */
export const LIMITS = {
  noteBytes: 5_000_000,
  lines: 20_000,
  frontmatterChars: 200_000,
  /** Lists and maps inside one another. */
  depth: 32,
  /** Values that YAML aliases may stand for, added up. */
  aliasedValues: 10_000,
} as const;

export const TOO_LARGE =
  "The note is over 5 MB or 20,000 lines, which is more than Larder reads. Move pasted pictures or long text to another file.";

function hasTooManyLines(text: string): boolean {
  return (
    text.length > LIMITS.lines && text.trimEnd().split(/\r\n?|\n/, LIMITS.lines + 1).length > LIMITS.lines
  );
}

export function isTooLarge(text: string): boolean {
  if (hasTooManyLines(text)) return true;
  // A character takes at most three bytes, so most notes need no counting.
  if (text.length * 3 <= LIMITS.noteBytes) return false;
  return text.length > LIMITS.noteBytes || new TextEncoder().encode(text).length > LIMITS.noteBytes;
}
