import type { Range } from "../../base/edit";
import { HAS_FIGURE, skipSpaces } from "../../base/scan";
import { type FoldedText, isUnspaced, trimChars } from "../../base/text";
import { isParticiple } from "../../language/inflection";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { andAFraction } from "../amount";
import type { Numeral } from "../figure";
import { sizeWordAt, skipAbout } from "../linking-words";
import { readMeasure } from "../measure";
import { readUnitFirst } from "../unit-words";
import { isMeasuring } from "../units";
import { readLength } from "./length";
import { scopeOf, startsRate } from "./scope";

/** A one-letter "or" is likelier the start of a brand. */
const AFTER_ASIDE = pattern`,? (?:(?:${WORDS.and}|(?=\S\S)${WORDS.or}|${WORDS.of}) )?`;
/** "fresh or frozen peas" are peas. */
const CHOICE_OF_FORMS = pattern`${WORDS.forms}(?: ${WORDS.or} |/)${WORDS.forms}`;
const HOT_LIQUID = pattern`${WORDS.hot}(?= (?:[a-z]+ (?:${WORDS.or} [a-z]+ )?)?${WORDS.servedHot})`;
const SHAPES = pattern` ?${WORDS.shapes}(?= \p{L})`;
const DASHES = /^(?:[-–+=→]|->|--) /;

/** "1/2-inch pieces" or "thin strips", before the food. */
function shapeAt(line: FoldedText, at: number): number | null {
  const size = readLength(line, at) ?? WORDS.sizes.at(line.folded, at);
  return size && SHAPES.at(line.folded, size.to) && SHAPES.skip(line.folded, size.to);
}

/** The end of a word that stands before a food's name, and is no part of it. */
function asideAt(line: FoldedText, at: number): number | null {
  const { folded } = line;
  if (WORDS.wholeNames.at(folded, at)) return null;
  const phrase = CHOICE_OF_FORMS.at(folded, at) ?? HOT_LIQUID.at(folded, at);
  if (phrase) return at + phrase[0].length;
  const word =
    WORDS.preparations.at(folded, at) ??
    sizeWordAt(folded, at) ??
    WORDS.vague.at(folded, at) ??
    WORDS.warmth.at(folded, at) ??
    WORDS.more.at(folded, at);
  return shapeAt(line, at) ?? word?.to ?? null;
}

function skipAsides(line: FoldedText, from: number, to: number): number {
  const { folded } = line;
  let at = from;
  for (;;) {
    const end = asideAt(line, at);
    if (end === null || !AFTER_ASIDE.at(folded, end)) return at;
    const after = AFTER_ASIDE.skip(folded, end);
    const next = after + (/^\([^()]*\) /.exec(folded.slice(after, after + 40))?.[0].length ?? 0);
    if (next >= to || folded.charAt(next) === "(") return at;
    at = next;
  }
}

/** Whether the name so far only describes a food that is still to come: "boneless, skinless", "cooked + drained". */
function onlyDescribes(folded: string, from: number, at: number): boolean {
  if ((WORDS.describers.before(folded, at)?.from ?? -1) >= from && folded.charAt(at - 1) !== "-") return true;
  const words = folded.slice(from, at).split(/,? /);
  return (
    words.length > 1 && words.every((word) => WORDS.describers.has(word) || WORDS.preparations.has(word))
  );
}

function startsRemark(folded: string, at: number): boolean {
  return (WORDS.remarks.at(folded, at) ?? WORDS.perPerson.at(folded, at)) !== null;
}

