import type * as Obsidian from "obsidian";
import { Component } from "../base/component";
import { guarded } from "../base/errors";
import { frontmatterOf, getFrontMatterInfo } from "../files/frontmatter";

/** Only as much Markdown as gives post processors their sections: frontmatter, headings, lists and paragraphs. */
function renderSection(parent: HTMLElement, source: string, isFrontmatter: boolean): HTMLElement {
  const level = /^(#{1,6}) /.exec(source)?.[1]?.length;
  const tag = isFrontmatter
    ? "pre"
    : level
      ? `h${level}`
      : /^[-*] /.test(source)
        ? "ul"
        : /^\d+\. /.test(source)
          ? "ol"
          : "p";
  const section = parent.createDiv(`el-${tag}`);
  const el = section.createEl(tag as keyof HTMLElementTagNameMap);
  if (isFrontmatter) {
    section.addClass("mod-frontmatter", "mod-ui");
    el.addClass("frontmatter");
    el.hide();
    el.createEl("code", { text: getFrontMatterInfo(source).frontmatter });
  } else if (tag === "ul" || tag === "ol") {
    for (const line of source.split("\n")) el.createEl("li", { text: line.replace(/^([-*]|\d+\.) /, "") });
  } else el.setText(level ? source.slice(level + 1) : source);
  return section;
}

/** One rendering of a note. Unloading it unloads whatever the post processors added. */
export function renderNote(
  parent: HTMLElement,
  sourcePath: string,
  text: string,
  processors: Obsidian.MarkdownPostProcessor[],
): Component {
  const owner = new Component();
  void owner.load();
  const sizer = parent.createDiv("markdown-preview-sizer markdown-preview-section");
  owner.register(() => sizer.detach());

  const { exists, contentStart } = getFrontMatterInfo(text);
  const blocks = [...text.slice(contentStart).matchAll(/#{1,6} .*|.+(\n(?!#{1,6} ).+)*/g)];
  const sections = blocks.map((block) => ({ at: contentStart + block.index, source: block[0] }));
  if (exists) sections.unshift({ at: 0, source: text.slice(0, contentStart).trimEnd() });

  const frontmatter = frontmatterOf(text);
  for (const { at, source } of sections) {
    const el = renderSection(sizer, source, exists && at === 0);
    const lineStart = text.slice(0, at).split("\n").length - 1;
    const context: Obsidian.MarkdownPostProcessorContext = {
      docId: sourcePath,
      sourcePath,
      frontmatter,
      addChild: (child) => void owner.addChild(child as unknown as Component),
      getSectionInfo: () => ({ text, lineStart, lineEnd: lineStart + source.split("\n").length - 1 }),
    };
    for (const process of processors) guarded(() => process(el, context));
  }
  return owner;
}
