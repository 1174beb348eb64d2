import type { SectionRole } from "../language/language";
import { fold, trimChars } from "../language/text";
import { phrases } from "../language/vocabulary";
import { HAS_FIGURE } from "../measure/amount";
import { plainText, withoutLeadingEmoji } from "../measure/markup";
import { type Block, cellsOf } from "./blocks";
import { columnRole, type Lexicon } from "./lexicon";

/** Lines under one sub-heading or label. */
export interface Group {
  readonly name: string | null;
  readonly blocks: Block[];
}

export interface Section {
  /** Null for the introduction, and under a heading that Larder does not know. */
  readonly role: SectionRole | null;
  readonly title: string;
  /** The title's words besides the known one. */
  readonly qualifier: string;
  readonly level: number;
  readonly quoted: boolean;
  /** The nearest heading of a higher level. */
  readonly parent: Block | null;
  readonly from: number;
  readonly groups: Group[];
}

/** Below every heading. */
const LABEL_LEVEL = 7;
const GROUP_FOR = phrases((language) => language.groupFor);

export function titleText(markdown: string): string {
  return trimChars(withoutLeadingEmoji(plainText(markdown)), " :：#-=");
}

/** A line that works as a heading: all bold, or a few words and a colon. */
export function isLabel(text: string): boolean {
  if (text.length > 90) return false;
  const line = withoutLeadingEmoji(text);
  if (/^(\*\*|__|==)(?:(?!\1).)+\1\*?[:：]?$/.test(line)) return !/[.!?]$/.test(plainText(line));
  return /[:：][*_]*$/.test(line) && line.split(" ").length <= 8;
}

export function namesGroup(title: string): boolean {
  return GROUP_FOR.at(fold(title), 0) !== null;
}

export function isIngredientTable(header: Block): boolean {
  const cells = cellsOf(header.text);
  const named = cells.some(
    (cell) => columnRole(cell) === "name" && !/^(?:name|item|food)/i.test(plainText(cell)),
  );
  return named && cells.some((cell) => columnRole(cell) === "amount");
}

function hasContent(section: Section): boolean {
  return section.groups.some(({ blocks }) =>
    blocks.some(
      ({ type, text }) =>
        type === "item" ||
        type === "row" ||
        (/^\d.* \p{L}/u.test(text.slice(0, 40)) && !/serv|portion/i.test(text)),
    ),
  );
}

class Outliner {
  readonly sections: Section[] = [];
  private readonly headings: Block[] = [];
  /** A callout interrupts a section, which goes on after it. */
  private interrupted: Section | null = null;
  /** The ingredient groups have headings of the section's own level. */
  private flat = false;
  private current: Section;

  constructor(private readonly lexicon: Lexicon) {
    this.current = {
      role: null,
      title: "",
      qualifier: "",
      level: 0,
      quoted: false,
      parent: null,
      from: 0,
      groups: [{ name: null, blocks: [] }],
    };
    this.sections.push(this.current);
  }

  add(block: Block, next: Block | undefined): void {
    if (this.interrupted && (!block.quoted || block.type === "callout")) {
      this.current = this.interrupted;
      this.interrupted = null;
    }
    if (block.type === "heading") this.heading(block, block.depth, next);
    else if (block.type === "callout") this.callout(block);
    else if (block.type !== "text" || !this.label(block, next)) this.content(block);
  }

  private content(block: Block): void {
    const listing = this.current.role === "ingredients" || this.current.role === "amounts";
    if (block.header && !listing && this.current.role !== "other" && isIngredientTable(block)) {
      this.open(block, "ingredients", LABEL_LEVEL, "", "");
    }
    this.current.groups.at(-1)?.blocks.push(block);
  }

  private open(
    block: Block,
    role: SectionRole | null,
    level: number,
    qualifier: string,
    title = titleText(block.text),
  ): void {
    const parent = [...this.headings].reverse().find((heading) => heading.depth < level) ?? null;
    if (block.quoted) this.interrupted ??= this.current;
    this.current = {
      role,
      title,
      qualifier,
      level,
      quoted: block.quoted,
      parent,
      from: block.from,
      groups: [{ name: null, blocks: [] }],
    };
    this.sections.push(this.current);
    this.flat = false;
  }

