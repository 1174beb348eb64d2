import { fold, isUnspaced } from "../../base/text";
import type { SectionRole } from "../../language/ids";
import { WORDS } from "../../language/vocabulary";
import type { Block } from "../../markdown/blocks";
import type { HeadingRole, Lexicon } from "../lexicon";
import { isLabel, isTagLine, startsWithFigure } from "../line-shapes";
import { isIngredientTable } from "./ingredient-table";
import { namesGroup, titleText } from "./titles";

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
  /** Its role follows from its shape, or from a person's choice, and not from a known heading. */
  readonly guessed?: boolean;
}

/** Below every heading. */
export const LABEL_LEVEL = 7;

function hasContent(section: Section): boolean {
  return section.groups.some(({ blocks }) =>
    blocks.some(
      ({ type, text }) =>
        type === "item" ||
        type === "row" ||
        (/^\d.* \p{L}/u.test(text.slice(0, 40)) && !WORDS.people.isIn(fold(text))),
    ),
  );
}

function isListing({ role }: Section): boolean {
  return role === "ingredients" || role === "amounts";
}

/** Whether the rest of a heading only tells it from its like: "for the sauce", "2". */
function isQualifier(rest: string): boolean {
  return namesGroup(rest) || /^\d/.test(rest);
}

class Outliner {
  readonly sections: Section[] = [];
  private readonly headings: Block[] = [];
  /** A callout interrupts a section, which goes on after it. */
  private interrupted: Section | null = null;
  /** The ingredient groups have headings of the section's own level. */
  private flat = false;
  /** Items of a list serve as headings. */
  private isOutline = false;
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
    else if (this.isBulletedHeading(block, next)) this.heading(block, LABEL_LEVEL, next);
    else if (block.type !== "text" || !this.label(block, next)) this.content(block);
  }

  /** "Ingredients" in an outline, or "■材料", whose square is no bullet. */
  private isBulletedHeading({ type, numbered, text, depth }: Block, next: Block | undefined): boolean {
    const isParent = next?.type === "item" && next.depth > depth + 1;
    if (
      type !== "item" ||
      numbered ||
      depth > 1 ||
      text.length > 20 ||
      !(
        isParent ||
        (isUnspaced(text.charAt(0)) && (this.current.role === null || this.current.level === LABEL_LEVEL))
      )
    )
      return false;
    const known = text.includes("](") || text.includes("[[") ? null : this.lexicon.heading(text);
    if (known?.rest !== "" || known.role === this.current.role) return false;
    // Below a real heading, "Preparation" is a stage of the method or a group of the list.
    const mayOpen = this.current.role === null || this.isOutline || !isParent;
    const opens = mayOpen && (known.role === "ingredients" || known.role === "steps");
    this.isOutline ||= opens;
    return opens;
  }

  private content(block: Block): void {
    const mayOpenList = !isListing(this.current) && this.current.role !== "other";
    if (block.header && mayOpenList && isIngredientTable(block)) {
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
    const title = block.text || (block.kind ?? "");
    const known = this.lexicon.heading(title);
    this.open(
      block,
      known?.role ?? "other",
      LABEL_LEVEL,
      known?.rest ?? "",
      known ? titleText(title) : undefined,
    );
  }

  /** Whether the line was taken as a heading. */
  private label(block: Block, next: Block | undefined): boolean {
    if (block.depth >= 2) return false;
    const marked = isLabel(block.text);
    if (this.namesSection(block, marked, next)) this.heading(block, LABEL_LEVEL, next);
    else if (marked && this.labelsGroup(block, next)) this.addGroup(titleText(block.text));
    else return false;
    return true;
  }

  /** Whether a line of text is a known heading. `marked` says that it is bold or ends in a colon. */
  private namesSection({ text }: Block, marked: boolean, next: Block | undefined): boolean {
    const { role, groups } = this.current;
    const known = marked || text.length < 30 ? this.lexicon.heading(text) : null;
    // "#ingredients" below that heading is a tag. Elsewhere it is the heading, typed in haste.
    if (!known || (known.role === role && isTagLine(text))) return false;
    // "Preparation:" above "10 min" is a fact.
    if (
      known.role === "steps" &&
      next?.type === "text" &&
      next.text.length < 20 &&
      startsWithFigure(next.text)
    )
      return false;
    // "Mix the ingredients:" is a step.
    if (marked)
      return known.rest === "" || isQualifier(known.rest) || role === null || known.role === "nutrition";
    // A bare word right below a stage's heading belongs to that stage.
    const stage = role === "steps" ? groups.at(-1) : undefined;
    const opensStage = known.role === "other" && Boolean(stage?.name) && stage?.blocks.length === 0;
    return known.rest === "" && !opensStage && !/[.\d]/.test(text.replace(/[(（][^()（）]*[)）]$/, ""));
  }

  private labelsGroup({ text }: Block, next: Block | undefined): boolean {
    const { role } = this.current;
    if (role === null || role === "other" || role === "nutrition") return false;
    if (next?.type === "item" || next?.type === "row") return true;
    const isBold = /^\W*(?:\*\*|__)/.test(text);
    return (isBold || namesGroup(text)) && !this.lexicon.label(text);
  }

  private heading(block: Block, level: number, next?: Block): void {
    const title = titleText(block.text);
    const known = this.roleOf(block, level, next);
    if (this.isSubheading(known, level)) {
      this.addGroup(title);
    } else if (!known && this.isFlatGroup(title, level)) {
      this.flat ||= !hasContent(this.current);
      this.addGroup(title);
    } else {
      this.open(block, known?.role ?? null, level, known?.rest ?? "");
    }
    if (block.type !== "heading") return;
    while ((this.headings.at(-1)?.depth ?? 0) >= level) this.headings.pop();
    this.headings.push(block);
  }

  /** What a heading stands for. Null also where its place shows that a known word means something else. */
  private roleOf(block: Block, level: number, next: Block | undefined): HeadingRole | null {
    const { current } = this;
    const known = this.lexicon.heading(block.text);
    if (!known) return null;
    // A first heading such as "How to make pancakes" is the note's title.
    const isFirst = level === 1 && this.sections.length === 1;
    if (isFirst && known.rest && known.role !== "ingredients") return null;
    // "Assembly" below the ingredients, over a line with an amount, is one more group of them.
    const isInList = current.role === "ingredients" && level > current.level;
    const isOverAmount = next?.type === "item" && !next.numbered && startsWithFigure(next.text);
    return known.role === "steps" && isInList && isOverAmount ? null : known;
  }

  /** Whether a deeper heading only divides the current section. */
  private isSubheading(known: HeadingRole | null, level: number): boolean {
    const { role, level: outer } = this.current;
    if (level <= outer || role === null) return false;
    if (!known) return true;
    const isWeak = known.rest !== "" || level === LABEL_LEVEL;
    if (known.role === role) return isWeak;
    // "Mix the dry ingredients" under the method is a part of the method.
    if (role === "steps") return known.rest !== "" && known.role !== "other" && !isQualifier(known.rest);
    // Once the recipe has its ingredients, those named in a tip or a variation are not its own.
    const isInRemarks = role === "other" && isWeak && known.role !== "nutrition";
    return isInRemarks && this.sections.some((section) => section.role === "ingredients");
  }

  /** Whether an unknown heading of the list's own level is one of its groups. */
  private isFlatGroup(title: string, level: number): boolean {
    const { current } = this;
    if (!isListing(current) || level !== current.level) return false;
    return this.flat || !hasContent(current) || namesGroup(title);
  }

  private addGroup(name: string): void {
    this.current.groups.push({ name, blocks: [] });
  }
}

/** Sorts a body's lines into sections by their headings, labels and callout titles. */
export function readSections(blocks: readonly Block[], lexicon: Lexicon): Section[] {
  const outliner = new Outliner(lexicon);
  blocks.forEach((block, i) => outliner.add(block, blocks[i + 1]));
  return outliner.sections;
}
