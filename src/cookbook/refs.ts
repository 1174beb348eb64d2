import { safeName } from "../base/paths";
import { oneLine } from "../base/text";
import { formatWikilink, linkText, type Wikilink } from "../markdown/markup";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { kindOf } from "../measure/units";
import type { Catalogue } from "./catalogue";
import { type Need, needOf } from "./foods";
import type { PantryKind } from "./scope";

function displayText(text: string): string {
  return oneLine(text.replace(/\[/g, "(").replace(/\]/g, ")").replace(/\|/g, "/"));
}

/** A link that keeps the cook's own words, where the target is not them. */
export function linkAs(target: string, words: string): Wikilink {
  const link = { target, subpath: "", display: null };
  return linkText(link).toLowerCase() === words.toLowerCase()
    ? link
    : { ...link, display: displayText(words) || null };
}

/** The note that a line stands for, or the recipe that is its component. */
export function noteFor(
  catalogue: Catalogue,
  line: Ingredient,
  kind: PantryKind,
  from: string,
): string | null {
  const linked = line.link && catalogue.files.resolve(line.link.target, from);
  const note = linked
    ? null
    : kind === "equipment"
      ? catalogue.pantry.match(line.name, kind)
      : needOf(catalogue, line, from).note;
  return linked ?? note?.path ?? null;
}

/** One target for a food that has no ingredient note: the cook's commonest link to it, else one name. */
function targetOfFood(catalogue: Catalogue, { identity, line, from }: Need): string | null {
  const { files, targets } = catalogue;
  const fileOf = (target: string): string | null => files.resolve(target, from);
  // "1 batch pesto" means the cook's recipe of that name, but "200 g rice" does not.
  const isComponent = ["batch", "serving"].includes(kindOf(line.unit));
  if (!identity || (isComponent && fileOf(safeName(line.name)) !== null)) return null;
  return targets.targetFor(identity, line.name, (name) => fileOf(name) === null);
}

/** The `ref` for a line: its own link, else its note, else the one name that the vault has for its food, else its own name. */
export function refFor(catalogue: Catalogue, line: Ingredient, kind: PantryKind, from: string): string {
  const { link, name, text } = line;
  if (link) {
    const display = link.display === null ? null : displayText(link.display) || null;
    return formatWikilink({
      target: link.target.replace(/\.md$/i, "").replace(/[[\]|]/g, " "),
      subpath: link.subpath.replace(/[[\]|]/g, " "),
      display,
    });
  }
  const words = name || text;
  const need = kind === "ingredient" ? needOf(catalogue, { ...line, name: words }, from) : null;
  const note = need ? need.note : catalogue.pantry.match(words, kind);
  const target = note ? catalogue.files.targetFor(note.path) : need && targetOfFood(catalogue, need);
  // Links ignore case, so a name that no note has yet may as well have the cook's.
  const isOwn = !target || (!note && target.toLowerCase() === words.toLowerCase());
  return formatWikilink(linkAs(isOwn ? safeName(words) || "Unnamed" : target, words));
}
