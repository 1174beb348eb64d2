import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";

const NUMBER = String.raw`(\d{1,3}(?:[.,]\d)?) ?%`;
/** "90% lean", "90/10" and "10% fat" */
const FAT = pattern`${NUMBER}[- ]?${WORDS.leanShare}|\b[789]\d/([1-3]?\d)\b|${NUMBER}(?: ${WORDS.fatShare})?`;

/** Folded text with each way to state a food's fat as "10%". */
export function withFatAsPercent(folded: string): string {
  if (!/\d ?%|\d\d\/\d/.test(folded)) return folded;
  return FAT.replace(
    folded,
    ([, lean, ratio, fat]) => `${lean ? 100 - parseFloat(lean) : (ratio ?? fat ?? "").replace(",", ".")}%`,
  );
}

/** The per cent of fat that a line states, as in "cream (10%)". Null for none, and for a range. */
export function statedFat(folded: string): number | null {
  const stated = /(?:^|[^\d.–-])(\d{1,2}(?:\.\d)?)%/.exec(withFatAsPercent(folded))?.[1];
  return stated === undefined ? null : Number(stated);
}