  private callout(block: Block): void {
    // With no title, right below the heading, it only frames the list.
    if (!block.text && this.current.role === "ingredients" && !hasContent(this.current)) return;
    const known = this.lexicon.heading(block.text);
    this.open(block, known?.role ?? "other", LABEL_LEVEL, known?.rest ?? "");
  }

  /** Whether the line was taken as a heading. */
  private label(block: Block, next: Block | undefined): boolean {
    const marked = isLabel(block.text);
    const known = marked || block.text.length < 30 ? this.lexicon.heading(block.text) : null;
    const follows = next?.type === "item" || next?.type === "row";
    // "Preparation:" above "10 min" is a fact, and "Mix the ingredients:" is a step.
    const isFact =
      next?.type === "text" &&
      next.text.length < 20 &&
      HAS_FIGURE.test(next.text.charAt(0)) &&
      known?.role === "steps";
    const named =
      known &&
      (known.rest === "" ||
        (marked && (this.current.role === null || known.role === "nutrition")) ||
        namesGroup(known.rest) ||
        /^\d/.test(known.rest));
    // A bare word right below a stage's heading belongs to that stage.
    const stage = this.current.role === "steps" ? this.current.groups.at(-1) : undefined;
    const opensStage =
      !marked && known?.role === "other" && Boolean(stage?.name) && stage?.blocks.length === 0;
    if (
      named &&
      !isFact &&
      !opensStage &&
      (marked || (known.rest === "" && !/[.\d]/.test(block.text))) &&
      block.depth < 2
    ) {
      this.heading(block, LABEL_LEVEL);
      return true;
    }
    const { role } = this.current;
    if (!marked || block.depth >= 2 || role === null || role === "other" || role === "nutrition")
      return false;
    if (!follows && !/^\W*(?:\*\*|__)/.test(block.text) && !namesGroup(block.text)) return false;
    if (this.lexicon.label(block.text) && !follows) return false;
    this.current.groups.push({ name: titleText(block.text), blocks: [] });
    return true;
  }

  private heading(block: Block, level: number, next?: Block): void {
    const { current } = this;
    const title = titleText(block.text);
    // A first heading such as "How to make pancakes" is the note's title.
    const isTitle = level === 1 && this.sections.length === 1;
    const found = this.lexicon.heading(block.text);
    // "Assembly" below the ingredients, over a line with an amount, is one more group of them.
    const lists =
      current.role === "ingredients" &&
      level > current.level &&
      found?.role === "steps" &&
      next?.type === "item" &&
      !next.numbered &&
      HAS_FIGURE.test(next.text.charAt(0));
    const known = lists || (isTitle && found?.rest && found.role !== "ingredients") ? null : found;
    const within = level > current.level && current.role !== null;
    const listing = current.role === "ingredients" || current.role === "amounts";
    // "Mix the dry ingredients" under the method is a part of the method.
    const incidental =
      known !== null &&
      known.rest !== "" &&
      current.role === "steps" &&
      known.role !== "other" &&
      !namesGroup(known.rest) &&
      !/^\d/.test(known.rest);
    if (
      within &&
      (!known || (known.role === current.role && (known.rest !== "" || level === LABEL_LEVEL)) || incidental)
    ) {
      current.groups.push({ name: title, blocks: [] });
    } else if (
      !known &&
      listing &&
      level === current.level &&
      (this.flat || !hasContent(current) || namesGroup(title))
    ) {
      this.flat ||= !hasContent(current);
      current.groups.push({ name: title, blocks: [] });
    } else if (
      within &&
      current.role === "other" &&
      (level === LABEL_LEVEL || known?.rest) &&
      known?.role !== "nutrition" &&
      this.sections.some(({ role }) => role === "ingredients")
    ) {
      current.groups.push({ name: title, blocks: [] });
    } else {
      this.open(block, known?.role ?? null, level, known?.rest ?? "");
    }
    if (block.type !== "heading") return;
    while ((this.headings.at(-1)?.depth ?? 0) >= level) this.headings.pop();
    this.headings.push(block);
  }
}

/** Sorts a body's lines into sections by their headings, labels and callout titles. */
export function readSections(blocks: readonly Block[], lexicon: Lexicon): Section[] {
  const outliner = new Outliner(lexicon);
  blocks.forEach((block, i) => outliner.add(block, blocks[i + 1]));
  return outliner.sections;
}
