import type { Range } from "../../base/edit";
import { once } from "../../base/remember";
import { fold } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import type { Block } from "../../markdown/blocks";
import type { HeadingChoice } from "../../recipe/options";
import type { Lexicon } from "../lexicon";
import { type Run, runsOf } from "./runs";
import type { Group, Section } from "./sections";
import { asFoodList, asMethod, type FoodList, isForeign, type Method } from "./shape";
import { namesComponent, namesPart, namesVersion } from "./titles";

/** Text that looks like part of a recipe and was not read. The range is that of its first line. */
export interface Unread extends Range {
  /** Empty where it has none. */
  readonly heading: string;
  readonly looksLike: "ingredients" | "steps" | "recipe";
}

type Role = "ingredients" | "steps";

/** A run in its place, and what becomes of it. */
interface Placed {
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

const isOpen = ({ role }: Section): boolean => role === null || role === "recipe";
const isFilled = (section: Section): boolean => section.groups.some(({ blocks }) => blocks.length > 0);

/** Settles what each list and paragraph is, where no known heading says. */
class ShapeReader {
  readonly unread: Unread[] = [];
  readonly placed: Placed[];
  private readonly namedList: Section | undefined;
  private readonly namedSteps: Section | undefined;

  constructor(
    private readonly sections: readonly Section[],
    blocks: readonly Block[],
    private readonly lexicon: Lexicon,
    private readonly isFact: (block: Block) => boolean,
  ) {
    this.namedList = sections.find((each) => each.role === "ingredients" && isFilled(each));
    const holdsMethod = ({ role, from, groups }: Section): boolean =>
      role === "recipe" &&
      (from > (this.namedList?.from ?? Infinity) ||
        groups.some(({ blocks }) => blocks.some(({ numbered }) => numbered)));
    this.namedSteps =
      sections.find((each) => each.role === "steps" && isFilled(each)) ??
      sections.find((each) => holdsMethod(each) && isFilled(each));
    const [first] = blocks.filter(({ type }) => type === "heading");
    const isForeignNote = once(() =>
      isForeign(
        blocks
          .slice(0, 60)
          .map(({ text }) => text)
          .join(" "),
      ),
    );
    this.placed = sections.flatMap((section) => {
      // The note's title is no heading to choose by, and no group's name.
      const title = section.from === first?.from && first.depth === 1 ? "" : section.title;
      return this.doubtful(section).flatMap((group) => this.place(section, group, title, isForeignNote));
    });
    for (const each of this.placed) if (each.choice && each.choice !== "ignore") each.role = each.choice;
    const open = this.placed.slice(0, MOST_RUNS).filter(({ choice }) => !choice);
    this.findIngredients(open);
    this.findSteps(open);
  }

  /** The groups that may be other than their heading says. */
  private doubtful(section: Section): Group[] {
    const { role, groups, quoted, title } = section;
    if (isOpen(section)) return groups;
    if (role === "ingredients")
      return this.namedSteps ? groups.filter(({ name }) => this.lexicon.choice(name ?? "")) : groups;
    if (role === "steps") return groups.filter(({ name }) => name !== null || !this.namedList);
    if (role !== "other") return [];
    return quoted && !this.lexicon.heading(title)
      ? groups
      : groups.filter(({ name }) => name && namesPart(name));
  }

  private place(section: Section, group: Group, title: string, isForeignNote: () => boolean): Placed[] {
    const own = isOpen(section) || section.role === "other" ? title : "";
    return runsOf(group.blocks, this.isFact).map((run) => {
      const names = [run.label, group.name, own].flatMap((name) => name || []);
      const choice =
        run.form === "other" ? null : names.map((name) => this.lexicon.choice(name)).find(Boolean);
      // What a person said of a list is not said of the prose beside it.
      const isMeant = choice !== "ingredients" || run.form !== "prose";
      return {
        run,
        section,
        group,
        heading: names[0] ?? "",
        from: run.blocks[0]?.from ?? section.from,
        choice: (isMeant && choice) || null,
        foods: once(() => asFoodList(run, isForeignNote)),
        method: once(() => asMethod(run, isForeignNote)),
        role: null,
      };
    });
  }

