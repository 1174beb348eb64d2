import { listed } from "../../base/text";
import { isBlank, isList } from "../../base/values";
import { commentedTags } from "../../note/frontmatter/properties";
import { managesTags, requiredFields } from "../../recipe/options";
import { managedTags as tagsFor, tagKey } from "../../recipe/tags";
import { effectiveKind, effectiveStatus } from "../derive";
import type { Context, Rule } from "../rule";

/** The tags, once they are a list of text and Larder manages them. Other rules deal with them until then. */
export function listedTags({ note, options, breaches }: Context): string[] | null {
  const { tags } = note.frontmatter.data;
  if (!managesTags(options) || commentedTags(note.frontmatter).length > 0) return null;
  if (isBlank(tags))
    return requiredFields(options).includes("tags") || note.property("tags").length > 0 ? null : [];
  return isList(tags) && !breaches.some(({ path }) => path[0] === "tags") ? tags.map(String) : null;
}

export const managedTags: Rule = {
  id: "managed-tags",
  name: "Missing managed tag",
  description: "The tags lack `type/recipe`, `recipe-kind/<kind>` or `status/<status>`.",
  severity: { strict: "error", relaxed: "warning" },
  examples: [
    { before: "tags: [winter]", after: "tags: [winter, type/recipe, recipe-kind/soup, status/draft]" },
  ],
  check(context) {
    const tags = listedTags(context);
    if (!tags) return [];
    const present = tags.map(tagKey);
    const missing = tagsFor(effectiveKind(context), effectiveStatus(context)).filter(
      (tag) => !present.includes(tagKey(tag)),
    );
    if (missing.length === 0) return [];
    return [
      {
        path: ["tags"],
        message: `tags should include ${listed(missing, "and")}.`,
        fix: [{ set: "tags", value: [...tags, ...missing] }],
      },
    ];
  },
};
