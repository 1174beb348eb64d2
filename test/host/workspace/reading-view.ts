import type * as Obsidian from "obsidian";
import { Component } from "../base/component";
import { guarded } from "../base/errors";
import { frontmatterOf, getFrontMatterInfo } from "../files/frontmatter";
import { nameOf } from "../files/paths";
import { renderBlocks, type Section } from "./markdown";
import { drawHeader } from "./properties";

function renderFrontmatter(parent: HTMLElement, yaml: string): HTMLElement {
  const section = parent.createDiv("el-pre mod-frontmatter mod-ui");
  const pre = section.createEl("pre", "frontmatter");
  pre.createEl("code", { text: yaml });
  pre.hide();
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

  drawHeader(sizer.createDiv("mod-header mod-ui"), nameOf(sourcePath).replace(/\.md$/, ""), text);

  const { exists, frontmatter: yaml, to, contentStart } = getFrontMatterInfo(text);
  const lineAt = (offset: number) => text.slice(0, offset).split("\n").length - 1;
  const sections: Section[] = [
    ...(exists ? [{ el: renderFrontmatter(sizer, yaml), lineStart: 0, lineEnd: lineAt(to) }] : []),
    ...renderBlocks(sizer, text.slice(contentStart), lineAt(contentStart)),
  ];

  const frontmatter = frontmatterOf(text);
  for (const { el, lineStart, lineEnd } of sections) {
    const context: Obsidian.MarkdownPostProcessorContext = {
      docId: sourcePath,
      sourcePath,
      frontmatter,
      addChild: (child) => void owner.addChild(child as unknown as Component),
      getSectionInfo: () => ({ text, lineStart, lineEnd }),
    };
    for (const process of processors) guarded(() => process(el, context));
  }
  return owner;
}
