import { longestMinutes, parseMinutes } from "../../measure/minutes";
import { type Longest, totalMinutes } from "../../recipe/times";
import type { Note } from "../note";

const LABELS = ["prep", "cook", "total"] as const;
const ORIGINALS = { prep: "prep_time_min_original", cook: "cook_time_min_original", total: "" };

function upperEnd(note: Note, label: keyof Longest): number | null {
  const least = note.facts.figure(label)?.value;
  if (least === undefined) return null;
  // A fix keeps the range beside the number that it writes.
  const texts = [...note.property(ORIGINALS[label]), ...note.facts.texts(label)];
  const ranges = texts.filter((text) => parseMinutes(text)?.value === least).map(longestMinutes);
  return ranges.find((most) => most !== null) ?? null;
}

/** The upper ends of the times that a note gives as ranges. Sums and filters use the lower ends; a reader sees both. */
export function longestTimes(note: Note): Longest {
  const [prep = null, cook = null, total = null] = LABELS.map((label) => upperEnd(note, label));
  if ((prep ?? cook ?? total) === null) return { prep, cook, total };
  const least = (label: keyof Longest): number | null => note.facts.figure(label)?.value ?? null;
  const most = {
    prepMinutes: prep ?? least("prep"),
    cookMinutes: cook ?? least("cook"),
    statedTotalMinutes: total ?? least("total"),
  };
  return { prep, cook, total: totalMinutes(most) };
}
