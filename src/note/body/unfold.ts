import { HAS_FIGURE } from "../../base/scan";
import { fold } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import { type Block, cellsOf } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { columnRole, type Lexicon } from "../lexicon";
import { isSentence, startsWithFigure, statesAmount } from "../line-shapes";
import { isFoodLine } from "./shape";
import { namesComponent, namesPart, titleText } from "./titles";

// Layouts that put several ingredients on one line, or one on two, as one block for each.

const LONGEST_LINE = 600;
/** "Sauce: …", "**Sauce:** …", "**Sauce**: …" or "[재료] …" */
const INLINE_LABEL =
  /^(?:[*_]{0,2}[^:：,.\d[\]]{2,40}?[*_]{0,2}[:：][*_]{0,2}(?: |(?=[^ -~]))|[[【][^\]】[ -~]{1,10}[\]】] ?)(?=\S)/;
/** A comma outside brackets and numbers. */
const COMMA = /(?:, |[，、])(?![^()（）]*[)）])/;

/** Parts of a block's text, in their order, as blocks. */
function pieces(block: Block, texts: readonly string[], form: Partial<Block>): Block[] {
  let at = 0;
  return texts.map((text) => {
    const start = Math.max(block.text.indexOf(text, at), 0);
    at = start + text.length;
    return {
      ...block,
      spaced: false,
      header: false,
      ...form,
      text,
      from: block.from + start,
      to: block.from + at,
    };
  });
}

/** The foods of a line such as "2 tbsp soy sauce, 1 tbsp honey". A remark stays with the food before it. */
function foodsListed(text: string): string[] {
  const parts: string[] = [];
  let from = 0;
  let at = 0;
  for (const piece of text.split(COMMA)) {
    const start = text.indexOf(piece, at);
    at = start + piece.length;
    const line = parseIngredient(piece);
    const isFood = isFoodLine(line) || (line.amount !== null && line.unit !== null && line.name !== "");
    if (parts.length === 0 && (!isFood || WORDS.orders.at(fold(piece), 0))) return [];
    if (isFood) from = start;
    parts[parts.length - (isFood ? 0 : 1)] = text.slice(from, at).replace(/\.$/, "");
  }
  return parts.some(isSentence) ? [] : parts;
}

function inline(block: Block, lexicon: Lexicon): Block[] | null {
  const lead = block.numbered ? undefined : INLINE_LABEL.exec(block.text)?.[0];
  if (!lead) return null;
  const known = lexicon.heading(lead);
  const role = known?.rest === "" && block.type === "text" ? known.role : null;
  const label = {
    ...block,
    text: `${titleText(lead).replace(/^\[|\]$/g, "")}:`,
    to: block.from + lead.trimEnd().length,
  };
  const rest = block.text.slice(lead.length);
  if (role === "steps")
    return isSentence(rest) || (/\.$/.test(rest) && !startsWithFigure(rest))
      ? [label, ...pieces(block, [rest], {})]
      : null;
  if (known?.role !== "ingredients" && !namesPart(label.text)) return null;
  const [, list = rest, more] = /^(.*?\p{L}{3})\. (\p{Lu}.*)$/u.exec(rest) ?? [];
  const foods = foodsListed(list);
  // "Garnish: parsley, chives" is a line of a list as it stands.
  const isGroup =
    block.type === "item"
      ? foods.filter(statesAmount).length > 1 && !more
      : foods.length > 1 || (foods.some(statesAmount) && !WORDS.optional.isIn(fold(lead)));
  if (!isGroup) return null;
  const items = pieces(block, foods, { type: "item", depth: block.depth + (block.type === "item" ? 2 : 0) });
  return [label, ...items, ...pieces(block, more ? [more] : [], { spaced: true })];
}

/** "6 oz flour    3 oz butter" */
function inColumns(block: Block): Block[] | null {
  const columns = block.text.split(/ {3,}|\t+/);
  const isWhole = (text: string): boolean => startsWithFigure(text) && isFoodLine(parseIngredient(text));
  return columns.length > 1 && columns.every(isWhole) ? pieces(block, columns, {}) : null;
}

