import type * as Obsidian from "obsidian";
import { parse } from "yaml";

export const getFrontMatterInfo: typeof Obsidian.getFrontMatterInfo = (content) => {
  const from = /^---\r?\n/.exec(content)?.[0].length ?? 0;
  const close = from ? /^--- *(\r?\n|$)/m.exec(content.slice(from)) : null;
  if (!close) return { exists: false, frontmatter: "", from: 0, to: 0, contentStart: 0 };
  const to = from + close.index;
  return { exists: true, frontmatter: content.slice(from, to), from, to, contentStart: to + close[0].length };
};

/** Undefined when the block is missing, broken or not a map. */
export function frontmatterOf(text: string): Obsidian.FrontMatterCache | undefined {
  try {
    const value: unknown = parse(getFrontMatterInfo(text).frontmatter, { logLevel: "error" });
    return value && typeof value === "object" && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
