import type { Range } from "../base/edit";
import { compareText } from "../base/text";
import type { FieldPath } from "../base/values";
import { each, sorted, type Work } from "../base/work";
import { findLinks, parseWikilink, type Wikilink } from "../markdown/markup";
import { findKey, textAt } from "../note/frontmatter/properties";
import { entryLinks } from "../note/frontmatter/property-lists";
import type { Note } from "../note/note";
import type { PantryKind } from "./scope";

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
    for (const [from, to] of new Map(note.body[field].map((item) => [item.from, item.to]))) {
      const line = note.text
        .slice(from, to)
        .replace(/%%.*?(?:%%|$)|<!--.*?(?:-->|$)|`[^`]*`/g, (hidden) => " ".repeat(hidden.length));
      for (const link of findLinks(line))
        uses.push({ link, kind, range: { from: from + link.from, to: from + link.to } });
    }
  }
  return uses;
}

/** The same for links that Obsidian would resolve alike. */
export function targetKey({ target, kind }: LinkTarget): string {
  return `${kind}:${target.normalize("NFC").toLowerCase().replace(/\.md$/, "")}`;
}

/** Groups each recipe's unresolved links by target, the most used first. */
export function* groupUnresolved(
  recipes: Iterable<{ readonly path: string; readonly unresolved: readonly LinkTarget[] }>,
): Work<UnresolvedLink[]> {
  const groups = new Map<string, LinkTarget & { usedBy: string[] }>();
  yield* each(recipes, ({ path, unresolved }) => {
    for (const link of unresolved) {
      const key = targetKey(link);
      const group = groups.get(key) ?? { target: link.target, kind: link.kind, usedBy: [] };
      group.usedBy.push(path);
      groups.set(key, group);
    }
  });
  return yield* sorted(
    [...groups.values()],
    (a, b) => b.usedBy.length - a.usedBy.length || compareText(a.target, b.target),
  );
}
