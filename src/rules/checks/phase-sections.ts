import { excerpt } from "../../base/text";
import { isPhaseNamed, phaseSections as sectionsOf, phasesOf } from "../../kitchen/cook/protocol";
import type { Finding, Rule } from "../rule";

/** More than any protocol has; each is compared with each. */
const COMPARED = 100;

export const phaseSections: Rule = {
  id: "phase-sections",
  name: "Phases differ from sections",
  description:
    "A protocol's `phases` and its `## Phase: …` sections are not the same, or not in the same order.",
  severity: "warning",
  examples: [{ before: "phases: [{name: Chop, type: active}]", body: "## Phase: Slice" }],
  check({ note }): Finding[] {
    const phases = phasesOf(note).slice(0, COMPARED);
    if (phases.length === 0) return [];
    const sections = sectionsOf(note).slice(0, COMPARED);
    const unmatched = [
      ...phases
        .filter((phase) => !sections.some(({ name }) => isPhaseNamed(phase, name)))
        .map(({ index, name }) => ({
          path: ["phases", index],
          message: `The phase "${excerpt(name)}" has no section. The text should have the heading "Phase: ${excerpt(name)}".`,
        })),
      ...sections
        .filter(({ name }) => !phases.some((phase) => isPhaseNamed(phase, name)))
        .map(({ name, from, to }) => ({
          path: ["phases"],
          ranges: [{ from, to }],
          message: `The section "Phase: ${excerpt(name)}" is not among the phases. Add it there, or rename it.`,
        })),
    ];
    const misplaced = phases.find((phase, i) => !isPhaseNamed(phase, sections[i]?.name ?? ""));
    if (unmatched.length > 0 || !misplaced) return unmatched;
    return [
      {
        path: ["phases", misplaced.index],
        message: `The phase "${excerpt(misplaced.name)}" has another place in the text. The two orders should match.`,
      },
    ];
  },
};
