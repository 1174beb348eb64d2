import { listed } from "../../base/text";
import type { Figure } from "../../note/facts/figures";
import { findKey } from "../../note/frontmatter/properties";
import { rangeAt } from "../../note/frontmatter/yaml-ranges";
import { MACRO_FIGURES } from "../../note/read-recipe";
import { fits } from "../../recipe/contract";
import { type Field, isField } from "../../recipe/fields";
import { effectiveKind } from "../derive";
import type { Context, Rule } from "../rule";

const LEGACY = ["calories", "protein", "carbs", "fat", "prep_time"];

/** Other keys that say exactly what a contract key now says. */
function carried({ note, options }: Context, field: Field, figure: Figure): string[] {
  if (!fits(field, note.frontmatter.data[field], options)) return [];
  const keys = note.facts.figure(figure)?.properties ?? [];
  return keys.filter(
    (key) => !isField(key.toLowerCase()) && (options.removeOldKeys === "all" || LEGACY.includes(key)),
  );
}

export const oldKeys: Rule = {
  id: "old-keys",
  name: "Old keys",
  description:
    "A note in the older form, with `type: recipe`, still has keys whose values were carried over. A setting keeps them, or removes those of every dialect.",
  severity: "warning",
  last: true,
  examples: [{ before: "type: recipe\nprep_time: 10", after: "prep_time_min: 10" }],
  check(context) {
    const { note, options } = context;
    const legacy = options.removeOldKeys === "legacy" && options.profile === "strict" && note.isLegacy;
    if (!legacy && options.removeOldKeys !== "all") return [];
    const macros = MACRO_FIGURES.map(([, figure]) => carried(context, "macros", figure));
    const keys = [
      ...(note.isLegacy && effectiveKind(context) ? [findKey(note.frontmatter, "type") ?? "type"] : []),
      ...(macros.every((each) => each.length > 0) ? macros.flat() : []),
      ...carried(context, "servings", "servings"),
      ...carried(context, "prep_time_min", "prep"),
      ...carried(context, "cook_time_min", "cook"),
    ];
    if (keys.length === 0) return [];
    return [
      {
        path: keys.slice(0, 1),
        ranges: keys.map((key) => rangeAt(note.frontmatter, [key], "key")),
        message: `${listed(keys, "and")} ${keys.length > 1 ? "are old keys" : "is an old key"}, carried over to the contract's own, and can go.`,
        fix: keys.map((remove) => ({ remove })),
      },
    ];
  },
};
