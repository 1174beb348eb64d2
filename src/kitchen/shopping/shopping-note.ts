import { fingerprint } from "../../base/fingerprint";
import { noteName } from "../../base/paths";
import { fail, type Result } from "../../base/result";
import { addTo } from "../../base/values";
import { nameKey } from "../../language/inflection";
import { escapeMarkdown } from "../../markdown/escape";
import { generatedBlock, withGeneratedBlock } from "../../markdown/generated-block";
import { plainText } from "../../markdown/markup";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import type { Region } from "../../measure/units";
import { itemAmounts, type Shopping } from "./shopping";

const LIST_VERSION = 1;
/** The last line of the block names the lines that Larder wrote. Every other line is the cook's. */
const LEDGER = /^%% larder:lines v(\d+) ([\w ]*)%%$/;
const BOX = /^\s*[-*+] \[(.)\] /;
const BEFORE_RECIPES = " · ";
/** Goes under a ticked item, and is then the cook's to tick or delete. */
const GROWN = "Check that you have enough. When you ticked it, the list said";

function markOf(line: string): string {
  return fingerprint(line.replace(BOX, "").trim()).split("-")[1] ?? "";
}

/** An item's name and its amounts, without its box and its recipes. */
function partsOf(line: string): string[] {
  return (line.replace(BOX, "").split(BEFORE_RECIPES)[0] ?? "").split(": ");
}

function itemKey(line: string): string {
  return nameKey(plainText(partsOf(line)[0] ?? ""));
}

/** The names of a list's ticked items, the cook's own too. A box with another mark, such as `[-]`, was not bought. */
export function tickedNames(text: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .filter((line) => BOX.exec(line)?.[1]?.toLowerCase() === "x" && !line.includes(GROWN))
    .map((line) => plainText(partsOf(line)[0] ?? "").trim())
    .filter(Boolean);
}

function amountsOf(line: string): string {
  return partsOf(line).slice(1).join(": ").trim();
}

/** False only where the new amount is surely no more than the old one. */
function hasGrown(old: string, line: string): boolean {
  const [before, after] = [amountsOf(old), amountsOf(line)];
  if (!before || !after || before === after) return false;
  const [was, is] = [parseIngredient(before), parseIngredient(after)];
  const isComparable = was.unit === is.unit && !`${before}${after}`.includes("+");
  return !isComparable || (is.amountMax ?? is.amount ?? Infinity) > (was.amountMax ?? was.amount ?? 0);
}

/** A line of the cook's. */
interface CooksLine {
  readonly text: string;
  readonly heading: string;
  /** The item that it is indented under. */
  readonly under: string | null;
  /** A blank line sets it off. */
  readonly spaced: boolean;
}

interface EarlierList {
  /** Each of our items as it stood, with its box. */
  readonly items: Map<string, string>;
  readonly own: CooksLine[];
  /** The headings that the cook added. */
  readonly headings: string[];
  /** Lines of ours that are no longer there as we wrote them. */
  readonly gone: Set<string>;
}

function readEarlier(lines: readonly string[]): EarlierList | null {
  const ledger = lines.map((line) => LEDGER.exec(line.trim())).find(Boolean);
  if (Number(ledger?.[1]) > LIST_VERSION) return null;
  const earlier: EarlierList = {
    items: new Map(),
    own: [],
    headings: [],
    gone: new Set(ledger?.[2]?.split(" ")),
  };
  let heading = "";
  let under: string | null = null;
  for (const [i, text] of lines.entries()) {
    if (!text.trim() || LEDGER.test(text.trim())) continue;
    const isOurs = earlier.gone.delete(markOf(text));
    const tick = BOX.exec(text)?.[1];
    const isBelow = !isOurs && /^\s/.test(text);
    if (!isBelow) under = tick ? itemKey(text) : null;
    if (text.startsWith("## ")) {
      heading = text.trimEnd();
      if (!isOurs) earlier.headings.push(heading);
    } else if (!isOurs)
      earlier.own.push({ text, heading, under: isBelow ? under : null, spaced: !lines[i - 1]?.trim() });
    else if (tick) earlier.items.set(itemKey(text), text);
  }
  return earlier;
}

/** The cook's line that says what one of ours does: typed out, or put in its place in other words. */
function standIn(line: string, { own, gone }: EarlierList): CooksLine | undefined {
  const [mark, key] = [markOf(line), ` ${itemKey(line)} `];
  return own.find(
    ({ text }) => markOf(text) === mark || (gone.has(mark) && ` ${nameKey(plainText(text))} `.includes(key)),
  );
}

