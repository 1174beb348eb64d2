import { fail, ok, type Result } from "../base/result";
import { oneLine } from "../base/text";
import { isBlank, isList, isRecord } from "../base/values";
import type { Catalogue } from "../cookbook/catalogue";
import { refFor } from "../cookbook/refs";
import type { PantryKind } from "../cookbook/scope";
import { parseWikilink } from "../markdown/markup";
import { bareLine } from "../measure/ingredient/ingredient";
import { parseMinutes } from "../measure/minutes";
import type { Change } from "../note/frontmatter/change";
import { findKey, frontmatterTags, textAt } from "../note/frontmatter/properties";
import type { ListField } from "../note/frontmatter/property-lists";
import type { Note } from "../note/note";
import { readMacros, readRecipe } from "../note/read-recipe";
import { fits, wanted } from "../recipe/contract";
import { type Field, isField, PLACEHOLDER } from "../recipe/fields";
import { managesTags } from "../recipe/options";
import { MACRO_KEYS, type MacroKey } from "../recipe/recipe";
import { isManagedTag, splitTags } from "../recipe/tags";
import { replaceValue } from "../rules/replace-value";

/** What one control of the form edits. */
export type Slot = Exclude<Field, ListField | "macros"> | MacroKey;

export function isMacro(slot: string): slot is MacroKey {
  return (MACRO_KEYS as readonly string[]).includes(slot);
}

/** The controls that mend a problem's field. None for a list. */
export function slotsFor(field: string): Slot[] {
  const [name = "", inner = ""] = field.split(".");
  if (name === "macros") return isMacro(inner) ? [inner] : inner ? [] : [...MACRO_KEYS];
  if (!isField(name)) return [];
  const holdsList = name === "ingredients" || name === "equipment" || name === "steps";
  return holdsList || name === "macros" ? [] : [name];
}

/** A link without its brackets, as a person types it. */
export function linkInput(ref: string): string {
  return parseWikilink(ref) ? ref.slice(2, -2) : ref;
}

/** What a person typed as a link: to the note of that name or alias, else to the name itself. */
export function typedRef(catalogue: Catalogue, typed: string, kind: PantryKind): string {
  const name = oneLine(typed).replace(/^\[\[|\]\]$/g, "");
  const link = parseWikilink(`[[${name}]]`);
  const meant = link && (link.display !== null || catalogue.files.resolve(link.target, ""));
  return meant ? `[[${name}]]` : refFor(catalogue, bareLine(name), kind, "");
}

function isShownTag(note: Note, tag: string): boolean {
  return !managesTags(note.options) || !isManagedTag(tag, note.options.kinds);
}

/** What a control shows: its key's own value, else what the rest of the note states. */
export function slotText(note: Note, slot: Slot): string {
  if (isMacro(slot)) {
    const { macros, perServing } = readMacros(note);
    return textAt(note.frontmatter, ["macros", slot]) ?? String((perServing ? macros[slot] : null) ?? "");
  }
  if (slot === "tags")
    return frontmatterTags(note.frontmatter)
      .filter((tag) => isShownTag(note, tag))
      .join(", ");
  const own = note.property(slot).join(slot === "aliases" ? "\n" : ", ");
  if (own) return own === PLACEHOLDER ? "" : slot === "programme" ? linkInput(own) : own;
  const { kind, title, description, status, servings, prepMinutes, cookMinutes, source, cuisine } =
    readRecipe(note);
  const stated: Partial<Record<Slot, string | number | null>> = {
    recipe_kind: kind,
    title,
    description,
    status,
    servings,
    source,
    cuisine,
    prep_time_min: prepMinutes,
    cook_time_min: cookMinutes,
  };
  return String(stated[slot] ?? "");
}

function typedNumber(text: string): number | null {
  // "1,200" and "1.000" could be either, so they are refused.
  if (/^[1-9]\d{0,2}\.\d00$/.test(text)) return null;
  return /^\d{1,6}(?:\.\d+|,\d{1,2})?$/.test(text) ? Number(text.replace(",", ".")) : null;
}

function macroChanges(note: Note, slot: MacroKey, text: string): Result<Change[]> {
  const number = typedNumber(text);
  if (text && (number === null || (slot === "calories" && !Number.isInteger(number)))) {
    return fail(`It should be ${wanted(["macros", slot], note.options)}.`);
  }
  const old = note.frontmatter.data.macros;
  const stated = readMacros(note);
  const figures: Record<string, unknown> = {
    ...(isRecord(old) ? old : stated.perServing ? stated.macros : {}),
    [slot]: number,
  };
  const keys = [...new Set([...MACRO_KEYS, ...Object.keys(figures)])].filter((key) => !isBlank(figures[key]));
  const value = Object.fromEntries(keys.map((key) => [key, figures[key]]));
  if (keys.length === 0) return ok(isRecord(old) ? [{ remove: "macros" }] : []);
  return ok(isRecord(old) ? [{ set: "macros", value }] : replaceValue(note, "macros", value));
}

/** The tags or aliases that a note has gained since a control showed it. Nobody chose to delete those. */
function arrivals(note: Note, slot: Slot, seen: Note): string[] {
  const entries = (each: Note): readonly string[] =>
    slot === "tags" ? frontmatterTags(each.frontmatter) : slot === "aliases" ? each.property(slot) : [];
  const known = entries(seen);
  return entries(note).filter((entry) => !known.includes(entry));
}

function typedValue(note: Note, slot: Exclude<Slot, MacroKey>, text: string, gained: string[]): unknown {
  switch (slot) {
    case "servings":
      return typedNumber(text);
    case "prep_time_min":
    case "cook_time_min": {
      const minutes = parseMinutes(text);
      return minutes?.exact ? minutes.value : null;
    }
    case "tags": {
      const old = frontmatterTags(note.frontmatter);
      const typed = splitTags(text).map((tag) => (old.includes(tag) ? tag : tag.replace(/\s+/g, "-")));
      return [...new Set([...old.filter((tag) => !isShownTag(note, tag)), ...typed, ...gained])];
    }
    case "aliases":
      return [...new Set([...text.split("\n").map(oneLine).filter(Boolean), ...gained])];
    case "programme":
      return `[[${linkInput(text)}]]`;
    default:
      return text;
  }
}

/** The changes for what a person typed into a control, or what would be right instead. Empty text clears the key. */
export function slotChanges(note: Note, slot: Slot, typed: string, seen = note): Result<Change[]> {
  const text = typed.trim();
  if (isMacro(slot)) return macroChanges(note, slot, text);
  const key = findKey(note.frontmatter, slot);
  const gained = arrivals(note, slot, seen);
  if (!text && slot !== "tags" && gained.length === 0) return ok(key ? [{ remove: key }] : []);
  const value = typedValue(note, slot, text, gained);
  if (!fits(slot, value, note.options)) return fail(`It should be ${wanted([slot], note.options)}.`);
  // Tags typed as one text were all shown in the control, so there is nothing to keep.
  const shown = isList(value) && key === slot && typeof note.frontmatter.data[slot] === "string";
  return ok(shown ? [{ set: slot, value }] : replaceValue(note, slot, value));
}
