import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import type { Lexicon } from "../../note/lexicon";
import { stepNumber, withoutKeycaps } from "../../note/line-shapes";
import { ordinary, ownWords, withoutOrnaments } from "./decoration";
import { headingOf, isIngredient, type TextLine } from "./shapes";
import { unfolded } from "./unfold";

const HEADING = /^#{1,6} |^\*\*[^*]+\*\*:?$/;
const UNFINISHED = pattern`(?:[,(]| ${WORDS.linkWords})$`;

function numberOf(raw: string): number | null {
  return stepNumber(raw)?.number ?? null;
}

/** Whether a line's number counts up with its neighbours'. One that does not may be an amount: "3️⃣ eggs". */
function inSequence(numbers: readonly (number | null)[]): boolean[] {
  const stated = numbers.flatMap((number, at) => (number === null ? [] : { number, at }));
  const counts = numbers.map(() => false);
  let last = 0;
  for (const [i, { number, at }] of stated.entries()) {
    counts[at] = (last > 0 && number === last + 1) || stated[i + 1]?.number === number + 1;
    if (counts[at] || number === 1) last = number;
  }
  return counts;
}

/** A page's line breaks fall in the middle of sentences. */
function runsOn(last: TextLine, text: string): boolean {
  if (last.text.length < 35 || /[.!?:。]$/.test(last.text)) return false;
  if (UNFINISHED.test(last.text)) return !last.text.endsWith(",") || !isIngredient(last) || !/^\d/.test(text);
  if (last.text.length <= 55 || isIngredient(last)) return false;
  return /^\p{Ll}/u.test(text) || (last.numbered && /[.!]$|^\d/.test(text));
}

function readLine(raw: string, counts: boolean, spaced: boolean): TextLine {
  const heading = HEADING.test(raw);
  const unmarked = raw.replace(/^#{1,6} /, "");
  const bare = withoutOrnaments(unmarked);
  const number = stepNumber(bare);
  // A keycap before a word in lower case, or before an emoji, says how many.
  const isAmount = !counts && number?.symbol && !/^[\p{Lu}\p{Lo}\d]/u.test(bare.slice(number.length));
  const numbered = number !== null && !isAmount;
  const text = ownWords(withoutKeycaps(numbered ? withoutOrnaments(bare.slice(number.length)) : bare));
  return {
    text,
    bullet: !numbered && !heading && bare !== unmarked,
    numbered,
    keycap: numbered ? number.symbol : undefined,
    spaced,
    label: heading || (/[:：]$/.test(text) && text.length < 60),
  };
}

/** A text's lines as its writer meant them: run-on lists taken apart, wrapped sentences put together. */
export function linesOf(text: string, lexicon: Lexicon): TextLine[] {
  const raws = text.split(/\r\n?|[\n\u2028]/).flatMap((raw) => unfolded(ordinary(raw), lexicon));
  const counts = inSequence(raws.map((raw) => numberOf(withoutOrnaments(raw))));
  const lines: TextLine[] = [];
  let spaced = true;
  /** "Step 2" may stand on a line of its own. */
  let numbered = false;
  for (const [i, raw] of raws.entries()) {
    const line = readLine(raw, counts[i] ?? false, spaced);
    const last = lines.at(-1);
    if (!/[\p{L}\p{N}]/u.test(line.text)) {
      numbered ||= line.numbered;
      spaced = true;
      continue;
    }
    const isHeading = line.label || (/^\p{Lu}/u.test(line.text) && headingOf(line, lexicon));
    const isMarked = line.bullet || isHeading || (line.numbered && (counts[i] || numberOf(raw) === 1));
    const rest = line.numbered ? ownWords(raw) : line.text;
    if (last && !spaced && !isMarked && runsOn(last, rest))
      lines[lines.length - 1] = { ...last, text: `${last.text} ${rest}` };
    else lines.push(numbered && !isHeading ? { ...line, numbered } : line);
    spaced = numbered = false;
  }
  return lines;
}
