import { matchAt, skipSpaces } from "../base/scan";
import { fold, oneLine } from "../base/text";
import { Phrases } from "../language/phrases";
import { entries } from "../language/vocabulary";
import { afterHalf, afterRangeMark, readAmount, skipAbout } from "./amount";

/** A length of time in a text. A range has its lower end in `seconds`. */
interface Duration {
  readonly seconds: number;
  readonly maxSeconds: number | null;
  readonly from: number;
  readonly to: number;
}

/** A number read from a value; `exact` is false when the value says more than the number does. */
export interface Reading {
  readonly value: number;
  readonly exact: boolean;
}

const SECONDS = { second: 1, minute: 60, hour: 3600, day: 86400 };
const UNITS = new Phrases(() =>
  entries((language) => language.time).map(([word, unit]) => [word, SECONDS[unit]]),
);
const ISO = /^p(?:0+y)?(?:0+m)?(?:(\d+)d)?(?:t(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?)?$/;
const CLOCK = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d))?(?: ?h)?$/;
const JOINER = /\.?,? ?(?:(?:and|und|et|en|y|e|&) )?/y;
const ADDS_MORE = /^(?:[a-z ]{0,20},? ?|\()(?:\+|plus\b)/;

function readPart(folded: string, from: number): (Duration & { unit: number }) | null {
  const amount = readAmount(folded, from);
  if (!amount) return null;
  const end = amount.to;
  const unit = UNITS.at(folded, folded.charAt(end) === "-" ? end + 1 : skipSpaces(folded, end));
  if (!unit) return null;
  // A unit of one letter counts only after a figure.
  const isLetter = unit.to - unit.from === 1 && /[a-z]/.test(folded.charAt(unit.from));
  if (amount.spelled && isLetter) return null;
  const half = afterHalf(folded, unit.to);
  return {
    seconds: (amount.value + (half === null ? 0 : 0.5)) * unit.value,
    maxSeconds: amount.max === null ? null : amount.max * unit.value,
    unit: unit.value,
    from,
    to: half ?? unit.to,
  };
}

function readParts(folded: string, from: number): Duration | null {
  let total = readPart(folded, from);
  while (total && total.maxSeconds === null) {
    const at: number = total.to + (matchAt(JOINER, folded, total.to)?.[0].length ?? 0);
    const next = readPart(folded, at);
    if (next && next.unit < total.unit) {
      const maxSeconds = next.maxSeconds === null ? null : total.seconds + next.maxSeconds;
      total = { ...next, seconds: total.seconds + next.seconds, maxSeconds, from };
      continue;
    }
    // "1h30" leaves the minutes unnamed.
    const bare =
      total.unit === SECONDS.hour &&
      !next &&
      matchAt(/[0-5]\d(?![\d°]| ?[a-z])|\d$/y, folded, skipSpaces(folded, total.to));
    return bare
      ? { ...total, seconds: total.seconds + Number(bare[0]) * 60, to: bare.index + bare[0].length }
      : total;
  }
  return total;
}

/** Reads the duration that starts at an offset of folded text. */
export function readDuration(folded: string, from: number): Duration | null {
  const low = readParts(folded, from);
  const next = low?.maxSeconds === null ? afterRangeMark(folded, low.to) : null;
  const high = next === null ? null : readParts(folded, next);
  return low && high && high.seconds > low.seconds ? { ...low, maxSeconds: high.seconds, to: high.to } : low;
}

function minutes(seconds: number, exact: boolean): Reading | null {
  if (!Number.isFinite(seconds) || (seconds > 0 && seconds < 30)) return null;
  return { value: Math.round(seconds / 60), exact: exact && Math.round(seconds) % 60 === 0 };
}

/**
 * A value such as "1 hr 30 min", "PT1H5M" or "00:15", in whole minutes. A bare number is minutes.
 * "20 min + 1 h chilling" gives the minutes of preparation, but not those of a recipe's `whole` time.
 */
export function parseMinutes(text: string, whole = false): Reading | null {
  if (text.length > 200) return null;
  const folded = fold(oneLine(text)).replace(/^([\d.]+) ?[[(]([a-z]+)[\])]$/, "$1 $2");
  // "40+ minutes" is a range without its upper end.
  const open = /^(\d+)\+( ?[a-z].*)?$/.exec(folded);
  const least = open && parseMinutes(`${open[1] ?? ""}${open[2] ?? ""}`);
  if (least) return { ...least, exact: false };
  const sum = (parts: (string | undefined)[], units: number[]): number =>
    units.reduce((total, unit, i) => total + Number(parts[i + 1] ?? 0) * unit, 0);
  const iso = /\d/.test(folded) && ISO.exec(folded);
  if (iso) return minutes(sum(iso, [86400, 3600, 60, 1]), true);
  const clock = CLOCK.exec(folded);
  // "15:00" may be minutes and seconds.
  if (clock && Number(clock[1]) >= 10 && !clock[3] && !folded.endsWith("h")) return null;
  if (clock) return minutes(sum(clock, [3600, 60, 1]), true);

  const from = skipAbout(folded, 0);
  const duration = readDuration(folded, from);
  if (!duration) {
    const bare = readAmount(folded, from);
    if (!bare || bare.spelled || bare.to !== folded.length) return null;
    const isWhole = Number.isInteger(bare.value) && !/\.\d{3}/.test(folded);
    return isWhole ? minutes(bare.value * 60, from === 0 && bare.max === null) : null;
  }
  const rest = folded.slice(duration.to).replace(/^\./, "").trim();
  // "10 min + 20 min" could mean either part, or the sum.
  const added = rest.startsWith("+") && readDuration(rest, skipSpaces(rest, 1));
  if (added && added.to >= rest.length - 1) return null;
  if (whole && ADDS_MORE.test(rest)) return null;
  // "5 min per side" is not the whole time.
  if (/^(?:per|each|a|pro|par|por|\/)(?: |\b)/.test(rest)) return null;
  return minutes(duration.seconds, from === 0 && duration.maxSeconds === null && rest === "");
}

/** "1 h 15 min" */
export function formatMinutes(total: number): string {
  const hours = Math.floor(total / 60);
  return [hours > 0 ? `${hours} h` : "", total % 60 > 0 || hours === 0 ? `${total % 60} min` : ""]
    .join(" ")
    .trim();
}
