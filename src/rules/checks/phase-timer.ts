import { excerpt } from "../../base/text";
import { withValueAt } from "../../base/values";
import { phasesOf } from "../../kitchen/cook/protocol";
import type { Rule } from "../rule";

export const phaseTimer: Rule = {
  id: "phase-timer",
  name: "Passive phase without a timer",
  description:
    "A passive phase of a cooking protocol has no `timer_seconds`, so nothing calls the cook back.",
  severity: "warning",
  examples: [{ before: "phases: [{name: Simmer, type: passive, duration: 30m}]", body: "## Phase: Simmer" }],
  check: ({ note }) =>
    phasesOf(note)
      .filter(({ passive, timerSeconds }) => passive && timerSeconds === null)
      .slice(0, 20)
      .map(({ index, name, minutes }) => ({
        path: ["phases", index],
        message: `The passive phase "${excerpt(name)}" has no timer_seconds. It should say when to come back.`,
        suggestions: minutes?.[0]
          ? [
              {
                label: `Use ${minutes[0] * 60}`,
                changes: [
                  {
                    set: "phases",
                    value: withValueAt(
                      note.frontmatter.data.phases,
                      [index, "timer_seconds"],
                      minutes[0] * 60,
                    ),
                  },
                ],
              },
            ]
          : [],
      })),
};
