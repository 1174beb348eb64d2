import type { Block } from "../../markdown/blocks";
import { isEmptyLine } from "../../markdown/blocks";
import { withoutLeadingEmoji } from "../../markdown/markup";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { hasFigureAtEnd, isLabel, isSentence, isTagLine, startsWithFigure, stepNumber } from "../line-shapes";
import { namesPart, titleText } from "./titles";

/** Lines of one form that follow one another. */
export interface Run {
  /** `lines` are short and have no bullet. `other` is neither food nor a step: a fact, a table, a picture. */
  readonly form: "bullets" | "numbered" | "lines" | "prose" | "other";
  /** The line above that names it. It is the first of `blocks`. */
  readonly label: string | null;
  readonly blocks: Block[];
  /** The text of each item or line. */
  readonly lines: string[];
}

const LONGEST_LABEL = 40;

function formOf(block: Block, isFact: (block: Block) => boolean): Run["form"] {
  const { type, text } = block;
  if (type === "item") return block.numbered ? "numbered" : isFact(block) ? "other" : "bullets";
  if (type !== "text" || isEmptyLine(text) || isTagLine(text) || /^(?:!\[|<|https?:)/.test(text))
    return "other";
  if (stepNumber(text.replace(/^[*_]+/, ""))?.worded) return "prose";
  if (isFact(block)) return "other";
  const line = withoutLeadingEmoji(text);
  if (!isSentence(line)) return hasFigureAtEnd(line) ? "lines" : "prose";
  // A long remark, or the point after "шт.", makes no sentence of a measured line.
  const isMeasured =
    (startsWithFigure(line) || (line.length < 60 && /\d ?\p{L}{1,3}\.(?: ?\p{L}\.)?$/u.test(line))) &&
    !/\p{L}{4}\. \p{Lu}/u.test(line);
  return isMeasured && parseIngredient(line).unit !== null ? "lines" : "prose";
}

/** A few words with no figure, as a heading has. */
function isShort({ type, text }: Block): boolean {
  return (
    type === "text" && text.length <= LONGEST_LABEL && !/[\d.!?。]/.test(text) && text.split(" ").length <= 4
  );
}

/** Cuts the lines below one heading into lists and paragraphs. */
export function runsOf(blocks: readonly Block[], isFact: (block: Block) => boolean): Run[] {
  const runs: Run[] = [];
  const forms = blocks.map((block) => formOf(block, isFact));
  let top = 0;
  let label: Block | null = null;
  for (const [i, block] of blocks.entries()) {
    const last = label ? undefined : runs.at(-1);
    const isList = last?.form === "bullets" || last?.form === "numbered";
    const isWithin =
      block.depth > top + 1 || (block.type === "text" && !block.spaced && /^[\p{Ll}(]/u.test(block.text));
    if (isList && isWithin && block.type !== "row") {
      last.blocks.push(block);
      if (block.type === "item" && last.form === "bullets") last.lines.push(block.text);
      continue;
    }
    const next = forms[i + 1];
    const isWords = (at: number): boolean => {
      const other = blocks[at];
      return other !== undefined && forms[at] === "prose" && isShort(other) && !isLabel(other.text);
    };
    const isOverWords = isWords(i + 1) && !blocks[i + 1]?.spaced;
    const opensGroup = isOverWords && isShort(block) && !label && namesPart(block.text);
    // "Salt" among lines with amounts is one of them, and several such words are a list.
    const isAmongLines =
      isWords(i) && !opensGroup && ((last?.form === "lines" && !block.spaced) || isOverWords);
    const form = isAmongLines ? "lines" : (forms[i] ?? "other");
    const isOverList = next === "bullets" || next === "numbered" || next === "lines";
    const isMarked = block.type === "text" && isLabel(block.text) && next !== undefined && next !== "other";
    if (!label && form === "prose" && (isMarked || opensGroup || (isOverList && isShort(block)))) {
      label = block;
    } else if (last?.form === form) {
      last.blocks.push(block);
      last.lines.push(block.text);
    } else {
      runs.push({
        form,
        label: label && titleText(label.text),
        blocks: label ? [label, block] : [block],
        lines: [block.text],
      });
      [label, top] = [null, block.depth];
    }
  }
  return runs;
}
