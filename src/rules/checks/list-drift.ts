import { excerpt } from "../../base/text";
import { isList } from "../../base/values";
import { noteFor } from "../../cookbook/refs";
import { plainText } from "../../markdown/markup";
import { type ListField, sameIngredient, sameStep } from "../../note/frontmatter/property-lists";
import { rangeAt } from "../../note/frontmatter/yaml-ranges";
import { deriveList } from "../derive";
import type { Context, Report, Rule } from "../rule";

const UPDATE_FROM_TEXT = "Update from the note's text";

/** For each line of the text, the frontmatter's entry that says the same, or -1. */
function counterparts({ note, catalogue }: Context, field: ListField): number[] {
  const entries = note.entries(field);
  return note.body[field].map((line, at) => {
    const same = (entry: (typeof entries)[number]): boolean => {
      if (!("ingredient" in line)) return sameStep(entry, line);
      // The contract has no place for a remark on equipment.
      const written = field === "equipment" ? { ...line.ingredient, quantity: "" } : line.ingredient;
      if (sameIngredient(entry, written)) return true;
      // An alias, or a longer path, may name the same note.
      const file = entry.link && catalogue.files.resolve(entry.link.target, note.path);
      const kind = field === "equipment" ? "equipment" : "ingredient";
      return (
        Boolean(file) &&
        file === noteFor(catalogue, written, kind, note.path) &&
        sameIngredient(entry, { ...written, link: entry.link })
      );
    };
    const beside = entries[at];
    return beside && same(beside) ? at : at < 100 ? entries.slice(0, 100).findIndex(same) : -1;
  });
}

export const listDrift: Rule = {
  id: "list-drift",
  name: "Lists differ",
  description:
    "The ingredients, equipment or steps in the note's text are not those in its frontmatter. A fix never overwrites either.",
  severity: "warning",
  examples: [{ before: "", body: "## Ingredients\n\n- 500 g [[Leek]]" }],
  check(context) {
    const { note } = context;
    return (["ingredients", "equipment", "steps"] as const).flatMap((field) => {
      if (note.drift(field) === null || !note.isTyped(field)) return [];
      const origins = counterparts(context, field);
      const entries = note.entries(field);
      const differs = origins.findIndex((origin, i) => origin !== i);
      if (differs < 0 && origins.length === entries.length) return [];
      const at = differs < 0 ? origins.length : differs;
      const [line, entry] = [note.body[field][at], entries[at]];
      const say = (text: string | undefined): string =>
        text === undefined ? "nothing" : `"${excerpt(plainText(text))}"`;
      const old = note.frontmatter.data[field];
      // Entries that still agree keep their links.
      const value = deriveList(context, field).map(
        (item, i) => (isList(old) ? old[origins[i] ?? -1] : undefined) ?? item,
      );
      return {
        path: [field],
        ranges: [
          rangeAt(note.frontmatter, entry ? [field, at] : [field]),
          ...(line ? [{ from: line.from, to: line.to }] : []),
        ],
        message: `The ${field} differ: the text has ${say(line && ("ingredient" in line ? line.ingredient.text : line.text))} where the frontmatter has ${say(entry?.text)}. They should match.`,
        suggestions: [{ label: UPDATE_FROM_TEXT, changes: [{ set: field, value }] }],
      };
    });
  },
};

export function ingredientsDiffer({ problems }: Report): boolean {
  return problems.some(({ rule, field }) => rule === listDrift.id && field === "ingredients");
}
