import { isBlank } from "../../base/values";
import type { Change } from "../../note/frontmatter/change";
import { wanted } from "../../recipe/contract";
import type { Field } from "../../recipe/fields";
import { requiredFields } from "../../recipe/options";
import { derive } from "../derive";
import type { Context, Rule } from "../rule";

const OPTIONAL: readonly Field[] = [
  "status",
  "para_type",
  "cook_time_min",
  "equipment",
  "source",
  "cuisine",
  "programme",
  "aliases",
];

function fix(context: Context, field: Field): Change[] | null {
  const strict = context.options.profile === "strict";
  const value = strict || field === "cook_time_min" ? derive(context, field) : undefined;
  if (value !== undefined) return [{ set: field, value }];
  if (field === "equipment" || field === "aliases") return [{ set: field, value: [] }];
  // There is no empty number, and zero would be invented.
  if (field === "cook_time_min") return [{ remove: field }];
  return field === "status" || field === "para_type" ? null : [{ set: field, value: null }];
}

export const emptyKey: Rule = {
  id: "empty-key",
  name: "Empty key",
  description: "An optional key is there without a value, as Obsidian's Properties leaves it.",
  severity: "warning",
  examples: [{ before: "aliases:", after: "aliases: []" }],
  check(context) {
    const { note, options, breaches } = context;
    return OPTIONAL.flatMap((field) => {
      const empty = field in note.frontmatter.data && isBlank(note.frontmatter.data[field]);
      if (!empty || requiredFields(options).includes(field)) return [];
      if (!breaches.some(({ path }) => path[0] === field)) return [];
      const changes = fix(context, field);
      if (!changes && options.profile === "relaxed") return [];
      return {
        path: [field],
        message: `${field} is empty. It should be ${wanted([field], options)}, or left out.`,
        fix: changes,
        isReadable: true,
      };
    });
  },
};
