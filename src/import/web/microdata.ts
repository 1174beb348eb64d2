import type { Data } from "../../base/values";
import { hasFigureAtEnd } from "../../note/line-shapes";
import { basisOf } from "../../recipe/basis";
import type { Draft, DraftLine } from "../draft";
import { shownLines } from "../html/lines";
import { attribute, findTags, type Tag } from "../html/tree";
import { readSchemaOrg } from "../schema-org";
import { ingredientRows, type Row, stepRows, underLabels } from "./rows";

const INGREDIENTS = /^(?:recipeIngredients?|ingredients?)$/i;
const STEPS = /^(?:recipeInstructions?|instructions?|step)$/i;
const FACTS =
  /^(?:name|headline|description|recipe(?:Yield|Category|Cuisine)|yield|(?:prep|cook|total)Time|author|image|url|keywords|datePublished|nutrition|calories|servingSize|(?:protein|carbohydrate|fat)Content)$/;

function typeOf(tag: Tag): string {
  return attribute(tag, "itemtype") || attribute(tag, "typeof");
}

function isRecipe(tag: Tag): boolean {
  return /(?:^|[/:#])recipe\/?(?:\s|$)/i.test(typeOf(tag));
}

function isItem(tag: Tag): boolean {
  return tag.attributes.has("itemscope") || typeOf(tag) !== "";
}

function namesOf(tag: Tag): string[] {
  const names = attribute(tag, "itemprop") || attribute(tag, "property");
  return names
    ? names
        .split(/\s+/, 5)
        .flatMap((name) => (name.startsWith("og:") ? [] : (name.split(/[/:]/).at(-1) ?? [])))
    : [];
}

function valueOf(tag: Tag, name: string): string {
  const stated = attribute(tag, "content") || attribute(tag, "datetime");
  if (stated) return stated;
  if (/^(?:image|url)$/.test(name)) return attribute(tag, "src") || attribute(tag, "href");
  return shownLines(tag)
    .lines.map(({ text }) => text)
    .join(" ");
}

/** An item's facts as JSON-LD would give them. `taken` keeps a text from being read again for each tag within it. */
function factsOf(item: Tag, depth = 0): Data {
  const data: Record<string, unknown[]> = {};
  const visit = (tag: Tag | string, taken: readonly string[]): void => {
    if (typeof tag === "string") return;
    const names = namesOf(tag).filter((name) => FACTS.test(name) && !taken.includes(name));
    for (const name of names) {
      const value = isItem(tag) ? depth === 0 && factsOf(tag, 1) : valueOf(tag, name);
      if (value) (data[name] ??= []).push(value);
    }
    if (!isItem(tag))
      for (const child of tag.children) visit(child, names.length ? [...taken, ...names] : taken);
  };
  for (const child of item.children) visit(child, []);
  // The block's own heading may say what its figures are for.
  const size =
    depth > 0 && data.calories && !data.servingSize
      ? shownLines(item)
          .lines.map(({ text }) => basisOf(text))
          .find(Boolean)
      : null;
  if (size === "other" || size === "batch") data.servingSize = [size === "other" ? "100 g" : "1 recipe"];
  const many = /^(?:recipe|keywords)/;
  return Object.fromEntries(
    Object.entries(data).map(([name, values]) => [name, many.test(name) ? values : values[0]]),
  );
}

function tagsFor(item: Tag, property: RegExp): Tag[] {
  const has = (tag: Tag): boolean => namesOf(tag).some((name) => property.test(name));
  return findTags(item, (tag) => has(tag) || isRecipe(tag), true).filter(has);
}

/** What stands only in attributes. */
function unseen(tag: Tag): DraftLine[] {
  const [inner] = tagsFor(tag, /^text$/);
  const text = attribute(inner ?? tag, "content");
  return /\p{L}/u.test(text) ? [{ text, group: null }] : [];
}

function ingredientsOf(item: Tag): DraftLine[] {
  const tags = tagsFor(item, INGREDIENTS);
  return tags.flatMap((tag) => {
    const rows = ingredientRows(shownLines(tag));
    if (rows.length === 0) return unseen(tag);
    // One tag may hold the whole list.
    if (tags.length === 1 || rows.filter(({ text }) => hasFigureAtEnd(text)).length > 1)
      return underLabels(rows);
    return { text: rows.map(({ text }) => text).join(" "), group: null };
  });
}

function stepsOf(item: Tag, isTitle: (text: string) => boolean): DraftLine[] {
  const tags = tagsFor(item, STEPS);
  const rows = tags.flatMap((tag): Row[] => stepRows(shownLines(tag))).filter(({ text }) => !isTitle(text));
  return rows.length > 0 ? underLabels(rows) : tags.flatMap(unseen);
}

/** A page may hold its list twice, once for print or for phones. */
function once(lines: readonly DraftLine[]): readonly DraftLine[] {
  const half = lines.slice(0, lines.length / 2);
  const twice =
    half.length * 2 === lines.length && half.every(({ text }, i) => text === lines[half.length + i]?.text);
  return twice ? half : lines;
}

/** The recipes that a page marks with microdata or RDFa. `isTitle` knows the heading of the steps, which is no step. */
export function readMicrodata(
  root: Tag,
  base: string | undefined,
  isTitle: (text: string) => boolean,
  most: number,
): Draft[] {
  const items = findTags(root, isRecipe).slice(0, most);
  return items.flatMap((item) => {
    const facts = factsOf(item);
    // Tags that were closed too early leave the lists outside their recipe.
    const scope = (property: RegExp): Tag =>
      items.length === 1 && tagsFor(item, property).length === 0 ? root : item;
    return readSchemaOrg({ nutrition: facts, ...facts, "@type": "Recipe" }, base).map((draft) => ({
      ...draft,
      ingredients: once(ingredientsOf(scope(INGREDIENTS))),
      steps: once(stepsOf(scope(STEPS), isTitle)),
    }));
  });
}
