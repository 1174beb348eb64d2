import { fold, wordsOf } from "../../base/text";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { parseServings } from "../../measure/servings";
import { statementsIn } from "../../note/facts/statements";
import { hasFigureAtEnd, isSentence, stepNumber } from "../../note/line-shapes";
import type { DraftLine } from "../draft";
import type { Outline, Stretch } from "./outline";
import { ingredientRows, type Row, stepRows, underLabels } from "./rows";

/** A list as a page shows it, with the lines that it covers. */
export interface List {
  readonly lines: readonly DraftLine[];
  readonly from: number;
  readonly to: number;
  readonly score: number;
}

const SWITCH = pattern`^(?:(?:[\d½./]+ ?[x×]|[x×] ?\d|${WORDS.controls})[ /|–-]*)+$`;

/** Chinese pages leave only a space after the number. */
function isNumbered(text: string): boolean {
  return stepNumber(text) !== null || /^\d{1,2} \p{Lo}/u.test(text);
}

function shapeOf({ block, row }: Row): string {
  const tag = row ?? block;
  return [tag.name, tag.attributes.get("class")?.split(" ")[0], tag.parent?.name].join(" ");
}

/** The rows that look like a list's first one, with the labels between them. It ends where something else goes on. */
function alike(rows: readonly Row[], first: Row, { blockEnd }: Stretch, fits: (row: Row) => boolean): Row[] {
  const start = rows.indexOf(first);
  const isLabel = (row?: Row): row is Row =>
    row !== undefined &&
    !row.linked &&
    row.text.length < 60 &&
    !/[.!?。]$/.test(row.text) &&
    !hasFigureAtEnd(row.text);
  const kept: Row[] = [];
  let between = rows.slice(0, start).slice(-1);
  for (const row of rows.slice(start)) {
    const same =
      row.at < blockEnd ? (row.row === null) === (first.row === null) : shapeOf(row) === shapeOf(first);
    if (!same || row.kind === "label" || !fits(row)) {
      between.push(row);
      if (between.length > 3 || (row.at >= blockEnd && !isLabel(row))) break;
      continue;
    }
    // A hidden list is the same one in other units. Hidden items are the rest of this one.
    if (row.folded !== first.folded && (row.row ?? row.block).parent !== (first.row ?? first.block).parent)
      continue;
    const label = between.at(-1);
    const sure = label?.kind === "label" || /[:：]$/.test(label?.text ?? "");
    // Under a new heading, a list goes on only with its own markup.
    if (kept.length > 0 && label && label.level < 7 && shapeOf(row) !== shapeOf(first)) break;
    if (isLabel(label) && (sure || (first.row && label.block.name === "p")))
      kept.push({ ...label, kind: "label" });
    kept.push(row);
    between = [];
  }
  return kept;
}

function listOf(rows: readonly Row[], score: (lines: readonly DraftLine[]) => number): List {
  const lines = underLabels(rows);
  return { lines, from: rows[0]?.at ?? 0, to: (rows.at(-1)?.at ?? 0) + 1, score: score(lines) };
}

function isFact({ lexicon }: Outline, { text }: Row): boolean {
  return (
    text.length < 60 &&
    (SWITCH.test(fold(text)) || statementsIn(text, lexicon).length > 0 || parseServings(text, true) !== null)
  );
}

function ingredientsIn(outline: Outline, stretch: Stretch): List[] {
  const rows = ingredientRows(outline.shown, stretch.from, stretch.to).filter(
    (row) =>
      /\p{L}/u.test(row.text) &&
      !isFact(outline, row) &&
      !(outline.roleOf(row) && !outline.lexicon.heading(row.text)?.rest.match(/^\D+$/)),
  );
  const measured = rows.slice(0, 12).filter(({ text, kind }) => kind !== "label" && hasFigureAtEnd(text));
  const model = measured.find(({ row, folded }) => row && !folded) ?? measured[0];
  const first =
    model &&
    rows.find(
      (row) =>
        row.kind !== "label" &&
        row.folded === model.folded &&
        shapeOf(row) === shapeOf(model) &&
        (row.row !== null || !isSentence(row.text)),
    );
  if (!first) return [];
  const kept = alike(
    rows,
    first,
    stretch,
    (row) => hasFigureAtEnd(row.text) || (row.row ? row.text.length < 300 : !isSentence(row.text)),
  );
  const score = (lines: readonly DraftLine[]): number =>
    lines.reduce((sum, { text }) => sum + (hasFigureAtEnd(text) ? 1 : isSentence(text) ? -1 : 0.1), 0) *
    (stretch.headed ? 1.2 : 1);
  return [listOf(kept, score)];
}

