import type { Range } from "../base/edit";
import { noteName } from "../base/paths";
import { compareText } from "../base/text";
import type { FieldPath } from "../base/values";
import { sorted, type Work } from "../base/work";
import { identifyName } from "../food/identify";
import { LOOKUP_TABLES } from "../food/lookup";
import { findLinks, linkText, parseWikilink, type Wikilink } from "../markdown/markup";
import { bareLine, type Ingredient } from "../measure/ingredient/ingredient";
import { findKey, textAt } from "../note/frontmatter/properties";
import { entryIngredient, entryLinks } from "../note/frontmatter/property-lists";
import type { Note } from "../note/note";
import { itemsOf } from "../note/read-recipe";
import type { PantryKind } from "./scope";
import { namesFood, Tally } from "./targets";

type LinkKind = PantryKind | "programme";

/** A link in a recipe's lists. In the frontmatter it has a path; in the text, a range. */
export type LinkUse = { readonly link: Wikilink; readonly kind: LinkKind } & (
  { readonly path: FieldPath } | { readonly range: Range }
);

export interface LinkTarget {
  readonly target: string;
  readonly kind: LinkKind;
}

export interface UnresolvedLink extends LinkTarget {
  readonly usedBy: readonly string[];
  /** The id of the food that it names. */
  readonly food: string | null;
  /** Every target for that food, the most used first. `target` is the first. */
  readonly targets: readonly string[];
}

/** The links in a recipe's frontmatter lists, its programme, and its ingredient and equipment sections. */
export function linksIn(note: Note): LinkUse[] {
  const uses: LinkUse[] = [];
  const lists = [
    ["ingredients", "ingredient"],
    ["equipment", "equipment"],
  ] as const;
  for (const [field, kind] of lists) {
    for (const entry of note.entries(field)) {
      for (const link of entryLinks(entry)) uses.push({ link, kind, path: entry.path });
    }
  }
  const key = findKey(note.frontmatter, "programme");
  const programme = key && parseWikilink(textAt(note.frontmatter, [key]) ?? "");
  if (programme) uses.push({ link: programme, kind: "programme", path: [key] });
  for (const [field, kind] of lists) {
    // Items that share a line share its range.
    let last = -1;
    for (const { from, to } of note.body[field]) {
      if (from === last) continue;
      last = from;
      const line = note.text
        .slice(from, to)
        .replace(/%%.*?(?:%%|$)|<!--.*?(?:-->|$)|`[^`]*`/g, (hidden) => " ".repeat(hidden.length));
      for (const link of findLinks(line))
        uses.push({ link, kind, range: { from: from + link.from, to: from + link.to } });
    }
  }
  return uses;
}

/** Finds the line that a link of a recipe is the food of. A link in a remark is a line by itself. */
export function lineOfLink(note: Note): (use: LinkUse) => Ingredient {
  const [lines, entries] = [itemsOf(note, "ingredients"), note.entries("ingredients")];
  return (use) => {
    const { link } = use;
    const at = "path" in use ? entries.findIndex(({ path }) => path === use.path) : -1;
    const entry = entries[at];
    // Where the two lists agree, both take the recipe's line, so that they still agree afterwards.
    const candidates = entry
      ? [lines.length === entries.length ? lines[at] : undefined, entryIngredient(entry)]
      : note.body.ingredients
          .filter(({ from, to }) => "range" in use && from <= use.range.from && use.range.to <= to)
          .map(({ ingredient }) => ingredient);
    return (
      candidates.find((line) => line?.link?.target === link.target) ?? { ...bareLine(linkText(link)), link }
    );
  };
}

/** The same for links that Obsidian would resolve alike. */
export function targetKey({ target, kind }: LinkTarget): string {
  return `${kind}:${target.normalize("NFC").toLowerCase().replace(/\.md$/, "")}`;
}

/** Groups each recipe's unresolved links by food, or else by target, the most used first. */
export function* groupUnresolved(
  recipes: Iterable<{ readonly path: string; readonly unresolved: readonly LinkTarget[] }>,
): Work<UnresolvedLink[]> {
  const groups = new Map<
    string,
    { kind: LinkKind; food: string | null; targets: Tally; usedBy: Set<string> }
  >();
  for (const { path, unresolved } of recipes) {
    if (unresolved.length > 0) yield* LOOKUP_TABLES.steps();
    for (const link of unresolved) {
      const { target, kind } = link;
      const name = noteName(target);
      const named = kind === "ingredient" ? identifyName(name)?.food : undefined;
      const food = named && namesFood(name, named) ? named.id : null;
      const key = food ?? targetKey(link);
      const group = groups.get(key) ?? { kind, food, targets: new Tally(), usedBy: new Set() };
      groups.set(key, group);
      group.targets.add(target);
      group.usedBy.add(path);
      yield;
    }
  }
  const links = [...groups.values()].map(({ kind, food, targets, usedBy }) => {
    const ranked = targets.ranked();
    return { target: ranked[0] ?? "", kind, food, targets: ranked, usedBy: [...usedBy] };
  });
  return yield* sorted(links, (a, b) => b.usedBy.length - a.usedBy.length || compareText(a.target, b.target));
}

/** Each target of a group, as a link of its own. */
export function targetsOf(link: LinkTarget | UnresolvedLink): LinkTarget[] {
  return "targets" in link ? link.targets.map((target) => ({ target, kind: link.kind })) : [link];
}