/** The cook's lines that close a section. One whose item has gone must not seem to belong to another. */
function closingLines(own: readonly CooksLine[]): string[] {
  return own.flatMap(({ text, under, spaced }, i) => {
    const isOrphan =
      under !== null && !own.some((other) => other.under === null && itemKey(other.text) === under);
    const line = isOrphan ? text.trimStart() : text;
    return spaced && (i > 0 || !/^[-*+] /.test(line)) ? ["", line] : line;
  });
}

export interface ListStyle {
  /** Its first line. */
  readonly about: string;
  readonly region: Region;
  /** With this, each item links to its recipes. */
  readonly linkTo?: (path: string) => string;
}

function sectionsOf(
  { items, inStock, skipped, warnings = [] }: Shopping,
  { about, region, linkTo }: ListStyle,
): Map<string, string[]> {
  const sections = new Map<string, string[]>([["", [about]]]);
  const add = (heading: string, line: string): void => addTo(sections, heading, line);
  const rest = items.some(({ aisle }) => aisle) ? "Other" : "To buy";
  for (const item of items) {
    const text = [item.name.replaceAll(": ", " "), itemAmounts(item, region)].filter(Boolean).join(": ");
    const recipes = linkTo ? BEFORE_RECIPES + item.recipes.map(linkTo).join(", ") : "";
    add(`## ${escapeMarkdown(item.aisle ?? rest)}`, `- [ ] ${escapeMarkdown(text)}${recipes}`);
  }
  if (inStock.length > 0) add("## Left out", `- In stock: ${escapeMarkdown(inStock.join(", "))}`);
  for (const { path, reason } of skipped)
    add("## Left out", `- ${escapeMarkdown(`${noteName(path)}: ${reason}`)}`);
  for (const { path, reason } of warnings)
    add("## To check", `- ${escapeMarkdown(`${noteName(path)}: ${reason}`)}`);
  return sections;
}

/** A shopping list's note, brought up to date. Totals are worked out afresh; ticks and the cook's own lines stay. */
export function writeShoppingNote(text: string, shopping: Shopping, style: ListStyle): Result<string> {
  const block = generatedBlock(text);
  if (!block.ok) return block;
  const earlier = readEarlier(
    block.value ? text.slice(block.value.from, block.value.to).split(/\r\n?|\n/) : [],
  );
  if (!earlier) return fail("This list was written by a newer Larder. Update Larder to regenerate it.");
  const ours = sectionsOf(shopping, style);
  const left = new Set(earlier.own);
  const take = (wanted: (own: CooksLine) => boolean): CooksLine[] =>
    [...left].filter((own) => wanted(own) && left.delete(own));
  const ownOrOurs = (line: string, heading: string): string[] => {
    const [key, theirs] = [itemKey(line), standIn(line, earlier)];
    if (theirs) {
      const isPart = (own: CooksLine): boolean => own === theirs || own.under === itemKey(theirs.text);
      return take((own) => own.heading === heading && isPart(own)).map(({ text }) => text);
    }
    const below = take(({ under }) => under === key && BOX.test(line)).map(({ text }) => text);
    const old = earlier.items.get(key) ?? "";
    const tick = BOX.exec(old)?.[1] ?? " ";
    const isShort = tick !== " " && hasGrown(old, line) && !below.some((text) => text.includes(GROWN));
    return [
      line.replace(BOX, () => `- [${tick}] `),
      ...(isShort ? [`  - [ ] ${GROWN} ${amountsOf(old)}.`] : []),
      ...below,
    ];
  };
  const placed = new Map(
    [...ours].map(([heading, lines]) => [heading, lines.flatMap((line) => ownOrOurs(line, heading))]),
  );
  const headings = new Set([...ours.keys(), ...earlier.headings, ...[...left].map(({ heading }) => heading)]);
  const parts = [...headings].flatMap((heading) => {
    const lines = [...(placed.get(heading) ?? []), ...closingLines(take((own) => own.heading === heading))];
    return [heading, lines.join("\n").replace(/^\n/, "")].filter(Boolean);
  });
  // A line that the cook has typed out stays the cook's when the recipes no longer need it.
  const typed = new Set(earlier.own.map(({ text }) => markOf(text)));
  const marks = [
    ...[...ours.values()]
      .flat()
      .map(markOf)
      .filter((mark) => !typed.has(mark)),
    ...[...headings].filter((heading) => heading && !earlier.headings.includes(heading)).map(markOf),
  ];
  return withGeneratedBlock(
    text,
    [...parts, `%% larder:lines v${LIST_VERSION} ${[...new Set(marks)].join(" ")} %%`].join("\n\n"),
  );
}
