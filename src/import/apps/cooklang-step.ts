import { oneLine } from "../../base/text";
import { plainDecimal } from "../../measure/figure";

// The parser on npm refuses whole files over a yield such as "6%balls", and adds amounts up.

/** An ingredient, a piece of cookware or a timer within a step. Its amount is as written. */
export interface CooklangItem {
  readonly kind: "ingredient" | "cookware" | "timer";
  readonly name: string;
  /** What the step calls it. */
  readonly shown: string;
  readonly amount: string;
  readonly unit: string;
  readonly note: string;
  readonly optional: boolean;
  /** Its amount is the same for any batch. */
  readonly locked: boolean;
}

const BRACED = String.raw`((?:[^\s@#~{}][^@#~{}]{0,100})?)\{([^{}]{0,100})\}`;
const WORD = String.raw`([^\s\p{P}~]+(?:-\p{L}+)*)`;
const MENTION = new RegExp(
  String.raw`([@#~])([@&?+-]{0,3})(\([~=\d]{1,5}\))?(?:${BRACED}(?:\(([^()]{0,200})\))?|${WORD}(?:\(([^()]{0,200})\))?)`,
  "gu",
);

/** A paragraph of Cooklang as its text and its mentions, in order. */
export function parseStep(paragraph: string): (string | CooklangItem)[] {
  const parts: (string | CooklangItem)[] = [];
  let at = 0;
  for (const match of paragraph.matchAll(MENTION)) {
    const [whole, mark, flags = "", earlierStep, long, quantity, longNote, word, wordNote] = match;
    const kind = mark === "@" ? "ingredient" : mark === "#" ? "cookware" : "timer";
    const before = paragraph.slice(at, match.index);
    // "~5 minutes", "a #10 can" and an e-mail address are text.
    if (word && ((kind !== "ingredient" && /^\d/.test(word)) || /[a-z\d]/i.test(before.slice(-1)))) continue;
    const [written = "", alias] = (long ?? word ?? "").split("|").map(oneLine);
    if (!written && kind !== "timer") continue;
    // Another recipe is named by its path.
    const name = /^\.\.?\//.test(written) ? written.replace(/^.*\/|\.cook$/g, "") : written;
    const [amount = "", ...unit] = (quantity ?? "").split("%").map(oneLine);
    const mention: CooklangItem = {
      kind,
      name,
      shown: alias || name,
      // An older mark, the star, says that it scales, as all others do.
      amount: plainDecimal(amount.replace(/^= ?| ?\*$/g, "")),
      locked: amount.startsWith("="),
      unit: unit.join("%"),
      note: oneLine(longNote ?? wordNote ?? ""),
      optional: flags.includes("?"),
    };
    // What an earlier step made is nothing to buy.
    parts.push(before, earlierStep ? oneLine(`${mention.amount} ${mention.unit} ${mention.shown}`) : mention);
    at = match.index + whole.length;
  }
  return [...parts, paragraph.slice(at)].filter(Boolean);
}
