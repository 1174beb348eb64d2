import { fold, trimChars } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { plainText, withoutLeadingEmoji } from "../../markdown/markup";

export function titleText(markdown: string): string {
  return trimChars(withoutLeadingEmoji(plainText(markdown)), " :：#-=");
}

export function namesGroup(title: string): boolean {
  return WORDS.groupFor.at(fold(title), 0) !== null;
}

const PHASE = pattern`^${WORDS.phase}[^:]{0,10}?(?::| [-–—] ) *(?=.)`;

/** "Sear" in a protocol's heading "Phase 2: Sear". */
export function phaseName(title: string): string | null {
  const lead = PHASE.exec(fold(title))?.[0];
  return lead ? title.slice(lead.length) : null;
}
