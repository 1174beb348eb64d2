import { fold, squash } from "../../base/text";
import { nameKey } from "../../language/inflection";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { type Block, readBlocks } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import { startsWithServings } from "../../measure/servings";
import { readFigure } from "../facts/figures";
import { mayBeFood } from "../facts/labels";
import { statementsIn } from "../facts/statements";
import type { Lexicon } from "../lexicon";
import { withImpliedHeadings } from "./implied-headings";
import { type Item, readItems } from "./items";
import { LABEL_LEVEL, readSections, type Section } from "./sections";
import { type BodyStep, readSteps } from "./steps";

/** What a note's text holds below its frontmatter. */
export interface Body {
  readonly blocks: readonly Block[];
  readonly sections: readonly Section[];
  readonly ingredients: readonly Item[];
  readonly equipment: readonly Item[];
  readonly steps: readonly BodyStep[];
  /** Where another batch size of the recipe starts. Facts from there on are not this recipe's. */
  readonly variantFrom: number;
  /** A heading or label names the ingredients; a table alone could be a stock list. */
  readonly namesIngredients: boolean;
}

const PART_NUMBER = pattern`${WORDS.section} \d`;

function overlap(a: readonly string[], b: readonly string[]): number {
  const [these, those] = [new Set(a), new Set(b)];
  return [...these].filter((key) => those.has(key)).length / Math.max(these.size, those.size, 1);
}

const names = (items: readonly Item[]): string[] => items.map(({ ingredient }) => nameKey(ingredient.name));
const lines = (items: readonly Item[]): string[] =>
  items.map(({ ingredient }) => `${nameKey(ingredient.name)} ${ingredient.amount?.toFixed(2)}`);
const measured = (items: readonly Item[]): number =>
  items.filter(({ ingredient }) => ingredient.amount !== null).length;

/** Whether a later list is the same recipe again, and not another part of it. */
function repeats(section: Section, items: readonly Item[], earlier: readonly Item[]): boolean {
  const about = fold(
    `${section.qualifier} ${section.parent?.text ?? ""} ${/\(.*/.exec(section.title)?.[0] ?? ""}`.slice(
      0,
      300,
    ),
  );
  const sized =
    WORDS.batchSize.isIn(about) ||
    /\b\d ?x\b|\bx ?\d/.test(about) ||
    /\d/.test(PART_NUMBER.strip(fold(section.title)));
  const shared = overlap(names(items), names(earlier));
  if (sized) return shared >= 0.5;
  // A dough and its crumble may share flour, butter and sugar.
  return (
    !section.qualifier &&
    (overlap(lines(items), lines(earlier)) >= 0.7 || (shared >= 0.8 && items.length > 3))
  );
}

function outline(blocks: readonly Block[], lexicon: Lexicon): Section[] {
  const sections = readSections(blocks, lexicon);
  if (sections.some(({ role }) => role === "ingredients")) return sections;
  const stepsFrom = sections.find(({ role }) => role === "steps")?.from ?? null;
  const implied = withImpliedHeadings(blocks, stepsFrom);
  return implied ? readSections(implied, lexicon) : sections;
}

/** More sections than any recipe has; comparing each with those before would take quadratic time. */
const COMPARED = 50;

/** The first servings that a line of the text states. */
function servingsInText(blocks: readonly Block[], lexicon: Lexicon): number | null {
  for (const block of blocks.filter(({ type, text }) => type !== "row" && text.length < 100)) {
    const [reading] = statementsIn(block.text, lexicon).flatMap((each) => readFigure("servings", each) ?? []);
    if (reading) return reading.value;
  }
  return null;
}

/** `statedServings` are those of the properties. They choose among a table's columns for several batch sizes. */
export function readBody(
  text: string,
  bodyFrom: number,
  lexicon: Lexicon,
  statedServings: () => number | null,
): Body {
  const blocks = readBlocks(text, bodyFrom);
  const sections = outline(blocks, lexicon);
  const servings = (): number | null => statedServings() ?? servingsInText(blocks, lexicon);
  const isFact = (block: Block): boolean => {
    if (block.text.length > 60 || block.type === "row" || block.numbered) return false;
    const found =
      block.type === "text" || startsWithServings(block.text) ? statementsIn(block.text, lexicon) : [];
    return found.some(({ label }) => !mayBeFood(label) && label !== "title" && label !== "category");
  };

  let ingredients: Item[] = [];
  const steps: BodyStep[] = [];
  const equipment: Item[] = [];
  const repeated = new Set<Block | null>();
  let repeatFrom = Infinity;
  let variantFrom = Infinity;
  const stepRole = sections.some(
    (section) => section.role === "steps" && readSteps(section, isFact).length > 0,
  )
    ? "steps"
    : "recipe";
  for (const [i, section] of sections.entries()) {
    if (section.role === "ingredients" || section.role === "amounts") {
      const items = readItems(section, isFact, servings);
      const bare = (): boolean => measured(ingredients) * 2 < measured(items);
      if (section.role === "amounts") {
        if (items.length > 0 && (bare() || measured(items) >= measured(ingredients))) ingredients = items;
      } else if (i > COMPARED || ingredients.length === 0 || !repeats(section, items, ingredients)) {
        for (const item of items) ingredients.push(item);
      } else if (bare()) {
        ingredients = items;
      } else {
        const own =
          section.parent && section.parent.from > (ingredients.at(-1)?.from ?? 0) ? section.parent : null;
        if (own) repeated.add(own);
        if (steps.length > 0) repeatFrom = Math.min(repeatFrom, section.from);
        if (overlap(lines(items), lines(ingredients)) < 0.7)
          variantFrom = Math.min(variantFrom, (own ?? section).from);
      }
    } else if (section.role === stepRole && section.from < repeatFrom) {
      const found = readSteps(section, isFact);
      const texts = (list: readonly BodyStep[]): string[] => list.map((step) => squash(plainText(step.text)));
      const again =
        steps.length > 0 &&
        (repeated.has(section.parent) || (i <= COMPARED && overlap(texts(found), texts(steps)) >= 0.7));
      if (!again) for (const step of found) steps.push(step);
    } else if (section.role === "equipment" && section.from < repeatFrom) {
      for (const item of readItems(section, isFact, servings)) equipment.push(item);
    }
  }
  const namesIngredients = sections.some(
    ({ role, title, level }) => role === "ingredients" && (title !== "" || level < LABEL_LEVEL),
  );
  return { blocks, sections, ingredients, equipment, steps, variantFrom, namesIngredients };
}
