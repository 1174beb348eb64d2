import { FRACTION_GLYPHS, matchAt, skipSpaces } from "../base/scan";
import { Phrases } from "../language/phrases";
import { entries, phrases } from "../language/vocabulary";

/** A number or a range, and where it stands in its text. */
export interface Amount {
  readonly value: number;
  readonly max: number | null;
  readonly from: number;
  readonly to: number;
  /** Written as a word, which is weaker evidence than a digit. */
  readonly spelled: boolean;
}

interface Figure {
  readonly value: number;
  readonly to: number;
}

const GLYPH = new RegExp(`[${FRACTION_GLYPHS}]`, "y");
const FRACTION = /(\d{1,3}) ?[/⁄∕] ?(\d{1,3})(?!\d)|([⁰¹²³⁴-⁹]{1,2})[/⁄]([₀-₉]{1,2})/y;
const THOUSANDS = /[1-9]\d{0,2}(?:[,\u202f]\d{3}| 000){1,3}(?!\d)/y;
const DECIMAL = /\d{1,9}(?:[.,]\d{1,30})?(?!\d)|\.\d{1,30}(?!\d)/y;
const BEFORE_FRACTION = / (?:and|&|e|y|et|und|en) | ?\+ ?|[ -]?/y;
const DASH = / ?[-–—~～] ?/y;

const NUMBER_WORDS = new Phrases(() =>
  entries<string>((language) => language.numbers).map(([word, n]) => [word, Number(n)]),
);
const CHINESE_NUMBER =
  /(?:([一二两三四五六七八九])百)?(?:([一二三四五六七八九])?(十))?([一二三四五六七八九])?/y;
const AND_A_HALF = phrases((language) => language.andAHalf);
const RANGE_WORDS = phrases((language) => language.to);
const ABOUT = phrases((language) => language.about);

/** Steps over "about" and its like. */
export function skipAbout(folded: string, from: number): number {
  const to = ABOUT.at(folded, from)?.to ?? (/[~≈]/.test(folded.charAt(from)) ? from + 1 : from);
  return to === from ? from : skipSpaces(folded, folded.charAt(to) === "." ? to + 1 : to);
}

function readFraction(text: string, at: number): Figure | null {
  const written = (matchAt(GLYPH, text, at) ?? matchAt(FRACTION, text, at))?.[0];
  if (!written) return null;
  const [top = 0, bottom = 0] = written.normalize("NFKC").split(/[/⁄∕]/).map(Number);
  // "80/20" is a ratio of lean to fat.
  if (bottom === 0 || (top > 50 && top + bottom === 100)) return null;
  // "11/2" is 1 1/2 that has lost its space.
  const joined = top > 10 && top < 100 && [2, 3, 4, 8].includes(bottom) && top % 10 > 0 && top % 10 < bottom;
  return {
    value: joined ? Math.floor(top / 10) + (top % 10) / bottom : top / bottom,
    to: at + written.length,
  };
}

function readFigure(text: string, at: number): Figure | null {
  const fraction = readFraction(text, at);
  if (fraction) return fraction;
  const grouped = matchAt(THOUSANDS, text, at)?.[0];
  if (grouped) return { value: Number(grouped.replace(/\D/g, "")), to: at + grouped.length };
  const written = matchAt(DECIMAL, text, at)?.[0];
  if (!written) return null;
  const whole = { value: Number(written.replace(",", ".")), to: at + written.length };
  if (!Number.isInteger(whole.value)) return whole;
  const part = readFraction(text, whole.to + (matchAt(BEFORE_FRACTION, text, whole.to)?.[0].length ?? 0));
  return part && part.value < 1 ? { value: whole.value + part.value, to: part.to } : whole;
}

/** Tens and hundreds, which Chinese builds from its digits. */
function readCompound(text: string, at: number): Figure | null {
  const match = matchAt(CHINESE_NUMBER, text, at);
  if (!match || !/[十百]/.test(match[0])) return null;
  const digit = (word: string | undefined, absent: number): number =>
    word ? (NUMBER_WORDS.get(word) ?? 0) : absent;
  const [written, hundreds, tens, ten, ones] = match;
  // A digit right after the hundreds counts tens: 一百五 is 150.
  const last = digit(ones, 0) * (hundreds && !ten ? 10 : 1);
  return {
    value: 100 * digit(hundreds, 0) + (ten ? 10 * digit(tens, 1) : 0) + last,
    to: at + written.length,
  };
}

function readWord(text: string, at: number): Figure | null {
  const word = readCompound(text, at) ?? NUMBER_WORDS.at(text, at);
  // "A1 sauce" and "five spice" are names.
  return word && !/^(?:\d|[ -]spice)/.test(text.slice(word.to, word.to + 6)) ? word : null;
}

/** The end of "and a half", where that follows an offset. */
export function afterHalf(folded: string, at: number): number | null {
  return AND_A_HALF.at(folded, skipSpaces(folded, at))?.to ?? null;
}

/** Where the upper end of a range would start, after a dash or a word such as "to". */
export function afterRangeMark(folded: string, at: number): number | null {
  const dash = matchAt(DASH, folded, at);
  if (dash) return at + dash[0].length;
  const word = RANGE_WORDS.at(folded, skipSpaces(folded, at));
  return word && skipSpaces(folded, word.to);
}

/** Reads the amount that starts at an offset of folded text. */
export function readAmount(folded: string, from: number): Amount | null {
  const figure = readFigure(folded, from);
  const whole = figure ?? readWord(folded, from);
  if (!whole) return null;
  const half = afterHalf(folded, whole.to);
  const low = half === null ? whole : { value: whole.value + 0.5, to: half };
  const next = afterRangeMark(folded, low.to);
  const high = next === null ? null : figure ? readFigure(folded, next) : readWord(folded, next);
  const range = high && high.value > low.value ? high : null;
  return { value: low.value, max: range?.value ?? null, from, to: (range ?? low).to, spelled: !figure };
}
