import type { Range } from "../../base/edit";
import { HAS_FIGURE } from "../../base/scan";
import { fold, type FoldedText, trimChars, withFolded } from "../../base/text";
import type { UnitId } from "../../language/ids";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { withoutMarker } from "../../markdown/markers";
import {
  findLinks,
  type FoundLink,
  linkText,
  plainText,
  type Wikilink,
  withoutLeadingEmoji,
} from "../../markdown/markup";
import { isStruckOut, withoutStruck } from "../../markdown/struck";
import { readMeasure } from "../measure";
import type { Quantity } from "../quantity";
import { readUnit } from "../unit-words";
import { isMeasuring, kindOf } from "../units";
import { findName } from "./food-name";
import { layoutOf, SEPARATORS } from "./layout";
import { lineOf, type Measures, READ_LIMIT, readBrackets, readMeasures, withSize } from "./measures";
import { isOptional } from "./optional";
import { type Growth, growthOf, scopeOf } from "./scope";

/** One line of an ingredient list. The offsets of its measures count in `text`. */
export interface Ingredient extends Pick<Quantity, "unit" | "word"> {
  /** The whole line as a reader sees it, without its bullet. */
  readonly text: string;
  readonly name: string;
  readonly amount: number | null;
  readonly amountMax: number | null;
  /** Size, preparation and any other remark. */
  readonly note: string | null;
  readonly group: string | null;
  readonly link: Wikilink | null;
  /** All that the line says besides the name, in its own words: "1 cup, rinsed". */
  readonly quantity: string;
  readonly measures: Measures | null;
  /** "Optional" or "to taste". */
  readonly optional: boolean;
  readonly growth: Growth;
}

const PART_OF = pattern`^[^,;(]* ${WORDS.of} $`;
const ANOTHER_FOOD = pattern`${WORDS.or}|${WORDS.plus}|${WORDS.for}|${WORDS.with}|${WORDS.instead}`;
/** Other foods have ribs, sticks and heads of their own: "pork ribs", "cinnamon sticks", "fish heads". */
const PARTS_OF_ANY_FOOD: readonly UnitId[] = ["rib", "stick", "head"];

/** Tidies what is left of a line once a part is cut out of it. */
function remark(text: string): string {
  const trimmed = trimChars(text, SEPARATORS);
  if (/^[)）]/.test(trimmed)) return remark(trimmed.replace(/^[)）]+/, ""));
  const unopened = /^([^(（]*)[)）]$/.exec(trimmed);
  return unopened?.[1] ?? trimChars(trimmed.replace(/[(（]$|^\.$/, ""), SEPARATORS);
}

/** "2 garlic cloves" names its unit after the food, and "4 [[Lemon]] wedges" after the link. */
function withUnitAfterName(
  line: FoldedText,
  measures: Measures | null,
  name: Range,
  isLinked: boolean,
): [Measures, number] | null {
  if (!measures?.main || measures.unit) return null;
  const { folded } = line;
  const last =
    WORDS.unitsAfterName.before(folded, name.to) ?? (isLinked ? WORDS.shapes.before(folded, name.to) : null);
  const named =
    last && last.from > name.from + 1 && folded.charAt(last.from - 1) === " "
      ? readUnit(line, last.from)
      : null;
  if (!named) return null;
  const at = named.from - 1;
  const isAnimalOrSpice = PARTS_OF_ANY_FOOD.includes(named.unit) && !WORDS.stalkFoods.before(folded, at);
  const isBulb = named.word !== undefined;
  // "4 whole cloves"
  if ((isAnimalOrSpice && !isBulb) || WORDS.describers.has(folded.slice(name.from, at))) return null;
  return [{ ...measures, unit: named.unit, word: named.word }, at];
}

/** A weight after the name: "2 onions (300 g)", "4 fillets, 150 g each", "2 Dosen Tomaten à 400 g". */
function withLaterSize(line: FoldedText, measures: Measures | null, at: number): Measures | null {
  if (!measures?.main || at <= measures.to) return measures;
  const bracketed = readBrackets(line, at)?.measure;
  if (bracketed || isMeasuring(measures.unit)) return withSize(line, measures, bracketed ?? null);
  const from = at + line.folded.slice(at).search(HAS_FIGURE);
  const size = from < at ? null : readMeasure(line, from);
  if (!size || !isMeasuring(size.unit) || ANOTHER_FOOD.test(line.folded.slice(at, from))) return measures;
  // With one tin, its size and the total are the same: "1 Dose Mais 285 g".
  const isOfTin =
    kindOf(measures.unit) === "container" &&
    measures.main.amount === 1 &&
    /^,? $/.test(line.folded.slice(at, from));
  return isOfTin || scopeOf(line.folded, size) ? withSize(line, measures, size) : measures;
}

