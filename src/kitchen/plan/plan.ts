import { noteName } from "../../base/paths";
import { fold, withFolded } from "../../base/text";
import { until } from "../../base/values";
import { WORDS } from "../../language/vocabulary";
import { type Block, cellsOf, readBlocks } from "../../markdown/blocks";
import { findLinks, parseWikilink, plainText, type Wikilink } from "../../markdown/markup";
import { parseNumber } from "../../measure/amount";
import { parseServings } from "../../measure/servings";
import { readUnit } from "../../measure/unit-words";
import { kindOf } from "../../measure/units";
import { readFrontmatter } from "../../note/frontmatter/frontmatter";
import { findKey, textAt } from "../../note/frontmatter/properties";
import { columnRole } from "../../note/lexicon";
import { isLabel } from "../../note/line-shapes";
import { AS_WRITTEN, type Helping, helpingIn } from "./helping";
import { type Meal, mealsIn, namesLeftovers, slotIn } from "./meals";
import { dayNamed, isOnlyDay } from "./week";

export interface Plan {
  readonly meals: readonly Meal[];
  /** Those who share each meal's servings. */
  readonly people: number;
  readonly statesPeople: boolean;
  readonly programme: Wikilink | null;
  /** It names a day, or says that it is a plan. */
  readonly isPlan: boolean;
}

/** What a column's title says that its numbers count. */
export function countedIn(title: string): keyof Helping | null {
  const folded = fold(plainText(title));
  const words = withFolded(folded.replace(/^[^\p{L}]+/u, ""));
  if (kindOf(readUnit(words, 0)?.unit ?? null) === "batch") return "batches";
  const isServings = WORDS.people.at(words.folded, 0) ?? WORDS.servingsFor.has(words.folded);
  return isServings || /^[x×#]$/.test(folded) || columnRole(title) === "amount" ? "servings" : null;
}

export function dayOfText(text: string): number | null {
  const [link] = findLinks(text);
  const named = dayNamed(plainText(text.slice(0, Math.min(link?.from ?? 100, 100))));
  // A recipe called "Sunday roast" names no day, but a link to a daily note does.
  const daily = link && noteName(link.target);
  return named ?? (daily && isOnlyDay(daily) ? dayNamed(daily) : null);
}

/** Whether a line belongs under a heading, a label that ends in a colon, or an item. */
function isBelow(block: Block, label: Block): boolean {
  if (block.type === "heading") return label.type === "heading" && block.depth > label.depth;
  if (label.type === "text") return block.type === "item" && isLabel(label.text);
  return label.type === "heading" || block.depth > label.depth + 1;
}

export interface DatedLine {
  readonly block: Block;
  readonly day: number | null;
  /** It names that day itself. */
  readonly names: boolean;
  readonly leftovers: boolean;
  readonly slot: string | null;
}

/** Each line with the day that it stands under. A table's rows name days only for themselves. */
export function dated(text: string): DatedLine[] {
  let course: Block | null = null;
  let day: number | null = null;
  let level = 0;
  let label: Block | null = null;
  return readBlocks(text, readFrontmatter(text).bodyFrom).map((block) => {
    const named = block.type === "row" ? null : dayOfText(block.text);
    if (named !== null) [day, level] = [named, block.type === "heading" ? block.depth : 7];
    else if (block.type === "heading" && block.depth <= level) day = null;
    if (label && (named !== null || !isBelow(block, label))) label = null;
    const leftovers = label !== null;
    if (block.type !== "row" && namesLeftovers(block.text)) label = block;
    if (course && (named !== null || !isBelow(block, course))) course = null;
    if (block.type !== "row" && block.text.length < 30 && slotIn(block.text)) course = block;
    return { block, day, names: named !== null, leftovers, slot: course && slotIn(course.text) };
  });
}

/** A table with its days across the top or down a column. Only a column of servings, or one with no title, gives them. */
function tableMeals(rows: readonly string[][], outer: number | null): Meal[] {
  const [first = []] = rows;
  const titles = first.some((cell) => mealsIn(cell, null).length > 0) ? [] : first;
  const columns = titles.map(dayOfText);
  const isAcross = columns.filter((each) => each !== null).length > 1;
  const counts = titles.flatMap((title, i) => (countedIn(title) ? i : []));
  let day = outer;
  return rows.flatMap((cells) => {
    day = cells.map(dayOfText).find((each) => each !== null) ?? day;
    return cells.flatMap((cell, i) => {
      const column = counts.find((at) => at > i) ?? counts.at(-1) ?? (titles[i + 1] ? -1 : i + 1);
      const count = cells[column] ?? "";
      const stated = count.includes("[") || dayOfText(count) !== null ? AS_WRITTEN : helpingIn(count);
      const isBatches = countedIn(titles[column] ?? "") === "batches" && stated.batches === null;
      const helping = isBatches ? { ...stated, servings: null, batches: stated.servings } : stated;
      // In a column of its own, "Leftovers" is another meal. It marks this one only where that has the row to itself.
      const isAlone =
        cells.filter((each) => each.includes("[")).length === 1 &&
        !titles.some((title) => WORDS.meals.has(fold(title)) && title !== titles[i]);
      const beside = isAcross ? [cells[0]] : [titles[i], ...(isAlone ? cells : [])];
      const leftovers = beside.some((each) => namesLeftovers(each ?? ""));
      return mealsIn(cell, isAcross ? (columns[i] ?? null) : day).map((meal) => ({
        ...meal,
        ...((meal.servings ?? meal.batches ?? meal.unread) === null && helping),
        leftovers: meal.leftovers || leftovers,
        slot:
          meal.slot ??
          [titles[i], ...cells]
            .map((each) => (each?.includes("[") ? null : slotIn(each ?? "")))
            .find(Boolean) ??
          null,
      }));
    });
  });
}

/** Reads a week's plan as people type it: days as headings, labels or table cells, and links with their servings. */
export function readPlan(text: string): Plan {
  const frontmatter = readFrontmatter(text);
  const property = (name: string): string => textAt(frontmatter, [findKey(frontmatter, name) ?? name]) ?? "";
  const lines = dated(text);
  const meals = lines.flatMap(({ block, day, leftovers, slot }, i) => {
    if (block.type !== "row")
      return mealsIn(block.text, day).map((meal) => ({
        ...meal,
        leftovers: meal.leftovers || leftovers,
        slot: meal.slot ?? slot,
      }));
    if (!block.header) return [];
    const rows = until(
      lines.slice(i),
      (each, at) => at > 0 && (each.block.type !== "row" || each.block.header),
    );
    return tableMeals(
      rows.map((each) => cellsOf(each.block.text)),
      day,
    );
  });
  const days = new Set([...lines, ...meals].map(({ day }) => day).filter((day) => day !== null));
  return {
    meals,
    people: parseServings(property("people"))?.value ?? Math.max(1, parseNumber(property("people")) ?? 1),
    statesPeople: property("people") !== "",
    programme: parseWikilink(property("programme")),
    isPlan: property("larder") === "plan" || days.size > 1,
  };
}
