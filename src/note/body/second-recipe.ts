import { fold, wordsOf } from "../../base/text";
import { nameKey } from "../../language/inflection";
import { WORDS } from "../../language/vocabulary";
import type { Block } from "../../markdown/blocks";
import type { Lexicon } from "../lexicon";
import { LABEL_LEVEL, type Section } from "./sections";
import { namesPart, namesVersion, titleText } from "./titles";

/** The heading that a list stands for. */
export interface Owner {
  readonly title: string;
  readonly level: number;
  readonly from: number;
}

/** The heading above "Ingredients", or a guessed list's own. */
export function ownerOf(
  { guessed, title, level, parent, from, groups }: Section,
  blocks: readonly Block[],
): Owner | null {
  const label = guessed ? groups[0]?.name : null;
  if (label && label !== title) return { title: label, level: LABEL_LEVEL, from };
  const own =
    guessed && title ? blocks.filter((each) => each.type === "heading" && each.from <= from).at(-1) : null;
  const heading = own && own.depth === level ? own : parent;
  return heading && { title: titleText(heading.text), level: heading.depth, from: heading.from };
}

function keyWords(title: string): string[] {
  return wordsOf(title.replace(/\(.*/, ""))
    .filter((word) => (word.length > 2 || !/^[ -~]+$/.test(word)) && !WORDS.stopWords.has(word))
    .map(nameKey);
}

/**
 * Whether a list that follows a finished method starts another recipe. Otherwise it is a part of the first: its heading
 * names a part, or the title or the method of another part speaks of it.
 */
export function isAnotherRecipe(
  owner: Owner,
  first: Owner | null,
  blocks: readonly Block[],
  lexicon: Lexicon,
): boolean {
  if (namesVersion(owner.title)) return true;
  if (WORDS.section.isIn(fold(owner.title)) || WORDS.step.isIn(fold(owner.title))) return false;
  const own = keyWords(owner.title);
  const [thing, firstWords] = [own.at(-1), keyWords(first?.title ?? "")];
  const isSibling = first?.level === owner.level;
  // "Oat waffles" after "Plain waffles"
  if (isSibling && thing && firstWords.at(-1) === thing) return true;
  if (namesPart(owner.title) || (isSibling && owner.level > 1 && namesPart(first.title))) return false;
  // "Assembly" beside them brings the parts together.
  const joins = ({ type, depth, from, text }: Block): boolean =>
    type === "heading" &&
    from > owner.from &&
    depth === owner.level &&
    lexicon.heading(text)?.role === "steps";
  if (
    isSibling &&
    blocks.some(joins) &&
    !blocks.some(
      (each) =>
        each.depth === owner.level &&
        each.type === "heading" &&
        lexicon.heading(each.text)?.role === "ingredients",
    )
  )
    return false;
  const end = blocks.find(
    (each) => each.type === "heading" && each.from > owner.from && each.depth <= owner.level,
  );
  const elsewhere = blocks.filter(({ from }) => from < owner.from || from >= (end?.from ?? Infinity));
  const isNamed = (text: string): boolean => {
    const words = new Set(keyWords(text.slice(0, 1000).replace(/[()]/g, " ")));
    return own.length > 0 && own.every((word) => words.has(word));
  };
  return !elsewhere.slice(0, 300).some(({ text }) => !/^\[.*[)\]]$/.test(text) && isNamed(text));
}
