import { HAS_FIGURE, matchAt, skipGap, skipSpaces } from "../../base/scan";
import type { FoldedText } from "../../base/text";
import { isPlural } from "../../language/inflection";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { readFigures } from "../figure";
import { afterRangeMark, sizeWordAt, skipAbout, skipOf } from "../linking-words";
import { type Measure, readMeasure } from "../measure";
import { readFractionWord, readNumberWord } from "../number-words";
import { multiplied } from "../quantity";
import { readTemperature } from "../temperature";
import { type NamedUnit, readUnit } from "../unit-words";
import { isMeasuring, kindOf, UNITS } from "../units";
import { afterContainer, measuredAt, readBrackets, readFurther } from "./after-unit";
import { type Length, readLength } from "./length";
import type { Measures } from "./line";

const TIMES = / ?[x×*] ?(?![a-z])/y;
/** "2% milk", "5-spice" and "2nd rise" are names. */
export const NOT_A_COUNT = pattern` ?(?:%|°|${WORDS.percent})|-[a-z]|[/:]\d`;

function readSizeWords({ text, folded }: FoldedText, from: number): { size: string; to: number } | null {
  const start = skipSpaces(folded, from);
  let to = start;
  for (let match = sizeWordAt(folded, to); match;) {
    if (folded.charAt(match.to) === "-" && !sizeWordAt(folded, match.to + 1)) break;
    to = match.to;
    match = sizeWordAt(folded, afterRangeMark(folded, to) ?? skipSpaces(folded, to));
  }
  return to > start ? { size: text.slice(start, to), to } : null;
}

/** After a bare count: "x 400 g", "(400 g)", "14-oz", "2-inch". */
function readPack(line: FoldedText, from: number): { pack: Measure | null; to: number } {
  const brackets = readBrackets(line, from);
  if (brackets) return { pack: brackets.measure, to: brackets.to };
  const times = matchAt(TIMES, line.folded, from)?.[0].length ?? 0;
  // A typesetter's space is folded to an apostrophe.
  const at = line.folded.charAt(from) === "'" ? from + 1 : skipGap(line.folded, from + times);
  const length = readLength(line, at);
  if (length) return { pack: null, to: length.to };
  const pack =
    (readFigures(line.folded, at) ?? readFractionWord(line.folded, at)) ? measuredAt(line, at) : null;
  // "15 oz (425 g) cans" gives the size twice.
  return { pack, to: pack ? (readBrackets(line, pack.to)?.to ?? pack.to) : from + times };
}

/** "Pinch salt" and "slices of bread" have a unit, but in "head cheese" it is a part of the name. */
function needsNoAmount(folded: string, { unit, from, to }: NamedUnit): boolean {
  return (
    skipOf(folded, to) > skipSpaces(folded, to) ||
    "standsAlone" in UNITS[unit] ||
    WORDS.loneUnits.has(folded.slice(from, to))
  );
}

function readMain(line: FoldedText, from: number): Measure | null {
  const { folded } = line;
  const main = readMeasure(line, from);
  if (!main || main.unit !== null) return main;
  const isName = NOT_A_COUNT.at(folded, main.to) ?? WORDS.ordinals.at(folded, main.to);
  if (isName || folded.startsWith("00", from) || readTemperature(folded, from)) return null;
  // "1 halbe Avocado" and "2 half lemons" are half as many.
  const half = HAS_FIGURE.test(folded.charAt(from))
    ? readFractionWord(folded, skipSpaces(folded, main.to))
    : null;
  if (half?.value !== 0.5 || !Number.isInteger(main.amount)) return main;
  const to = half.to - Number(folded.charAt(half.to - 1) === "-");
  const named = readUnit(line, skipGap(folded, to));
  // "2 half-pint jars" are two jars.
  if (named && afterContainer(line, named.to) !== null) return main;
  return {
    ...multiplied(main, 0.5),
    unit: named?.unit ?? null,
    word: named?.word,
    from,
    amountTo: to,
    to: named?.to ?? skipGap(folded, to),
  };
}

const NONE = { main: null, unit: null, pack: null, second: null, extra: null, size: null };