/** Drops what is not said of the food: a struck-out correction, and tags or a block id at the end. */
function withoutAnnotations(line: string): string {
  if (line.length > READ_LIMIT || !/[~#^<]/.test(line)) return line;
  const kept = withoutStruck(line).replace(/(?: (?:#\p{L}[\p{L}\d/_-]*|\^[\w-]+))+ *$/u, "");
  return /\p{L}/u.test(kept) ? kept : line;
}

/** A link's own words are never an amount: "[[7 Spice]]", "2 [[Cloves]]". `linkFrom` is -1 where the line shows none. */
function maskLink(
  line: FoldedText,
  source: string,
  link: FoundLink | undefined,
): { masked: FoldedText; linkFrom: number; linkTo: number } {
  const none = { masked: line, linkFrom: -1, linkTo: 0 };
  if (!link) return none;
  const words = plainText(linkText(link)).normalize("NFC");
  const before = withoutLeadingEmoji(plainText(source.slice(0, link.from)));
  const linkFrom = line.text.indexOf(words, Math.max(0, before.length - 4));
  if (linkFrom < 0) return none;
  const linkTo = linkFrom + words.length;
  const folded = line.folded.slice(0, linkFrom) + "§".repeat(words.length) + line.folded.slice(linkTo);
  return { masked: { text: line.text, folded }, linkFrom, linkTo };
}

/** Parses one ingredient line, with or without its bullet. It never fails: what it cannot read stays in the name. */
export function parseIngredient(markdown: string, group: string | null = null): Ingredient {
  const source = withoutAnnotations(withoutMarker(markdown));
  const text = withoutLeadingEmoji(plainText(source).normalize("NFC"));
  const line = lineOf(text);
  const [first] = findLinks(source);
  const { masked, linkFrom, linkTo } = maskLink(line, source, first);
  const layout = layoutOf(masked, linkTo);

  let name = findName(masked, layout.foodFrom, layout.foodTo);
  // A link inside a remark ("butter, or [[Ghee]]") is not the food.
  const beforeLink = masked.folded.slice(name.to, Math.max(name.to, linkFrom));
  const isPartOf = PART_OF.test(beforeLink) && !ANOTHER_FOOD.test(beforeLink);
  const isLinked = first !== undefined && linkFrom >= layout.foodFrom && (linkFrom < name.to || isPartOf);
  if (isLinked) name = { from: linkFrom, to: linkTo };
  const spoken = isLinked
    ? { from: name.from, to: name.to + (/^ [a-z]+/.exec(line.folded.slice(name.to))?.[0].length ?? 0) }
    : name;
  const found = withUnitAfterName(line, layout.measures, spoken, isLinked);
  // Within a link the word is part of the note's name.
  const part = found && isLinked && found[1] !== name.to ? null : found;
  if (part) name = spoken;
  const measures = withLaterSize(masked, part?.[0] ?? layout.measures, name.to);

  const leads = layout.from <= layout.foodFrom;
  const around = leads
    ? [
        text.slice(0, layout.from),
        text.slice(layout.foodFrom, name.from),
        text.slice(isLinked ? (WORDS.pluralEndings.at(masked.folded, name.to)?.to ?? name.to) : name.to),
      ]
    : [text.slice(0, name.from), text.slice(name.to, layout.from), text.slice(layout.to)];
  const remarks = around.map(remark).filter(Boolean);
  const howMuch = text.slice(layout.from, layout.to).trim() + (part ? text.slice(part[1], name.to) : "");
  const joined = [howMuch, ...remarks]
    .filter(Boolean)
    .reduce((all, next) => (all ? `${all}${/^[(（]/.test(next) ? " " : ", "}${next}` : next), "");
  const note = [measures?.size, ...remarks.map((each) => each.replace(/^\(([^()]*)\)$/, "$1"))]
    .filter(Boolean)
    .join(", ");
  return {
    text,
    name: text.slice(name.from, part?.[1] ?? name.to),
    amount: measures?.main?.amount ?? null,
    amountMax: measures?.main?.max ?? null,
    unit: measures?.unit ?? null,
    word: measures?.word,
    note: note || null,
    group,
    link: isLinked ? { target: first.target, subpath: first.subpath, display: first.display } : null,
    quantity: joined,
    measures,
    optional: isOptional(remarks, Boolean(measures?.main)),
    growth: measures?.main ? growthOf(masked, measures.main, [measures.second, measures.extra]) : "batch",
  };
}

/** Puts a food back into its quantity: "1 cup, rinsed" and "[[Rice]]" give "1 cup [[Rice]], rinsed". */
export function joinQuantity(quantity: string, food: string): string {
  const text = quantity.trim().normalize("NFC");
  const head = text.slice(0, READ_LIMIT);
  const to = readMeasures(withFolded(`${head} `), 0)?.to ?? 0;
  const rest = text.slice(to).trim();
  const lead = text.slice(0, to).trim();
  // "2 knobbly" has a word that is no unit, but it still comes before the food.
  const words =
    lead && /^\p{L}/u.test(rest) && !WORDS.optional.at(fold(rest), 0)
      ? (/^[^,(]*/.exec(rest)?.[0] ?? "")
      : "";
  const tail = rest.slice(words.length);
  const gap = !tail || tail.startsWith(",") ? "" : /^[(（]/.test(tail) ? " " : ", ";
  return [lead, words.trim(), food].filter(Boolean).join(" ") + gap + tail;
}

/** Whether a line, or the food on it, is struck out. */
export function isWithdrawn(markdown: string): boolean {
  return isStruckOut(markdown) || (withoutStruck(markdown) !== markdown && !parseIngredient(markdown).name);
}