  private findIngredients(open: readonly Placed[]): void {
    const lists = open.filter(
      (each) =>
        each.section.role !== "ingredients" && each.foods() && !WORDS.shoppingLists.isIn(fold(each.heading)),
    );
    const listFrom = this.namedList?.from ?? lists.find((each) => each.foods() === "sure")?.from ?? Infinity;
    const firstMethod = (): number =>
      open.find(
        (each) => each.from > listFrom && isOpen(each.section) && !each.foods() && each.method() === "sure",
      )?.from ?? Infinity;
    const stepsFrom = lists.length === 0 ? 0 : (this.namedSteps?.from ?? firstMethod());
    for (const each of lists) {
      const { section, heading, run } = each;
      const isSure = each.foods() === "sure";
      const isPart = [heading, section.role === null ? section.title : ""].some(namesPart);
      if (section.role === "steps") {
        // A stage may list again what it uses.
        if (isSure && !this.namedList && run.lines.length > 1) each.role = "ingredients";
      } else if (
        !isSure &&
        (!heading || (!namesComponent(heading) && (each.from < listFrom || each.from > stepsFrom)))
      ) {
        continue;
      } else if (run.lines.length === 1 && !heading && (this.namedList || run.form === "lines")) {
        continue;
      } else if (section.role === "other" && this.namedList) {
        if (isSure) this.pass(each, "ingredients");
      } else if (each.from > listFrom && namesVersion(heading)) {
        if (isSure) this.pass(each, "ingredients");
      } else if (each.from < stepsFrom || each.from === listFrom || isPart || this.hasOwnSteps(each, open)) {
        each.role = "ingredients";
      } else {
        this.pass(each, "ingredients");
      }
    }
  }

  /** A list with a method below its own heading is a part of the recipe, or another recipe. */
  private hasOwnSteps({ section, from }: Placed, open: readonly Placed[]): boolean {
    return (
      section.title !== "" &&
      open.some((each) => each.section === section && each.from > from && !each.foods() && each.method())
    );
  }

  private findSteps(open: readonly Placed[]): void {
    const guessedLists = this.placed.filter(({ role }) => role === "ingredients");
    const listFrom = Math.min(this.namedList?.from ?? Infinity, guessedLists[0]?.from ?? Infinity);
    const rest = open.filter(
      (each) =>
        !each.role &&
        each.section.role !== "steps" &&
        each.section.role !== "other" &&
        each.run.form !== "other",
    );
    const later = rest.filter(({ from }) => from > listFrom);
    const isInList = ({ section }: Placed): boolean => section.role === "ingredients";
    const methodOf = (each: Placed): Method => {
      // Below the Ingredients heading, the first run and a list of short lines are what it says.
      if (isInList(each) && each === this.placed.find(({ section }) => section === each.section)) return null;
      const isAmongFoods = (): boolean =>
        each.run.form === "bullets" ||
        later.some((other) => other.section === each.section && other.from > each.from && other.foods());
      if (isInList(each) && each.method() !== "sure" && isAmongFoods()) return null;
      return each.foods() ? null : each.method();
    };
    const hasList = (section: Section): boolean => guessedLists.some((each) => each.section === section);
    if (this.namedSteps || this.placed.some(({ role }) => role === "steps")) {
      for (const each of later.filter(({ section }) => section.role === null)) {
        const isOfPart = hasList(each.section) && each.from > (this.namedSteps?.from ?? 0);
        const method = each.run.form === "prose" && !isOfPart ? null : methodOf(each);
        if (method && isOfPart) each.role = "steps";
        else if (method !== "sure") continue;
        else if (hasList(each.section) || this.isStage(each)) each.role = "steps";
        else if (each.run.lines.length > 1) this.pass(each, "steps");
      }
      return;
    }

    const hasSure = later.some((each) => methodOf(each) === "sure");
    const found = later.filter((each) => methodOf(each) === "sure" || (methodOf(each) && !hasSure));
    const earlier = rest.filter((each) => each.run.form === "numbered" && methodOf(each));
    for (const each of found.length > 0 ? found : earlier) each.role = "steps";
    // Once a heading has a method, all that stands below it is its own, as under "Method".
    for (const [i, each] of later.entries()) {
      const before = later[i - 1];
      const isSameGroup = before?.role === "steps" && before.group === each.group;
      const isOwnHeading =
        each.heading &&
        !isInList(each) &&
        !hasList(each.section) &&
        found.some(({ group }) => group === each.group);
      const isOfPart = hasList(each.section) && guessedLists.length > 1 && methodOf(each);
      if (!each.foods() && (isSameGroup || isOwnHeading || isOfPart)) each.role = "steps";
    }
  }

