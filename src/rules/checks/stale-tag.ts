import { staleTags } from "../../recipe/tags";
import { effectiveKind, effectiveStatus } from "../derive";
import type { Rule } from "../rule";
import { listedTags } from "./managed-tags";

export const staleTag: Rule = {
  id: "stale-tag",
  name: "Stale managed tag",
  description: "A tag names another kind or status than the note has. Every other tag is yours, and stays.",
  severity: "warning",
  examples: [
    {
      before: "tags: [type/recipe, recipe-kind/soup, status/draft, status/active]",
      after: "tags: [type/recipe, recipe-kind/soup, status/draft]",
    },
  ],
  check(context) {
    const tags = listedTags(context) ?? [];
    const stale = staleTags(tags, context.options.kinds, effectiveKind(context), effectiveStatus(context));
    const fix = [{ set: "tags", value: tags.filter((tag) => !stale.includes(tag)) }];
    return stale.map((tag) => ({
      path: ["tags", tags.indexOf(tag)],
      message: `The tag ${tag} does not match the note's ${/status\//i.test(tag) ? "status" : "kind"}, and should go.`,
      fix,
    }));
  },
};
