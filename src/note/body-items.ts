import { fold, oneLine } from "../language/text";
import { HAS_FIGURE } from "../measure/amount";
import { type Ingredient, joinQuantity, parseIngredient } from "../measure/ingredient";
import { plainText, withoutLeadingEmoji } from "../measure/markup";
import { readUnit } from "../measure/units";
import { type Block, cellsOf } from "./blocks";
import type { Range } from "./edit";
import { columnRole } from "./lexicon";
import type { Group, Section } from "./sections";
import { isLabel, namesGroup, titleText } from "./titles";

/** An ingredient or a piece of equipment, and the line that names it. */
export interface Item extends Range {
  readonly markdown: string;
  readonly ingredient: Ingredient;
  readonly checked: boolean;
}

interface Draft extends Range {
  text: string;
  readonly group: string | null;
  readonly checked: boolean;
}

/** A stray number, or a credit. */
const NO_FOOD = /^\d+\.?$|^(?:recipe |adapted |inspired |based ){1,2}(?:from|by|on) /i;

/** Nothing, or only a template's placeholder or a picture. */
export function isEmptyLine(markdown: string): boolean {
  if (/^[\p{L}\p{N}]/u.test(markdown)) return false;
  return !/[\p{L}\p{N}]/u.test(plainText(markdown).replace(/\{\{[^{}]*\}\}/g, ""));
}

function isMeasured(text: string): boolean {
  return parseIngredient(text).amount !== null;
}

/** The unit that a header gives its whole column: "Quantity, g". */
function columnUnit(header: string): string {
  const word = /[,(] ?([^,()]+)\)?$|^(grams)$/i.exec(plainText(header))?.slice(1).find(Boolean) ?? "";
  return word && readUnit(word, fold(word), 0)?.to === word.length ? word : "";
}

/** Makes a reader that turns each row of a table into an ingredient line. */
function rowReader(header: readonly string[]): (cells: readonly string[]) => string {
  const roles = header.map(columnRole);
  const amounts = roles.flatMap((role, i) => (role === "amount" ? [i] : []));
  const name = roles.includes("name") ? roles.indexOf("name") : roles.findIndex((role) => role === null);
  if (amounts.length === 0 && !roles.includes("name")) return (cells) => cells.filter(Boolean).join(" ");
  return (cells) => {
    const filled = (i: number): boolean => !isEmptyLine(cells[i] ?? "");
    const food = cells[name] ?? "";
    const others = header.flatMap((_, i) =>
      roles[i] === null && /^(?:other|)$/i.test(header[i] ?? "") && i !== name ? [i] : [],
    );
    const [first, second] = [...amounts, ...(amounts.length === 0 || !amounts.some(filled) ? others : [])]
      .filter(filled)
      .map((i) => {
        const amount = plainText(cells[i] ?? "");
        const unit = /[\d½¼¾]$/.test(amount)
          ? (cells[roles.indexOf("unit")] ?? columnUnit(header[i] ?? ""))
          : "";
        return `${amount} ${unit}`.trim();
      });
    const notes = cells.filter((_, i) => roles[i] === "note" && filled(i));
    // A second column of weight or volume says the same again; one under another heading may be another batch.
    const again = second && !amounts.some((i) => HAS_FIGURE.test(header[i] ?? "")) ? ` (${second})` : "";
    return isEmptyLine(food) ? "" : [first ? joinQuantity(first + again, food) : food, ...notes].join(", ");
  };
}

class GroupReader {
  readonly drafts: Draft[] = [];
  private group: string | null;
  private readRow = rowReader([]);
  /** The item that names the current group of nested items. */
  private parent: Block | null = null;
  private last: Block | null = null;

  constructor(
    private readonly source: Group,
    private readonly hasList: boolean,
  ) {
    this.group = source.name;
    source.blocks.forEach((block, i) => {
      if (block.type === "row") this.row(block);
      else if (block.type === "item") this.item(block, i);
      else if (block.type === "text") this.text(block);
    });
  }

  private push(block: Block, text: string): void {
    if (isEmptyLine(text) || NO_FOOD.test(text.slice(0, 40).replace(/[*_]/g, ""))) return;
    this.drafts.push({ text, group: this.group, checked: block.checked, from: block.from, to: block.to });
    this.last = block;
  }

  private join(text: string, separator: string): void {
    const draft = this.drafts.at(-1);
    if (draft && !isEmptyLine(text)) draft.text += separator + text;
  }

