import { fold } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import { isContinued, type Layout, type Placed } from "./layout";
import { isOrder, type Method } from "./shape";
import { namesPart, namesVersion } from "./titles";

const isInList = ({ section }: Placed): boolean => section.role === "ingredients";

/** Settles which runs of instructions are the recipe's steps. */
class StepFinder {
  private readonly lists: readonly Placed[];
  private readonly rest: readonly Placed[];
  /** Those of the rest that stand below the first ingredients. */
  private readonly later: readonly Placed[];

  constructor(private readonly layout: Layout) {
    this.lists = layout.placed.filter(({ role }) => role === "ingredients");
    const listFrom = Math.min(layout.namedList?.from ?? Infinity, this.lists[0]?.from ?? Infinity);
    this.rest = layout.open.filter(
      ({ role, section, run }) =>
        !role && section.role !== "steps" && section.role !== "other" && run.form !== "other",
    );
    this.later = this.rest.filter(({ from }) => from > listFrom);
  }

  /** Beside a method that a heading names, only its parts and stages are steps too. */
  addToNamed(): void {
    for (const each of this.later.filter(({ section }) => section.role === null)) {
      const { form, lines } = each.run;
      const method = this.methodOf(each);
      const isSure = method === "sure" || (method !== null && form === "prose" && lines.some(isOrder));
      if ((method && this.followsOwnList(each)) || (isSure && each.heading && this.isStage(each)))
        each.role = "steps";
      else if (method === "sure" && form !== "prose" && lines.length > 1) this.layout.pass(each, "steps");
    }
  }

  findAll(): void {
    const { later, rest } = this;
    const sure = later.filter((each) => this.methodOf(each) === "sure");
    const found = sure.length > 0 ? sure : later.filter((each) => this.methodOf(each));
    const earlier = (): Placed[] =>
      rest.filter((each) => each.run.form === "numbered" && this.methodOf(each));
    for (const each of found.length > 0 ? found : earlier()) each.role = "steps";
    // Once a heading has a method, all that stands below it is its own, as under "Method".
    for (const [i, each] of later.entries()) {
      const before = later[i - 1];
      const isSameGroup = before?.role === "steps" && before.group === each.group;
      const isOfPart = this.followsOwnList(each);
      const isOwnHeading =
        each.heading && !isInList(each) && !isOfPart && found.some(({ group }) => group === each.group);
      const isMore = (isOfPart ? this.lists.length > 1 : namesPart(each.heading)) && this.methodOf(each);
      if (!each.foods() && (isSameGroup || isOwnHeading || isMore)) each.role = "steps";
    }
  }

  private followsOwnList({ section, from }: Placed): boolean {
    return this.lists.some((each) => each.section === section && each.from < from);
  }

  private methodOf(each: Placed): Method {
    if (!isInList(each)) return each.foods() ? null : each.method();
    // Below the Ingredients heading, the first run is what it says, and so are remarks among the foods.
    if (each === this.layout.placed.find(({ section }) => section === each.section) || each.foods())
      return null;
    const isAmongFoods = (): boolean =>
      each.run.form === "bullets" ||
      this.later.some((other) => other.section === each.section && other.from > each.from && other.foods());
    return each.method() !== "sure" && isAmongFoods() ? null : each.method();
  }

  /** Instructions on storing, or on another version, are no stage. */
  private isStage({ heading, from }: Placed): boolean {
    const isBefore = from < (this.layout.namedSteps?.from ?? 0);
    return !namesVersion(heading) && (isBefore || namesPart(heading) || WORDS.cooking.isIn(fold(heading)));
  }
}

export function findSteps(layout: Layout): void {
  const finder = new StepFinder(layout);
  if (layout.namedSteps || layout.placed.some(({ role }) => role === "steps")) finder.addToNamed();
  else finder.findAll();
  // A tip may interrupt the numbered steps.
  for (const each of layout.open) {
    const isAfterSteps = each.from > (layout.namedSteps?.from ?? Infinity);
    if (
      isAfterSteps &&
      each.run.form === "numbered" &&
      each.section.role === "other" &&
      isContinued(each.run.blocks) &&
      each.method()
    )
      each.role = "steps";
  }
}
