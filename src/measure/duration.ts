import type { Range } from "../base/edit";
import { HAS_FIGURE, matchAt, skipGap, skipSpaces } from "../base/scan";
import type { TimeUnit } from "../language/ids";
import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";
import { andAFraction, fractionInFigures, halfAfterUnit, readAmount } from "./amount";
import { type Numeral, readFigures } from "./figure";
import { afterRangeMark, afterTo, skipOf } from "./linking-words";
import { readFractionWord, readNumberWord } from "./number-words";
import { readTimeUnit, SECONDS } from "./time-words";
import { readUnit } from "./unit-words";

/** A length of time in a text. A range has its lower end in `seconds`. */
export interface Duration extends Range {
  readonly seconds: number;
  readonly maxSeconds: number | null;
}

/** One number and its unit, which is given in seconds. */
interface DurationPart extends Duration {
  readonly unit: number;
}

const JOINER = pattern`\.?,? ?(?:${WORDS.and} ?)?`;
const SLASHED = /^(\d+) ?\/ ?(\d+)$/;
/** "1:30 h" and "1.45 h" give minutes. As decimals, nobody would write these. */
const CLOCK_HOURS = /(\d)(?::([0-5]\d)|[.,](15|30|45)) ?/y;
const TOUCHING_MINUTES = /[0-5]\d(?![\d°a-z])|\d$/y;
const BEFORE_MINUTES = pattern`\.? ?(?:${WORDS.and} )?`;

/** "6/7 min" and "2/3 heures" are ranges. Only halves and quarters of an hour, and a half of the rest, are fractions. */
function slashedRange(written: string, unit: TimeUnit): [number, number] | null {
  const [top = 0, bottom = 0] = SLASHED.exec(written)?.slice(1).map(Number) ?? [];
  const isFraction = (top === 1 && bottom <= 4) || (unit === "hour" && bottom === 4);
  return top < bottom && !isFraction ? [top, bottom] : null;
}

/** "and a half", "1/2" or "trois quarts" after the unit, unless it is a share of something else. */
function shareAfter(folded: string, to: number, unit: TimeUnit): Numeral | null {
  const at = skipSpaces(folded, to);
  const bare = unit === "hour" ? (fractionInFigures(folded, to) ?? readFractionWord(folded, at)) : null;
  const share = halfAfterUnit(folded, to) ?? andAFraction(folded, to) ?? bare;
  if (!share || share.value >= 1) return null;
  const next = skipGap(folded, share.to);
  // "1 hour 1/2 cup at a time"
  if (readUnit({ text: folded, folded }, next) || readTimeUnit(folded, next)?.isShort === false) return null;
  // "1 hour half covered", "10 minutes and a third of the sauce"
  const isLoneHalf = share === bare && share.value === 0.5 && !HAS_FIGURE.test(folded.slice(at, share.to));
  return isLoneHalf || (unit !== "hour" && share.value !== 0.5) ? null : share;
}

function readClockHours(folded: string, from: number): DurationPart | null {
  const clock = matchAt(CLOCK_HOURS, folded, from);
  const unit = clock && readTimeUnit(folded, from + clock[0].length);
  if (!clock || unit?.unit !== "hour") return null;
  const seconds = Number(clock[1]) * SECONDS.hour + Number(clock[2] ?? clock[3]) * SECONDS.minute;
  return { seconds, maxSeconds: null, unit: SECONDS.minute, from, to: unit.to };
}

/** "kwartier" and "hora y media" need no number. */
function readUnnumbered(folded: string, from: number): DurationPart | null {
  const named = readTimeUnit(folded, from);
  if (!named || named.isShort) return null;
  const unit = SECONDS[named.unit];
  const share = andAFraction(folded, named.to) && shareAfter(folded, named.to, named.unit);
  const isPartOfHour = unit > SECONDS.minute && unit < SECONDS.hour;
  if (!share && !isPartOfHour) return null;
  return {
    seconds: (1 + (share?.value ?? 0)) * unit,
    maxSeconds: null,
    unit,
    from,
    to: share?.to ?? named.to,
  };
}