/** A count or no amount, and then perhaps a size and a unit: "2 large (400 g) tins", "small bunch of". */
function readCounted(line: FoldedText, start: number, count: Measure | null): Measures | null {
  const { folded } = line;
  // "a few" and "a little" are not one.
  const main = count && WORDS.vague.at(folded, start) ? null : count;
  const earlier = readSizeWords(line, count?.to ?? start);
  const afterSize = earlier?.to ?? count?.to ?? start;
  const { pack, to: afterPack } = count ? readPack(line, afterSize) : { pack: null, to: afterSize };
  const later = readSizeWords(line, afterPack);
  const [size = null, to] = [(later ?? earlier)?.size, later?.to ?? afterPack];
  // "half of a cup"
  const named = readUnit(line, count ? skipOf(folded, to) : skipSpaces(folded, to));
  if (!named || (!main && size === null && !needsNoAmount(folded, named)))
    return main || size ? { ...NONE, main, pack, size, to } : null;
  const { unit, word } = named;
  return readFurther(line, {
    ...NONE,
    main: main && { ...main, unit, word, to: named.to },
    unit,
    word,
    pack,
    size,
    to: named.to,
  });
}

/** "9-inch pie crust" is one crust, and "1-inch piece of ginger" one piece. */
function readSizedThing(line: FoldedText, from: number, { to, isAdjective }: Length): Measures {
  const named = readUnit(line, skipSpaces(line.folded, to));
  const { unit = null, word } = named ?? {};
  const food = /^[^,;(]*/.exec(line.folded.slice(to, named?.to))?.[0].trim() ?? "";
  const size = line.text.slice(from, to);
  // "4 ¼-inch chops" may be four of them.
  const mayCount = !named && /^[2-9] \d?[/\p{No}]/u.test(size);
  if (mayCount || isPlural(food.slice(food.lastIndexOf(" ") + 1))) return { ...NONE, size, to };
  const main = { amount: 1, max: null, unit, word, from, amountTo: from, to: from };
  // "20 cm chorizo" may be no whole one, so its length stays with it.
  const length = named || !isAdjective ? readMeasure(line, from) : null;
  const pack = length && kindOf(length.unit) === "length" ? length : null;
  return { ...NONE, main, unit, word, pack, isSizeOfOne: true, size, to: named?.to ?? to };
}

/** Steps over a word before the number: "scant 1 cup", "a generous 2 tbsp", "another 50 g". */
function skipLeadingWord(line: FoldedText, from: number): number {
  const { folded } = line;
  if (HAS_FIGURE.test(folded.charAt(from))) return from;
  // "中1個". After another Chinese character, it may end that one's word.
  const size = /\p{Script=Han}/u.test(folded.charAt(from - 1)) ? null : WORDS.sizesFirst.at(folded, from);
  if (size && HAS_FIGURE.test(folded.charAt(size.to)) && !readMeasure(line, from)) return size.to;
  // "je 1 TL", "de 750 ml a 1 litro"
  const each = WORDS.ofEach.at(folded, from);
  const linking = each ?? WORDS.of.at(folded, from) ?? WORDS.from.at(folded, from);
  const after = linking && readMeasure(line, skipSpaces(folded, linking.to));
  if (after && (each || after.max !== null)) return after.from;
  const article = readNumberWord(folded, from);
  const word =
    article?.value === 1
      ? (WORDS.fullness.at(folded, skipSpaces(folded, article.to)) ??
        WORDS.more.at(folded, skipSpaces(folded, article.to)))
      : (readSizeWords(line, from) ?? WORDS.more.at(folded, from));
  const next = word && skipAbout(folded, skipSpaces(folded, word.to));
  if (!next) return from;
  // "A generous half cup" has a number in words, but in "a good one" nothing is measured.
  const isAmount =
    HAS_FIGURE.test(folded.charAt(next)) || (readFractionWord(folded, next) && measuredAt(line, next));
  return isAmount && !(article && afterContainer(line, measuredAt(line, next)?.to ?? next)) ? next : from;
}

/** Reads everything about how much that starts at an offset, up to the food. */
export function readMeasures(line: FoldedText, from: number): Measures | null {
  const lead = skipAbout(line.folded, from);
  const start = skipLeadingWord(line, lead);
  const main = readMain(line, start);
  const length = isMeasuring(main?.unit ?? null) ? null : readLength(line, start);
  if (length?.isSize) return readSizedThing(line, start, length);
  const measures = main?.unit
    ? readFurther(line, {
        main,
        unit: main.unit,
        word: main.word,
        pack: null,
        second: null,
        extra: null,
        size: null,
        to: main.to,
      })
    : readCounted(line, start, main);
  return measures && start > lead
    ? { ...measures, size: measures.size ?? line.text.slice(lead, start).trim() }
    : measures;
}
