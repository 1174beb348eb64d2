import { oneLine } from "../../base/text";
import { plainText } from "../../markdown/markup";
import { parseIngredient } from "../../measure/ingredient/ingredient";

/** One emoji, with what joins or colours it. */
export const EMOJI = String.raw`(?:[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]|\u200d|\ufe0f)`;

const IS_DECORATION = new RegExp(`${EMOJI}| `, "u");
const BULLET = new RegExp(
  String.raw`^(?:${EMOJI}|[•▢□☐◦·‣●○✓→»>]|[-–—](?!\d+ ?°)|[*+.] |\*(?=[^*]+$)|\[[ x]\]| )+`,
  "u",
);
const HASHTAGS = /(?:^| )#\p{L}[\p{L}\p{N}_#]*(?: #[\p{L}\p{N}_#]+)*$/u;
const PLUG =
  /\b(?:(?:link|recipe|e-?book)s? (?:is )?in (?:my )?bio|follow (?:me|us|for|@\S+)|(?:save|share|like) this (?:recipe|post|reel|video|for)|tag a friend|comment \S+ (?:and|for|to))\b/i;
/** What is copied along from a blog's recipe card. */
const CARD_CONTROLS = /1x ?2x ?3x|^Cook Mode ?Prevent your screen from going dark/i;

/** Ordinary letters and spaces for the bold and invisible ones that captions are laid out with. */
export function ordinary(raw: string): string {
  return oneLine(
    raw
      .replace(CARD_CONTROLS, "")
      .replace(/[\u200b\u2060\u2800]/g, " ")
      .replace(/[\u{1d400}-\u{1d7ff}]/gu, (letter) => letter.normalize("NFKC")),
  );
}

export function withoutBullet(text: string): string {
  return text.replace(BULLET, "");
}

function withoutLastEmoji(text: string): string {
  const marks = [...text];
  while (IS_DECORATION.test(marks.at(-1) ?? "")) marks.pop();
  const bare = marks.join("");
  // In "2 🍅" the emoji is the food.
  return /^\d/.test(bare) && bare !== text && !parseIngredient(bare).name ? text : bare;
}

/** A sentence with a figure in it stays, since it may belong to the recipe. */
function withoutPlugs(text: string): string {
  if (!PLUG.test(text)) return text;
  return text
    .replace(/([.!?]) /g, "$1\n")
    .split("\n")
    .filter((sentence) => !PLUG.test(sentence) || /\d/.test(sentence) || sentence.length > 120)
    .join(" ");
}

/** A line's own words: without Markdown, closing emoji and hashtags, or calls to follow and share. */
export function ownWords(text: string): string {
  const untagged = text.length < 3000 ? text.replace(HASHTAGS, "") : text;
  return withoutLastEmoji(withoutPlugs(plainText(untagged)).replace(/ [-–—]{1,20}$/, ""));
}
