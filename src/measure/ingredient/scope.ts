import { applyEdits, type Range } from "../../base/edit";
import { HAS_FIGURE, skipSpaces } from "../../base/scan";
import { type FoldedText, isUnspaced } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { skipAbout } from "../linking-words";
import { type Measure, readMeasure } from "../measure";
import { readNumberWord } from "../number-words";
import { readUnit } from "../unit-words";
import { isMeasuring, kindOf } from "../units";

// What an amount is for: each piece or all of them, the batch or each person.

const CLAUSE_END = /[,;()（），；]/;
const SCOPE_WORD = pattern`(?:${WORDS.total}|${WORDS.eachBefore})[: ]*`;
const AFTER = pattern`(${WORDS.total})|${WORDS.each}|${WORDS.perPerson}|${WORDS.per}(?! ?\d)`;

/** Steps over "je" or "total" before an amount. */
export function skipScopeWord(folded: string, from: number): number {
  return SCOPE_WORD.skip(folded, from);
}

/** "150 g each" and "à 150 g" are the size of one piece, and "800 g total" is that of all. */
export function scopeOf(folded: string, { from, to }: Range): "each" | "total" | null {
  const rest = folded.slice(to, to + 40);
  const after = AFTER.exec(rest.split(CLAUSE_END)[0] ?? "");
  if (after) return after[1] ? "total" : "each";
  const about = WORDS.about.before(folded, folded.slice(0, from).replace(/[.~≈ ]+$/, "").length);
  const start = folded.slice(0, about?.from ?? from).replace(/[:~≈ ]+$/, "").length;
  if (WORDS.total.before(folded, start)) return "total";
  // Chinese names the piece in between: 每个西红柿约 100g.
  const clause = folded.slice(0, start).split(CLAUSE_END).at(-1) ?? "";
  const isEach = WORDS.eachBefore.all(clause).some((word) => isUnspaced(clause.charAt(word.from)));
  return isEach || WORDS.eachBefore.before(folded, start) ? "each" : null;
}

/** How a line's amount follows the batch. A `rate` is for so much of something else: "10 g per litre". */
export type Growth = "batch" | "perServing" | "rate" | "fixed";

/** Whether "per litre", "pro 500 g" or "per sandwich" starts at an offset. */
export function startsRate(line: FoldedText, from: number): boolean {
  const per = WORDS.per.at(line.folded, from);
  if (!per) return false;
  const at = skipSpaces(line.folded, per.to);
  const unit = (readMeasure(line, at) ?? readUnit(line, at))?.unit ?? null;
  return isMeasuring(unit) || kindOf(unit) === "container" || WORDS.helpings.at(line.folded, at) !== null;
}

function findRate(line: FoldedText, main: Measure): Range | undefined {
  const { folded } = line;
  return WORDS.per.all(folded).find(({ from, to }) => {
    // "2 Filets, je 150 g" gives their size, and "je 100 g Möhren und Lauch" the amount itself.
    const isEach =
      WORDS.eachBefore.has(folded.slice(from, to)) && HAS_FIGURE.test(folded.charAt(skipSpaces(folded, to)));
    const isSize = isEach && (!isMeasuring(main.unit) || from < main.from);
    // Deep in brackets it is about something else.
    return !isSize && !/[(（][^)）]+$/.test(folded.slice(0, from)) && startsRate(line, from);
  });
}

/** In "400 g pasta (100 g per person)" the words belong to the nearer amount. */
function isSaidOfMain(folded: string, words: Range, main: Range, others: readonly (Range | null)[]): boolean {
  // "4 tortillas (per serving: 1)"
  if (
    words.from > main.from &&
    /^[:：]? ?\d/.test(folded.slice(words.to)) &&
    WORDS.perPerson.at(folded, words.from)
  )
    return false;
  const own = others.flatMap((each) => (each && each.to <= words.from ? each : []));
  const blanked = applyEdits(
    folded,
    own.map(({ from, to }) => ({ from, to, text: " ".repeat(to - from) })),
  );
  const between =
    words.from < main.from ? blanked.slice(words.to, main.from) : blanked.slice(main.to, words.from);
  const open = between.replace(/[(（][^()（）]*[)）]/g, "");
  const clause = skipAbout(open, skipSpaces(open, open.search(/[^,;(（]*$/)));
  const isInOwnBrackets =
    own.some(({ to }) => /^[^)）]*$/.test(folded.slice(to, words.from))) && /[(（]/.test(open);
  return !HAS_FIGURE.test(open) && !isInOwnBrackets && !(clause > 1 && readNumberWord(open, clause));
}

/** `others` are the measures that say the main one again, or add to it. */
export function growthOf(line: FoldedText, main: Measure, others: readonly (Range | null)[]): Growth {
  const { folded } = line;
  if (WORDS.fixedAmount.isIn(folded)) return "fixed";
  const perPerson = WORDS.perPerson.find(folded);
  const words = perPerson ?? findRate(line, main);
  if (!words || !isSaidOfMain(folded, words, main, others)) return "batch";
  return perPerson ? "perServing" : "rate";
}
