import { addTo } from "../base/values";
import { type LinkUse, targetKey } from "../cookbook/links";
import { rangeAt } from "../note/frontmatter/yaml-ranges";
import type { Context, Finding } from "./rule";

/** One finding for each target among some links, underlined wherever the note names it. */
export function perTarget(
  { note }: Context,
  links: Context["links"],
  describe: (use: LinkUse, file: string | null) => Pick<Finding, "message" | "link">,
): Finding[] {
  const groups = new Map<string, Context["links"][number][]>();
  for (const link of links)
    addTo(groups, targetKey({ target: link.use.link.target, kind: link.use.kind }), link);
  return [...groups.values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const { use, file } = first;
    return {
      path: "path" in use ? use.path : [use.kind === "ingredient" ? "ingredients" : use.kind],
      ranges: group.map((each) =>
        "path" in each.use ? rangeAt(note.frontmatter, each.use.path) : each.use.range,
      ),
      ...describe(use, file),
    };
  });
}
