import { fold } from "../language/text";
import { phrases } from "../language/vocabulary";
import { type Base, type Region, toBase } from "../measure/convert";
import type { Ingredient } from "../measure/ingredient";

const VAGUE = phrases((language) => language.vague);
const TRACE = /^(?:pinch|dash|sprinkle|drop|Prise|Messerspitze|pincée|pizca|pizzico|snufje|pitada|撮|滴)$/;
// A number that stands alone or before a unit, and is not a percentage, a temperature or flour's "00".
const STRAY_NUMBER =
  /(?:^|[\s(~])(?!00)[\d½¼¾⅓⅔][\d.,/]*(?![\d.,/]| ?(?:%|°|degree|inch|cm|mm|min|hour|h\b)|-[a-z])|\?/;

/** Too little to weigh or to buy by. */
export function isTrace({ unit }: Ingredient): boolean {
  return TRACE.test(unit ?? "");
}

/** The line says how much, but not as a number that Larder can use: "a few", "a handful of". "Salt" says nothing. */
export function isUnreadable(line: Ingredient): boolean {
  if (line.amount !== null || isTrace(line)) return false;
  const text = fold(line.text.slice(0, 400)).replace(/^\d+\/\d+ (?=ground|lean|beef)/, "");
  return line.unit !== null || VAGUE.find(text) !== null || STRAY_NUMBER.test(text);
}

/** Each weight or volume that a line gives for its whole amount: its own, that of its packs, a second measure. */
export function baseAmounts({ measures }: Ingredient, region: Region): Base[] {
  if (!measures?.main) return [];
  const { main, unit, pack, second, extra } = measures;
  const own = toBase(main.amount, unit, region);
  const more = extra && toBase(extra.amount, extra.unit, region);
  // "1 cup plus 50 g" has no one sum.
  const summed =
    !own || !more
      ? own
      : more.dimension === own.dimension
        ? { ...own, amount: own.amount + more.amount }
        : null;
  return [
    summed,
    pack && !own ? toBase(main.amount * pack.amount, pack.unit, region) : null,
    second && toBase(second.amount, second.unit, region),
  ].filter((base) => base !== null);
}
