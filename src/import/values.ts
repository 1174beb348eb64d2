import { isList } from "../base/values";
import { parseMinutes } from "../measure/duration";
import { parseServings } from "../measure/servings";
import { parseNutrient } from "../note/facts/figures";
import { MACRO_KEYS, type MacroKey, type Macros } from "../recipe/recipe";
import type { Draft, DraftLine } from "./draft";
import { type HtmlLine, htmlText } from "./html/text";

// Readers for the values of any format. Each gives undefined for what is absent, blank or not understood.

/** Servings, in languages that Larder has no vocabulary for. */
const PEOPLE_ELSEWHERE =
  /^(\d+) ?(?:personer|portioner|porsjoner|porc[eij]\p{L}*|osob\p{L}*|порци\p{L}+|μερίδες|人分|인분)$/iu;

export function listOf(value: unknown): readonly unknown[] {
  return isList(value) ? value : value === undefined || value === null ? [] : [value];
}

/** A text or a number as one plain line. */
export function textIn(value: unknown): string | undefined {
  return (
    (typeof value === "string" ? htmlText(value) : typeof value === "number" ? String(value) : "") ||
    undefined
  );
}

export function minutesIn(value: unknown): number | undefined {
  const text = textIn(value) ?? "";
  // "PT45S" is a site's slip for minutes more often than not, so neither reading is safe.
  const seconds = Number(/^PT(\d+)S$/i.exec(text)?.[1] ?? 0);
  return seconds < 300 && seconds % 60 > 0 ? undefined : parseMinutes(text)?.value;
}

export function dateIn(value: unknown): string | undefined {
  return /^(?!0000)\d{4}-(?:0[1-9]|1[0-2])-[0-3]\d/.exec(textIn(value) ?? "")?.[0];
}

/** "4 servings" is servings and "2 dozen rolls" a yield. A bare number beside "12 rolls" counts the rolls. */
export function yieldIn(value: unknown): Pick<Draft, "servings" | "yield"> {
  const texts = listOf(value)
    .flatMap((each) => textIn(each) ?? [])
    .filter((text) => text.length < 200 && !/^0(?: |$)/.test(text))
    .slice(0, 10)
    .map((text) => text.replace(PEOPLE_ELSEWHERE, "$1").replace(/serving\(s\)$/i, "servings"));
  const made = texts.find((text) => /\d/.test(text) && /\p{L}/u.test(text) && !parseServings(text)?.exact);
  const counts = (text: string): boolean =>
    !made || !/^\d+$/.test(text) || parseServings(made) !== null || !made.match(/\d+/g)?.includes(text);
  const servings = texts
    .filter(counts)
    .map((text) => parseServings(text))
    .find(Boolean);
  return { servings: servings?.value, yield: made ?? (servings?.exact ? undefined : texts[0]) };
}

/** All zeros are a form that nobody filled in. */
export function macrosIn(values: Readonly<Record<MacroKey, unknown>>): Partial<Macros> {
  const figures = MACRO_KEYS.flatMap((key) => {
    const text = (textIn(values[key]) ?? "")
      .replace(
        /^(?:calories|protein|carbs|carbohydrates?|fat):? | (?:of )?(?:total )?(?:protein|carbs?|carbohydrates?|fat)$/gi,
        "",
      )
      .replace(/(\d ?(?:kcal|g)) (?!per|each)\p{L}+$/iu, "$1")
      .replace(/ calorie$/i, "");
    const figure = parseNutrient(text, key === "calories")?.value;
    return figure === undefined ? [] : [[key, key === "calories" ? Math.round(figure) : figure] as const];
  });
  return figures.some(([, figure]) => figure > 0) ? Object.fromEntries(figures) : {};
}

/** Lines under their labels: headings, and short lines that end in a colon. A label with nothing below it stays a line. */
export function grouped(lines: readonly (HtmlLine | string)[], outer: string | null = null): DraftLine[] {
  const all = lines.map((line) => (typeof line === "string" ? { text: line, kind: "text" } : line));
  const isLabel = (at: number): boolean => {
    const { text = "", kind = "" } = all[at] ?? {};
    if (text.length >= 60 || /^[\d½¼¾⅓⅔]|[.!]$/.test(text)) return false;
    const introduces = /[:：]$/.test(text) && text.split(" ").length <= 7 && !/\d/.test(text);
    return kind === "label" || introduces;
  };
  let group = outer;
  return all.flatMap(({ text }, at) => {
    if (!isLabel(at) || at === all.length - 1 || isLabel(at + 1)) return { text, group };
    group = text.replace(/[:：]$/, "").trim();
    return [];
  });
}
