import { fold, oneLine } from "../../base/text";
import { skipAbout } from "../../measure/amount";
import { readDuration } from "../../measure/duration";
import type { Longest } from "../../recipe/shown-facts";
import type { Note } from "../note";

const ORIGINALS = { prep: "prep_time_min_original", cook: "cook_time_min_original", total: "" };

function upperEnd(note: Note, label: keyof Longest): number | null {
  const least = note.facts.figure(label)?.value;
  if (least === undefined) return null;
  // A fix keeps the range beside the number that it writes.
  for (const text of [...note.property(ORIGINALS[label]), ...note.facts.texts(label)]) {
    const folded = fold(oneLine(text.slice(0, 200)));
    const range = readDuration(folded, skipAbout(folded, 0));
    if (range?.maxSeconds && Math.round(range.seconds / 60) === least)
      return Math.round(range.maxSeconds / 60);
  }
  return null;
}

/** The upper ends of the times that a note gives as ranges. Sums and filters use the lower ends; a reader sees both. */
export function longestTimes(note: Note): Longest {
  const [prep, cook] = [upperEnd(note, "prep"), upperEnd(note, "cook")];
  if (note.facts.figure("total")) return { prep, cook, total: upperEnd(note, "total") };
  const most = (label: "prep" | "cook", upper: number | null): number =>
    upper ?? note.facts.figure(label)?.value ?? 0;
  return { prep, cook, total: (prep ?? cook) === null ? null : most("prep", prep) + most("cook", cook) };
}
