import { fold } from "../../base/text";
import { readDuration } from "../../measure/duration";

const DAY = 86_400;

/** Cuts and shares in Chinese (三分之一, 七分熟), and a decade. */
const NO_TIME = /^(?:[^\d]{1,3}分|(?:19|20)\d0s)$/;
/** "A minute less than the packet says" */
const NO_TIME_AFTER = /^ (?:less|short|fewer)/;

/** Ranges in the one spelling that is read as a range, at the same offsets. "6/7 min" is no fraction. */
function withPlainRanges(folded: string): string {
  return folded
    .replace(/(\d )?(\d+)\/(\d+)(?= ?m(?:in|n))/g, (all, whole?: string, top?: string, bottom?: string) =>
      whole || (top === "1" && Number(bottom) <= 4) ? all : all.replace("/", "-"),
    )
    .replace(/(h\d\d)\/(?=\d)/g, "$1-")
    .replace(/-to-/g, " to ")
    .replace(/——/g, " -")
    .replace(/(between \S+) and (?=\S+ [mhs])/g, "$1 to  ");
}

/** The lengths of time that a step names, each once. A range rings at its lower end, when it is time to look. */
export function durationsIn(step: string): { seconds: number; text: string }[] {
  const text = step.normalize("NFC");
  const folded = withPlainRanges(fold(text));
  const found = new Map<number, string>();
  for (let at = 0; at < folded.length; at++) {
    const isInNumber = /[\d.,/]/.test(folded.charAt(at - 1)) && /\d/.test(folded.charAt(at));
    const duration = isInNumber ? null : readDuration(folded, at);
    if (!duration) continue;
    const seconds = Math.round(duration.seconds);
    const isTime =
      !NO_TIME.test(folded.slice(at, duration.to)) &&
      folded.charAt(at - 1) !== "几" &&
      !NO_TIME_AFTER.test(folded.slice(duration.to, duration.to + 12));
    // "A second pan" is no time at all.
    if (isTime && seconds >= 5 && seconds < DAY && !found.has(seconds))
      found.set(seconds, text.slice(at, duration.to));
    at = duration.to - 1;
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
