import { applyEdits, type Range } from "../base/edit";
import { lineEnding } from "../base/lines";
import { noteName } from "../base/paths";
import { fail, ok, type Result } from "../base/result";
import { excerpt, fold, withNumberMarks } from "../base/text";
import { nameKey } from "../language/inflection";
import { appendParagraph } from "../markdown/append";
import { escapeMarkdown } from "../markdown/escape";
import { plainText } from "../markdown/markup";
import { parseIngredient } from "../measure/ingredient/ingredient";
import { inPieces, toBase } from "../measure/quantity";

/** It is found by this name wherever it is moved. */
export const CHOICES_NOTE = "Larder choices";
const VERSION = 1;
const LEFT_OUT = "left out";
const HEAD = ["| Ingredient or line | Counts as | Weighs |", "| --- | --- | --- |"];
const NEW_NOTE = `---
larder: choices
version: ${VERSION}
---

What you chose in the nutrition dialog, for every recipe. Change or delete a row as you like.
**Counts as** is a food or "${LEFT_OUT}". **Weighs** is "80 g" for a whole line, or "1 jar = 300 g; 1 piece = 20 g".
`;

/** What the cook has said of an ingredient's name, or of one whole line. */
export interface Choice {
  /** A food's id or name. */
  readonly food?: string;
  readonly isLeftOut?: boolean;
  /** Of the whole line. */
  readonly grams?: number;
  /** By a unit's id, with `piece` for none. */
  readonly gramsPerUnit?: Readonly<Record<string, number>>;
  /** Why its row cannot be read. */
  readonly error?: string;
}

interface Row extends Range {
  readonly cells: readonly string[];
}

export function isChoicesPath(path: string): boolean {
  return (
    path.length > CHOICES_NOTE.length &&
    /choices\.md$/i.test(path) &&
    fold(noteName(path)) === fold(CHOICES_NOTE)
  );
}

function keyOf(text: string): string {
  return nameKey(withNumberMarks(text));
}

/** The table's rows, below its rule. */
function rowsIn(text: string): Row[] {
  const rows = [...text.matchAll(/^[ \t]*\|.*$/gm)].map(({ 0: line, index }) => ({
    from: index,
    to: index + line.length,
    cells: (
      line
        .trim()
        .slice(1)
        .match(/(?:\\.|[^|])*(?:\||$)/g) ?? []
    ).map((cell) => cell.replace(/\|$/, "").trim()),
  }));
  const rule = rows.findIndex(({ cells }) => /^:?-+:?$/.test(cells[0] ?? ""));
  return rows.slice(rule + 1);
}

function gramsIn(text: string): number | null {
  const { amount, unit } = parseIngredient(`${text.trim()} food`);
  const base = amount === null ? null : toBase({ amount, unit }, "us");
  return base?.dimension === "mass" ? base.amount : null;
}

function readWeights(cell: string): Choice {
  const gramsPerUnit: Record<string, number> = {};
  let grams: number | undefined;
  for (const part of cell.split(";").filter((each) => each.trim())) {
    const [first = "", second] = part.split("=");
    const weight = gramsIn(second ?? first);
    const { amount, unit } = parseIngredient(`${first.trim()} food`);
    if (weight === null || (second !== undefined && !amount))
      return { error: `"${excerpt(part)}" in ${CHOICES_NOTE} should be like "80 g" or "1 jar = 300 g".` };
    const count = inPieces({ amount: amount ?? 1, max: null, unit });
    if (second === undefined) grams = weight;
    else gramsPerUnit[count.unit ?? "piece"] = weight / count.amount;
  }
  return { grams, gramsPerUnit };
}

function readRow({ cells: [, food = "", weights = ""] }: Row): Choice {
  const named = plainText(food);
  const isLeftOut = fold(named) === LEFT_OUT;
  // After an id, its name in brackets is for the reader.
  return {
    ...readWeights(plainText(weights)),
    isLeftOut,
    food: (!isLeftOut && named.replace(/ \(.*/, "")) || undefined,
  };
}

function isNewer(text: string): boolean {
  return Number(/^version: *["']?(\d+)/m.exec(text)?.[1]) > VERSION;
}

/** The cook's choices of food and weight, which one note holds for the whole vault. */
export class Choices {
  private readonly byKey: ReadonlyMap<string, Choice>;

  constructor(
    readonly path: string | null = null,
    text = "",
  ) {
    this.byKey = new Map(rowsIn(text).map((row) => [keyOf(plainText(row.cells[0] ?? "")), readRow(row)]));
  }

  /** For a name, or for a whole line. */
  get(text: string): Choice | undefined {
    return this.byKey.size > 0 && text ? this.byKey.get(keyOf(text)) : undefined;
  }
}

function rowText(subject: string, { food, isLeftOut, grams, gramsPerUnit = {} }: Choice): string | null {
  const weights = [
    ...(grams === undefined ? [] : [`${grams} g`]),
    ...Object.entries(gramsPerUnit).map(([unit, each]) => `1 ${unit} = ${Number(each.toPrecision(4))} g`),
  ];
  const cells = [subject, isLeftOut ? LEFT_OUT : (food ?? ""), weights.join("; ")];
  return cells[1] || cells[2] ? `| ${cells.map(escapeMarkdown).join(" | ")} |` : null;
}

/** The note with one row set, or taken out where the choice is empty. All else stays as it is. */
export function withChoice(old: string, subject: string, choice: Choice): Result<string> {
  if (isNewer(old)) return fail("It was written by a newer Larder. Update Larder to change it.");
  const text = old || NEW_NOTE;
  const eol = lineEnding(text);
  const row = rowText(subject, choice);
  const own = rowsIn(text).filter(({ cells }) => keyOf(plainText(cells[0] ?? "")) === keyOf(subject));
  const removed = ({ from, to }: Range): Range & { text: string } => ({
    from: from - eol.length,
    to,
    text: "",
  });
  if (own.length > 0 || !row)
    return ok(
      applyEdits(
        text,
        own.map((each, i) => (row && i === 0 ? { from: each.from, to: each.to, text: row } : removed(each))),
      ),
    );
  const last = [...text.matchAll(/^[ \t]*\|.*$/gm)].at(-1);
  if (!last) return ok(appendParagraph(text, [...HEAD, row].join(eol)));
  const end = last.index + last[0].length;
  return ok(text.slice(0, end) + eol + row + text.slice(end));
}
