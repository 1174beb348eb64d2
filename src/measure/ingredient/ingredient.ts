import { fold, trimChars } from "../../base/text";
import {
  findLinks,
  type FoundLink,
  linkText,
  plainText,
  type Wikilink,
  withoutLeadingEmoji,
} from "../../markdown/markup";
import { isContainer, readUnit } from "../units";
import { findName, type NameSpan } from "./food-name";
import { layoutOf, SEPARATORS } from "./layout";
import {
  type FoldedLine,
  lineOf,
  type Measure,
  type Measures,
  READ_LIMIT,
  readBrackets,
  readMeasures,
} from "./measures";
import { isOptional, OPTIONAL } from "./optional";

/** One line of an ingredient list. The offsets of its measures count in `text`. */
export interface Ingredient {
  /** The whole line as a reader sees it, without its bullet. */
  readonly text: string;
  readonly name: string;
  readonly amount: number | null;
  readonly amountMax: number | null;
  readonly unit: string | null;
  /** Size, preparation and any other remark. */
  readonly note: string | null;
  readonly group: string | null;
  readonly link: Wikilink | null;
  /** All that the line says besides the name, in its own words: "1 cup, rinsed". */
  readonly quantity: string;
  readonly measures: Measures | null;
  /** "Optional" or "to taste". */
  readonly optional: boolean;
}

const BULLET = /^\s*(?:(?:[-*+]|\d{1,3}[.)])\s+|[•▢□◦·‣]\s*)?(?:\[.\]\s+)?/;

const PART_AFTER_NAME = / (?:cloves?|bulbs?|sprigs?|stalks?|ribs?(?=$)|rashers?|slices?|sticks?|heads?)$/;

/** Tidies what is left of a line once a part is cut out of it. */
function remark(text: string): string {
  const trimmed = trimChars(text, SEPARATORS);
  if (/^[)）]/.test(trimmed)) return remark(trimmed.replace(/^[)）]+/, ""));
  const unopened = /^([^(（]*)[)）]$/.exec(trimmed);
  return unopened?.[1] ?? trimChars(trimmed.replace(/[(（]$|^\.$/, ""), SEPARATORS);
}

/** "2 garlic cloves" names its unit after the food. */
function withUnitAfterName(
  line: FoldedLine,
  measures: Measures | null,
  name: NameSpan,
): [Measures, number] | null {
  const part =
    measures?.main && !measures.unit ? PART_AFTER_NAME.exec(line.folded.slice(name.from, name.to)) : null;
  if (!part || !measures?.main) return null;
  const at = name.from + part.index;
  const isFood =
    /^ (?:rib|stick|head)/.test(part[0]) && !/(?:celery|garlic|lettuce)$/.test(line.folded.slice(0, at));
  const unit =
    isFood || line.folded.slice(name.from, at) === "whole" ? null : readUnit(line.text, line.folded, at + 1);
  return unit && [{ ...measures, unit: unit.value }, at];
}

/** A weight after the name: "2 onions (300 g)", "4 fillets (150 g each)". */
function withBrackets(line: FoldedLine, measures: Measures | null, at: number): Measures | null {
  const brackets = measures?.main && at > measures.to ? readBrackets(line, at) : null;
  const measure: Measure | null = brackets?.measure ?? null;
  if (!measures || !measure) return measures;
  const each = brackets?.each || isContainer(measures.unit);
  return each
    ? { ...measures, pack: measures.pack ?? measure }
    : { ...measures, second: measures.second ?? measure };
}

/** Drops what is not said of the food: a struck-out correction, and tags or a block id at the end. */
function withoutAnnotations(line: string): string {
  if (line.length > READ_LIMIT || !/[~#^]/.test(line)) return line;
  const kept = line.replace(/~~[^~]+~~ ?/g, "").replace(/(?: (?:#\p{L}[\p{L}\d/_-]*|\^[\w-]+))+ *$/u, "");
  return /\p{L}/u.test(kept) ? kept : line;
}

/** A link's own words are never an amount: "[[7 Spice]]", "2 [[Cloves]]". `linkFrom` is -1 where the line shows none. */
function maskLink(
  line: FoldedLine,
  source: string,
  link: FoundLink | undefined,
): { masked: FoldedLine; linkFrom: number; linkTo: number } {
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
  const source = withoutAnnotations(markdown.replace(BULLET, ""));
  const text = withoutLeadingEmoji(plainText(source).normalize("NFC"));
  const line = lineOf(text);
  const [first] = findLinks(source);
  const { masked, linkFrom, linkTo } = maskLink(line, source, first);
  const layout = layoutOf(masked, linkTo);

  let name = findName(masked, layout.foodFrom, layout.foodTo);
  // A link inside a remark ("butter, or [[Ghee]]") is not the food.
  const isPartOf =
    /^[^,;(]* of $/.test(masked.folded.slice(name.to, Math.max(name.to, linkFrom))) &&
    !/\b(?:or|plus|for|with|instead)\b/.test(masked.folded.slice(name.to, linkFrom));
  const isLinked = first !== undefined && linkFrom >= layout.foodFrom && (linkFrom < name.to || isPartOf);
  if (isLinked) name = { from: linkFrom, to: linkTo };
  const spoken = isLinked
    ? { from: name.from, to: name.to + (/^ [a-z]+/.exec(line.folded.slice(name.to))?.[0].length ?? 0) }
    : name;
  const found = withUnitAfterName(line, layout.measures, spoken);
  // Within a link the word is part of the note's name.
  const part = found && isLinked && found[1] !== name.to ? null : found;
  if (part) name = spoken;
  const measures = withBrackets(line, part?.[0] ?? layout.measures, name.to);

  const leads = layout.from <= layout.foodFrom;
  const around = leads
    ? [
        text.slice(0, layout.from),
        text.slice(layout.foodFrom, name.from),
        text.slice(name.to).replace(isLinked ? /^(?:e?s|e?n)\b/ : /^$/, ""),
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
    note: note || null,
    group,
    link: isLinked ? { target: first.target, subpath: first.subpath, display: first.display } : null,
    quantity: joined,
    measures,
    optional: isOptional(remarks, Boolean(measures?.main)),
  };
}

/** Puts a food back into its quantity: "1 cup, rinsed" and "[[Rice]]" give "1 cup [[Rice]], rinsed". */
export function joinQuantity(quantity: string, food: string): string {
  const text = quantity.trim().normalize("NFC");
  const head = text.slice(0, READ_LIMIT);
  const to = readMeasures({ text: head, folded: fold(`${head} `) }, 0)?.to ?? 0;
  const rest = text.slice(to).trim();
  const lead = text.slice(0, to).trim();
  // "2 knobbly" has a word that is no unit, but it still comes before the food.
  const words =
    lead && /^\p{L}/u.test(rest) && !OPTIONAL.at(fold(rest), 0) ? (/^[^,(]*/.exec(rest)?.[0] ?? "") : "";
  const tail = rest.slice(words.length);
  const gap = !tail || tail.startsWith(",") ? "" : /^[(（]/.test(tail) ? " " : ", ";
  return [lead, words.trim(), food].filter(Boolean).join(" ") + gap + tail;
}
