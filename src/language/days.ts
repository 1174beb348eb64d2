import { fold } from "../base/text";
import { pattern } from "./pattern";
import { Phrases } from "./phrases";
import { entries, LANGUAGES, WORDS } from "./vocabulary";

const DAY_ENDING = pattern`${WORDS.dayEndings}`;

/** Days count from Monday, which is 0. */
export const DAY_NAMES = new Phrases(() => [
  ...LANGUAGES.flatMap(({ locale }) => {
    const format = new Intl.DateTimeFormat(locale.tag, { weekday: "long" });
    // The first of January 2024 was a Monday.
    const names = Array.from({ length: 7 }, (_, day) => fold(format.format(new Date(2024, 0, 1 + day))));
    return names.flatMap((name, day) => [[name, day] as const, [DAY_ENDING.strip(name), day] as const]);
  }),
  ...entries<string>((language) => language.days).map(([word, day]) => [word, Number(day)] as const),
]);

/** "21.12." and "21 Dec", before the name of the day. */
const DAY_OF_MONTH =
  /^\d\d?(?:[./]\d\d?(?:[./]\d{2,4})?|(?:st|nd|rd|th|\.)? \p{L}{3,9}(?=\W+\p{L}))?[^\p{L}\p{N}]+/u;
/** "Sun-dried tomatoes" and "Friday's leftovers" name no day, and nor does "Sun dried tomatoes". */
const GOES_ON = /^(?:-\p{L}|'s)/u;
const SHORT_GOES_ON = pattern`^ (?!${WORDS.meals}|${WORDS.oClock}|${WORDS.leftovers}|[a-z]+ \d)\p{L}`;

/** The day whose name a folded text starts with, and what follows it. */
export function leadingDayName(words: string): { day: number; rest: string } | null {
  const starts = [0, /^\d\d?\W+/.exec(words)?.[0].length, DAY_OF_MONTH.exec(words)?.[0].length];
  const match = starts.map((at) => at !== undefined && DAY_NAMES.at(words, at)).find(Boolean);
  if (!match) return null;
  const rest = words.slice(match.to);
  const isShort = /^[a-z]{3,4}$/.test(words.slice(match.from, match.to));
  return GOES_ON.test(rest) || (isShort && SHORT_GOES_ON.test(rest)) ? null : { day: match.value, rest };
}
