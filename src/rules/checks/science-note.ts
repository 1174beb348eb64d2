import { excerpt } from "../../base/text";
import { phasesOf } from "../../kitchen/cook/protocol";
import { parseWikilink } from "../../markdown/markup";
import type { Rule } from "../rule";

export const scienceNote: Rule = {
  id: "science-note",
  name: "Missing science note",
  description: "The companion note that a protocol names under `science` does not exist.",
  severity: "warning",
  examples: [
    { before: "science: Why broth clears.md\nphases: [{name: Chop, type: active}]", body: "## Phase: Chop" },
  ],
  check({ note, catalogue }) {
    const [named] = phasesOf(note).length > 0 ? note.property("science") : [];
    const target = named && (parseWikilink(named)?.target ?? named.trim());
    if (!target || /^https?:/.test(target) || catalogue.files.resolve(target, note.path)) return [];
    return [
      {
        path: ["science"],
        message: `There is no science note named "${excerpt(target, 60)}". Create it, or name another.`,
      },
    ];
  },
};
