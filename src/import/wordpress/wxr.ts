import type { Data } from "../../base/values";
import type { Draft, SourceItem } from "../draft";
import { Failure } from "../failure";
import { addressIn, orFailure, recordIn } from "../fields";
import { htmlText } from "../html/text";
import { dateIn } from "../values";
import { unserialize } from "./php";
import { onSite, type Post } from "./post";
import { readTasty } from "./tasty";
import { readWprmRecipe } from "./wprm";
import { type Item, parseExport } from "./wxr-items";

const TASTY_EMBED = /\[tasty-recipe\s+id=["']?(\d+)|wp:wp-tasty\/tasty-recipe \{[^{}]{0,2000}?"id":"?(\d+)/g;
const CUT_SHORT = "The export is cut short, so recipes may be missing. Export it again.";
const NO_RECIPES =
  'The export holds no WP Recipe Maker or Tasty Recipes recipe. Export "All content", or import the live site.';

function field({ fields }: Item, name: string): string {
  return fields.get(name) ?? "";
}

function isHidden(item: Item): boolean {
  return (
    /^(?:private|draft|pending|future)$/.test(field(item, "wp:status")) ||
    field(item, "wp:post_password") !== ""
  );
}

/** A `wprm_recipe` post in the shape of the plugin's JSON. */
function wprmRecipe(item: Item): Data {
  const meta = [...item.meta].filter(([key]) => key.startsWith("wprm_"));
  const list = (key: string): unknown => unserialize(item.meta.get(key) ?? "", key);
  const nutrients = meta.filter(([key]) => key.startsWith("wprm_nutrition_"));
  const tags = new Map<string, string[]>();
  for (const { taxonomy, name } of item.terms)
    if (taxonomy.startsWith("wprm_"))
      tags.set(taxonomy.slice(5), [...(tags.get(taxonomy.slice(5)) ?? []), name]);
  return {
    ...Object.fromEntries(meta.map(([key, value]) => [key.slice(5), value])),
    name: field(item, "title"),
    summary: field(item, "content:encoded"),
    ingredients: list("wprm_ingredients"),
    instructions: list("wprm_instructions"),
    equipment: list("wprm_equipment"),
    // An updated recipe still has its older figures, which are stale.
    nutrition: nutrients.some(([, value]) => value.trim())
      ? Object.fromEntries(nutrients.map(([key, value]) => [key.replace("wprm_nutrition_", ""), value]))
      : recordIn(list("wprm_nutrition")),
    tags: Object.fromEntries(tags),
  };
}

/** A Tasty recipe does not name its post. Of those that embed it, the first published one counts. */
function tastyParents(items: readonly Item[]): Map<string, Item> {
  const parents = new Map<string, Item>();
  const isPublished = (item: Item): boolean => field(item, "wp:status") === "publish";
  for (const item of items) {
    if (/^(?:revision|wp_block|tasty_recipe)$/.test(field(item, "wp:post_type"))) continue;
    for (const [, shortcode, block] of field(item, "content:encoded").matchAll(TASTY_EMBED)) {
      const id = shortcode ?? block ?? "";
      const known = parents.get(id);
      if (!known || (isPublished(item) && !isPublished(known))) parents.set(id, item);
    }
  }
  return parents;
}

/** The recipes in a WordPress export. */
export function readWxr(xml: string): SourceItem[] {
  const { items: all, authors, cutShort } = parseExport(xml);
  const items = all.filter((item) => !/^(?:trash|auto-draft)$/.test(field(item, "wp:status")));
  const byId = new Map(items.map((item) => [field(item, "wp:post_id"), item]));
  const embedders = tastyParents(items);
  const named = (item: Item, key: string): Item | undefined => byId.get(item.meta.get(key)?.trim() || "none");

  const postOf = (item: Item): Post => ({
    id: field(item, "wp:post_id"),
    link: addressIn(field(item, "link")),
    published: dateIn(field(item, "wp:post_date")),
    author: authors.get(field(item, "dc:creator")),
    image: addressIn(named(item, "_thumbnail_id")?.fields.get("wp:attachment_url")),
    terms: item.terms.map(({ taxonomy, name }) => ({ taxonomy, name: htmlText(name) })),
  });
  const found = items.flatMap((item): SourceItem[] => {
    const title = field(item, "title");
    const place = (read: () => Draft, parent?: Item): SourceItem[] => [
      orFailure(title, () => ({
        ...onSite(read(), postOf(item), parent && postOf(parent)),
        unpublished: isHidden(parent ?? item) || undefined,
      })),
    ];
    const type = field(item, "wp:post_type");
    if (type === "wprm_recipe")
      return place(() => readWprmRecipe(wprmRecipe(item)), named(item, "wprm_parent_post_id"));
    return type === "tasty_recipe"
      ? place(() => readTasty(title, item.meta), embedders.get(field(item, "wp:post_id")))
      : [];
  });
  if (cutShort) return [...found, new Failure("unreadable", CUT_SHORT)];
  return found.length > 0 ? found : [new Failure("no_recipe", NO_RECIPES)];
}
