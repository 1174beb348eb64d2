import type { Range } from "../../base/edit";
import { lineStart, nextLine } from "../../base/lines";
import { squash } from "../../base/text";
import { until } from "../../base/values";
import { type Block, cellsOf } from "../../markdown/blocks";
import { findImages, plainText } from "../../markdown/markup";
import { readFigure } from "../../note/facts/figures";
import { statementsIn } from "../../note/facts/statements";
import type { Note } from "../../note/note";
import { listSource } from "../../note/read-recipe";
import type { Recipe } from "../../recipe/recipe";
import { phaseSections } from "./protocol";

/** What a note holds besides its recipe's lists, laid out for a page that shows those lists by itself. */
export interface PageParts {
  /** Null where the description is too long to stand under the title, and stays in the rest. */
  readonly lede: string | null;
  /** For each step. */
  readonly pictures: readonly (readonly string[])[];
  /** For each step, the lines that stand under it and are no step: a tip, or a table's rows. */
  readonly asides: readonly (readonly string[])[];
  /** By the name of a protocol's phase. */
  readonly briefings: ReadonlyMap<string, string>;
  /** The Markdown of all that the page does not show otherwise. */
  readonly rest: string;
}

const LONGEST_LEDE = 240;
const FACTS = ["servings", "prep", "cook", "total"] as const;

const same = (a: string, b: string | null): boolean =>
  b !== null && squash(plainText(a)) === squash(plainText(b));
const isOnlyPictures = (text: string): boolean => findImages(text).length > 0 && plainText(text) === "";

/** A line that says no more than the facts at the top do. "Serves 4 generously" stays. */
function repeatsFacts(note: Note, { text, type }: Block, made: string | null): boolean {
  if (type === "row" || type === "heading" || text.length > 120) return false;
  const statements = statementsIn(text, note.lexicon);
  const said = statements.reduce((sum, { key, value }) => sum + squash(key + value).length, 0);
  const isShown = (statement: (typeof statements)[number]): boolean =>
    (statement.label === "yield" && statement.value === made) ||
    FACTS.some((figure) => {
      const reading = readFigure(figure, statement);
      return reading?.exact === true && reading.value === note.facts.figure(figure)?.value;
    });
  return statements.length > 0 && statements.every(isShown) && said >= squash(plainText(text)).length;
}

/** The lines of each step and what belongs to it: its pictures, what is indented below it, and prose before the next one. */
function stepBlocks({ text, body: { blocks, steps } }: Note): Block[][] {
  const isIndented = ({ from }: Block): boolean =>
    /^(?: {2}|\t)/.test(text.slice(lineStart(text, from), from));
  let at = 0;
  return steps.map(({ from, to, group }, i) => {
    while ((blocks[at]?.to ?? Infinity) < from) at++;
    const next = steps[i + 1];
    const rest = blocks.slice(at, at + 60).filter((block) => block.from < (next?.from ?? Infinity));
    const isBetween =
      next?.group === group &&
      rest.every(({ type, from: start }) => start < to || (type !== "heading" && type !== "callout"));
    const belongs = (block: Block): boolean =>
      block.from < to ||
      isOnlyPictures(block.text) ||
      (block.type !== "heading" && block.type !== "rule" && (isBetween || isIndented(block)));
    return until(rest, (block) => !belongs(block));
  });
}

/** Runs of lines with no blank line between them. */
function paragraphs(blocks: readonly Block[]): Block[][] {
  const all: Block[][] = [];
  blocks.forEach((block, i) => {
    if (block.type === "text" && !block.spaced && blocks[i - 1]?.type === "text") all.at(-1)?.push(block);
    else all.push([block]);
  });
  return all;
}

/** A heading, a label or a table's head goes once all that stands under it has gone. */
function addEmptied(
  { text, body: { blocks } }: Note,
  gone: Set<Block>,
  isLabel: (block: Block) => boolean,
): void {
  const levelOf = (block: Block): number => (block.type === "heading" ? block.depth : 7);
  const heads = (block: Block): boolean =>
    block.type === "heading" || block.type === "callout" || block.header || isLabel(block);
  for (let at = blocks.length - 1; at >= 0; at--) {
    const block = blocks[at];
    if (!block || !heads(block)) continue;
    const after = blocks.slice(at + 1, at + 400);
    const end = after.findIndex((next) =>
      block.header ? next.type !== "row" : heads(next) && !next.header && levelOf(next) <= levelOf(block),
    );
    const under = after.slice(0, end < 0 ? undefined : end).filter(({ type }) => type !== "rule");
    // Code is in no block.
    const isBare =
      under.length > 0 ||
      !/[\p{L}\d]/u.test(text.slice(block.to, lineStart(text, after[end]?.from ?? text.length)));
    if (isBare && (under.length > 0 || block.type !== "callout") && under.every((each) => gone.has(each)))
      gone.add(block);
  }
  blocks.forEach((block, at) => {
    const before = blocks[at - 1];
    if ((block.type === "rule" || /^=+$/.test(block.text)) && (!before || gone.has(before))) gone.add(block);
  });
}