/** Lists that nothing names, but whose items have amounts with units. */
function unnamed({ shown }: Outline): Stretch[] {
  const hasUnit = (text: string): boolean => hasFigureAtEnd(text) && parseIngredient(text).unit !== null;
  return [...shown.spans]
    .filter(([{ name }, { from, to }]) => /^(?:ul|p|table)$/.test(name) && to - from >= 3 && to - from < 80)
    .slice(0, 200)
    .filter(
      ([, { from, to }]) =>
        shown.lines.slice(from, to).filter(({ text }) => hasUnit(text)).length >=
        Math.max(2, (to - from) / 3),
    )
    .slice(0, 1)
    .map(([tag, { from, to }]) => {
      const end = Math.min(from + 150, (tag.parent && shown.spans.get(tag.parent)?.to) ?? to);
      const prose = shown.lines
        .slice(to, end)
        .findIndex(({ text }) => isSentence(text) && !hasFigureAtEnd(text));
      return { from: Math.max(0, from - 1), to: prose < 0 ? end : to + prose, blockEnd: to, headed: false };
    });
}

/** What may be a page's list of ingredients, the likeliest first. */
export function ingredientLists(outline: Outline): List[] {
  const read = (stretches: readonly Stretch[]): List[] =>
    stretches.flatMap((stretch) => ingredientsIn(outline, stretch)).filter(({ score }) => score > 1.5);
  const named = read(outline.stretches("ingredients"));
  return (named.length > 0 ? named : read(unnamed(outline))).sort((a, b) => b.score - a.score);
}

function stepsIn(outline: Outline, stretch: Stretch): Row[] {
  const isOnlyFact = (row: Row): boolean =>
    !isNumbered(row.text) && !isSentence(row.text) && isFact(outline, row);
  const isHeading = (row: Row): boolean =>
    Boolean(outline.roleOf(row)) && !outline.lexicon.heading(row.text)?.rest;
  const rows = stepRows(outline.shown, stretch.from, stretch.to).filter(
    (row) => !row.linked && !isOnlyFact(row) && !isHeading(row),
  );
  const says = ({ text, kind }: Row): boolean =>
    kind !== "label" && (isSentence(text) || text.length > 40 || isNumbered(text));
  const near = rows.slice(0, 12).filter(says);
  const model =
    near.slice(0, 4).find(({ row, at }) => row?.parent?.name === "ol" && at < stretch.blockEnd) ?? near[0];
  const first = model?.row
    ? rows.find((row) => row.row?.parent === model.row?.parent && row.kind !== "label")
    : model;
  if (!first) return [];
  const kept = alike(rows, first, stretch, (row) => row.row !== null || says(row) || /[.!]$/.test(row.text));
  // Below numbered paragraphs, the page goes on about other things.
  const numbered = kept.map(({ text }) => isNumbered(text));
  return !first.row && numbered.filter(Boolean).length > 1
    ? kept.slice(0, numbered.lastIndexOf(true) + 1)
    : kept;
}

/** The steps for some ingredients. `listed` is where the page shows those. */
export function stepList(
  outline: Outline,
  ingredients: readonly DraftLine[],
  listed?: List,
): List | undefined {
  const foods = new Set(ingredients.flatMap(({ text }) => wordsOf(text)).filter((word) => word.length > 3));
  const uses = ({ text }: DraftLine): boolean => wordsOf(text).some((word) => foods.has(word));
  const listedTexts = new Set(ingredients.map(({ text }) => text));
  const read = (stretch: Stretch): List => {
    const rows = stepsIn(outline, stretch).filter(({ text }) => !listedTexts.has(text));
    const weight =
      (stretch.headed ? 1.5 : 1) *
      (rows.some(({ row }) => row) ? 1.5 : 1) *
      (listed && stretch.to <= listed.from ? 0.25 : 1);
    return listOf(
      rows,
      (lines) =>
        weight *
        lines.reduce((sum, line) => sum + (uses(line) ? 1 : 0.1) * Math.min(line.text.length, 300), 0),
    );
  };
  const [best] = outline
    .stretches("steps")
    .map(read)
    .filter(({ lines }) => lines.length > 0)
    .sort((a, b) => b.score - a.score);
  if (best || !listed) return best;
  // With nothing to name them, what follows the ingredients has to speak of those.
  const following = read(outline.after(listed.to - 1, "steps"));
  return following.lines.length > 0 && following.lines.filter(uses).length * 2 >= following.lines.length
    ? following
    : undefined;
}
