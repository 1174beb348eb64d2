import type { Range } from "../../base/edit";
import { once } from "../../base/remember";
import { flatMapped } from "../../base/values";
import type { Block } from "../../markdown/blocks";
import type { HeadingChoice } from "../../recipe/options";
import type { Lexicon } from "../lexicon";
import { type Run, runsOf } from "./runs";
import type { Group, Section } from "./sections";
import { asFoodList, asMethod, type FoodList, isForeign, type Method } from "./shape";
import { namesPart } from "./titles";

/** Text that looks like part of a recipe and was not read. The range is that of its first line. */
export interface Unread extends Range {
  /** Empty where it has none. */
  readonly heading: string;
  readonly looksLike: "ingredients" | "steps" | "recipe";
}

export type Role = "ingredients" | "steps";

/** A run in its place, and what becomes of it. */
export interface Placed {
  readonly run: Run;
  readonly section: Section;
  readonly group: Group;
  readonly heading: string;
  readonly from: number;
  readonly choice: HeadingChoice | null;
  readonly foods: () => FoodList;
  readonly method: () => Method;
  role: Role | null;
}

/** More than any recipe has. What lies beyond is left as its headings have it. */
const MOST_RUNS = 300;

export const isOpen = ({ role }: Section): boolean => role === null || role === "recipe";
export const isFilled = ({ groups }: Section): boolean => groups.some(({ blocks }) => blocks.length > 0);

/** A numbered list that goes on from an earlier one. */
export function isContinued(blocks: readonly Block[]): boolean {
  return (blocks.find(({ numbered }) => numbered)?.number ?? 0) > 1;
}

/** The lists and paragraphs of a note that no known heading accounts for. */
export class Layout {
  readonly unread: Unread[] = [];
  readonly placed: readonly Placed[];
  /** Those that no choice has settled. */
  readonly open: readonly Placed[];
  readonly namedList: Section | undefined;
  readonly namedSteps: Section | undefined;
  readonly isForeign: () => boolean;

  constructor(
    sections: readonly Section[],
    blocks: readonly Block[],
    private readonly lexicon: Lexicon,
    private readonly isFact: (block: Block) => boolean,
  ) {
    const filled = sections.filter(isFilled);
    this.namedList = filled.find(({ role }) => role === "ingredients");
    const holdsMethod = ({ role, from, groups }: Section): boolean =>
      role === "recipe" &&
      (from > (this.namedList?.from ?? Infinity) ||
        groups.some((group) => group.blocks.some(({ numbered }) => numbered)));
    this.namedSteps = filled.find(({ role }) => role === "steps") ?? filled.find(holdsMethod);
    this.isForeign = once(() => isForeign(blocks));
    const first = blocks.find(({ type }) => type === "heading");
    this.placed = flatMapped(filled, (section) => {
      // The note's title is no heading to choose by, and no group's name.
      const title = section.from === first?.from && first.depth === 1 ? "" : section.title;
      return flatMapped(this.doubtful(section), (group) => this.place(section, group, title));
    });
    this.open = this.placed.slice(0, MOST_RUNS).filter(({ choice }) => !choice);
  }

  /** Names a run as not read, once for each heading. */
  pass({ heading, run, group }: Placed, looksLike: Role): void {
    const [first] = run.blocks;
    const isSaid = this.unread.some(
      (each) => each.heading === heading && each.from >= (group.blocks[0]?.from ?? 0),
    );
    if (first && !isSaid) this.unread.push({ heading, looksLike, from: first.from, to: first.to });
  }

  /** The groups that may be other than their heading says. */
  private doubtful(section: Section): Group[] {
    const { role, groups, quoted, title } = section;
    if (isOpen(section)) return groups;
    if (role === "ingredients")
      return this.namedSteps ? groups.filter(({ name }) => this.lexicon.choice(name ?? "")) : groups;
    if (role === "steps") return groups.filter(({ name }) => name !== null || !this.namedList);
    if (role !== "other") return [];
    if (quoted && !this.lexicon.heading(title)) return groups;
    return groups.filter(({ name, blocks }) => (name !== null && namesPart(name)) || isContinued(blocks));
  }

  private place(section: Section, group: Group, title: string): Placed[] {
    const own = isOpen(section) || section.role === "other" ? title : "";
    return runsOf(group.blocks, this.isFact).map((run) => {
      const names = [run.label, group.name, own].flatMap((name) => name || []);
      const said = run.form === "other" ? null : names.map((name) => this.lexicon.choice(name)).find(Boolean);
      // What a person said of a list is not said of the prose beside it.
      const choice = ((said !== "ingredients" || run.form !== "prose") && said) || null;
      return {
        run,
        section,
        group,
        heading: names[0] ?? "",
        from: run.blocks[0]?.from ?? section.from,
        choice,
        foods: once(() => asFoodList(run, this.isForeign)),
        method: once(() => asMethod(run, this.isForeign)),
        role: choice === "ignore" ? null : choice,
      };
    });
  }
}