/** A table that holds more than the page shows would make no sense with rows missing. */
function keepWholeTables(blocks: readonly Block[], gone: Set<Block>, underSteps: ReadonlySet<Block>): void {
  const tables: Block[][] = [];
  for (const block of blocks.filter((each) => each.type === "row" && !underSteps.has(each)))
    if (block.header) tables.push([]);
    else tables.at(-1)?.push(block);
  for (const row of tables.filter((rows) => rows.some((each) => !gone.has(each))).flat()) gone.delete(row);
}

function without(note: Note, gone: ReadonlySet<Block>): string {
  const { text } = note;
  let [rest, at] = ["", note.frontmatter.bodyFrom];
  for (const block of note.body.blocks.filter((each) => gone.has(each))) {
    rest += text.slice(at, Math.max(at, lineStart(text, block.from)));
    const end = nextLine(text, block.to);
    at = Math.max(at, block.header ? nextLine(text, end) : end);
  }
  // What is left of a quote or a rule, once its text has gone, shows as an empty box.
  return (rest + text.slice(at))
    .replace(/^(?:\s*(?:>|[-=*_]{3,})[ \t]*(?=\r?\n|$))+/, "")
    .replace(/(?:\n\s*(?:>|-{3,}))+\s*$/, "")
    .trim();
}

export function pageParts(note: Note, recipe: Recipe): PageParts {
  const { blocks, ingredients, equipment } = note.body;
  const { description, image, title } = recipe;
  const isShown = (field: "ingredients" | "equipment" | "steps"): boolean =>
    listSource(note, field) === "body";
  const items: Range[] = [
    ...(isShown("ingredients") ? ingredients : []),
    ...(isShown("equipment") ? equipment : []),
  ];
  const steps = isShown("steps") ? stepBlocks(note) : [];
  const lede = description !== null && description.length <= LONGEST_LEDE ? description : null;
  const groups = new Set(
    [...recipe.ingredients, ...recipe.steps].flatMap(({ group }) => (group ? squash(group) : [])),
  );
  const phases = phaseSections(note).filter(
    ({ name, briefing }) =>
      briefing && groups.has(squash(name)) && !recipe.steps.some(({ text }) => text === briefing),
  );
  const isAbove = (run: readonly Block[]): boolean => {
    const text = run.map((block) => block.text).join(" ");
    return (
      same(text, lede) ||
      (run[0]?.type === "heading" && same(text, title)) ||
      phases.some(({ briefing }) => briefing === text)
    );
  };
  const isListed = (block: Block): boolean =>
    items.some(({ from, to }) => block.from < to && from < block.to) && !findImages(block.text).length;
  const isCover = ({ text }: Block): boolean =>
    isOnlyPictures(text) && findImages(text).every(({ target }) => target === image);
  const gone = new Set([
    ...steps.flat(),
    ...paragraphs(blocks).filter(isAbove).flat(),
    ...blocks.filter((block) => isListed(block) || isCover(block) || repeatsFacts(note, block, recipe.yield)),
  ]);
  const titles = new Set([
    ...groups,
    ...note.body.sections.flatMap(({ role, title: each }) => (role ? squash(each) : [])),
  ]);
  keepWholeTables(blocks, gone, new Set(steps.flat()));
  addEmptied(
    note,
    gone,
    ({ text }) => text.length < 80 && squash(text) !== "" && titles.has(squash(plainText(text))),
  );
  const rest = without(note, gone);
  const isTold =
    description === null ||
    lede !== null ||
    squash(plainText(rest.slice(0, 20_000))).includes(squash(plainText(description)).slice(0, 80));
  return {
    lede,
    pictures: recipe.steps.map(({ text }, i) =>
      findImages((steps[i] ?? [{ text }]).map((block) => block.text).join(" "))
        .map(({ target }) => target)
        .filter((target) => target !== image),
    ),
    asides: steps.map((own, i) =>
      own
        .filter(
          (block) =>
            plainText(block.text) && !squash(recipe.steps[i]?.text ?? "").includes(squash(block.text)),
        )
        .map(({ type, text }) => (type === "row" ? cellsOf(text).filter(Boolean).join(" · ") : text)),
    ),
    briefings: new Map(phases.map(({ name, briefing }) => [name, briefing])),
    rest: isTold ? rest : `${description}\n\n${rest}`,
  };
}
