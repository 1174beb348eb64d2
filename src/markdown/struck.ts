const STRUCK = /~~(?:[^~]|~(?!~))+~~ ?|<(s|del|strike)>.{0,500}?<\/\1> ?/gi;

/** A line without the words that are struck out. */
export function withoutStruck(line: string): string {
  return line.length > 2000 || !/~~|<\//.test(line) ? line : line.replace(STRUCK, "");
}

/** Whether a line is taken back: all of it is struck out, but for a remark on why. "~~100 g~~ 50 g oats" is only corrected. */
export function isStruckOut(line: string): boolean {
  const kept = withoutStruck(line);
  if (kept === line) return false;
  return !/\p{L}/u.test(kept) || /^[\s*_]*(?:[(（,;:#]|[-–—] )(?![^\p{L}]*\p{N})/u.test(kept);
}
