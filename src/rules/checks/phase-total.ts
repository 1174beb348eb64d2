import { minuteRange, phasesOf } from "../../kitchen/cook/protocol";
import { formatMinutes } from "../../measure/minutes";
import { textAt } from "../../note/frontmatter/properties";
import type { Rule } from "../rule";

/** How far a total may be from the sum of its phases, since people round it. */
const SLACK = { minutes: 5, share: 0.05 };

export const phaseTotal: Rule = {
  id: "phase-total",
  name: "Phases do not add up",
  description:
    "The durations of a protocol's phases are more than 5 minutes, and more than 5%, away from its `total_time`.",
  severity: "warning",
  examples: [
    { before: "total_time: 2h\nphases: [{name: Chop, type: active, duration: 10m}]", body: "## Phase: Chop" },
  ],
  check({ note }) {
    const phases = phasesOf(note);
    const total = phases.length > 0 ? minuteRange(textAt(note.frontmatter, ["total_time"]) ?? "") : null;
    if (!total || phases.some(({ minutes }) => !minutes)) return [];
    const [least = 0, most = 0] = ([0, 1] as const).map((end) =>
      phases.reduce((sum, { minutes }) => sum + (minutes?.[end] ?? 0), 0),
    );
    const slack = Math.max(SLACK.minutes, SLACK.share * total[0]);
    if (total[1] >= least - slack && total[0] <= most + slack) return [];
    const sum = [...new Set([least, most])].map((minutes) => formatMinutes(Math.round(minutes))).join(" to ");
    return [
      {
        path: ["total_time"],
        message: `The phases add up to ${sum}, but total_time is ${formatMinutes(total[0])}. They should agree.`,
      },
    ];
  },
};
