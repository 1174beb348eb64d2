import type { Edit } from "../base/edit";
import { withFolded } from "../base/text";
import { WORDS } from "../language/vocabulary";
import { formatQuantity, formatRange, measurable } from "./format";
import type { Measure } from "./measure";
import { multiplied, type Quantity } from "./quantity";
import { readUnit, unitWord, wordBefore } from "./unit-words";
import type { Region } from "./units";

/** What stands between a measure's number and its end, with the unit in the number that fits, and no "and a half". */
function unitText(text: string, { amountTo, to, unit }: Measure, amount: number): string {
  const tail = withFolded(text.slice(amountTo, to));
  const units = Array.from({ length: tail.text.length }, (_, at) => readUnit(tail, at));
  const named = units.find((each) => each?.unit === unit);
  if (!named) return tail.text;
  return tail.text.slice(0, named.from) + unitWord(tail.text.slice(named.from, named.to), amount);
}

/** "大さじ2" keeps its order, in a smaller spoon too. An amount that takes words, as "scant ¼" does, cannot. */
function withUnitFirst(
  text: string,
  { from, amountFrom, amountTo, to, unit }: Measure,
  scaled: Quantity,
): string {
  const lead = scaled.unit === unit ? text.slice(from, amountFrom) : wordBefore(scaled.unit);
  const range = formatRange(scaled);
  const closing = WORDS.afterUnitFirst.at(text, amountTo);
  const tail = closing && closing.to <= to ? text.slice(amountTo, closing.to) : "";
  return lead && !range.includes(" ") ? lead + range + tail : formatQuantity(scaled);
}

/** A measure's new text, in the line's own word for the unit where that stays. */
export function rewritten(text: string, measure: Measure, factor: number, region: Region): Edit[] {
  const { half, ...whole } = measure;
  if (half) return [...rewritten(text, whole, factor, region), { ...half, text: "" }];
  if (measure.parts) return measure.parts.flatMap((part) => rewritten(text, part, factor, region));
  const scaled = measurable(multiplied(measure, factor), region);
  const { from, to, amountTo } = measure;
  if (measure.amountFrom !== undefined) return [{ from, to, text: withUnitFirst(text, measure, scaled) }];
  if (scaled.unit !== measure.unit) return [{ from, to, text: formatQuantity(scaled) }];
  // A French or German line keeps its decimal comma.
  const mark = /\d,\d{1,2}(?!\d)/.test(text.slice(from, amountTo)) ? "," : ".";
  // "2 400 g tins" would read as one number.
  const gap = /^ \d+(?:[.,]\d+)? ?[a-z]/i.test(text.slice(amountTo)) ? " ×" : "";
  const unit = unitText(text, measure, scaled.max ?? scaled.amount).replace(/^-$/, " ");
  return [{ from, to, text: formatRange(scaled).replaceAll(".", mark) + gap + unit }];
}

/** Keeps a unit's word off the next one: "500 ml.de agua". */
export function spaced(text: string, edit: Edit): Edit {
  const endsWord = /[a-z]$/.test(edit.text) || (text.charAt(edit.to - 1) === "'" && edit.from < edit.to);
  const touches = endsWord && /^\p{Script=Latin}/u.test(text.charAt(edit.to));
  return touches ? { ...edit, text: `${edit.text} ` } : edit;
}
