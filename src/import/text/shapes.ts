import { fold } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { readNumberWord } from "../../measure/number-words";
import { readTimeUnit } from "../../measure/time-words";
import { namesGroup } from "../../note/body/titles";
import type { Lexicon } from "../../note/lexicon";
import { isSentence } from "../../note/line-shapes";

export type Part = "intro" | "ingredients" | "equipment" | "steps" | "notes";

/** A line's words, and how it was marked. */
export interface TextLine {
  readonly text: string;
  readonly bullet: boolean;
  readonly numbered: boolean;
  /** The keycap that numbers it, as written. */
  readonly keycap?: string;
  /** After an empty line. */
  readonly spaced: boolean;
  /** Marked as a heading, or ending in a colon. */
  readonly label: boolean;
}

const PARTS: Readonly<Record<string, Part>> = {
  ingredients: "ingredients",
  amounts: "ingredients",
  equipment: "equipment",
  steps: "steps",
  other: "notes",
  nutrition: "notes",
};
const ORDER = pattern`^${WORDS.orders}(?: (?!${WORDS.of})|\.|$)`;
const HOW_TO = pattern`^${WORDS.howTo}[:!]?$`;

/** "20 minutes" and "5 ingredients" count no food. */
function isNoFood(name: string): boolean {
  const folded = fold(name);
  const word = WORDS.countedInTitles.at(folded, 0) ?? WORDS.calorieUnits.at(folded, 0);
  return word !== null || readTimeUnit(folded, 0)?.isShort === false;
}

export function partNamed(text: string, lexicon: Lexicon): Part | undefined {
  return PARTS[lexicon.heading(text)?.role ?? ""];
}

/** "fry the onion", which a message leaves without a full stop. */
export function isOrder({ text }: TextLine): boolean {
  return ORDER.test(fold(text));
}

/** Whether a line reads as an amount of some food. */
export function isIngredient(line: TextLine | undefined): boolean {
  if (!line || line.label || line.text.length > 120 || isOrder(line)) return false;
  const { amount, unit, measures, name } = parseIngredient(line.text);
  if (amount === null || isNoFood(name)) return false;
  if (unit === null && !line.bullet && readNumberWord(fold(line.text), 0)?.value === 1) return false;
  return (measures?.main?.from === 0 && unit !== null) || !isSentence(line.text);
}

/** The part that a line opens as its heading. */
export function headingOf(line: TextLine, lexicon: Lexicon): Part | undefined {
  if (line.text.length >= 60 || line.numbered || isOrder(line)) return undefined;
  if (HOW_TO.test(fold(line.text))) return "steps";
  const known = lexicon.heading(line.text);
  const isBare = known?.rest === "" && !/^\d|\.$|[:：]./.test(line.text);
  const isSized = known?.role === "ingredients" && /^\D+ \d/.test(line.text) && !isSentence(line.text);
  return line.label || isBare || isSized ? PARTS[known?.role ?? ""] : undefined;
}

/** Whether a line names the lines below it: "For the sauce", "Topping:", or a plain word above bullets. */
export function isGroupName(line: TextLine, next: TextLine | undefined): boolean {
  if (!next || line.numbered || next.label) return false;
  if (line.label) return true;
  const { text } = line;
  if (text.split(" ").length > 5 || /[\d,.!:：]/.test(text) || isOrder(line)) return false;
  if (namesGroup(text)) return !line.bullet || line.spaced;
  const isShouted = (words: string): boolean => /\p{Lu}{3}/u.test(words) && !/\p{Ll}/u.test(words);
  if (line.bullet || !isIngredient(next) || isIngredient(line)) return false;
  const standsOut = next.bullet || (isShouted(text) && !isShouted(next.text));
  return standsOut || (line.spaced && WORDS.components.has(fold(text)));
}
