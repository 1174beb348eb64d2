import { PLACEHOLDER } from "../../recipe/fields";
import { derive } from "../derive";
import type { Rule } from "../rule";

export const placeholder: Rule = {
  id: "placeholder",
  name: "Placeholder description",
  description: "The description is the placeholder that a fix writes when a note has no prose.",
  severity: "warning",
  examples: [
    {
      before: `description: "${PLACEHOLDER}"`,
      body: "A clear broth for cold days.",
      after: "description: A clear broth for cold days.",
    },
  ],
  check(context) {
    if (context.note.frontmatter.data.description !== PLACEHOLDER) return [];
    const value = context.options.profile === "strict" ? derive(context, "description") : undefined;
    const fix = value === undefined || value === PLACEHOLDER ? null : [{ set: "description", value }];
    return [
      {
        path: ["description"],
        message: "description is a placeholder. It should be a sentence about the dish.",
        fix,
      },
    ];
  },
};
