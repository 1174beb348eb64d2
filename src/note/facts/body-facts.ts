import type { Range } from "../../base/edit";
import { fold } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import { type Block, cellsOf } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import { findServings, startsWithServings } from "../../measure/servings";
import { type Basis, basisOf, basisOfSize } from "../../recipe/basis";
import type { Body } from "../body/body";
import { isIngredientTable } from "../body/ingredient-table";
import type { Section } from "../body/sections";
import type { Lexicon } from "../lexicon";
import { LABEL_KINDS, mayBeFood, startsWithTotal } from "./labels";
import { isInstruction, type Statement, statementsIn } from "./statements";

interface BodyStatement extends Statement {
  readonly range: Range;
  /** Made among the notes or remarks, where a variation may be meant. */
  readonly aside: boolean;
}

function namedServings(text: string): Statement[] {
  const found = findServings(plainText(text));
  return found ? [{ label: "servings", key: "", value: String(found.value), basis: null }] : [];
}

function pair(key: string, value: string, lexicon: Lexicon, basis: Basis | null): Statement[] {
  const label = lexicon.label(plainText(key));
  return label ? [{ label, key, value: plainText(value), basis: basisOf(key) ?? basis }] : [];
}

/** A table holds facts under its headers, beside its first column, or within a cell. */
function inRow(row: Block, header: readonly string[], lexicon: Lexicon): Statement[] {
  const cells = cellsOf(row.text);
  const within = cells.flatMap((cell) =>
    /[:：]/.test(cell) ? statementsIn(cell, lexicon).filter(({ value }) => value) : [],
  );
  const across = header.filter((cell) => lexicon.label(plainText(cell))).length > 1;
  if (across)
    return row.header
      ? []
      : cells.flatMap((cell, i) => pair(header[i] ?? "", cell, lexicon, basisOf(cells[0] ?? "")));
  const bases = header.map((cell, i) => (i === 0 ? null : basisOf(cell)));
  const column = Math.max(1, bases.includes("serving") ? bases.indexOf("serving") : bases.indexOf("batch"));
  return [...within, ...pair(cells[0] ?? "", cells[column] ?? "", lexicon, bases[column] ?? null)];
}

/** Clipped pages put a label on one line and its value on the next. */
function isLabelAbove({ text }: Block, next: Block): boolean {
  const isValue = next.type === "text" && next.text.length < 30 && /^\d/.test(next.text);
  return isValue && text.length < 30 && !/\d/.test(text);
}

/** Whether a table holds ingredients, and so no facts. */
function listsFood(header: Block, { role }: Section, lexicon: Lexicon): boolean {
  const namesFact = (cell: string): boolean => {
    const label = lexicon.label(plainText(cell));
    return label !== null && (LABEL_KINDS[label] === "time" || label === "servings");
  };
  return isIngredientTable(header) || (role === "ingredients" && !cellsOf(header.text).some(namesFact));
}

/** What a table's corner or its row of the serving size says that its figures are for. */
function basisOfRow({ text, header }: Block): Basis | null {
  const [first = "", second = ""] = cellsOf(text);
  if (WORDS.servingSize.isIn(fold(first))) return basisOfSize(plainText(second));
  return header || basisOf(first) === "serving" ? basisOf(first) : null;
}

/** A last line such as "Values per 100 g" speaks for the figures above it. */
function footnote(blocks: readonly Block[], lexicon: Lexicon): Basis | null {
  const last = blocks.at(-1);
  const isRemark =
    last && last.type !== "row" && last.text.length < 80 && statementsIn(last.text, lexicon).length === 0;
  return isRemark && !/[:：]\W*$/.test(last.text) ? basisOf(last.text) : null;
}

function inSection(section: Section, lexicon: Lexicon): BodyStatement[] {
  const found: BodyStatement[] = [];
  const lists = section.role !== null && section.role !== "other" && section.role !== "nutrition";
  const add = (statements: readonly Statement[], range: Range, basis: Basis | null, weak = false): void => {
    for (const statement of statements) {
      if (lists && mayBeFood(statement.label) && statements.length < 3) continue;
      found.push({
        ...statement,
        basis: statement.basis ?? basis,
        range: { from: range.from, to: range.to },
        aside: weak || (section.role === "other" && !section.quoted),
      });
    }
  };
  const heading = { from: section.from, to: section.from + section.title.length };
  add(
    section.role === null || section.role === "other"
      ? statementsIn(section.title, lexicon)
      : namedServings(section.title),
    heading,
    null,
  );

  // Beside other ingredients, a group's servings are its own.
  const filled = section.groups.filter(({ blocks }) => blocks.some(({ type }) => type !== "text")).length;
  const alone = filled <= 1 && section.groups.filter(({ name }) => name).length === 1;
  for (const { name, blocks } of section.groups) {
    const titled =
      section.role === "nutrition" || section.role === null
        ? (basisOf(name ?? "") ?? basisOf(section.title))
        : null;
    let basis = titled ?? (section.role === "nutrition" ? footnote(blocks, lexicon) : null);
    let header: string[] | null = null;
    if (name && (section.role === "nutrition" || alone)) {
      add(
        section.role === "ingredients" ? namedServings(name) : statementsIn(name, lexicon),
        blocks[0] ?? heading,
        null,
      );
    }
    blocks.forEach((block, i) => {
      if (block.type === "row") {
        if (block.header) header = listsFood(block, section, lexicon) ? null : cellsOf(block.text);
        // Of a column for each batch size the first counts, unless the text says how many it serves.
        if (block.header && !header)
          add(cellsOf(block.text).slice(0, 3).flatMap(namedServings).slice(0, 1), block, null, true);
        if (header && section.role === "nutrition") basis = basisOfRow(block) ?? basis;
        if (header) add(inRow(block, header, lexicon), block, basis);
        return;
      }
      if (lists && block.type === "item" && !startsWithServings(block.text)) return;
      if (lists && section.role !== "ingredients" && (block.text.length > 60 || isInstruction(block.text)))
        return;

      const next = blocks[i + 1];
      const statements =
        next && isLabelAbove(block, next)
          ? pair(block.text, next.text, lexicon, null)
          : statementsIn(block.text, lexicon);
      if (statements.length === 0 && block.text.length < 80) basis = basisOf(block.text) ?? basis;
      add(statements, block, basis);
    });
  }
  return found;
}

/** Every labelled fact in a note's text, leaving out other batch sizes. */
export function bodyStatements(body: Body, lexicon: Lexicon): BodyStatement[] {
  const all = body.sections
    .filter(({ from }) => from < body.variantFrom)
    .flatMap((section) => inSection(section, lexicon));
  // "Total calories" are the whole dish's, unless they stand on a food label beside "Total fat".
  const isTotal = ({ key }: Statement): boolean => startsWithTotal(key);
  const isFoodLabel = all.some((each) => each.label === "fat" && isTotal(each));
  return all.map((each) =>
    each.label === "calories" && !each.basis && !isFoodLabel && isTotal(each)
      ? { ...each, basis: "batch" }
      : each,
  );
}
