import { excerpt } from "../../base/text";
import { perTarget } from "../link-findings";
import type { Rule } from "../rule";

export const unresolvedLink: Rule = {
  id: "unresolved-link",
  name: "Unresolved link",
  description: "An ingredient, equipment or programme link leads to no note.",
  severity: "warning",
  examples: [{ before: 'ingredients: [{ref: "[[Samphire]]", quantity: 50 g}]' }],
  check(context) {
    return perTarget(
      context,
      context.links.filter(({ file }) => file === null),
      ({ link: { target }, kind }) => ({
        message: `There is no note named "${excerpt(target, 60)}". Create it, or link to another ${kind} note.`,
        link: { target, kind },
      }),
    );
  },
};
