import type { TimeUnit } from "../language/ids";
import { Phrases } from "../language/phrases";
import { entries, WORDS } from "../language/vocabulary";

export const SECONDS: Readonly<Record<TimeUnit, number>> = {
  second: 1,
  minute: 60,
  quarterHour: 900,
  halfHour: 1800,
  threeQuarterHours: 2700,
  hour: 3600,
  day: 86_400,
  week: 604_800,
};

const TIME_UNITS = new Phrases(() => entries<TimeUnit>((language) => language.time));

interface NamedTime {
  readonly unit: TimeUnit;
  /** So short that it counts only after a figure: "h". */
  readonly isShort: boolean;
  readonly to: number;
}

export function readTimeUnit(folded: string, from: number): NamedTime | null {
  const match = TIME_UNITS.at(folded, from);
  // The d of "3/4 d'heure" is no day.
  if (!match || (folded.charAt(match.to) === "'" && match.to - from === 1)) return null;
  return { unit: match.value, isShort: WORDS.shortTimes.has(folded.slice(from, match.to)), to: match.to };
}
