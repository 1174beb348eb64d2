import { applyEdits, type Edit } from "../base/edit";
import { lineEnd, lineStart } from "../base/lines";
import { fail, type Result } from "../base/result";
import { valueAt, withValueAt } from "../base/values";
import { findLinks, formatWikilink, linkText, type Wikilink } from "../markdown/markup";
import { applyChanges } from "../note/frontmatter/change";
import { textAt } from "../note/frontmatter/properties";
import type { Note } from "../note/note";
import { linksIn, type LinkUse } from "./links";

/** Points links in a recipe's lists at the target that each is given, keeping the cook's word as the display text. */
export function relink(note: Note, targetOf: (use: LinkUse) => string | null): Result<string> {
  const { frontmatter, text } = note;
  if (frontmatter.error) return fail(frontmatter.error.message);
  const renamed = (link: Wikilink, target: string): string =>
    formatWikilink({
      target,
      subpath: link.subpath,
      display: linkText(link) === target ? null : linkText(link),
    });

  const edits: Edit[] = [];
  const values = new Map<string, unknown>();
  for (const use of linksIn(note)) {
    const target = targetOf(use);
    if (target === null) continue;
    if (/[#|^[\]]/.test(target))
      return fail(`A link cannot name "${target}". Rename that note without # | ^ [ or ].`);
    if ("range" in use) {
      const start = lineStart(text, use.range.from);
      const inTable = note.body.blocks.some(
        ({ type, from }) => type === "row" && from >= start && from < lineEnd(text, start),
      );
      const link = renamed(use.link, target);
      edits.push({ ...use.range, text: inTable ? link.replace("|", "\\|") : link });
      continue;
    }
    const [key = "", ...rest] = use.path;
    const current = values.get(String(key)) ?? frontmatter.data[key];
    // An entry may hold two links.
    const changed = valueAt(current, rest);
    const old =
      typeof changed === "string" && changed !== valueAt(frontmatter.data, use.path)
        ? changed
        : textAt(frontmatter, use.path);
    if (old === null)
      return fail(
        `The link in ${use.path.join(".")} is written in a way that Larder cannot change. Edit it by hand.`,
      );
    const value = applyEdits(
      old,
      findLinks(old)
        .filter((link) => link.target === use.link.target)
        .map((link) => ({ from: link.from, to: link.to, text: renamed(link, target) })),
    );
    values.set(String(key), withValueAt(current, rest, value));
  }
  return applyChanges(
    applyEdits(text, edits),
    [...values].map(([set, value]) => ({ set, value })),
  );
}
