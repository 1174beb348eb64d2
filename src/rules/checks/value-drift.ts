import { isRecord } from "../../base/values";
import type { Change } from "../../note/frontmatter/change";
import { MACRO_FIGURES } from "../../note/read-recipe";
import { isField } from "../../recipe/fields";
import { FIGURE_FIELDS } from "../derive";
import type { Finding, Rule } from "../rule";

export const valueDrift: Rule = {
  id: "value-drift",
  name: "Values differ",
  description:
    "Another property, such as `prepTime`, gives a different number from the contract's own key, which is the one that counts.",
  severity: "warning",
  examples: [{ before: "prep_time_min: 10\nprepTime: 45 min" }],
  check({ note }) {
    const { data } = note.frontmatter;
    if (Object.keys(data).every(isField)) return [];
    const macros = isRecord(data.macros) ? data.macros : {};
    const pairs = [
      ...Object.entries(FIGURE_FIELDS).map(([field, figure]) => ({
        path: [field],
        figure,
        own: data[field],
      })),
      ...MACRO_FIGURES.map(([key, figure]) => ({ path: ["macros", key], figure, own: macros[key] })),
    ];
    return pairs.flatMap(({ path, figure, own }): Finding[] => {
      if (typeof own !== "number") return [];
      // A fix rounds calories.
      const other = note.facts.inOtherKeys(figure).find(({ value }) => Math.abs(value - own) > 0.5);
      if (!other) return [];
      const [field = "", inner] = path;
      const value = inner === "calories" ? Math.round(other.value) : other.value;
      const take: Change = { set: field, value: inner ? { ...macros, [inner]: value } : value };
      return [
        {
          path,
          message: `${other.key} says ${other.value}, but ${path.join(".")} says ${own}, and Larder uses that. They should match.`,
          suggestions: [
            { label: `Use ${value}`, changes: [take] },
            { label: `Remove ${other.key}`, changes: [{ remove: other.key }] },
          ],
        },
      ];
    });
  },
};
