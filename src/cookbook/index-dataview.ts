import { cleanPath } from "../base/paths";
import type { Catalogue } from "./catalogue";
import { FLAGS, type IndexSection } from "./index-sections";

const PREP = "default(prep_time_min, preptime)";
const COOK = "default(cook_time_min, cooktime)";
const TOTAL = "default(total_time_min, default(total_time, totaltime))";

function quoted(text: string): string {
  return `"${text.replace(/[\\"]/g, "\\$&")}"`;
}

function tagged(tags: readonly string[]): string {
  return tags.map((tag) => `econtains(file.tags, ${quoted(`#${tag}`)})`).join(" OR ") || "false";
}

function condition({ by, value }: IndexSection, { options }: Catalogue): string {
  if (by === "kind") return `recipe_kind = ${quoted(value)}`;
  if (by === "tag") return tagged([value]);
  if (by === "source")
    return ["source", "url", "link"]
      .map((key) => `icontains(string(row[${quoted(key)}]), ${quoted(value)})`)
      .join(" OR ");
  return `${options.indexByKind ? "!recipe_kind AND " : ""}!(${tagged(options.indexTags)})`;
}

/** A section as a Dataview query, which sees only properties. Null when its name could end the code block or Larder's own. */
export function dataviewQuery(section: IndexSection, catalogue: Catalogue): string | null {
  const where = condition(section, catalogue);
  const { recipeFolder, ignoredFolders } = catalogue.scope;
  const from = [
    ...(recipeFolder ? [quoted(cleanPath(recipeFolder))] : []),
    ...ignoredFolders.map((folder) => `-${quoted(cleanPath(folder))}`),
  ].join(" AND ");
  if (/[`\r\n]|%%|<%/.test(where + from)) return null;
  const columns = [
    'file.link AS "Recipe"',
    ...FLAGS.map(({ mark, tags }) => `choice(${tagged(tags)}, "${mark}", "") AS "${mark}"`),
    `${PREP} AS "🔪"`,
    `default(${TOTAL}, choice(${PREP} = null, ${COOK}, default(${PREP}, 0) + default(${COOK}, 0))) AS "⏳"`,
    'macros.calories AS "kcal"',
    'macros.protein_g AS "Protein"',
    'source AS "📖"',
  ];
  return [
    "```dataview",
    `TABLE WITHOUT ID\n  ${columns.join(",\n  ")}`,
    ...(from ? [`FROM ${from}`] : []),
    `WHERE (recipe_kind OR type = "recipe" OR ${tagged(["recipe", "type/recipe"])}) AND status != "archived"`,
    `WHERE ${where}`,
    "SORT file.name ASC",
    "```",
  ].join("\n");
}
