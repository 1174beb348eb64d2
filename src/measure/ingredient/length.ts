import { matchAt, skipGap, skipSpaces } from "../../base/scan";
import type { FoldedText } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { readAmount } from "../amount";
import { readUnit } from "../unit-words";
import { UNITS } from "../units";

/** In centimetres. Nobody uses this much of a root; it is a tin's or a crust's size. */
const TOO_LONG = 15;
const SMALLEST_SIDE = 5;
const INCH_MARK = /[ -]?(?:["”″]|''|in\.|in(?= \p{L}))|-in\b/uy;
const BY = / ?[x×] ?|-by-/y;
const DIMENSION = pattern`[ -]${WORDS.dimensions}`;

export interface Length {
  readonly isSize: boolean;
  /** Written so that it can only describe: "9-inch", "20 x 30 cm", "2 cm thick". */
  readonly isAdjective: boolean;
  readonly to: number;
}

/** A length, and whether it gives a thing's size ("9-inch crust", "20 x 30 cm") and not an amount ("2 cm ginger"). */
export function readLength(line: FoldedText, from: number): Length | null {
  const { folded } = line;
  let amount = readAmount(folded, from);
  let sides = 1;
  for (; amount && sides < 3; sides++) {
    const by = matchAt(BY, folded, amount.to);
    const next = by && readAmount(folded, amount.to + by[0].length);
    // "2 x 9-inch crusts" counts them.
    if (!next || (amount.value < SMALLEST_SIDE && by[0] !== "-by-")) break;
    amount = next;
  }
  if (!amount) return null;
  const named = readUnit(line, skipGap(folded, amount.to));
  const unit = named && UNITS[named.unit];
  const mark = unit?.kind === "length" ? null : matchAt(INCH_MARK, folded, amount.to)?.[0];
  if (unit?.kind !== "length" && (!mark || amount.spelled)) return null;
  const end = mark ? amount.to + mark.length : (named?.to ?? amount.to);
  const to = DIMENSION.skip(folded, end);
  const isAdjective = sides > 1 || to > end || Boolean(mark) || folded.charAt(amount.to) === "-";
  const isLong = unit?.kind === "length" && amount.value * unit.size >= TOO_LONG;
  return {
    isSize: isAdjective || isLong || readUnit(line, skipSpaces(folded, to)) !== null,
    isAdjective,
    to,
  };
}
