import { safeName } from "../base/paths";
import { oneLine } from "../base/text";
import { nameKey } from "../language/inflection";
import { formatWikilink, linkText, type Wikilink } from "../markdown/markup";
import type { Ingredient } from "../measure/ingredient/ingredient";
import type { Catalogue } from "./catalogue";
import type { PantryKind } from "./scope";

function displayText(text: string): string {
  return oneLine(text.replace(/\[/g, "(").replace(/\]/g, ")").replace(/\|/g, "/"));
}

/** A link to a note that keeps the cook's own word where it is another one. */
export function linkTo(catalogue: Catalogue, path: string, word: string): Wikilink {
  const link = { target: catalogue.files.targetFor(path), subpath: "", display: null };
  return nameKey(linkText(link)) === nameKey(word) ? link : { ...link, display: displayText(word) || null };
}

/** The `ref` for a line: its own link, else the one note that matches its name, else its name. */
export function refFor(catalogue: Catalogue, { link, name, text }: Ingredient, kind: PantryKind): string {
  if (link) {
    const display = link.display === null ? null : displayText(link.display) || null;
    return formatWikilink({
      target: link.target.replace(/\.md$/i, "").replace(/[[\]|]/g, " "),
      subpath: link.subpath.replace(/[[\]|]/g, " "),
      display,
    });
  }
  const word = name || text;
  const note = catalogue.pantry.match(word, kind);
  if (note) return formatWikilink(linkTo(catalogue, note.path, word));
  const target = safeName(word) || "Unnamed";
  return formatWikilink({ target, subpath: "", display: target === word ? null : displayText(word) || null });
}

/** The note that a line stands for, by its link or else its name. */
export function noteFor(
  catalogue: Catalogue,
  { link, name }: Pick<Ingredient, "link" | "name">,
  kind: PantryKind,
  from: string,
): string | null {
  const linked = link && catalogue.files.resolve(link.target, from);
  return linked ?? catalogue.pantry.match(name, kind)?.path ?? null;
}
