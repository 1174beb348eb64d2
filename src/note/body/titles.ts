import { fold, trimChars } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { plainText, withoutLeadingEmoji } from "../../markdown/markup";

export function titleText(markdown: string): string {
  return trimChars(withoutLeadingEmoji(plainText(markdown)), " :：#-=【】＜＞〈〉《》");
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

/** "Glaze", "Lemon icing", "Himbeerfüllung" */
export function namesComponent(title: string): boolean {
  const folded = fold(title);
  return (
    WORDS.components.isIn(folded) ||
    WORDS.components.spellings.some((word) => word.length > 3 && folded.endsWith(word))
  );
}

/** A component, or "For the pan", "To serve", "Optional". */
export function namesPart(title: string): boolean {
  const folded = fold(title);
  return (
    namesGroup(title) || namesComponent(title) || WORDS.toServe.isIn(folded) || WORDS.optional.isIn(folded)
  );
}

/** "Half batch", "2x" */
export function namesBatch(title: string): boolean {
  const folded = fold(title);
  return WORDS.batchSize.isIn(folded) || /\b\d ?x\b|\bx ?\d/.test(folded);
}

/** "Vegan version", or another batch size. */
export function namesVersion(title: string): boolean {
  return WORDS.versions.isIn(fold(title)) || namesBatch(title);
}
