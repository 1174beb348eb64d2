const FORMULA = /\$([^$\n]{1,60})\$/g;
const FRACTION =
  /\\(?:[dts]|nice)?frac\s*(?:\{\s*(\d+)\s*\}|(\d))\s*(?:\{\s*(\d+)\s*\}|(\d))|\^\{?(\d+)\}?\s*\/\s*_\{?(\d+)\}?/g;
const FIGURE = /^\d[\d.,/]*°?[a-zA-Z]{0,4}$/;
const SYMBOLS: readonly (readonly [RegExp, string])[] = [
  [/\^\s*\{?\s*\\circ\s*\}?|\\degree/g, "°"],
  [/\\times/g, "×"],
  [/\\(?:approx|sim)/g, "≈"],
  [/\\(?:text|mathrm)\s*\{([^{}]*)\}/g, " $1"],
  [/\\[,;: ]|~/g, " "],
];

/** Amounts that are set as formulas, as plain text: `$\frac 1 2$` is 1/2. Any other formula, and any price, stays. */
export function withPlainMath(text: string): string {
  if (!text.includes("$")) return text;
  return text.replace(FORMULA, (whole, formula: string, at: number) => {
    const fractions = formula.replace(
      FRACTION,
      (...parts: unknown[]) => ` ${parts.slice(1, 7).filter(Boolean).join("/")}`,
    );
    const plain = SYMBOLS.reduce((all, [symbol, sign]) => all.replace(symbol, sign), fractions);
    // In "$4/$5" the marks are a currency's.
    const isFigure = FIGURE.test(formula) && !/\d/.test(text.charAt(at + whole.length));
    if (/[\\{}^_]/.test(plain) || !(isFigure || /[\\^]/.test(formula))) return whole;
    // "1$\frac12$" needs a space between its parts, and "180$^\circ$C" none.
    const isAfterDigit = /\d/.test(text.charAt(at - 1)) && /^\s*\d/.test(plain);
    return (isAfterDigit ? " " : "") + plain.replace(/\s+/g, " ").trim();
  });
}
