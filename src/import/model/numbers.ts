import { applyEdits } from "../../base/edit";
import { fold, oneLine } from "../../base/text";
import type { UnitId } from "../../language/ids";
import { nameKey } from "../../language/inflection";
import { WORDS } from "../../language/vocabulary";
import { withoutBullet } from "../../markdown/markers";
import { readAmount } from "../../measure/amount";
import { type Mention, mentionsIn } from "../../measure/mentions";
import { inPieces, multiplied } from "../../measure/quantity";
import { SECONDS } from "../../measure/time-words";
import { isMeasuring, isMetric, kindOf, sizeOf } from "../../measure/units";
import { stepNumber } from "../../note/line-shapes";

/** A number in a text, with what it counts. */
export interface NumberInText {
  /** As it is written. */
  readonly text: string;
  readonly kind: "time" | "temperature" | "measure" | "count";
  /** In seconds, grams or millilitres where it can be so exactly, else in its own unit. */
  readonly value: number;
  readonly max: number | null;
  /** Each unit that it may be in: "180 Grad" is plain degrees, and Celsius too. */
  readonly units: readonly string[];
  /** Its numbers as they are written, whatever the unit. */
  readonly figures: readonly number[];
  /** What a count is of, where that is a unit: a clove, a tin. */
  readonly piece: UnitId | null;
  /** A word that may be no number at all: "a pan", "a second bowl", "half way". */
  readonly weak: boolean;
  readonly before: string;
  readonly after: string;
}

type Reading = Pick<NumberInText, "kind" | "value" | "max" | "units" | "piece">;

const ADDRESS = /https?:\/\/\S+|[#@]\p{L}\S*/gu;
/** Far longer than any clause, and it keeps a page without line breaks quick to read. */
const CONTEXT = 120;

/** A line without the numbers of its steps, at its start or after a sentence. */
function withoutStepNumbers(line: string): string {
  const text = withoutBullet(line);
  const starts = [0, ...Array.from(text.matchAll(/[.!:] (?=[\p{L}\d])/gu), ({ index }) => index + 2)];
  const cuts = starts.flatMap((from) => {
    const to = from + (stepNumber(text.slice(from, from + 30))?.length ?? 0);
    // After a colon, "Serves: 4." ends a sentence.
    return to > from && (from === 0 || /^ \D/.test(text.slice(to - 1, to + 1))) ? { from, to, text: "" } : [];
  });
  return applyEdits(text, cuts);
}

function readingOf(mention: Mention): Reading {
  if (mention.kind === "duration")
    return { kind: "time", value: mention.seconds, max: mention.maxSeconds, units: ["s"], piece: null };
  if (mention.kind === "temperature") {
    const { degrees, maxDegrees, scale, likelyScale } = mention;
    const units = scale ? [scale] : ["degrees", likelyScale ?? []].flat();
    return { kind: "temperature", value: degrees, max: maxDegrees, units, piece: null };
  }
  const { unit } = mention;
  if (!isMeasuring(unit) && kindOf(unit) !== "length") {
    const { amount, max, unit: piece } = inPieces(mention);
    return { kind: "count", value: amount, max, units: [""], piece };
  }
  const { amount, max } = multiplied(mention, isMetric(unit) ? sizeOf(unit, "metric") : 1);
  return {
    kind: "measure",
    value: amount,
    max,
    units: [isMetric(unit) ? kindOf(unit) : (unit ?? "")],
    piece: null,
  };
}

/** "1 h 30 min" has two, and so has "2-3". */
function figuresIn(folded: string): number[] {
  const first = readAmount(folded, 0);
  if (!first) return [];
  const rest = folded.slice(first.to);
  return [
    first.value,
    ...(first.max === null ? [] : [first.max]),
    ...figuresIn(rest.slice(rest.search(/\d|$/))),
  ];
}

/** "A pan" and "a second bowl" may be no number at all. "Twenty" always is one. */
function isWeak(mention: Mention, { kind, value }: Reading): boolean {
  if (!mention.spelled) return false;
  if (kind === "count") return value <= 12 && !(mention.kind === "amount" && mention.unit === "dozen");
  const isLetter = /^\S+ \S$/.test(mention.text);
  return (
    WORDS.articles.at(fold(mention.text), 0) !== null &&
    (isLetter || (kind === "time" && (value === SECONDS.second || value === SECONDS.day)))
  );
}

/** The numbers in one line, ready to compare. The number of a step is none. */
export function numbersIn(line: string): NumberInText[] {
  const text = withoutStepNumbers(oneLine(line.normalize("NFC")).replace(ADDRESS, ""));
  return mentionsIn(text).map((mention) => {
    const { from, to } = mention;
    const reading = readingOf(mention);
    const written = mention.text.replace(/\.$/, "");
    return {
      ...reading,
      text: reading.value < 0 ? `-${written}` : written,
      figures: figuresIn(fold(mention.text)),
      weak: isWeak(mention, reading),
      before: text.slice(Math.max(0, from - CONTEXT), from),
      after: text.slice(from + written.length, to + CONTEXT),
    };
  });
}

/** 1/3 is also written 0.33. */
export function sameNumber(a: number | null, b: number | null): boolean {
  return a === null || b === null ? a === b : Math.abs(a - b) < 0.0051;
}

/** Whether two are spellings of one quantity. A conversion, even a right one, is not. */
export function sameQuantity(a: NumberInText, b: NumberInText): boolean {
  return (
    sameNumber(a.value, b.value) && sameNumber(a.max, b.max) && a.units.some((unit) => b.units.includes(unit))
  );
}

/** The words that tell what a text is about, without their plurals. Each Chinese character is one. */
export function keyWords(text: string): string[] {
  return nameKey(text.replace(/\p{Script=Han}/gu, " $& "))
    .split(" ")
    .filter((word) => /^\p{L}{3,}$|\p{Script=Han}/u.test(word) && !WORDS.stopWords.has(word));
}
