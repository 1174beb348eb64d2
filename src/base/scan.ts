export const FRACTION_GLYPHS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
export const HAS_FIGURE = new RegExp(`[\\d${FRACTION_GLYPHS}]`);

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function skipSpaces(text: string, from: number): number {
  let at = from;
  while (text.charAt(at) === " ") at++;
  return at;
}

/** Steps over the hyphen in "9-inch", or the spaces in "9 inch". */
export function skipGap(text: string, from: number): number {
  return text.charAt(from) === "-" ? from + 1 : skipSpaces(text, from);
}