function readPart(folded: string, from: number, isFirst: boolean): DurationPart | null {
  const amount = readAmount(folded, from);
  if (!amount) return readUnnumbered(folded, from);
  const clock = readClockHours(folded, from);
  if (clock) return clock;
  const gap = skipGap(folded, amount.to);
  // "a quarter of an hour", "un cuarto de hora"
  const named =
    readTimeUnit(folded, gap) ?? (amount.value < 1 ? readTimeUnit(folded, skipOf(folded, gap)) : null);
  if (!named || (amount.spelled && named.isShort && isFirst)) return null;
  // "1 ч. л." is a spoon and no hour, and "20 dag" is a weight, since more than one day would be plural.
  const rival = readUnit({ text: folded, folded }, gap);
  if (rival && (rival.to > named.to + 1 || (rival.unit === "decagram" && amount.value > 1))) return null;
  const unit = SECONDS[named.unit];
  const [least, most] = slashedRange(folded.slice(from, amount.to), named.unit) ?? [amount.value, amount.max];
  const share = Number.isInteger(most ?? least) ? shareAfter(folded, named.to, named.unit) : null;
  // In "1 à 2 heures et demie" the half belongs to the upper end.
  const [first, last] =
    most === null ? [least + (share?.value ?? 0), null] : [least, most + (share?.value ?? 0)];
  return { seconds: first * unit, maxSeconds: last && last * unit, unit, from, to: share?.to ?? named.to };
}

/** The minutes in "1h30" and "une heure trente". */
function bareMinutes(folded: string, to: number): Numeral | null {
  const touching = matchAt(TOUCHING_MINUTES, folded, to)?.[0];
  if (touching) return { value: Number(touching), to: to + touching.length };
  const at = BEFORE_MINUTES.skip(folded, to);
  const number = readFigures(folded, at) ?? readNumberWord(folded, at);
  if (!number || !Number.isInteger(number.value) || number.value < 5 || number.value >= 60) return null;
  // In "1 h 30 à 2 h" they are minutes, and in "1 h 30 g" they are not.
  const upper = afterTo(folded, number.to);
  const ends = !/^ ?[\p{L}°%]/u.test(folded.slice(number.to, number.to + 2));
  return ends || (upper !== null && readPart(folded, upper, true)) ? number : null;
}

function readParts(folded: string, from: number): Duration | null {
  let total = readPart(folded, from, true);
  while (total && total.maxSeconds === null) {
    const next = readPart(folded, JOINER.skip(folded, total.to), false);
    if (!next || next.unit >= total.unit) {
      const isWholeHours = total.unit === SECONDS.hour && total.seconds % SECONDS.hour === 0;
      // In "1h30/2h" the minutes only look like the start of a fraction.
      const isFree = !next || /\d/.test(folded.charAt(total.to));
      const bare = isWholeHours && isFree ? bareMinutes(folded, total.to) : null;
      return bare ? { ...total, seconds: total.seconds + bare.value * SECONDS.minute, to: bare.to } : total;
    }
    const maxSeconds = next.maxSeconds === null ? null : total.seconds + next.maxSeconds;
    total = { ...next, seconds: total.seconds + next.seconds, maxSeconds, from };
  }
  return total;
}

/** Reads the duration that starts at an offset of folded text. */
export function readDuration(folded: string, from: number): Duration | null {
  const low = readParts(folded, from);
  if (!low || low.maxSeconds !== null) return low;
  const next = folded.charAt(low.to) === "/" ? low.to + 1 : afterRangeMark(folded, low.to, from);
  const high = next === null ? null : readParts(folded, next);
  return high && high.seconds > low.seconds ? { ...low, maxSeconds: high.seconds, to: high.to } : low;
}
