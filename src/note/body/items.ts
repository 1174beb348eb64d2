import type { Range } from "../../base/edit";
import { remembered } from "../../base/remember";
import { fold, oneLine } from "../../base/text";
import { identify } from "../../food/identify";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { type Block, cellsOf, isEmptyLine } from "../../markdown/blocks";
import { plainText, withoutLeadingEmoji } from "../../markdown/markup";
import { type Ingredient, isWithdrawn, parseIngredient } from "../../measure/ingredient/ingredient";
import { columnRole } from "../lexicon";
import { isLabel, isSentence, isTagLine, startsWithFigure, statesAmount } from "../line-shapes";
import { batchOf, rowReader } from "./ingredient-table";
import type { Group, Section } from "./sections";
import { namesGroup, namesPart, titleText } from "./titles";

/** An ingredient or a piece of equipment, and the line that names it. */
export interface Item extends Range {
  readonly markdown: string;
  readonly ingredient: Ingredient;
  readonly checked: boolean;
  /** Its heading, label or column says that its amount is for one person. */
  readonly perPerson: boolean;
}

interface RawItem extends Range {
  text: string;
  readonly group: string | null;
  readonly perPerson: boolean;
  readonly checked: boolean;
}

/** A stray number, or a credit. */
const NO_FOOD = pattern`^\d+\.?$|^${WORDS.credits} `;

/** With neither a link nor an amount, an item may be a group's name or a remark. */
function isOnlyWords(text: string): boolean {
  // A Japanese recipe calls a group "A", which is no English article.
  return !text.includes("[[") && (/^\W*[A-Z]\W*$/.test(text) || !statesAmount(text));
}

/** "For the sauce:", "**Sauce:**" or "SAUCE:", typed as an item of the list. */
function isGroupLabel(text: string): boolean {
  if (!/[:：]\W{0,3}$/.test(text.slice(-5)) || !isLabel(text) || statesAmount(text)) return false;
  const title = titleText(text);
  return namesGroup(title) || text.startsWith("**") || /^\p{Lu}[\p{Lu} &]+$/u.test(title);
}

/** Beside a list, a line that starts with a figure is an item that lost its bullet if it has a unit or few words. */
function readsAsItem(text: string): boolean {
  return text.length < 100 && (parseIngredient(text).unit !== null || /^\S+(?: \p{L}+){1,3}$/u.test(text));
}

const saysPerPerson = remembered((title) => WORDS.perPerson.isIn(fold(title)));

class GroupReader {
  readonly drafts: RawItem[] = [];
  private group: string | null;
  private readRow = rowReader([], () => null);
  /** The item that names the current group of nested items. */
  private parent: Block | null = null;
  private last: Block | null = null;
  private isColumnPerPerson = false;

  constructor(
    private readonly source: Group,
    private readonly hasList: boolean,
    private readonly servings: () => number | null,
  ) {
    this.group = source.name;
    source.blocks.forEach((block, i) => {
      if (block.type === "row") this.row(block);
      else if (block.type === "item") this.item(block, i);
      else if (block.type === "text") this.text(block, i);
    });
  }

  private push(block: Block, text: string): void {
    if (isEmptyLine(text) || NO_FOOD.test(fold(text.slice(0, 40)).replace(/[*_]/g, ""))) return;
    this.drafts.push({
      text,
      group: this.group,
      perPerson: this.isColumnPerPerson || saysPerPerson(this.group ?? ""),
      checked: block.checked,
      from: block.from,
      to: block.to,
    });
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
      this.readRow = rowReader(cells, this.servings);
      const amounts = cells.filter((cell) => columnRole(cell) === "amount" || saysPerPerson(cell));
      this.isColumnPerPerson = saysPerPerson(amounts[0] ?? "");
      // A table with no header row starts with an ingredient.
      if (!cells.some(columnRole) && !cells.some(batchOf) && filled.some(startsWithFigure))
        this.push(block, this.readRow(cells));
    } else if (filled.length === 1 && (isLabel(only) || /^\*\*.*\*\*$/.test(only))) {
      this.group = titleText(only);
    } else if (!WORDS.total.at(fold(plainText(only)), 0)) {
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
      (isLabel(block.text) || children.length > 1 || children.some(({ text }) => statesAmount(text)));
    if (opensGroup && isOnlyWords(block.text)) {
      [this.parent, this.group] = [block, titleText(block.text)];
      this.last = null;
    } else if (isGroupLabel(block.text)) {
      this.group = titleText(block.text);
    } else if (this.last && block.depth > this.last.depth + 1 && isOnlyWords(block.text)) {
      this.join(block.text, ", ");
    } else {
      this.push(block, block.text);
    }
  }

