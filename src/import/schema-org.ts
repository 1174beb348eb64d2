import { squash } from "../language/text";
import { type Data, isRecord } from "../note/values";
import { webAddress } from "./address";
import type { Draft, DraftLine } from "./draft";
import { htmlLines } from "./html-text";
import { dateIn, grouped, listOf, macrosIn, minutesIn, textIn, yieldIn } from "./values";

const DEEPEST = 20;

function isOfType(node: Data, type: string): boolean {
  return listOf(node["@type"]).some(
    (each) => typeof each === "string" && each.toLowerCase().split(/[/:]/).at(-1) === type,
  );
}

function nodesIn(value: unknown, depth = 0): Data[] {
  if (depth > DEEPEST) return [];
  return listOf(value).flatMap((each) => {
    const inner = (isRecord(each) ? Object.values(each) : Array.isArray(each) ? [each] : []).filter(
      (part) => typeof part === "object",
    );
    return [...(isRecord(each) ? [each] : []), ...inner.flatMap((part) => nodesIn(part, depth + 1))];
  });
}

/** Follows `@id` references within one document. */
class Graph {
  readonly nodes: readonly Data[];
  private readonly byId = new Map<unknown, Data>();

  constructor(document: unknown) {
    this.nodes = nodesIn(document);
    for (const node of this.nodes)
      if (node["@id"] && Object.keys(node).length > 2) this.byId.set(node["@id"], node);
  }

  values(value: unknown): unknown[] {
    return listOf(value)
      .flat(DEEPEST)
      .map((each) =>
        isRecord(each) && Object.keys(each).length <= 2 ? (this.byId.get(each["@id"]) ?? each) : each,
      );
  }

  /** Each value as text, or the first of some keys where it is a node. */
  texts(value: unknown, ...keys: string[]): string[] {
    return this.values(value).flatMap(
      (each) =>
        (isRecord(each) ? [...keys, "@value"].map((key) => textIn(each[key])).find(Boolean) : textIn(each)) ??
        [],
    );
  }
}

function ingredientsOf(graph: Graph, value: unknown): DraftLine[] {
  const values = graph
    .values(value)
    .flatMap((each) =>
      isRecord(each) && each.itemListElement ? graph.values(each.itemListElement) : [each],
    );
  return grouped(
    values.flatMap((each) => {
      if (typeof each === "string" && values.length === 1) return htmlLines(each).map(({ text }) => text);
      if (!isRecord(each)) return textIn(each) ?? [];
      const parts = [
        each.value ?? each.requiredQuantity ?? each.amount,
        each.unitText ?? each.unit,
        each.name ?? each.text,
      ];
      return parts.flatMap((part) => textIn(part) ?? []).join(" ") || [];
    }),
  );
}

/** "1. Mix. 2. Bake." in one string is two steps. */
function numberedParts(text: string): string[] {
  const parts: string[] = [];
  let rest = text;
  for (let next = 2; /^1[.)] /.test(text); next++) {
    const at = new RegExp(`[.!] ?${next}[.)] (?=\\p{Lu})`, "u").exec(rest)?.index;
    if (at === undefined) break;
    parts.push(rest.slice(0, at + 1));
    rest = rest.slice(at + 1).trim();
  }
  return [...parts, rest];
}

function stepsOf(graph: Graph, value: unknown, group: string | null = null, depth = 0): DraftLine[] {
  const values = depth > DEEPEST ? [] : graph.values(value);
  if (values.every((each) => typeof each === "string")) {
    const lines = values.flatMap((each) => htmlLines(each));
    return grouped(
      lines.flatMap((line) => numberedParts(line.text).map((text) => ({ ...line, text }))),
      group,
    );
  }
  return values.flatMap((each): DraftLine[] => {
    if (!isRecord(each)) return [textIn(each) ?? []].flat().map((text) => ({ text, group }));
    const name = textIn(each.name)?.replace(/:$/, "");
    const inner = each.itemListElement ?? each.item;
    const text = textIn(each.text ?? each.description);
    if (inner && !(text && isOfType(each, "howtostep")))
      return stepsOf(graph, inner, isOfType(each, "howtostep") ? group : (name ?? group), depth + 1);
    if (!text) return name && !isOfType(each, "howtosection") ? [{ text: name, group }] : [];
    // A name is most often the text again, cut short, or "Step 2".
    const isTitle =
      name && name.length < 60 && !/^\p{L}* ?\d+\.?$/u.test(name) && !squash(text).includes(squash(name));
    return [{ text: isTitle ? `${name.replace(/\.$/, "")}: ${text}` : text, group }];
  });
}

function draftOf(graph: Graph, node: Data, base?: string): Draft {
  const first = (value: unknown, ...keys: string[]): string | undefined => graph.texts(value, ...keys)[0];
  const address = (value: unknown): string | undefined =>
    graph
      .texts(value, "url", "contentUrl", "@id")
      .map((each) => webAddress(each, base)?.href)
      .find(Boolean);
  const words = (value: unknown): string[] =>
    graph
      .texts(value, "name")
      .flatMap((each) => each.split(/[,;]/))
      .map((each) => each.trim())
      .filter(Boolean);
  const [nutrition] = graph.values(node.nutrition).filter(isRecord);
  const {
    calories,
    proteinContent: protein_g,
    carbohydrateContent: carbs_g,
    fatContent: fat_g,
    servingSize,
  } = nutrition ?? {};
  const macros = macrosIn({ calories, protein_g, carbs_g, fat_g });
  const per100 =
    /^(?:per )?100 ?(?:g|ml)\b/i.test(textIn(servingSize) ?? "") && Object.keys(macros).length > 0;
  return {
    title: first(node.name ?? node.headline) ?? "",
    description: first(node.description),
    ...yieldIn(graph.texts(node.recipeYield ?? node.yield, "value")),
    prepMinutes: minutesIn(first(node.prepTime, "minValue", "maxValue")),
    cookMinutes: minutesIn(first(node.cookTime ?? node.performTime, "minValue", "maxValue")),
    totalMinutes: minutesIn(first(node.totalTime, "minValue", "maxValue")) || undefined,
    macros: per100 ? {} : macros,
    warnings: per100 ? ["Its nutrition is given per 100 g and not per serving, so it was left out."] : [],
    ingredients: ingredientsOf(graph, node.recipeIngredient ?? node.ingredients),
    equipment: graph.texts(node.tool, "name").map((text) => ({ text, group: null })),
    steps: stepsOf(graph, node.recipeInstructions ?? node.step),
    author: graph.texts(node.author, "name").join(", ") || undefined,
    url: address(node.url) ?? address(node.mainEntityOfPage),
    cuisine: words(node.recipeCuisine).join(", ") || undefined,
    categories: words(node.recipeCategory),
    keywords: words(node.keywords),
    image: address(node.image),
    published: dateIn(node.datePublished),
  };
}

/** The recipes in a schema.org document, wherever they stand in it. `base` is the address of its page. */
export function readSchemaOrg(document: unknown, base?: string): Draft[] {
  const graph = new Graph(document);
  return graph.nodes
    .filter((node) => isOfType(node, "recipe") || (!node["@type"] && node.recipeIngredient !== undefined))
    .map((node) => draftOf(graph, node, base));
}
