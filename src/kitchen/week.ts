import { Phrases } from "../language/phrases";
import { fold } from "../language/text";

/** Days count from Monday, which is 0. */
export const DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"] as const;

const SHORT = ["mon", "tue tues", "wed", "thu thur thurs", "fri", "sat", "sun"];
let names: Phrases<number> | undefined;

function dayNames(): Phrases<number> {
  const formats = [
    ["zh", "short"] as const,
    ...["en", "de", "fr", "es", "it", "nl", "pt", "zh"].map((locale) => [locale, "long"] as const),
  ];
  const local = formats.flatMap(([locale, weekday]) => {
    const format = new Intl.DateTimeFormat(locale, { weekday });
    // The first of January 2024 was a Monday.
    return DAYS.map(
      (_, day) => [format.format(new Date(2024, 0, 1 + day)).replace("-feira", ""), day] as const,
    );
  });
  return new Phrases([
    ...local,
    ...SHORT.flatMap((words, day) => words.split(" ").map((word) => [word, day] as const)),
  ]);
}

export function dayOf(date: Date): number {
  return (date.getDay() + 6) % 7;
}

/** The day that a text starts with, by its name in any of the languages or by a date. */
export function dayNamed(text: string): number | null {
  const words = fold(text).replace(/^[^\p{L}\p{N}]+/u, "");
  const date = /^(\d{4})-(\d\d)-(\d\d)/.exec(words);
  if (date) return dayOf(new Date(Number(date[1]), Number(date[2]) - 1, Number(date[3])));
  const match = (names ??= dayNames()).at(words, 0);
  // "Sun-dried tomatoes" is no day.
  return match && !/^-(?!feira)\p{L}/u.test(words.slice(match.to, match.to + 6)) ? match.value : null;
}

export function addDays(date: Date, days: number): Date {
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);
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
