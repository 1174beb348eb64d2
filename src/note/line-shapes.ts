import { HAS_FIGURE } from "../base/scan";
import { fold } from "../base/text";
import { OTHER_LANGUAGES } from "../language/others";
import { pattern } from "../language/pattern";
import { Phrases } from "../language/phrases";
import { WORDS } from "../language/vocabulary";
import { splitWords } from "../language/word-list";
import { BULLET_GLYPHS } from "../markdown/markers";
import { plainText, withoutLeadingEmoji } from "../markdown/markup";
import { parseIngredient } from "../measure/ingredient/ingredient";

// What a line looks like, for the readers of notes, captions and pages alike.

/** A line that works as a heading: all bold, or a few words and a colon. */
export function isLabel(text: string): boolean {
  if (text.length > 90) return false;
  const line = withoutLeadingEmoji(text);
  if (/^(\*\*|__|==)(?:(?!\1).)+\1\*?[:：]?$/.test(line)) return !/[.!?]$/.test(plainText(line));
  // Japanese and Korean put a heading in brackets: "【材料】2人分".
  if (
    /^(?:【[^】]{1,15}】|[＜〈《][^＞〉》]{1,15}[＞〉》]|[<[][가-힣 ]{1,15}[>\]]) ?(?:[(（]?[\d〜~-]{1,4} ?\p{L}{2}[)）]?)?$/u.test(
      line,
    )
  )
    return true;
  return /[:：][*_]*$/.test(line) && line.split(" ").length <= 8;
}

export function isTagLine(text: string): boolean {
  return /^(?:#[^\s#]+(?:[\s,]+|$))+$/.test(text.slice(0, 300));
}

/** Prose, and no item or heading. */
export function isSentence(text: string): boolean {
  return text.length > 100 || text.includes("。") || (/[.!]$/.test(text) && text.split(" ").length > 3);
}

export function startsWithFigure(text: string): boolean {
  return HAS_FIGURE.test(text.charAt(0));
}

/** Whether the ingredient parser finds an amount in a line. */
export function statesAmount(text: string): boolean {
  return parseIngredient(text).amount !== null;
}

const FIGURE_AT_END = new RegExp(
  String.raw`^[-–* ${BULLET_GLYPHS}]{0,3}${HAS_FIGURE.source}(?!\d?[.)] )|${HAS_FIGURE.source} ?\p{L}{1,6}\.?\)?$`,
  "u",
);

/** Whether a line has a figure at either end, as an ingredient has in any language, with a table or without. */
export function hasFigureAtEnd(text: string): boolean {
  return text.length < 200 && /\p{L}/u.test(text) && FIGURE_AT_END.test(text);
}

const STEP_WORDS = new Phrases<true>(() =>
  [...WORDS.step.spellings, ...splitWords(OTHER_LANGUAGES.step)].map((word) => [word, true]),
);
const STEP_NUMBER = pattern`^(?:((?:\d\ufe0f?\u20e3)+|🔟|[①-⑳])(?![/.,-]\d)|${STEP_WORDS} ?(\d{1,2})\b(?:[.:)](?!\d)| [-–])?|(\d{1,2})(?:\.-|\.(?!\d)|[)、]|:(?= \D)))\s*`;

/** Keycap emoji as plain figures. */
export function withoutKeycaps(text: string): string {
  return text.replace(/(?:\d\ufe0f?\u20e3)+|🔟/gu, (keys) =>
    keys === "🔟" ? "10" : keys.replace(/\D/g, ""),
  );
}

export interface StepNumber {
  readonly number: number;
  readonly length: number;
  /** The keycap or circled figure, which may be an amount instead. */
  readonly symbol: string | undefined;
  /** It says "Step". */
  readonly worded: boolean;
}

/** The number that starts a step: "2.", "2)", "Step 2:", "Schritt 2", "2️⃣". "1.5 hours later" has none. */
export function stepNumber(text: string): StepNumber | null {
  const match = STEP_NUMBER.exec(fold(text.slice(0, 30)));
  if (!match) return null;
  const [whole, symbol, worded, plain] = match;
  const number = Number(symbol ? withoutKeycaps(symbol).normalize("NFKC") : (worded ?? plain));
  return { number, length: whole.length, symbol, worded: worded !== undefined };
}
