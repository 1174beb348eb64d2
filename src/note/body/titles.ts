import { fold, trimChars } from "../../base/text";
import { phrases } from "../../language/vocabulary";
import { plainText, withoutLeadingEmoji } from "../../markdown/markup";

const GROUP_FOR = phrases((language) => language.groupFor);

export function titleText(markdown: string): string {
  return trimChars(withoutLeadingEmoji(plainText(markdown)), " :：#-=");
}

/** A line that works as a heading: all bold, or a few words and a colon. */
export function isLabel(text: string): boolean {
  if (text.length > 90) return false;
  const line = withoutLeadingEmoji(text);
  if (/^(\*\*|__|==)(?:(?!\1).)+\1\*?[:：]?$/.test(line)) return !/[.!?]$/.test(plainText(line));
  return /[:：][*_]*$/.test(line) && line.split(" ").length <= 8;
}

export function namesGroup(title: string): boolean {
  return GROUP_FOR.at(fold(title), 0) !== null;
}
