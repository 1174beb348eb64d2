import { fold } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import { isOpen, type Layout, type Placed } from "./layout";
import { namesComponent, namesPart, namesVersion } from "./titles";

/** Where the ingredients start, and the method. */
interface Span {
  readonly listFrom: number;
  readonly stepsFrom: number;
}

/** A list with a method below its own heading is a part of the recipe, or another recipe. */
function hasOwnSteps({ section, from }: Placed, { open }: Layout): boolean {
  return (
    section.title !== "" &&
    open.some((each) => each.section === section && each.from > from && !each.foods() && each.method())
  );
}

function verdictOn(each: Placed, layout: Layout, { listFrom, stepsFrom }: Span): "read" | "name" | null {
  const { section, heading, run, from } = each;
  const { namedList } = layout;
  const kind = each.foods();
  const isBetween = from > listFrom && from < stepsFrom;
  // A stage may list again what it uses.
  if (section.role === "steps")
    return kind === "sure" && run.lines.length > 1 && (!namedList || namesComponent(heading)) ? "read" : null;
  if (from === listFrom) return run.lines.length > 1 || heading || run.form !== "lines" ? "read" : null;
  if (kind === "counted")
    return !isBetween || !heading || section.role === "other"
      ? null
      : layout.isForeign() || namesPart(heading)
        ? "read"
        : "name";
  if (kind === "bare" && !namesComponent(heading) && !(isBetween && heading)) return null;
  if (run.lines.length === 1 && !heading && (namedList || run.form === "lines")) return null;
  if ((section.role === "other" && namedList) || (from > listFrom && namesVersion(heading)))
    return kind === "sure" ? "name" : null;
  const isPart = [heading, section.role === null ? section.title : ""].some(namesPart);
  return from < stepsFrom || isPart || hasOwnSteps(each, layout) ? "read" : "name";
}

/** Settles which lists of foods belong to the recipe. */
export function findIngredients(layout: Layout): void {
  const { open, namedList, namedSteps } = layout;
  const lists = open.filter(
    (each) =>
      each.section.role !== "ingredients" && each.foods() && !WORDS.shoppingLists.isIn(fold(each.heading)),
  );
  if (lists.length === 0) return;
  const first =
    lists.find((each) => each.foods() === "sure") ??
    lists.find((each) => each.foods() === "bare" && each.run.lines.length > 2 && !each.heading);
  const listFrom = namedList?.from ?? first?.from ?? Infinity;
  const isMethod = (each: Placed): boolean =>
    each.from > listFrom && isOpen(each.section) && !each.foods() && each.method() === "sure";
  const stepsFrom = (namedSteps ?? open.find(isMethod))?.from ?? Infinity;
  for (const each of lists) {
    const verdict = verdictOn(each, layout, { listFrom, stepsFrom });
    if (verdict === "read") each.role = "ingredients";
    else if (verdict === "name") layout.pass(each, "ingredients");
  }
}
