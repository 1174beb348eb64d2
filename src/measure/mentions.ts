import type { Range } from "../base/edit";
import { matchAt } from "../base/scan";
import { type FoldedText, isUnspaced, withFolded } from "../base/text";
import { splitsWord } from "../language/phrases";
import { WORDS } from "../language/vocabulary";
import { type Duration, readDuration } from "./duration";
import { readFigures } from "./figure";
import { type Measure, readMeasure } from "./measure";
import { readNumberWord } from "./number-words";
import { readTemperature, type Temperature } from "./temperature";

interface Written {
  /** As it stands in the text. */
  readonly text: string;
  /** Its number is a word, which may be no number at all: "a pan", "half way". */
  readonly spelled: boolean;
}

export type DurationMention = Written & Duration & { readonly kind: "duration" };
export type TemperatureMention = Written & Temperature & { readonly kind: "temperature" };
export type AmountMention = Written & Measure & { readonly kind: "amount" };

/** A number in prose, with what it measures. */
export type Mention = DurationMention | TemperatureMention | AmountMention;

export const isDuration = (mention: Mention): mention is DurationMention => mention.kind === "duration";
export const isTemperature = (mention: Mention): mention is TemperatureMention =>
  mention.kind === "temperature";
export const isAmount = (mention: Mention): mention is AmountMention => mention.kind === "amount";

const DECADE = /(?:19|20)\d0s/y;

function mentionAt(line: FoldedText, from: number): Mention | null {
  const { text, folded } = line;
  const written = ({ to }: Range, numberFrom = from): Written => ({
    text: text.slice(from, to),
    spelled: !readFigures(folded, numberFrom),
  });
  const duration = matchAt(DECADE, folded, from) ? null : readDuration(folded, from);
  if (duration) return { kind: "duration", ...duration, ...written(duration) };
  const temperature = readTemperature(folded, from);
  if (temperature) return { kind: "temperature", ...temperature, ...written(temperature) };
  const measure = readMeasure(line, from);
  return measure && { kind: "amount", ...measure, ...written(measure, measure.amountFrom) };
}

/** The one scanner of prose: every amount, duration and temperature of a text, in order. Its accents must be composed. */
export function mentionsIn(text: string): Mention[] {
  const line = withFolded(text);
  const { folded } = line;
  const found: Mention[] = [];
  for (let at = 0; at < folded.length; at++) {
    if (folded.charAt(at) === " " || splitsWord(folded, at)) continue;
    // "A few minutes" is not one minute, and 几十分钟 is not ten.
    const vague = WORDS.vague.at(folded, at);
    const isUnspacedVague = vague && isUnspaced(folded.charAt(at));
    const mention = vague ? null : mentionAt(line, at);
    if (mention) found.push(mention);
    const passed = isUnspacedVague ? (readNumberWord(folded, vague.to) ?? vague) : (mention ?? vague);
    if (passed) at = passed.to - 1;
  }
  return found;
}
