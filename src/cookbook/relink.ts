import { applyEdits, type Edit } from "../base/edit";
import { lineEnd, lineStart } from "../base/lines";
import { fail, type Result } from "../base/result";
import { withValueAt } from "../base/values";
import { findLinks, formatWikilink, linkText, type Wikilink } from "../markdown/markup";
import { applyChanges } from "../note/frontmatter/change";
import { textAt } from "../note/frontmatter/properties";
import type { Note } from "../note/note";
import type { Catalogue } from "./catalogue";
import { linksIn, type LinkTarget, targetKey } from "./links";

/** Points every link to a target in a recipe's lists at a note, keeping the cook's word as its display text. */
export function relink(catalogue: Catalogue, note: Note, wanted: LinkTarget, path: string): Result<string> {
  const { frontmatter, text } = note;
  if (frontmatter.error) return fail(frontmatter.error.message);
  const matches = (link: Wikilink): boolean =>
    targetKey({ target: link.target, kind: wanted.kind }) === targetKey(wanted);
  const target = catalogue.files.targetFor(path);
  if (/[#|^[\]]/.test(target))
    return fail(`A link cannot name "${target}". Rename that note without # | ^ [ or ].`);
  const renamed = (link: Wikilink): string =>
    formatWikilink({
      target,
      subpath: link.subpath,
      display: linkText(link) === target ? null : linkText(link),
    });

  const edits: Edit[] = [];
  const values = new Map<string, unknown>();
  for (const use of linksIn(note).filter(({ link, kind }) => kind === wanted.kind && matches(link))) {
    if ("range" in use) {
      const start = lineStart(text, use.range.from);
      const inTable = note.body.blocks.some(
        ({ type, from }) => type === "row" && from >= start && from < lineEnd(text, start),
      );
      edits.push({ ...use.range, text: inTable ? renamed(use.link).replace("|", "\\|") : renamed(use.link) });
      continue;
    }
    const [key = "", ...rest] = use.path;
    const old = textAt(frontmatter, use.path);
    if (old === null)
      return fail(
        `The link in ${use.path.join(".")} is written in a way that Larder cannot change. Edit it by hand.`,
      );
    const value = applyEdits(
      old,
      findLinks(old)
        .filter(matches)
        .map((link) => ({ from: link.from, to: link.to, text: renamed(link) })),
    );
    values.set(String(key), withValueAt(values.get(String(key)) ?? frontmatter.data[key], rest, value));
  }
  return applyChanges(
    applyEdits(text, edits),
    [...values].map(([set, value]) => ({ set, value })),
  );
}