/** In "Lebanese (small) cucumbers" and "roma (plum) tomatoes" the name goes on after the brackets. */
function goesOnAfterBrackets(folded: string, from: number, at: number): boolean {
  const [, inner, rest] = /^\(([^()]{1,20})\) (\p{L}[^,;(]*)/u.exec(folded.slice(at, at + 60)) ?? [];
  const [first = "", ...others] = rest?.trim().split(" ") ?? [];
  if (!inner || WORDS.or.has(first) || WORDS.and.has(first)) return false;
  if (WORDS.sizes.has(inner) || onlyDescribes(folded, from, at)) return true;
  const isNoun = (word: string): boolean =>
    !isParticiple(word) && !WORDS.preparations.has(word) && !WORDS.warmth.has(word);
  return (
    others.length === 0 &&
    folded.charAt(at - 1) === " " &&
    /^[a-z -]+$/.test(inner) &&
    !WORDS.or.at(inner, 0) &&
    isNoun(first) &&
    !startsRemark(first, 0)
  );
}

/** The "et demi" of "1 citron et demi", where that follows an offset. */
export function halfAfterName(folded: string, at: number): Numeral | null {
  const half = andAFraction(folded, at + Number(folded.charAt(at) === ","));
  return half && /^ ?(?:$|[,;(.])/.test(folded.slice(half.to)) ? half : null;
}

/** "or 2 tsp dried" is another line's worth, and "à 400 g" or "in 1-inch dice" gives a size. */
function startsAmount(line: FoldedText, at: number): boolean {
  const { folded } = line;
  const or = WORDS.or.at(folded, at);
  const word =
    or ??
    WORDS.and.at(folded, at) ??
    WORDS.eachBefore.at(folded, at) ??
    WORDS.cutInto.at(folded, at) ??
    WORDS.per.at(folded, at);
  const from = skipAbout(folded, skipSpaces(folded, word?.to ?? at));
  if (!HAS_FIGURE.test(folded.charAt(from)))
    return readUnitFirst(folded, from) !== null && readMeasure(line, from) !== null;
  const measure = readMeasure(line, from);
  if (or) return measure !== null && !/^ ?%/.test(folded.slice(measure.to, measure.to + 2));
  const size = readLength(line, from) ?? (measure && isMeasuring(measure.unit) ? measure : null);
  // In "baked 9-inch pie shell" the food is still to come.
  return (
    size !== null &&
    (word !== null ||
      !/^ \p{L}/u.test(folded.slice(size.to, size.to + 2)) ||
      scopeOf(folded, { from, to: size.to }) !== null)
  );
}

function endsHere(line: FoldedText, from: number, at: number): boolean {
  const { folded } = line;
  const mark = folded.charAt(at);
  if (mark === ",") return !/\d,\d/.test(folded.slice(at - 1, at + 2)) && !onlyDescribes(folded, from, at);
  if (mark === "(") return !goesOnAfterBrackets(folded, from, at);
  if ("（[;；，:：*—".includes(mark)) return true;
  if (mark === ".") return /^[a-z]{4}\. /.test(folded.slice(Math.max(at - 4, 0), at + 2));
  if (mark === "/" || isUnspaced(mark)) return startsRemark(folded, at);
  if (mark !== " ") return false;
  if (folded.startsWith(" + ", at) && onlyDescribes(folded, from, at)) return false;
  if (DASHES.test(folded.slice(at + 1, at + 4)) || startsRemark(folded, at + 1)) return true;
  if (startsRate(line, at + 1) || (halfAfterName(folded, at) && !WORDS.wholeNames.at(folded, from)))
    return true;
  return startsAmount(line, at + 1) && !onlyDescribes(folded, from, at) && folded.charAt(at - 1) !== ",";
}

/** Drops what follows the name with no comma: "onion finely chopped", "beurre mou". */
function beforeTrailingAsides(folded: string, from: number, to: number): number {
  const whole = WORDS.wholeNames.find(folded.slice(0, to), from)?.to ?? from;
  let end = to;
  for (;;) {
    const word =
      WORDS.preparations.before(folded, end) ??
      WORDS.warmth.before(folded, end) ??
      (end < to ? WORDS.and.before(folded, end) : null);
    if (
      !word ||
      word.to !== end ||
      word.from <= Math.max(from + 1, whole) ||
      folded.charAt(word.from - 1) !== " "
    )
      return end;
    end = word.from - 1 - Number(folded.charAt(word.from - 2) === ",");
  }
}

/** Finds the food in a stretch of a line, without the size and preparation words and remarks around it. */
export function findName(line: FoldedText, start: number, limit: number): Range {
  const { folded } = line;
  const from = skipAsides(line, skipSpaces(folded, start), limit);
  let to = from + 1;
  while (to < limit && !endsHere(line, from, to)) to++;
  to = from - 1 + trimChars(`x${folded.slice(from, Math.min(to, limit))}`, " .,-–").length;
  return { from, to: beforeTrailingAsides(folded, from, to) };
}
