import { once } from "../../base/remember";
import { fold, squash } from "../../base/text";
import { nameKey } from "../../language/inflection";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import type { Block } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import type { Lexicon } from "../lexicon";
import { type Item, readItems } from "./items";
import type { Unread } from "./layout";
import { isAnotherRecipe, type Owner, ownerOf } from "./second-recipe";
import type { Section } from "./sections";
import { type BodyStep, readSteps } from "./steps";
import { namesBatch, namesPart } from "./titles";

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

function isSized({ qualifier, parent, title }: Section): boolean {
  const about = `${qualifier} ${parent?.text ?? ""} ${/\(.*/.exec(title)?.[0] ?? ""}`;
  return namesBatch(about.slice(0, 300)) || /\d/.test(PART_NUMBER.strip(fold(title)));
}

/** Whether most amounts of a list are larger than another's, or most are smaller. */
function isScaled(items: readonly Item[], earlier: readonly Item[]): boolean {
  const signs = items.flatMap(({ ingredient: { name, unit, amount } }) => {
    const other = earlier.find(({ ingredient }) => ingredient.name === name && ingredient.unit === unit)
      ?.ingredient.amount;
    return amount && other ? Math.sign(amount - other) : [];
  });
  return signs.length > 1 && Math.abs(signs.reduce((sum, sign) => sum + sign, 0)) >= signs.length * 0.7;
}

/** Whether a later list is the same recipe again, and not another part of it. */
function repeats(section: Section, items: readonly Item[], earlier: readonly Item[]): boolean {
  const shared = overlap(names(items), names(earlier));
  if (isSized(section)) return shared >= 0.5;
  // A dough and its crumble may share flour, butter and sugar.
  return (
    !section.qualifier &&
    !(section.guessed && section.groups.some(({ name }) => namesPart(name ?? ""))) &&
    (overlap(lines(items), lines(earlier)) >= 0.7 || (shared >= 0.8 && items.length > 3))
  );
}

/** More sections than any recipe has; comparing each with those before would take quadratic time. */
const COMPARED = 50;

/** Adds up a note's sections to one recipe, leaving out repeats, other batch sizes and other recipes. */
export class Parts {
  ingredients: Item[] = [];
  readonly steps: BodyStep[] = [];
  readonly equipment: Item[] = [];
  readonly others: Unread[] = [];
  variantFrom = Infinity;
  private readonly repeated = new Set<Block | null>();
  private repeatFrom = Infinity;
  private firstOwner: Owner | null = null;
  /** The heading of another recipe, while the sections below it go by. */
  private other: Owner | null = null;

  constructor(
    sections: readonly Section[],
    private readonly blocks: readonly Block[],
    private readonly lexicon: Lexicon,
    private readonly isFact: (block: Block) => boolean,
    private readonly servings: () => number | null,
  ) {
    const hasSteps = once(() =>
      sections.some(
        (section) => section.role === "steps" && !section.guessed && readSteps(section, isFact).length > 0,
      ),
    );
    const isGuessed = sections.some(({ role, guessed }) => role === "steps" && guessed);
    // Above the ingredients, "Recipe" may head an introduction.
    const holdsSteps = ({ role }: Section): boolean =>
      role === "steps" || (role === "recipe" && !hasSteps() && !(isGuessed && this.ingredients.length === 0));
    for (const [i, section] of sections.entries()) {
      const isCompared = i <= COMPARED;
      const isBefore = section.from < this.repeatFrom && !this.other;
      if (section.role === "ingredients") this.addList(section, isCompared);
      else if (section.role === "amounts" && !this.other) this.addAmounts(section);
      else if (holdsSteps(section) && isBefore) this.addSteps(section, isCompared);
      else if (section.role === "equipment" && isBefore) this.equipment.push(...this.items(section));
    }
  }

  private items(section: Section): Item[] {
    return readItems(section, this.isFact, this.servings);
  }

  private addAmounts(section: Section): void {
    const items = this.items(section);
    if (items.length > 0 && measured(items) >= measured(this.ingredients)) this.ingredients = items;
  }

  private addList(section: Section, isCompared: boolean): void {
    const items = this.items(section);
    const { ingredients } = this;
    // A stage of the method may list again what it uses.
    const isAgain = (): boolean => {
      const listed = new Set(lines(ingredients));
      return lines(items).filter((line) => listed.has(line)).length * 2 >= items.length;
    };
    if (items.length === 0 || (section.guessed && section.title === "" && isCompared && isAgain())) return;
    if (ingredients.length === 0) this.firstOwner = ownerOf(section, this.blocks);
    const isRepeat =
      isCompared && ingredients.length > 0 && !this.other && repeats(section, items, ingredients);
    if (isRepeat && measured(ingredients) * 2 < measured(items)) this.ingredients = items;
    else if (isRepeat) this.skipRepeat(section, items);
    else if (!this.startsAnother(section, isCompared)) for (const item of items) ingredients.push(item);
  }

  private skipRepeat(section: Section, items: readonly Item[]): void {
    const { ingredients } = this;
    const own =
      section.parent && section.parent.from > (ingredients.at(-1)?.from ?? 0) ? section.parent : null;
    if (own) this.repeated.add(own);
    if (this.steps.length > 0) this.repeatFrom = Math.min(this.repeatFrom, section.from);
    if (overlap(lines(items), lines(ingredients)) >= 0.7) return;
    this.variantFrom = Math.min(this.variantFrom, (own ?? section).from);
    // Another batch size is the same recipe. Another list of much the same foods may not be.
    const owner = ownerOf(section, this.blocks);
    if (
      owner &&
      owner.from > (ingredients.at(-1)?.from ?? 0) &&
      !isSized(section) &&
      !isScaled(items, ingredients)
    )
      this.name(owner);
  }

  private startsAnother(section: Section, isCompared: boolean): boolean {
    if (!isCompared || this.steps.length === 0) return this.other !== null;
    const owner = ownerOf(section, this.blocks);
    const lastRead = Math.max(this.ingredients.at(-1)?.from ?? 0, this.steps.at(-1)?.from ?? 0);
    if (
      !owner ||
      owner.from <= lastRead ||
      (this.other && (owner.from === this.other.from || owner.level > this.other.level))
    )
      return this.other !== null;
    const choice = this.lexicon.choice(owner.title);
    const isAnother = choice
      ? choice === "ignore"
      : this.other !== null || isAnotherRecipe(owner, this.firstOwner, this.blocks, this.lexicon);
    this.other = isAnother ? owner : null;
    if (isAnother) this.variantFrom = Math.min(this.variantFrom, owner.from);
    if (isAnother) this.name(owner);
    return isAnother;
  }

  private name({ title, from }: Owner): void {
    const to = this.blocks.find((block) => block.from === from)?.to ?? from;
    if (!this.lexicon.choice(title) && !this.others.some((each) => each.from === from))
      this.others.push({ heading: title, looksLike: "recipe", from, to });
  }

  private addSteps(section: Section, isCompared: boolean): void {
    const found = readSteps(section, this.isFact);
    const texts = (list: readonly BodyStep[]): string[] => list.map((step) => squash(plainText(step.text)));
    const isAgain =
      this.steps.length > 0 &&
      (this.repeated.has(section.parent) || (isCompared && overlap(texts(found), texts(this.steps)) >= 0.7));
    if (!isAgain) for (const step of found) this.steps.push(step);
  }
}
