import { fold } from "../../base/text";
import { leadingDayName } from "../../language/days";

/** Days count from Monday, which is 0. */
export const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"] as const;

export function dayOf(date: Date): number {
  return (date.getDay() + 6) % 7;
}

const DATE = /^(\d{4})-(\d\d)-(\d\d)/;
/** "21st" or "21 Dec", after it. */
const DATE_AFTER_DAY = /^[, ]+(?:\p{L}{3,9} )?\d[\d./]*\p{L}{0,2}(?: \p{L}{3,9})?(?=\**(?::| [-–—] ))/u;

function leadingDay(text: string): { day: number; rest: string } | null {
  const words = fold(text).replace(/^[^\p{L}\p{N}]+/u, "");
  const date = DATE.exec(words);
  if (date) {
    const day = dayOf(new Date(Number(date[1]), Number(date[2]) - 1, Number(date[3])));
    return { day, rest: words.slice(date[0].length) };
  }
  return leadingDayName(words);
}

/** The day that a text starts with, by its name in any of the languages or by a date. */
export function dayNamed(text: string): number | null {
  return leadingDay(text)?.day ?? null;
}

/** A line without the day and the date that it starts with. */
export function withoutDay(text: string): string {
  const rest = leadingDay(text)?.rest;
  return rest === undefined ? text : text.slice(text.length - rest.length).replace(DATE_AFTER_DAY, "");
}

/** The name of a daily note, "2026-12-21 Monday", and not of a dish such as "Sunday roast". */
export function isOnlyDay(text: string): boolean {
  const rest = leadingDay(text)?.rest;
  return rest !== undefined && (!/\p{L}/u.test(rest) || isOnlyDay(rest));
}

export function addDays(date: Date, days: number): Date {
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);
}

export function mondayOf(date: Date): Date {
  return addDays(date, -dayOf(date));
}

/** The ISO week, as in "2026-W52". */
export function weekName(date: Date): string {
  const thursday = addDays(date, 3 - dayOf(date));
  const days = Math.round(
    (thursday.getTime() - new Date(thursday.getFullYear(), 0, 1).getTime()) / 86_400_000,
  );
  return `${thursday.getFullYear()}-W${String(Math.floor(days / 7) + 1).padStart(2, "0")}`;
}

/** The local date, as in "2026-12-21". */
export function dateText(date: Date): string {
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part) => String(part).padStart(2, "0"))
    .join("-");
}

/** A day of the week that a name such as "2026-W52" means. The fourth of January is always in week 1. */
export function weekNamed(name: string): Date | null {
  const [, year, week] = /^(\d{4})-W(\d\d)$/.exec(name) ?? [];
  return year ? addDays(new Date(Number(year), 0, 4), 7 * (Number(week) - 1)) : null;
}
