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
