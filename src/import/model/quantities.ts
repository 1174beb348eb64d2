import { matchAt } from "../../base/scan";
import { fold, oneLine } from "../../base/text";
import { nameKey } from "../../language/plural";
import { phrases } from "../../language/vocabulary";
import { type Amount, readAmount } from "../../measure/amount";
import { isMetric, toBase } from "../../measure/convert";
import { readDuration } from "../../measure/duration";
import { readMeasure } from "../../measure/ingredient/measures";
import { isStandardUnit } from "../../measure/units";
import { withDigits } from "./number-words";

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
  readonly piece: string | null;
  /** A word that may be no number at all: "a pan", "a second bowl", "half way". */
  readonly weak: boolean;
  readonly before: string;
  readonly after: string;
}

type Reading = Pick<NumberInText, "kind" | "value" | "max" | "units"> & { to: number; piece?: string | null };

const STEP_NUMBER =
  /^(?:[-*•] )?(?:(?:step|schritt|étape|paso|passo|stap) ?\d{1,2}\b[.:)]?|\d{1,2}(?:[.)](?!\d)|、|: )|\d\ufe0f?\u20e3)|([.!:]) (?:step \d{1,2}[.:]?|\d{1,2}[.)])(?= \D)/giu;
const ADDRESS = /https?:\/\/\S+|[#@]\p{L}\S*/gu;
const DEGREES =
  / ?(?:(?:[°º˚]|degrees?\b|deg\b\.?)|(grad(?:os|i|en)?\b|graus\b|degres\b|度))? ?(?:(celsius\b|centigrade\b|c\b|℃|摄氏度)|(fahrenheit\b|f\b|℉))?/y;
const VAGUE = phrases((language) => language.vague);
const STOP_WORDS = new Set("and the for with then until about into from your some each".split(" "));
/** Far longer than any clause, and it keeps a page without line breaks quick to read. */
const CONTEXT = 120;

function readTemperature(folded: string, { value, max, to }: Amount): Reading | null {
  const [written = "", metric, celsius, fahrenheit] = matchAt(DEGREES, folded, to) ?? [];
  // "2 c flour" is two cups.
  if (!written.trim() || (/^ ?[cf]$/.test(written) && value < 30)) return null;
  // No oven reaches 300 °C, and those who say "Grad" mean Celsius.
  const likely = value > 300 ? ["F"] : metric ? ["C"] : [];
  const units = celsius ? ["C"] : fahrenheit ? ["F"] : ["degrees", ...likely];
  return { kind: "temperature", value, max, units, to: to + written.trimEnd().length };
}

function read(text: string, folded: string, amount: Amount): Reading {
  const time = readDuration(folded, amount.from);
  if (time) return { kind: "time", value: time.seconds, max: time.maxSeconds, units: ["s"], to: time.to };
  const temperature = amount.spelled ? null : readTemperature(folded, amount);
  if (temperature) return temperature;
  const measure = readMeasure({ text, folded }, amount.from);
  const { amount: value = amount.value, max = null, unit = null, to = amount.to } = measure ?? {};
  if (!unit || !(isStandardUnit(unit) || /^(?:inch|cm)$/.test(unit)))
    return { kind: "count", value, max, units: [""], piece: unit, to };
  const base = isMetric(unit) ? toBase(1, unit, "metric") : null;
  const size = base?.amount ?? 1;
  return {
    kind: "measure",
    value: value * size,
    max: max && max * size,
    units: [base?.dimension ?? unit],
    to,
  };
}

/** "1 h 30 min" has two, and so has "2-3". */
function figuresIn(folded: string, first: Amount): number[] {
  const rest = folded.slice(first.to - first.from);
  const next = readAmount(rest, rest.search(/\d|$/));
  const later = next ? figuresIn(rest.slice(next.from), next) : [];
  return [first.value, ...(first.max === null ? [] : [first.max]), ...later];
}

/** The quantities in one line. The number of a step is none. */
export function quantitiesIn(line: string): NumberInText[] {
  const text = withDigits(oneLine(line.normalize("NFC")).replace(ADDRESS, "").replace(STEP_NUMBER, "$1"));
  const folded = fold(text);
  const found: NumberInText[] = [];
  for (let at = 0; at < folded.length; at++) {
    const amount = VAGUE.at(folded, at) ? null : readAmount(folded, at);
    if (!amount) continue;
    const { to, piece = null, ...reading } = read(text, folded, amount);
    const written = text.slice(at, to).replace(/\.$/, "");
    const sign =
      reading.kind === "temperature" && /(?:^|[ (])[-−]$|minus $/.test(folded.slice(Math.max(0, at - 6), at));
    const frozen = sign && amount.value <= 40;
    found.push({
      ...reading,
      text: frozen ? `-${written}` : written,
      value: frozen ? -reading.value : reading.value,
      figures: figuresIn(folded.slice(at, to), amount),
      piece,
      weak: amount.spelled && (reading.kind === "count" || /^an? (?:second|day|\w)$/i.test(written)),
      before: text.slice(Math.max(0, at - CONTEXT), at),
      after: text.slice(at + written.length, to + CONTEXT),
    });
    at = to - 1;
  }
  return found;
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
    .filter((word) => /^\p{L}{3,}$|\p{Script=Han}/u.test(word) && !STOP_WORDS.has(word));
}
