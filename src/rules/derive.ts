import { isBlank } from "../base/values";
import { withOlderLinks } from "../cookbook/older-links";
import { refFor } from "../cookbook/refs";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { descriptionFrom, isUnfilled, titleFrom } from "../note/body/intro";
import type { Figure } from "../note/facts/figures";
import { frontmatterTags } from "../note/frontmatter/properties";
import { entryIngredient, type ListField } from "../note/frontmatter/property-lists";
import { readMacros } from "../note/read-recipe";
import { type Field, isStatus } from "../recipe/fields";
import { managesTags } from "../recipe/options";
import { completeMacros } from "../recipe/recipe";
import { managedTags } from "../recipe/tags";
import type { Context } from "./rule";

export const FIGURE_FIELDS: Readonly<Partial<Record<Field, Figure>>> = {
  servings: "servings",
  prep_time_min: "prep",
  cook_time_min: "cook",
};

/** The status that the managed tag has to name. Null while the note's own cannot be told. */
export function effectiveStatus({ note, options }: Context): string | null {
  const own = note.frontmatter.data.status;
  if (!isBlank(own) || note.property("status").length > 0) return isStatus(own) ? own : null;
  const [named, other] = note.statuses;
  return other ? null : (named ?? (options.profile === "strict" ? "draft" : null));
}

export function effectiveKind({ note, options }: Context): string | null {
  return options.kinds.find((kind) => kind === note.frontmatter.data.recipe_kind) ?? null;
}

/** Lines in the contract's form. */
function typedList(
  context: Context,
  field: "ingredients" | "equipment",
  lines: readonly Ingredient[],
): unknown[] {
  const { catalogue, note } = context;
  if (field === "equipment") return lines.map((line) => refFor(catalogue, line, "equipment", note.path));
  return withOlderLinks(catalogue, note, lines).map((line) => ({
    ref: refFor(catalogue, line, "ingredient", note.path),
    quantity: line.quantity,
  }));
}

/** A list from the note's text where that has one, else from the frontmatter's own entries. */
export function deriveList(context: Context, field: ListField): unknown[] {
  const { note } = context;
  if (field === "steps")
    return (note.body.steps.length > 0 ? note.body.steps : note.entries(field)).map(({ text }) => text);
  const written = note.body[field].map(({ ingredient }) => ingredient);
  return typedList(context, field, written.length > 0 ? written : note.entries(field).map(entryIngredient));
}

/** What the rest of a note states for a field. Undefined where it is silent: nothing is guessed. */
export function derive(context: Context, field: Field): unknown {
  const { note, options } = context;
  const figure = FIGURE_FIELDS[field];
  if (figure) return note.facts.figure(figure)?.value;
  switch (field) {
    case "recipe_kind":
      return note.kinds.length === 1 ? note.kinds[0] : undefined;
    case "title":
      return titleFrom(note.name, note.body).trim() || undefined;
    case "description":
      return (
        note.facts.texts("description").find((text) => !text.startsWith("[") && !isUnfilled(text)) ??
        descriptionFrom(note.body, note.lexicon) ??
        undefined
      );
    case "tags": {
      const kind =
        isBlank(note.frontmatter.data.recipe_kind) && note.kinds.length === 1 ? note.kinds[0] : null;
      const tags = [
        ...frontmatterTags(note.frontmatter),
        ...(managesTags(options)
          ? managedTags(kind ?? effectiveKind(context), effectiveStatus(context))
          : []),
      ];
      return tags.length > 0 ? [...new Set(tags)] : undefined;
    }
    case "status":
      return effectiveStatus(context) ?? undefined;
    case "para_type":
      return "resource";
    case "macros": {
      const { macros, perServing } = readMacros(note);
      return (perServing && completeMacros(macros)) || undefined;
    }
    case "ingredients":
    case "equipment":
    case "steps": {
      const list = deriveList(context, field);
      return list.length > 0 ? list : undefined;
    }
    default:
      return undefined;
  }
}
