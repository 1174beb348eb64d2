import { fold, oneLine } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { withoutBullet } from "../../markdown/markers";
import { plainText } from "../../markdown/markup";
import { withoutStruck } from "../../markdown/struck";
import { isWithdrawn, parseIngredient } from "../../measure/ingredient/ingredient";

/** One emoji, with what joins or colours it. */
export const EMOJI = String.raw`(?:[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]|\u200d|\ufe0f)`;

const IS_DECORATION = new RegExp(`${EMOJI}| `, "u");
/** A caption has more bullets than a note: emoji, arrows, and a dash that touches its word. */
const ORNAMENT = new RegExp(String.raw`^(?:${EMOJI}|[→»>·]|[-–—](?!\d+ ?°)|\. |\*(?=[^*]+$)| )`, "u");
const HASHTAGS = /(?:^| )#\p{L}[\p{L}\p{N}_#]*(?: #[\p{L}\p{N}_#]+)*$/u;
const PLUG = pattern`${WORDS.plugs}|${WORDS.plugOpeners} \S+ (?:${WORDS.and}|${WORDS.for})`;
/** What is copied along from a blog's recipe card. */
const CARD_CONTROLS = pattern`1x ?2x ?3x|^${WORDS.cardNotices}`;

function withoutControls(raw: string): string {
  const found = CARD_CONTROLS.exec(fold(raw));
  return found ? raw.slice(0, found.index) + raw.slice(found.index + found[0].length) : raw;
}

/** Ordinary letters and spaces for the bold and invisible ones that captions are laid out with. */
export function ordinary(raw: string): string {
  return oneLine(
    withoutControls(raw)
      .replace(/[\u200b\u2060\u2800]/g, " ")
      .replace(/[\u{1d400}-\u{1d7ff}]/gu, (letter) => letter.normalize("NFKC")),
  );
}

export function withoutOrnaments(text: string): string {
  let bare = text;
  for (;;) {
    const shorter = withoutBullet(bare).replace(ORNAMENT, "");
    if (shorter === bare) return bare;
    bare = shorter;
  }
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
  if (!PLUG.test(fold(text))) return text;
  return text
    .replace(/([.!?]) /g, "$1\n")
    .split("\n")
    .filter((sentence) => !PLUG.test(fold(sentence)) || /\d/.test(sentence) || sentence.length > 120)
    .join(" ");
}

/** A line's own words: without Markdown, closing emoji and hashtags, or calls to follow and share. */
export function ownWords(text: string): string {
  const untagged = text.length < 3000 ? text.replace(HASHTAGS, "") : text;
  return withoutLastEmoji(
    withoutPlugs(isWithdrawn(untagged) ? "" : plainText(withoutStruck(untagged))).replace(
      / [-–—]{1,20}$/,
      "",
    ),
  );
}
