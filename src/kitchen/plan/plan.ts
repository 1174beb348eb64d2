import { lineEnd, lineEnding, nextLine } from "../../base/lines";
import { noteName } from "../../base/paths";
import { fold, withFolded } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import { appendSection } from "../../markdown/append";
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
import { type Meal, mealsIn, namesLeftovers } from "./meals";
import { dayNamed, DAYS, isOnlyDay } from "./week";

export interface Plan {
  readonly meals: readonly Meal[];
  /** Those who share each meal's servings. */
  readonly people: number;
  readonly programme: Wikilink | null;
  /** It names a day, or says that it is a plan. */
  readonly isPlan: boolean;
}

/** What a column's title says that its numbers count. */
function countedIn(title: string): keyof Helping | null {
  const folded = fold(plainText(title));
  const words = withFolded(folded.replace(/^[^\p{L}]+/u, ""));
  if (kindOf(readUnit(words, 0)?.unit ?? null) === "batch") return "batches";
  const isServings = WORDS.people.at(words.folded, 0) ?? WORDS.servingsFor.has(words.folded);
  return isServings || /^[x×#]$/.test(folded) || columnRole(title) === "amount" ? "servings" : null;
}

function dayOfText(text: string): number | null {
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

/** Each line with the day that it stands under. A table's rows name days only for themselves. */
function dated(text: string): { block: Block; day: number | null; names: boolean; leftovers: boolean }[] {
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
    return { block, day, names: named !== null, leftovers };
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
      }));
    });
  });
}

/** Reads a week's plan as people type it: days as headings, labels or table cells, and links with their servings. */
export function readPlan(text: string): Plan {
  const frontmatter = readFrontmatter(text);
  const property = (name: string): string => textAt(frontmatter, [findKey(frontmatter, name) ?? name]) ?? "";
  const lines = dated(text);
  const meals = lines.flatMap(({ block, day, leftovers }, i) => {
    if (block.type !== "row")
      return mealsIn(block.text, day).map((meal) => (leftovers ? { ...meal, leftovers } : meal));
    if (!block.header) return [];
    const end = lines.findIndex((each, at) => at > i && (each.block.type !== "row" || each.block.header));
    return tableMeals(
      lines.slice(i, end < 0 ? undefined : end).map((each) => cellsOf(each.block.text)),
      day,
    );
  });
  const days = new Set([...lines, ...meals].map(({ day }) => day).filter((day) => day !== null));
  return {
    meals,
    people: parseServings(property("people"))?.value ?? Math.max(1, parseNumber(property("people")) ?? 1),
    programme: parseWikilink(property("programme")),
    isPlan: property("larder") === "plan" || days.size > 1,
  };
}

/** The plan with one more line at the end of a day. All else stays as it is. */
export function withMeal(text: string, day: number, line: string): string {
  const lines = dated(text).filter((each) => each.day === day && each.block.type !== "rule");
  const last = lines.at(-1)?.block;
  if (!last) return appendSection(text, `## ${DAYS[day] ?? ""}`, `- ${line}`);
  const eol = lineEnding(text);
  const at = lineEnd(text, last.to);
  const label = lines.filter(({ names }) => names).at(-1)?.block;
  const indent = label?.type === "item" ? (last === label ? label.depth + 2 : last.depth) : 0;
  const next = nextLine(text, at);
  // Prose right below would run on into the new item.
  const below = text.slice(next, next + 2);
  const isProse = /^[^\s#+-]/.test(below) && !/^(?:\* |\d\.)/.test(below);
  const item = `${last.type === "item" ? "" : eol}${" ".repeat(indent)}- ${line}`;
  return text.slice(0, at) + eol + item + (isProse ? eol : "") + text.slice(at);
}