  /** A short line beside bullets is a food that lost its bullet, or the name of the list below it. */
  private besideList(block: Block, index: number): void {
    const { text } = block;
    const line = parseIngredient(text);
    const { blocks } = this.source;
    const isOverList = (at: number): boolean =>
      blocks[at]?.type === "text" && ["item", "row"].includes(blocks[at + 1]?.type ?? "");
    const food = identify(line)?.food;
    // What follows no longer goes on from the item above.
    this.last = null;
    const isShort = text.split(" ").length <= 5 && !isSentence(text) && !/[!?]$|^[!<(]|[:：]./.test(text);
    if (!isOverList(index) || line.amount !== null || !isShort) {
      const isInGroup = isShort && !block.spaced && namesPart(this.group ?? "");
      if ((food && !isSentence(text)) || isInGroup) this.push(block, text);
      return;
    }
    const below = blocks.slice(index + 1, index + 20);
    const isName =
      !food ||
      namesPart(text) ||
      /^[*_]/.test(text) ||
      below[0]?.type === "row" ||
      blocks.slice(0, 100).some((other, at) => at !== index && isOverList(at)) ||
      below.some((other) => fold(other.text).includes(fold(line.name)));
    if (isName) this.group = titleText(text);
    else this.push(block, text);
  }

  /** "To serve", set off by a blank line, above lines with no bullets. */
  private opensLines({ text, spaced }: Block, index: number): boolean {
    const next = this.source.blocks[index + 1];
    const isOverLine = next?.type === "text" && !next.spaced;
    return (
      spaced &&
      isOverLine &&
      text.length < 30 &&
      !/[\d,]/.test(text) &&
      namesPart(text) &&
      !identify(parseIngredient(text))
    );
  }

  private text(block: Block, index: number): void {
    if ((block.quoted && this.hasList) || isTagLine(block.text)) return;
    const bulleted = withoutLeadingEmoji(block.text) !== block.text;
    const follows = this.last?.type === "item" && !block.spaced;
    const starts = startsWithFigure(withoutLeadingEmoji(block.text));
    if (follows && (block.depth > 1 || (!starts && !bulleted && /^[\p{Ll}(]/u.test(block.text))))
      this.join(block.text, " ");
    else if (!starts && (isLabel(block.text) || this.opensLines(block, index)))
      [this.group, this.last] = [titleText(block.text), null];
    else if (this.hasList ? starts && readsAsItem(block.text) : starts || block.text.length < 200) {
      // "flour, eggs, milk" on one line is three ingredients.
      const parts = this.source.blocks.length === 1 && !starts ? block.text.split(/, |，|、/) : [];
      for (const part of parts.length > 2 ? parts : [block.text]) this.push(block, part);
    } else if (this.hasList && block.text.length < 100) this.besideList(block, index);
  }
}

/** Checking a note whose two lists agree to the letter parses no line. */
class LazyItem implements Item {
  private parsed: Ingredient | undefined;

  constructor(
    readonly markdown: string,
    private readonly group: string | null,
    readonly checked: boolean,
    readonly perPerson: boolean,
    readonly from: number,
    readonly to: number,
  ) {}

  get ingredient(): Ingredient {
    return (this.parsed ??= parseIngredient(oneLine(this.markdown), this.group));
  }
}

/** Every line of an ingredient or equipment section. `isFact` tells lines such as "Serves 4" apart. */
export function readItems(
  section: Section,
  isFact: (block: Block) => boolean,
  servings: () => number | null,
): Item[] {
  const hasList = section.groups.some(({ blocks }) =>
    blocks.some(({ type }) => type === "item" || type === "row"),
  );
  const sectionGroup =
    !/\d/.test(section.qualifier) && /^[ -~]+$/.test(section.qualifier) ? section.title : null;
  return section.groups
    .flatMap(
      ({ name, blocks }) =>
        new GroupReader(
          { name: name ?? sectionGroup, blocks: blocks.filter((block) => !isFact(block)) },
          hasList,
          servings,
        ).drafts,
    )
    .filter(({ text }) => !isWithdrawn(text))
    .map(
      ({ text, group, checked, perPerson, from, to }) =>
        new LazyItem(text, group, checked, perPerson || saysPerPerson(section.title), from, to),
    );
}
