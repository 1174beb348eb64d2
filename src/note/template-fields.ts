import { excerpt, listed } from "../base/text";

const DATE = /\{\{ *(date|time)(?::([^{}]*))? *\}\}/gi;
const TEMPLATER_TITLE = /<% *tp\.file\.title *%>/g;
const TEMPLATER_DATE = /<% *tp\.(date\.now|file\.creation_date)\( *(?:"([^"]*)"|'([^']*)')? *\) *%>/g;
const UNFILLED = /<%[^]{0,5000}?%>|\{\{ *(?:date|time)\b[^{}]*\}\}/gi;
const FORMATS: Readonly<Record<string, string>> = {
  date: "YYYY-MM-DD",
  time: "HH:mm",
  "date.now": "YYYY-MM-DD",
  "file.creation_date": "YYYY-MM-DD HH:mm",
};

function ordinal(day: number): string {
  const ending = day > 10 && day < 14 ? undefined : ["th", "st", "nd", "rd"][day % 10];
  return `${day}${ending ?? "th"}`;
}

/** The tokens of Moment.js, in which Obsidian and Templater take a format. */
function tokensAt(now: Date): Map<string, string> {
  const hours = now.getHours();
  const figures = Object.entries({
    M: now.getMonth() + 1,
    D: now.getDate(),
    H: hours,
    h: hours % 12 || 12,
    m: now.getMinutes(),
    s: now.getSeconds(),
  });
  const month = now.toLocaleDateString("en", { month: "long" });
  const day = now.toLocaleDateString("en", { weekday: "long" });
  const year = String(now.getFullYear());
  return new Map([
    ...figures.map(([token, value]) => [token, String(value)] as const),
    ...figures.map(([token, value]) => [token + token, String(value).padStart(2, "0")] as const),
    ...Object.entries({
      YYYY: year,
      YY: year.slice(2),
      MMMM: month,
      MMM: month.slice(0, 3),
      Do: ordinal(now.getDate()),
      dddd: day,
      ddd: day.slice(0, 3),
      dd: day.slice(0, 2),
      A: hours < 12 ? "AM" : "PM",
      a: hours < 12 ? "am" : "pm",
      T: "T",
    }),
  ]);
}

/** Null for a format with a token that Larder does not know. */
function formatted(format: string, now: Date): string | null {
  const tokens = tokensAt(now);
  const parts = Array.from(format.matchAll(/\[([^[\]]*)\]|(Do|([a-z])\3*)|[^]/gi), ([all, literal, token]) =>
    token ? tokens.get(token) : (literal ?? all),
  );
  return parts.includes(undefined) ? null : parts.join("");
}

/** A template with its dates filled in, and with `{{title}}` where it asks Templater for the title. */
export function withDates(template: string, now: Date): string {
  const filled = (all: string, name: string, format?: string): string =>
    formatted(format ?? FORMATS[name.toLowerCase()] ?? "", now) ?? all;
  return template
    .replace(TEMPLATER_TITLE, "{{title}}")
    .replace(TEMPLATER_DATE, (all, name: string, double?: string, single?: string) =>
      filled(all, name, double ?? single),
    )
    .replace(DATE, filled);
}

/** Names what a template has left in a note as it was written. */
export function unfilledIn(text: string): string[] {
  const found = [...new Set(text.match(UNFILLED))].map((field) => excerpt(field.replace(/\s+/g, " "), 60));
  return found.length > 0
    ? [`Larder cannot fill in ${listed(found, "and")} from your template, and left it as it is.`]
    : [];
}
