import { listed } from "../../base/text";
import { isBlank } from "../../base/values";
import type { Figure } from "../../note/facts/figures";
import { MACRO_FIGURES } from "../../note/read-recipe";
import { kindLabel } from "../../recipe/recipe";
import { FIGURE_FIELDS } from "../derive";
import type { Context, Finding, Rule } from "../rule";

const NAMES: Readonly<Partial<Record<Figure, string>>> = {
  prep: "the prep minutes",
  cook: "the cook minutes",
};

function figures({ note }: Context): Finding[] {
  const fields = [
    ...Object.entries(FIGURE_FIELDS),
    ...MACRO_FIGURES.map(([, figure]) => ["macros", figure] as const),
  ];
  return fields.flatMap(([field, figure]) => {
    const conflict = isBlank(note.frontmatter.data[field]) ? note.facts.conflict(figure) : null;
    if (!conflict) return [];
    const values = conflict.values.slice(0, 6);
    return {
      path: [field],
      ranges: [conflict.range],
      message: `The note gives ${NAMES[figure] ?? `the ${figure}`} as ${listed(values.map(String), "and")}, so Larder uses neither. Set ${field} to the right one.`,
      suggestions:
        field === "macros"
          ? []
          : values.map((value) => ({ label: `Use ${value}`, changes: [{ set: field, value }] })),
    };
  });
}

function status({ note }: Context): Finding[] {
  if (!isBlank(note.frontmatter.data.status) || note.statuses.length < 2) return [];
  const suggestions = note.statuses.map((value) => ({
    label: kindLabel(value),
    changes: [{ set: "status", value }],
  }));
  return [
    {
      path: ["status"],
      message: `The tags give the status as ${listed(note.statuses, "and")}. Choose one.`,
      suggestions,
    },
  ];
}

export const ambiguous: Rule = {
  id: "ambiguous",
  name: "Ambiguous value",
  description: "The note states two different values for one field, so Larder leaves the field out.",
  severity: "warning",
  examples: [{ before: "cook_time_min: <none>", body: "Cook time: 20 min\n\nCook time: 1 hour" }],
  check: (context) => [...figures(context), ...status(context)],
};
