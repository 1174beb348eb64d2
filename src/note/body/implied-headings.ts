import { HAS_FIGURE } from "../../base/scan";
import type { Block } from "../../markdown/blocks";

function heading(text: string, at: Block): Block {
  return { ...at, type: "heading", text, depth: 1, to: at.from, quoted: false };
}

/** Headings below the implied ones, whatever level their writer chose. */
function demoted(blocks: readonly Block[]): Block[] {
  return blocks.map((block) =>
    block.type === "heading" ? { ...block, depth: Math.max(block.depth, 2) } : block,
  );
}

/**
 * Adds the headings that RecipeMD implies: ingredients stand between two rules with their amounts in italics, and steps
 * follow. Null for any other layout.
 */
export function withRecipeMdHeadings(blocks: readonly Block[]): Block[] | null {
  const first = blocks.findIndex(({ type }) => type === "rule");
  const opening = blocks[first];
  if (!opening) return null;
  const rest = blocks.slice(first + 1);
  const second = rest.findIndex(({ type }) => type === "rule");
  const between = second < 0 ? rest : rest.slice(0, second);
  if (
    !between.some(
      ({ type, text }) => type === "item" && /^[*_]/.test(text) && HAS_FIGURE.test(text.slice(1, 3)),
    )
  )
    return null;
  const closing = rest[second];
  const steps = closing ? [heading("Steps", closing), ...demoted(rest.slice(second + 1))] : [];
  return [...blocks.slice(0, first), heading("Ingredients", opening), ...demoted(between), ...steps];
}
