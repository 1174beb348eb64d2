import { HAS_FIGURE } from "../../base/scan";
import type { Block } from "../../markdown/blocks";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { isMeasuring } from "../../measure/units";

function heading(text: string, at: Block): Block {
  return { ...at, type: "heading", text, depth: 1, to: at.from, quoted: false };
}

/** Headings below the implied ones, whatever level their writer chose. */
function demoted(blocks: readonly Block[]): Block[] {
  return blocks.map((block) =>
    block.type === "heading" ? { ...block, depth: Math.max(block.depth, 2) } : block,
  );
}

/** RecipeMD: ingredients stand between two rules with their amounts in italics, and steps follow. */
function recipeMd(blocks: readonly Block[]): Block[] | null {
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

/** A list that is mostly kitchen measures, followed by numbered steps or a method's heading. */
function bareList(blocks: readonly Block[], stepsFrom: number | null): Block[] | null {
  const first = blocks.findIndex(({ type, numbered }) => type === "item" && !numbered);
  const opening = blocks[first];
  if (!opening || (stepsFrom !== null && opening.from > stepsFrom)) return null;
  const end = blocks.findIndex(
    (block, i) => i > first && (stepsFrom === null ? block.numbered : block.from >= stepsFrom),
  );
  const closing = blocks[end];
  const between = blocks.slice(first, end);
  const items = closing ? between.filter(({ type }) => type === "item") : [];
  const measured = items.filter(({ text }) => isMeasuring(parseIngredient(text).unit));
  if (!closing || measured.length < 2 || measured.length * 2 < items.length) return null;
  const steps =
    stepsFrom === null ? [heading("Steps", closing), ...demoted(blocks.slice(end))] : blocks.slice(end);
  return [...blocks.slice(0, first), heading("Ingredients", opening), ...demoted(between), ...steps];
}

/** Adds the headings that a note's layout implies. Null when it has no such layout. */
export function withImpliedHeadings(blocks: readonly Block[], stepsFrom: number | null): Block[] | null {
  return recipeMd(blocks) ?? bareList(blocks, stepsFrom);
}
