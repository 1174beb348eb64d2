import { parseIngredient } from "../../measure/ingredient/ingredient";
import { namesGroup } from "../../note/body/titles";
import type { Lexicon } from "../../note/lexicon";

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
const ORDER =
  /^(?:add|air.fry|bake|beat|blend|blitz|boil|bring|chop|combine|cook|fold|fry|grill|heat|knead|marinate|melt|mix|place|pour|preheat|put|roast|saut[eé]|sift|simmer|stir|toss|whisk)(?: (?!of\b)|\.|$)/i;
const COMPONENT =
  /^(?:base|batter|crust|dough|dressing|filling|frosting|garnish|glaze|icing|marinade|sauce|toppings?)$/i;
const HOW_TO = /^(?:how to|how i made it|to make|let['’]s (?:cook|make it))[:!]?$/i;
const NO_FOOD = /^(?:min(?:ute)?s?|hours?|hrs?|seconds?|ingredients?|ways?|k?cals?|calories)\b/i;

export function partNamed(text: string, lexicon: Lexicon): Part | undefined {
  return PARTS[lexicon.heading(text)?.role ?? ""];
}

export function isSentence({ text }: TextLine): boolean {
  return (/[.!]$/.test(text) && text.split(" ").length > 3) || text.endsWith("。") || text.length > 90;
}

/** "fry the onion", which a message leaves without a full stop. */
export function isOrder({ text }: TextLine): boolean {
  return ORDER.test(text);
}

/** Whether a line reads as an amount of some food. */
export function isMeasured(line: TextLine | undefined): boolean {
  if (!line || line.label || line.text.length > 120 || isOrder(line)) return false;
  const { amount, unit, measures, name } = parseIngredient(line.text);
  if (amount === null || NO_FOOD.test(name)) return false;
  if (unit === null && !line.bullet && /^(?:an?|one) /i.test(line.text)) return false;
  return (measures?.main?.from === 0 && unit !== null) || !isSentence(line);
}

/** The part that a line opens as its heading. */
export function headingOf(line: TextLine, lexicon: Lexicon): Part | undefined {
  if (line.text.length >= 60 || line.numbered || isOrder(line)) return undefined;
  if (HOW_TO.test(line.text)) return "steps";
  const known = lexicon.heading(line.text);
  const isBare = known?.rest === "" && !/^\d|\.$|[:：]./.test(line.text);
  const isSized = known?.role === "ingredients" && /^\D+ \d/.test(line.text) && !isSentence(line);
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
  if (line.bullet || !isMeasured(next) || isMeasured(line)) return false;
  const standsOut = next.bullet || (isShouted(text) && !isShouted(next.text));
  return standsOut || (line.spaced && COMPONENT.test(text));
}
