import { squash } from "../base/text";
import { isBlank, isList, isRecord, sameValue, valueAt } from "../base/values";
import { refFor } from "../cookbook/refs";
import { parseWikilink } from "../markdown/markup";
import { parseIngredient } from "../measure/ingredient/ingredient";
import { parseMinutes } from "../measure/minutes";
import { parseNutrient, readFigure } from "../note/facts/figures";
import { kindNamed } from "../note/facts/kind";
import type { Change } from "../note/frontmatter/change";
import { frontmatterTags, textAt, textsAt } from "../note/frontmatter/properties";
import { entriesAt } from "../note/frontmatter/property-lists";
import { MACRO_FIGURES } from "../note/read-recipe";
import { fits } from "../recipe/contract";
import type { Field } from "../recipe/fields";
import { derive, deriveList, FIGURE_FIELDS } from "./derive";
import { originalKey } from "./replace-value";
import type { Context } from "./rule";

/** A value in the contract's form. `lossy` when the old one said more. */
interface Respelling {
  readonly value: unknown;
  readonly lossy?: boolean;
}

/** The one text that a value or a list of one holds. */
function loneText({ note }: Context, field: Field): string | null {
  const value = note.frontmatter.data[field];
  const texts = textsAt(note.frontmatter, [field]);
  return texts.length === 1 && (!isList(value) || value.length === 1) ? (texts[0] ?? null) : null;
}

/** Whether each item of a list can be read as text, so that none would be dropped. */
function allText({ note: { frontmatter } }: Context, field: Field): boolean {
  const value = frontmatter.data[field];
  if (textAt(frontmatter, [field]) !== null || value === null) return true;
  return isList(value) && value.every((item, i) => item === null || textAt(frontmatter, [field, i]) !== null);
}

function figure(context: Context, field: Field): Respelling | null {
  const text = loneText(context, field);
  if (text === null) return null;
  const reading =
    field === "servings"
      ? readFigure("servings", { label: "servings", key: field, value: text, basis: null })
      : parseMinutes(text);
  return reading && { value: reading.value, lossy: !reading.exact };
}

function macros(context: Context): Respelling | null {
  const { frontmatter, lexicon } = context.note;
  const old = frontmatter.data.macros;
  const derived = derive(context, "macros");
  if (!isRecord(old)) return typeof old === "string" && derived ? { value: derived, lossy: true } : null;
  const value: Record<string, unknown> = {};
  let lossy = false;
  for (const key of Object.keys(old)) {
    const name = MACRO_FIGURES.find(([, label]) => label === lexicon.label(key))?.[0];
    const reading = name && parseNutrient(textAt(frontmatter, ["macros", key]) ?? "", name === "calories");
    const number = reading && (name === "calories" ? Math.round(reading.value) : reading.value);
    lossy ||= Boolean(reading && (!reading.exact || number !== reading.value));
    const taken = name === undefined || (name !== key && (name in old || name in value));
    value[taken ? key : name] = taken ? old[key] : (number ?? old[key]);
  }
  for (const [name] of derived ? MACRO_FIGURES : []) value[name] ??= valueAt(derived, [name]);
  return { value, lossy };
}

function link(context: Context, text: string, kind: "ingredient" | "equipment"): Respelling {
  if (parseWikilink(text.trim())) return { value: text.trim() };
  const line = parseIngredient(text);
  return {
    value: refFor(context.catalogue, line, kind, context.note.path),
    lossy: line.quantity !== "" || /\]\(/.test(text),
  };
}

/** Mends entries that already have a `ref`. */
function refs(context: Context, old: readonly unknown[]): Respelling {
  const { frontmatter } = context.note;
  let lossy = false;
  const value = old.flatMap((item, i): unknown[] => {
    const text = textAt(
      frontmatter,
      isRecord(item) && "ref" in item ? ["ingredients", i, "ref"] : ["ingredients", i],
    );
    if (isBlank(item)) return [];
    if (!text?.trim()) return [item];
    const ref = link(context, text, "ingredient");
    lossy ||= Boolean(ref.lossy);
    const inRef = parseWikilink(text.trim()) ? "" : parseIngredient(text).quantity;
    if (!isRecord(item) || !("ref" in item)) return [{ ref: ref.value, quantity: inRef }];
    const own = isBlank(item.quantity) ? "" : textAt(frontmatter, ["ingredients", i, "quantity"]);
    return [
      {
        ...item,
        ref: ref.value,
        quantity: own === null ? item.quantity : [own, inRef].filter(Boolean).join(", "),
      },
    ];
  });
  return { value, lossy };
}

function list(context: Context, field: "ingredients" | "equipment" | "steps"): Respelling | null {
  const { frontmatter } = context.note;
  const old = frontmatter.data[field];
  const strict = context.options.profile === "strict";
  if (field === "ingredients" && isList(old) && old.some((item) => isRecord(item) && "ref" in item))
    return refs(context, old);
  const entries = entriesAt(frontmatter, [field]);
  const plain = allText(context, field);
  if (field === "steps" && plain && entries.length > 0) return { value: entries.map(({ text }) => text) };
  if (field === "equipment" && plain && entries.every((entry) => strict || entry.link)) {
    const links = entries
      .flatMap(({ text }) => (isList(old) ? [text] : text.split(/, (?![^[]{0,200}\]\])/)))
      .map((text) => link(context, text, "equipment"));
    return { value: links.map(({ value }) => value), lossy: links.some(({ lossy }) => lossy) };
  }
  // A line of keywords is no list, and cannot stand in for one.
  const usable = context.note.body[field].length > 0 || isList(old) || entries.length > 1;
  return strict && usable ? { value: deriveList(context, field), lossy: entries.length > 0 || !plain } : null;
}

function respelling(context: Context, field: Field): Respelling | null {
  const { note, options } = context;
  const text = loneText(context, field);
  if (FIGURE_FIELDS[field]) return figure(context, field);
  switch (field) {
    case "recipe_kind": {
      const kind = text && kindNamed(text, options);
      return kind
        ? { value: kind, lossy: squash(text).replace(/s$/, "") !== squash(kind).replace(/s$/, "") }
        : null;
    }
    case "status":
      return text && note.statuses.length === 1 ? { value: note.statuses[0] } : null;
    case "para_type":
      return text && /^resources?$/.test(squash(text)) ? { value: "resource" } : null;
    case "tags":
      return allText(context, field) ? { value: frontmatterTags(note.frontmatter) } : null;
    case "aliases":
      return allText(context, field) ? { value: textsAt(note.frontmatter, [field]) } : null;
    case "macros":
      return macros(context);
    case "ingredients":
    case "equipment":
    case "steps":
      return list(context, field);
    default:
      return text === null ? null : { value: text };
  }
}

/** The changes that put an ill-fitting value in the contract's form, keeping the old one where it said more. */
export function respell(context: Context, field: Field): Change[] | null {
  const { data } = context.note.frontmatter;
  const found = respelling(context, field);
  const partly = field === "macros" || (field === "ingredients" && !isBlank(found?.value));
  if (!found || sameValue(found.value, data[field]) || !(partly || fits(field, found.value, context.options)))
    return null;
  const set = { set: field, value: found.value };
  if (!found.lossy) return [set];
  const original = originalKey(data, field);
  // Renaming keeps the spelling of a whole list; a single value leaves its comment with the key.
  return typeof data[field] === "object"
    ? [{ rename: field, to: original }, set]
    : [set, { set: original, value: data[field] }];
}
