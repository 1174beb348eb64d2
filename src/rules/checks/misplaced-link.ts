import { excerpt } from "../../base/text";
import { perTarget } from "../link-findings";
import type { Rule } from "../rule";

export const misplacedLink: Rule = {
  id: "misplaced-link",
  name: "Link outside its folder",
  description:
    "An ingredient or equipment link leads to a note outside that folder. A link to another recipe is a component, and is fine.",
  severity: "warning",
  examples: [{ before: 'equipment: ["[[Leek]]"]' }],
  check(context) {
    const { catalogue } = context;
    const { scope } = catalogue;
    const misplaced = context.links.filter(({ use: { kind }, file }) => {
      if (file === null || kind === "programme") return false;
      if (!scope.pantryFolders[kind] || scope.pantryKindOf(file) === kind) return false;
      return kind === "equipment" || catalogue.isRecipe(file) === false;
    });
    return perTarget(context, misplaced, ({ link, kind }, file) => ({
      message: `"${excerpt(link.target)}" leads to ${file ?? ""}. An ${kind} note should be in ${(kind !== "programme" && scope.pantryFolders[kind]) || "its folder"}.`,
    }));
  },
};