/** A table with the same columns twice, or with a whole line in each cell, has two lists side by side. */
function sideBySide([header, ...rows]: readonly Block[]): Block[] | null {
  const titles = cellsOf(header?.text ?? "");
  if (!header || titles.length < 2) return null;
  const roles = titles.map(columnRole);
  const width = roles.findIndex((role, i) => i > 0 && role !== null && role === roles[0]);
  if (width > 1 && titles.length % width === 0 && roles.includes("name")) {
    const part = (row: Block, from: number): Block => ({
      ...row,
      text: `| ${cellsOf(row.text)
        .slice(from, from + width)
        .join(" | ")} |`,
    });
    const starts = titles.flatMap((_, i) => (i % width === 0 ? i : []));
    return [part(header, 0), ...starts.flatMap((from) => rows.map((row) => part(row, from)))];
  }
  const cells = rows.flatMap(({ text }) => cellsOf(text)).filter(Boolean);
  if (roles.some(Boolean) || titles.some(startsWithFigure) || !cells[0] || !startsWithFigure(cells[0]))
    return null;
  const firstRow = cellsOf(rows[0]?.text ?? "");
  if (!firstRow.every((cell) => isFoodLine(parseIngredient(cell))) || !firstRow.every(statesAmount))
    return null;
  return titles.flatMap((title, i) => [
    ...(title ? [{ ...header, type: "text", header: false, text: `${plainText(title)}:` } as const] : []),
    ...rows.flatMap((row) =>
      pieces(
        row,
        cellsOf(row.text)
          .slice(i, i + 1)
          .filter(Boolean),
        { type: "item" },
      ),
    ),
  ]);
}

/** A page that is copied may put an amount on a line of its own: above its food, or in Japanese below it. */
function joined(block: Block, next: Block | undefined): Block | null {
  if (
    next?.type !== "text" ||
    block.text.length > 30 ||
    !(startsWithFigure(block.text) || startsWithFigure(next.text))
  )
    return null;
  const text = `${block.text} ${next.text}`;
  const isAbove =
    /^[\d¼-¾⅐-⅞/ .]+$/.test(block.text) &&
    !/\.$/.test(block.text) &&
    /^\p{Ll}/u.test(next.text) &&
    !isSentence(next.text);
  const isBelow =
    !HAS_FIGURE.test(block.text) && !next.spaced && /^[\d¼-¾/.,]+ ?\p{L}{1,4}$/u.test(next.text);
  const line = isAbove || isBelow ? parseIngredient(text) : null;
  return line && line.amount !== null && (isAbove || (line.unit !== null && isFoodLine(line)))
    ? { ...block, text, to: next.to }
    : null;
}

export function unfolded(blocks: readonly Block[], lexicon: Lexicon): Block[] {
  const result: Block[] = [];
  for (let i = 0; i < blocks.length; i++) {
    const block = blocks[i];
    if (!block) continue;
    const { type, text } = block;
    let parts: Block[] | null = null;
    if (block.header) {
      let end = i + 1;
      while (blocks[end]?.type === "row" && !blocks[end]?.header) end++;
      parts = sideBySide(blocks.slice(i, end));
      if (parts) i = end - 1;
    } else if (text.length < LONGEST_LINE && (type === "text" || type === "item")) {
      const pair = type === "text" ? joined(block, blocks[i + 1]) : null;
      const above = result.at(-1);
      const isBelowPart =
        type === "text" && above?.type === "heading" && text.includes(", ") && namesComponent(above.text);
      const foods = isBelowPart ? foodsListed(text) : [];
      if (pair) i++;
      parts = pair
        ? [pair]
        : foods.length > 2
          ? pieces(block, foods, { type: "item" })
          : (inline(block, lexicon) ?? inColumns(block));
    }
    for (const part of parts ?? [block]) result.push(part);
  }
  return result;
}
