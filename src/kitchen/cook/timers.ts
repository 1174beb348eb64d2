import { fold } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import { isDuration, mentionsIn } from "../../measure/mentions";
import { SECONDS } from "../../measure/time-words";

/** Shorter is no time at all: "a second pan". */
const SHORTEST = 5;

/** The lengths of time that a step names, each once. A range rings at its lower end, when it is time to look. */
export function durationsIn(step: string): { seconds: number; text: string }[] {
  const text = step.normalize("NFC");
  const found = new Map<number, string>();
  for (const duration of mentionsIn(text).filter(isDuration)) {
    const seconds = Math.round(duration.seconds);
    // "A minute less than the packet says"
    const isDifference = WORDS.lessTime.at(fold(text.slice(duration.to, duration.to + 20).trimStart()), 0);
    if (!isDifference && seconds >= SHORTEST && seconds < SECONDS.day && !found.has(seconds))
      found.set(seconds, duration.text);
  }
  return [...found].map(([seconds, written]) => ({ seconds, text: written }));
}

/** It holds the moment at which it ends, and counts nothing, so it is right after the device has slept. */
export interface Timer {
  readonly label: string;
  readonly endsAt: number;
}

export function secondsLeft({ endsAt }: Timer, now: number): number {
  return Math.ceil((endsAt - now) / 1000);
}

/** "4:05" or "1:04:05" */
export function clockText(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60].slice(
    seconds < 3600 ? 1 : 0,
  );
  return parts.map((part, i) => String(part).padStart(i === 0 ? 1 : 2, "0")).join(":");
}