  private row(block: Block): void {
    const cells = cellsOf(block.text);
    const filled = cells.filter((cell) => !isEmptyLine(cell));
    const [only = ""] = filled;
    if (block.header) {
      this.readRow = rowReader(cells);
      // A table with no header row starts with an ingredient.
      if (!cells.some(columnRole) && filled.some((cell) => HAS_FIGURE.test(cell.charAt(0))))
        this.push(block, this.readRow(cells));
    } else if (filled.length === 1 && (isLabel(only) || /^\*\*.*\*\*$/.test(only))) {
      this.group = titleText(only);
    } else if (!/^(?:total|sum|overall)\b/i.test(plainText(only))) {
      this.push(block, this.readRow(cells));
    }
  }

  private item(block: Block, index: number): void {
    if (this.parent && block.depth <= this.parent.depth) [this.parent, this.group] = [null, this.source.name];
    const children = this.source.blocks
      .slice(index + 1, index + 3)
      .filter((next, i, all) =>
        all.slice(0, i + 1).every(({ type, depth }) => type === "item" && depth > block.depth + 1),
      );
    const opensGroup =
      children.length > 0 &&
      (isLabel(block.text) || children.length > 1 || children.some(({ text }) => isMeasured(text)));
    if (opensGroup && !block.text.includes("[[") && !isMeasured(block.text)) {
      [this.parent, this.group] = [block, titleText(block.text)];
      this.last = null;
    } else if (
      /[:：]\W{0,3}$/.test(block.text.slice(-5)) &&
      isLabel(block.text) &&
      !isMeasured(block.text) &&
      (namesGroup(titleText(block.text)) || block.text.startsWith("**"))
    ) {
      this.group = titleText(block.text);
    } else if (
      this.last &&
      block.depth > this.last.depth + 1 &&
      !isMeasured(block.text) &&
      !block.text.includes("[[")
    ) {
      this.join(block.text, ", ");
    } else {
      this.push(block, block.text);
    }
  }

  private text(block: Block): void {
    if (block.quoted && this.hasList) return;
    const bulleted = withoutLeadingEmoji(block.text) !== block.text;
    const follows = this.last?.type === "item" && !block.spaced;
    const starts = HAS_FIGURE.test(withoutLeadingEmoji(block.text).charAt(0));
    if (follows && (block.depth > 1 || (!starts && !bulleted && /^[\p{Ll}(]/u.test(block.text))))
      this.join(block.text, " ");
    else if (isLabel(block.text) && !starts) this.group = titleText(block.text);
    else if (
      this.hasList
        ? starts &&
          block.text.length < 100 &&
          (parseIngredient(block.text).unit !== null || /^\S+(?: \p{L}+){1,3}$/u.test(block.text))
        : block.text.length < 200 || starts
    ) {
      // "flour, eggs, milk" on one line is three ingredients.
      const parts = this.source.blocks.length === 1 && !starts ? block.text.split(/, |，|、/) : [];
      for (const part of parts.length > 2 ? parts : [block.text]) this.push(block, part);
    }
  }
}

/** Checking a note whose two lists agree to the letter parses no line. */
class LazyItem implements Item {
  private parsed: Ingredient | undefined;

  constructor(
    readonly markdown: string,
    private readonly group: string | null,
    readonly checked: boolean,
    readonly from: number,
    readonly to: number,
  ) {}

  get ingredient(): Ingredient {
    return (this.parsed ??= parseIngredient(oneLine(this.markdown), this.group));
  }
}

/** Every line of an ingredient or equipment section. `isFact` tells lines such as "Serves 4" apart. */
export function readItems(section: Section, isFact: (block: Block) => boolean): Item[] {
  const hasList = section.groups.some(({ blocks }) =>
    blocks.some(({ type }) => type === "item" || type === "row"),
  );
  const sectionGroup =
    section.qualifier && !/\d/.test(section.qualifier) && /^[ -~]+$/.test(section.qualifier)
      ? section.title
      : null;
  return section.groups
    .flatMap(
      ({ name, blocks }) =>
        new GroupReader(
          { name: name ?? sectionGroup, blocks: blocks.filter((block) => !isFact(block)) },
          hasList,
        ).drafts,
    )
    .map(({ text, group, checked, from, to }) => new LazyItem(text, group, checked, from, to));
}
