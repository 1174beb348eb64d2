import { fold, wordsOf } from "../../base/text";
import { phrases } from "../../language/vocabulary";
import { type BaseAmount, type Region, toBase } from "../convert";
import type { Ingredient } from "./ingredient";
import { type Measure, type Measures, READ_LIMIT } from "./measures";

const VAGUE = phrases((language) => language.vague);
const TRACE = /^(?:pinch|dash|sprinkle|drop|Prise|Messerspitze|pincée|pizca|pizzico|snufje|pitada|撮|滴)$/;
// A number that stands alone or before a unit, and is not a percentage, a temperature or flour's "00".
const STRAY_NUMBER =
  /(?:^-?|[\s(（~，:：])(?!00)[\d½¼¾⅓⅔][\d.,/]*(?![\d.,/]| ?(?:%|°|degree|inch|cm|mm|min|hour|h\b)|-(?!pound|ounce|lb|oz)[a-z])|\?/;
const STRAY_WORD =
  /\b(?:from|of) (?:half|one|two|three|four)\b|[一两二三四五六七八九十半几][个瓣根片勺克颗块]/;

/** Too little to weigh or to buy by. */
export function isTrace({ unit }: Ingredient): boolean {
  return TRACE.test(unit ?? "");
}

/** The number that the parser found is a temperature: "30 ℃ water". */
function isMisread({ text, measures }: Ingredient): boolean {
  return Boolean(measures?.main && /^ ?[℃℉]/.test(text.slice(measures.main.amountTo)));
}

/** The line says how much, but not as a number that Larder can use: "a few", "a handful of". "Salt" says nothing. */
export function isUnreadable(line: Ingredient): boolean {
  if (line.amount !== null) return isMisread(line);
  if (isTrace(line)) return false;
  const text = fold(line.text.slice(0, READ_LIMIT)).replace(/^\d+\/\d+ (?=ground|lean|beef)/, "");
  return line.unit !== null || VAGUE.find(text) !== null || STRAY_NUMBER.test(text) || STRAY_WORD.test(text);
}

/** "Salt" says nothing of how much, and "0 g butter" is how some templates say the same. */
export function isBlankAmount(line: Ingredient): boolean {
  return !line.amount && line.amountMax === null && !isUnreadable(line);
}

/** A line's number. "Knob of butter" is one knob, but "slices of bread" and "some butter" have none. */
export function countOf(line: Ingredient): number | null {
  const { amount, unit, text } = line;
  if (isMisread(line)) return null;
  if (amount !== null || unit === null) return amount;
  return wordsOf(text).includes(fold(unit)) && VAGUE.find(fold(text)) === null ? 1 : null;
}

/** The second measure, where it is that of the whole line. In "1 cup (120 g) plus 2 tbsp" it is not. */
export function wholeSecond({ second, extra }: Measures): Measure | null {
  return second && extra && second.from < extra.from ? null : second;
}

/** Each weight or volume that a line gives for its whole amount: its own, that of its packs, a second measure. */
export function baseAmounts({ measures }: Ingredient, region: Region): BaseAmount[] {
  if (!measures?.main) return [];
  const { main, unit, pack, extra } = measures;
  const second = wholeSecond(measures);
  const own =
    toBase(main.amount, unit, region) ?? (pack && toBase(main.amount * pack.amount, pack.unit, region));
  const more = extra && toBase(extra.amount, extra.unit, region);
  // "1 cup plus 50 g" has no one sum.
  const summed =
    own && more?.dimension === own.dimension ? { ...own, amount: own.amount + more.amount } : null;
  return [extra ? summed : own, second && toBase(second.amount, second.unit, region)].filter(
    (base) => base !== null,
  );
}
