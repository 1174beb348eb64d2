import { fold } from "../language/text";
import { readAmount } from "../measure/amount";
import { findLinks, parseWikilink, plainText, type Wikilink } from "../measure/markup";
import { type Block, cellsOf, readBlocks } from "../note/blocks";
import { readFrontmatter } from "../note/frontmatter";
import { lineEnd, lineEnding } from "../note/lines";
import { findKey, textAt } from "../note/properties";
import { appendSection } from "../note/append";
import { dayNamed, DAYS } from "./week";

export interface Meal {
  /** Null where the plan names no day for it. */
  readonly day: number | null;
  readonly link: Wikilink;
  /** Null for the recipe as written. */
  readonly servings: number | null;
}

export interface Plan {
  readonly meals: readonly Meal[];
  /** Those who share each meal's servings. */
  readonly people: number;
  readonly programme: Wikilink | null;
  /** It names a day, or says that it is a plan. */
  readonly isPlan: boolean;
}

const NUMBER = String.raw`[\d½¼¾][\d½¼¾.,/]*(?: \d/\d)?`;
const PEOPLE = "(?:serv|port|pe[or]|porc|份|人)";
const AFTER = new RegExp(
  String.raw`(?:^|[\s(])(?:[x×=*]|serves|servings:?|for|für|pour) ?(${NUMBER})(?![\d:]| ?(?:[ap]m|days?|min|h\b))|(${NUMBER}) ?(?:${PEOPLE}|[x×](?![a-z]))|^\W*?(${NUMBER})[\s)|]*$`,
);
const BEFORE = new RegExp(String.raw`(${NUMBER}) ?(?:[x×]|${PEOPLE}\S*(?: of)?)? ?$`);

function servingsIn(pattern: RegExp, text: string): number | null {
  const written = pattern.exec(fold(text))?.slice(1).find(Boolean);
  return (written && readAmount(written, 0)?.value) || null;
}

function mealsIn(text: string, day: number | null): Meal[] {
  const links = findLinks(text).filter(
    ({ target }) => dayNamed(target) === null || /[a-z]{3} [a-z]/i.test(target),
  );
  // "2 × [[A]], 3 × [[B]]" puts every number before its link.
  const leads =
    /(?:^|: )[\d½][^[]{0,14}$/.test(text.slice(0, links[0]?.from)) &&
    servingsIn(BEFORE, text.slice(0, links[0]?.from).slice(-30)) !== null &&
    !/\d:\d/.test(text);
  return links.map(({ target, subpath, display, from, to }, i) => ({
    day,
    link: { target, subpath, display },
    servings: leads
      ? servingsIn(BEFORE, text.slice(Math.max(links[i - 1]?.to ?? 0, from - 30), from))
      : servingsIn(
          AFTER,
          text
            .slice(to, links[i + 1]?.from)
            .slice(0, 100)
            .replace(/[,;&+] *$| and $/, ""),
        ),
  }));
}

function dayOfBlock({ text }: Block): number | null {
  const [link] = findLinks(text);
  // A recipe called "Sunday roast" names no day, but a link to a daily note does.
  const lead = link && !/^\d{4}-\d\d-\d\d$/.test(link.target) ? text.slice(0, link.from) : text;
  return dayNamed(plainText(lead.slice(0, 100)));
}

/** Each line with the day that it stands under. */
function dated(text: string): { block: Block; day: number | null; names: boolean }[] {
  let day: number | null = null;
  let level = 0;
  return readBlocks(text, readFrontmatter(text).bodyFrom).map((block) => {
    const named = dayOfBlock(block);
    if (named !== null) [day, level] = [named, block.type === "heading" ? block.depth : 7];
    else if (block.type === "heading" && block.depth <= level) day = null;
    return { block, day, names: named !== null };
  });
}

/** Reads a week's plan as people type it: days as headings, labels or table cells, and links with their servings. */
export function readPlan(text: string): Plan {
  const frontmatter = readFrontmatter(text);
  const property = (name: string): string => textAt(frontmatter, [findKey(frontmatter, name) ?? name]) ?? "";
  const lines = dated(text);
  let columns: (number | null)[] = [];
  const meals = lines.flatMap(({ block, day }) => {
    if (block.header) columns = cellsOf(block.text).map((cell) => dayNamed(plainText(cell)));
    if (block.type !== "row" || columns.every((each) => each === null)) return mealsIn(block.text, day);
    return cellsOf(block.text).flatMap((cell, i) => mealsIn(cell, columns[i] ?? null));
  });
  const days = new Set([...lines, ...meals].map(({ day }) => day).filter((day) => day !== null));
  return {
    meals,
    people: Math.max(1, Number(property("people")) || 1),
    programme: parseWikilink(property("programme")),
    isPlan: property("larder") === "plan" || days.size > 1,
  };
}

/** The plan with one more line at the end of a day. All else stays as it is. */
export function withMeal(text: string, day: number, line: string): string {
  const lines = dated(text).filter(
    (each) => each.day === day && each.block.type !== "row" && each.block.type !== "rule",
  );
  const last = lines.at(-1)?.block;
  if (!last) return appendSection(text, `## ${DAYS[day] ?? ""}`, `- ${line}`);
  const eol = lineEnding(text);
  const at = lineEnd(text, last.to);
  const label = lines.filter(({ names }) => names).at(-1)?.block;
  const indent = label?.type === "item" ? (last === label ? label.depth + 2 : last.depth) : 0;
  return `${text.slice(0, at)}${eol}${last.type === "item" ? "" : eol}${" ".repeat(indent)}- ${line}${text.slice(at)}`;
}
