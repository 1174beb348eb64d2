import { skipSpaces } from "../base/scan";
import { fold, oneLine } from "../base/text";
import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";
import { readAmount } from "./amount";
import { readDuration } from "./duration";
import { skipAbout } from "./linking-words";
import { readTimeUnit } from "./time-words";

/** A number read from a value; `exact` is false when the value says more than the number does. */
export interface Reading {
  readonly value: number;
  readonly exact: boolean;
}

const ISO = /^p(?:0+y)?(?:0+m)?(?:(\d+)d)?(?:t(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?)?$/;
const CLOCK = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d))?(?: ?h)?$/;
const ADDS_MORE = pattern`^(?:[a-z ]{0,20},? ?|\()(?:\+|${WORDS.plus})`;
/** "5 min per side" is not the whole time. */
const FOR_EACH = pattern`^(?:/|${WORDS.per}|${WORDS.each}|a )`;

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
  // "une heure moins le quart" is less than its first part.
  const isLess = WORDS.minus.at(rest, 0) && !readTimeUnit(rest, 0);
  if (isLess || FOR_EACH.test(rest) || (whole && ADDS_MORE.test(rest))) return null;
  return minutes(duration.seconds, from === 0 && duration.maxSeconds === null && rest === "");
}

/** The upper end of a value such as "about 20-25 min". Null where it is no range. */
export function longestMinutes(text: string): number | null {
  const folded = fold(oneLine(text.slice(0, 200)));
  const most = readDuration(folded, skipAbout(folded, 0))?.maxSeconds;
  return most ? Math.round(most / 60) : null;
}

/** "1 h 15 min" */
export function formatMinutes(total: number): string {
  const hours = Math.floor(total / 60);
  return [hours > 0 ? `${hours} h` : "", total % 60 > 0 || hours === 0 ? `${total % 60} min` : ""]
    .join(" ")
    .trim();
}
