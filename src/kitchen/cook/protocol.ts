import { squash } from "../../base/text";
import { isList, isRecord, until } from "../../base/values";
import { longestMinutes, parseMinutes } from "../../measure/minutes";
import { phaseName } from "../../note/body/titles";
import { textAt } from "../../note/frontmatter/properties";
import type { Note } from "../../note/note";

/** One phase of a cooking protocol, as its frontmatter states it. */
interface Phase {
  readonly index: number;
  readonly name: string;
  readonly id: string;
  readonly passive: boolean;
  /** The shortest and the longest that it takes. */
  readonly minutes: readonly [number, number] | null;
  readonly timerSeconds: number | null;
}

/** A "Phase: …" heading, and the prose above its steps. */
interface PhaseSection {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly briefing: string;
}

export function minuteRange(text: string): [number, number] | null {
  const least = parseMinutes(text)?.value;
  return least === undefined ? null : [least, longestMinutes(text) ?? least];
}

/** Empty for a note that is no protocol. */
export function phasesOf({ frontmatter }: Note): Phase[] {
  const { phases } = frontmatter.data;
  return (isList(phases) ? phases : []).flatMap((phase, index) => {
    const text = (key: string): string => textAt(frontmatter, ["phases", index, key])?.trim() ?? "";
    const seconds = Number(text("timer_seconds"));
    if (!isRecord(phase)) return [];
    return {
      index,
      name: text("name") || text("id") || `Phase ${index + 1}`,
      id: text("id"),
      passive: text("type").toLowerCase() === "passive",
      minutes: minuteRange(text("duration")),
      timerSeconds: Number.isFinite(seconds) && seconds > 0 ? seconds : null,
    };
  });
}

export function phaseSections({ body: { blocks } }: Note): PhaseSection[] {
  return blocks.flatMap(({ type, text, from, to }, i) => {
    const name = type === "heading" ? phaseName(text) : null;
    if (!name) return [];
    const prose = until(blocks.slice(i + 1, i + 30), (block) => block.type !== "text");
    return { name, from, to, briefing: prose.map((block) => block.text).join(" ") };
  });
}

export function isPhaseNamed({ name, id }: Phase, title: string): boolean {
  // A heading may add how long it takes: "Sear (10 min)".
  const titles = [title, title.replace(/\([^()]*\)$/, "")].map(squash);
  return [name, id].some((each) => each && titles.includes(squash(each)));
}

/** What a protocol says of scaling it: the grams of meat that it is written for, and its advice. */
export function scalingOf({ frontmatter }: Note): { grams: number | null; principle: string | null } {
  const grams = Number(textAt(frontmatter, ["scaling", "base_protein_g"]));
  return {
    grams: grams > 0 ? grams : null,
    principle: textAt(frontmatter, ["scaling", "principle"])?.trim() || null,
  };
}
