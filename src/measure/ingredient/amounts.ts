import { fold, isUnspaced, wordsOf } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import type { Measure } from "../measure";
import { type AmountMention, isAmount, mentionsIn } from "../mentions";
import { type BaseAmount, multiplied, type Quantity, toBase, unitName } from "../quantity";
import { kindOf, type Region } from "../units";
import type { Ingredient } from "./ingredient";
import { readLength } from "./length";
import { lineOf, type Measures } from "./line";
import { NOT_A_COUNT } from "./measures";
import type { Growth } from "./scope";

/** Too little to weigh or to buy by. */
export function isTrace({ unit }: Ingredient): boolean {
  return kindOf(unit) === "trace";
}

/** A number that may say how much. A percentage, a size, a ratio and flour's "00" do not. */
function isStray(folded: string, { from, to, amountTo, unit, amount, max, spelled }: AmountMention): boolean {
  // "seeds from half a pod", 两瓣
  if (spelled) {
    const isTaken = WORDS.from.before(folded, from) ?? WORDS.of.before(folded, from);
    return isUnspaced(folded.charAt(from))
      ? unit !== null
      : isTaken !== null && !WORDS.articles.at(folded, from);
  }
  const startsWord = /^-?$|[\s(（~，:：]$/.test(folded.slice(0, from));
  const isName = unit === null && ((NOT_A_COUNT.at(folded, to) !== null && max === null) || amount === 0);
  // "4 ¼-inch steaks" may be four steaks.
  const isSize =
    readLength({ text: folded, folded }, from) && !(from === 0 && folded.slice(from, amountTo).includes(" "));
  return startsWord && !isName && !isSize;
}

/** The line says how much, but not as a number that Larder can use: "a few", "a handful of". "Salt" says nothing. */
export function isUnreadable(line: Ingredient): boolean {
  if (line.amount !== null || isTrace(line)) return line.measures?.main?.isDoubtful === true;
  const { text, folded } = lineOf(line.text);
  if (line.unit !== null || folded.includes("?") || WORDS.vague.isIn(folded)) return true;
  return mentionsIn(text)
    .filter(isAmount)
    .some((mention) => isStray(folded, mention) && !/\d\/$/.test(folded.slice(0, mention.from)));
}

/** "Salt" says nothing of how much, and "0 g butter" is how some templates say the same. */
export function isBlankAmount(line: Ingredient): boolean {
  return !line.amount && line.amountMax === null && !isUnreadable(line);
}

/** A line's number. "Knob of butter" is one knob, but "slices of bread" and "some butter" have none. */
export function countOf(line: Ingredient): number | null {
  const { amount, text } = line;
  const singular = unitName(line);
  if (line.measures?.main?.isDoubtful) return null;
  if (amount !== null || singular === null) return amount;
  const isOne = wordsOf(text).includes(fold(singular)) || WORDS.loneUnits.isIn(fold(text));
  return isOne && !WORDS.vague.isIn(fold(text)) ? 1 : null;
}

/** How many times a line's amount goes into `factor` batches. Null where that cannot be known. */
export function timesInBatches(
  { growth }: Ingredient,
  factor: number,
  servings: number | null,
): number | null {
  const times: Record<Growth, number | null> = {
    batch: factor,
    fixed: 1,
    perServing: servings && servings * factor,
    rate: null,
  };
  return times[growth];
}

/** The second measure, where it is that of the whole line. In "1 cup (120 g) plus 2 tbsp" it is not. */
export function wholeSecond({ second, extra }: Measures): Measure | null {
  return second && extra && second.from < extra.from ? null : second;
}

/** What "plus 2 tbsp" adds. For "minus 2 tbsp" it is below zero. */
export function signedExtra({ extra, extraSign = 1 }: Measures): Quantity | null {
  return extra && multiplied(extra, extraSign);
}

/** Each weight or volume that a line gives for its whole amount: its own, that of its packs, a second measure. */
export function baseAmounts({ measures }: Ingredient, region: Region): BaseAmount[] {
  if (!measures?.main) return [];
  const { main, unit, pack } = measures;
  const [second, extra] = [wholeSecond(measures), signedExtra(measures)];
  const own =
    toBase({ amount: main.amount, unit }, region) ?? (pack && toBase(multiplied(pack, main.amount), region));
  const more = extra && toBase(extra, region);
  // "1 cup plus 50 g" has no one sum.
  const summed =
    own && more?.dimension === own.dimension ? { ...own, amount: own.amount + more.amount } : null;
  return [extra ? summed : own, second && toBase(second, region)].filter((base) => base !== null);
}
