import { once } from "../base/remember";
import { skipGap } from "../base/scan";
import { isHangul, isUnspaced } from "../base/text";
import type { Language } from "../language/language";
import { pattern } from "../language/pattern";
import { Phrases, splitsWord } from "../language/phrases";
import { LANGUAGES, WORDS } from "../language/vocabulary";
import { splitWords, type Words } from "../language/word-list";
import type { Numeral } from "./figure";
import { skipOf } from "./linking-words";
import { readTimeUnit } from "./time-words";
import { readUnit } from "./unit-words";
import { isMeasuring, kindOf } from "./units";

type Spelled = readonly [string, number];

/** A language's own numbers, and the compounds that it builds from them. */
function spellingsOf({ numbers, compounds }: Language): Spelled[] {
  const all = (n: number): string[] => splitWords(numbers[n]);
  const built = (templates: Words | undefined, value: (ones: number) => number, tens = ""): Spelled[] =>
    splitWords(templates).flatMap((template) =>
      [1, 2, 3, 4, 5, 6, 7, 8, 9].map((ones): Spelled => [
        template.replace(/[OT]/g, (slot) => (slot === "T" ? tens : (all(ones)[0] ?? ""))),
        value(ones),
      ]),
    );
  // A language with no word for eleven says "ten one".
  const decades = [...(numbers[11] ? [] : [10]), 20, 30, 40, 50, 60, 70, 80, 90];
  return [
    ...Object.keys(numbers).flatMap((n) => all(Number(n)).map((word): Spelled => [word, Number(n)])),
    ...decades.flatMap((ten) =>
      all(ten).flatMap((word) => built(compounds.tens, (ones) => ten + ones, word)),
    ),
    ...built(compounds.hundreds, (ones) => ones * 100),
    ...built(compounds.halves, (ones) => ones + 0.5),
  ];
}

const spellings = once(() =>
  LANGUAGES.flatMap(spellingsOf).flatMap(([word, value]): Spelled[] => [
    [word, value],
    [word.replaceAll(" ", "-"), value],
  ]),
);
const BELOW_100 = new Phrases(() => spellings().filter(([, value]) => value < 100));
const HUNDREDS = new Phrases(() => spellings().filter(([, value]) => value >= 100));
const AFTER_HUNDREDS = pattern`[ -]?(?:${WORDS.afterHundreds} ?)?`;

/** "two hundred and fifty", "hundertzwanzig" */
function readHundreds(folded: string, at: number): Numeral | null {
  const hundreds = HUNDREDS.at(folded, at, true);
  if (!hundreds) return null;
  const tail = folded.slice(hundreds.to, hundreds.to + 40);
  const gap = AFTER_HUNDREDS.skip(tail, 0);
  const rest = BELOW_100.at(tail, gap);
  if (!rest || !Number.isInteger(rest.value) || WORDS.articles.has(tail.slice(gap, rest.to)))
    return splitsWord(folded, hundreds.to) ? null : hundreds;
  // In Chinese a digit right after the hundreds counts tens: 一百五 is 150.
  const isTens = gap === 0 && rest.value < 10 && isUnspaced(tail.charAt(0));
  return { value: hundreds.value + rest.value * (isTens ? 10 : 1), to: hundreds.to + rest.to };
}

/** "quince gramos" is fifteen grams, but "quince paste" is a fruit's. */
function isBeforeMeasure(folded: string, to: number): boolean {
  const at = skipOf(folded, skipGap(folded, to));
  const unit = readUnit({ text: folded, folded }, at)?.unit ?? null;
  return (
    readTimeUnit(folded, at)?.isShort === false ||
    isMeasuring(unit) ||
    ["byEye", "trace"].includes(kindOf(unit))
  );
}

/** Korean numbers are also the last syllables of other words. Only "one" and "half" join a food and its unit: "양파반개". */
function endsOtherWord(folded: string, at: number, { value, to }: Numeral): boolean {
  if (!isHangul(folded.charAt(at)) || !isHangul(folded.charAt(at - 1))) return false;
  // "한두" is one or two.
  if (BELOW_100.get(folded.charAt(at - 1)) === value - 1 && !isHangul(folded.charAt(at - 2))) return false;
  return value > 1 || WORDS.wholeNames.at(folded, at - 1) !== null || !readUnit({ text: folded, folded }, to);
}

function readBelow100(folded: string, at: number): Numeral | null {
  const word = BELOW_100.at(folded, at);
  // Japanese 半分 is a half, and Chinese 半分钟 half a minute.
  const last = word && word.to - at > 1 && isUnspaced(folded.charAt(at)) ? word.to - 1 : null;
  if (last !== null && readTimeUnit(folded, last)?.isShort === false)
    return BELOW_100.at(folded.slice(0, last), at);
  return word && endsOtherWord(folded, at, word) ? null : word;
}

/** A number in words. */
export function readNumberWord(folded: string, at: number): Numeral | null {
  const word = readHundreds(folded, at) ?? readBelow100(folded, at);
  // "A1 sauce" and "five spice" are names.
  if (!word || /\d/.test(folded.charAt(word.to)) || WORDS.wholeNames.at(folded, at)) return null;
  return WORDS.numberLookalikes.has(folded.slice(at, word.to)) && !isBeforeMeasure(folded, word.to)
    ? null
    : word;
}

/** "half", "a quarter" or "trois quarts", where it is known that a number follows. */
export function readFractionWord(folded: string, at: number): Numeral | null {
  const word = BELOW_100.at(folded, at);
  return word && word.value < 1 && !WORDS.wholeNames.at(folded, at) ? word : null;
}
