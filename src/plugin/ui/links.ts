import { Keymap } from "obsidian";
import { findLinks, linkText, plainText, type Wikilink } from "../../markdown/markup";
import type { Larder } from "../larder";
import { showPanel } from "../panel/show";

/** A link that opens its note. An unresolved one opens the panel: Obsidian's own would create a note unasked. */
export function drawNoteLink(
  parent: HTMLElement,
  larder: Larder,
  link: Wikilink,
  from: string,
  text = linkText(link),
): void {
  const resolved = larder.library.catalogue.files.resolve(link.target, from) !== null;
  const el = parent.createEl("a", {
    cls: resolved ? "larder-note-link" : "larder-note-link is-unresolved",
    text,
    href: "#",
  });
  if (!resolved) el.setAttr("aria-label", `${text}, which has no note`);
  el.addEventListener("click", (event) => {
    event.preventDefault();
    event.stopPropagation();
    if (!resolved) return showPanel(larder, "note");
    larder.whenReady(() =>
      larder.app.workspace.openLinkText(link.target + link.subpath, from, Keymap.isModEvent(event)),
    );
  });
}

/** Markdown as plain text, with its links to notes working. */
export function linkedText(parent: HTMLElement, larder: Larder, markdown: string, from: string): void {
  const links = findLinks(markdown);
  // A mark stands in for each link, so that emphasis around it is still recognised.
  const marked = links.reduceRight(
    (text, link) => `${text.slice(0, link.from)}\ufffc${text.slice(link.to)}`,
    markdown.replaceAll("\ufffc", " "),
  );
  plainText(marked)
    .split("\ufffc")
    .forEach((text, i) => {
      const link = links[i - 1];
      if (link) drawNoteLink(parent, larder, link, from);
      parent.appendText(text);
    });
}