  /** Whether instructions beside a named method belong to it. Those on storing or on another version do not. */
  private isStage({ heading, from }: Placed): boolean {
    const isBefore = from < (this.namedSteps?.from ?? 0);
    return !namesVersion(heading) && (isBefore || namesPart(heading) || WORDS.cooking.isIn(fold(heading)));
  }

  private pass({ heading, run, group }: Placed, looksLike: Role): void {
    const [first] = run.blocks;
    const isSaid = this.unread.some(
      (each) => each.heading === heading && each.from >= (group.blocks[0]?.from ?? 0),
    );
    if (first && !isSaid) this.unread.push({ heading, looksLike, from: first.from, to: first.to });
  }

  /** The sections again, with each run that was settled in one of its role. */
  result(): Section[] {
    return this.sections.flatMap((section) => {
      const own = this.placed.filter((each) => each.section === section);
      return own.some(({ role }) => role && role !== section.role) ? divided(section, own) : [section];
    });
  }
}

function divided(section: Section, placed: readonly Placed[]): Section[] {
  const pieces: Section[] = [{ ...section, groups: [] }];
  const add = (role: Role | null, name: string | null, blocks: readonly Block[]): void => {
    const wanted = role ?? section.role;
    let piece = pieces.at(-1);
    if (piece?.role !== wanted) {
      const from = blocks[0]?.from ?? section.from;
      const guessed = wanted !== section.role;
      const title = guessed && isOpen(section) ? section.title : "";
      pieces.push((piece = { ...section, role: wanted, title, qualifier: "", from, groups: [], guessed }));
    }
    const last = piece.groups.at(-1);
    if (last?.name === name) last.blocks.push(...blocks);
    else piece.groups.push({ name, blocks: [...blocks] });
  };
  for (const group of section.groups) {
    const runs = placed.filter((each) => each.group === group);
    if (runs.length === 0) add(null, group.name, group.blocks);
    for (const [i, { role, run, heading }] of runs.entries()) {
      // A picture between two steps does not end the method.
      const between =
        run.form === "other" && runs[i - 1]?.role === runs[i + 1]?.role ? runs[i - 1]?.role : null;
      if (between) add(between, pieces.at(-1)?.groups.at(-1)?.name ?? null, run.blocks);
      else if (!role || role === section.role) add(null, group.name, run.blocks);
      else add(role, heading || null, run.label === null ? run.blocks : run.blocks.slice(1));
    }
  }
  return pieces;
}

/** Gives the role of ingredients or steps to text that has their shape, and names what is too doubtful for that. */
export function readByShape(
  sections: readonly Section[],
  blocks: readonly Block[],
  lexicon: Lexicon,
  isFact: (block: Block) => boolean,
): { sections: Section[]; unread: Unread[] } {
  const reader = new ShapeReader(sections, blocks, lexicon, isFact);
  return { sections: reader.result(), unread: reader.unread };
}
