import { type Data, isList, isRecord } from "../../base/values";
import { formatMinutes } from "../../measure/minutes";
import { ingredientLine, type IngredientParts } from "../apps/ingredient-line";
import type { Draft, SourceItem } from "../draft";
import { Failure } from "../failure";
import { addressIn, namesIn, orFailure, recordIn, remark, wordsIn } from "../fields";
import { htmlLines, htmlText } from "../html/text";
import { otherNutrients, servingNutrition } from "../nutrition";
import { dateIn, listOf, minutesIn, textIn, yieldIn } from "../values";
import { onSite, type Post } from "./post";
import { withoutShortcodes } from "./shortcodes";

interface Row {
  readonly row: Data;
  readonly group: string | null;
}

function shown(value: unknown): string {
  return htmlText(withoutShortcodes(value));
}

/** A list in either layout: groups that hold their rows, or rows with headings among them. */
function rowsOf(recipe: Data, key: "ingredients" | "instructions"): Row[] {
  const nameOf = ({ name }: Data): string | null => shown(name).replace(/:$/, "") || null;
  const rows = listOf(recipe[key])
    .filter(isRecord)
    .flatMap((each) => listOf(each[key]).map((row) => ({ row: recordIn(row), group: nameOf(each) })));
  if (rows.length > 0) return rows;
  let group: string | null = null;
  return listOf(recipe[`${key}_flat`])
    .filter(isRecord)
    .flatMap((row) => {
      if (row.type !== "group") return { row, group };
      group = nameOf(row);
      return [];
    });
}

function partsOf({ amount, unit, name, notes }: Data): IngredientParts {
  return {
    amount: shown(amount).replace(/^0$/, ""),
    unit: shown(unit),
    name: shown(name),
    note: shown(notes),
  };
}

/** A blank time is stored as 0. One that really is zero has a flag. */
function minutesOf(recipe: Data, key: string): number | undefined {
  return minutesIn(recipe[key]) || (Number(recipe[`${key}_zero`]) === 1 ? 0 : undefined);
}

/** A recipe object, as WP Recipe Maker exports it and as its API gives it. */
export function readWprmRecipe(recipe: Data): Draft {
  const ingredients = rowsOf(recipe, "ingredients").map((each) => ({ ...each, parts: partsOf(each.row) }));
  const byUid = new Map(
    ingredients
      .filter(({ row }) => wordsIn(row.uid))
      .map(({ row, parts }) => [wordsIn(row.uid), ingredientLine({ ...parts, note: "" })]),
  );
  const instructions = rowsOf(recipe, "instructions").map(({ row, group }) => ({
    text: htmlText(withoutShortcodes(row.text, byUid)),
    group,
    isTip: row.type === "tip",
  }));
  const nutrition = recordIn(recipe.nutrition);
  const { calories, protein, carbohydrates, fat } = nutrition;
  const tags = recordIn(recipe.tags);
  const terms = (...keys: string[]): string[] => keys.flatMap((key) => namesIn(tags[key])).map(htmlText);
  const otherTags = Object.keys(tags).filter(
    (key) => !/^(?:course|cuisine|keyword|ingredient|equipment)/.test(key),
  );
  const customTime = minutesOf(recipe, "custom_time");
  const servings = shown(recipe.servings);
  const made = yieldIn(servings && `${servings} ${shown(recipe.servings_unit)}`);
  // Without a unit of its own, WP Recipe Maker shows the size in grams.
  const size =
    shown(nutrition.serving_size) &&
    `${shown(nutrition.serving_size)} ${shown(nutrition.serving_unit) || "g"}`;
  const figures = servingNutrition(
    { calories, protein_g: protein, carbs_g: carbohydrates, fat_g: fat },
    size,
    made.servings,
  );
  return {
    title: shown(recipe.name),
    description: shown(recipe.summary),
    ...made,
    prepMinutes: minutesOf(recipe, "prep_time"),
    cookMinutes: minutesOf(recipe, "cook_time"),
    totalMinutes: minutesOf(recipe, "total_time"),
    macros: figures.macros,
    warnings: figures.warnings,
    ingredients: ingredients.map(({ parts, group }) => ({ text: ingredientLine(parts), group })),
    equipment: listOf(recipe.equipment).map((row) => ({
      text: isRecord(row) ? ingredientLine(partsOf(row)) : shown(row),
      group: null,
    })),
    steps: instructions.filter(({ isTip }) => !isTip).map(({ text, group }) => ({ text, group })),
    notes: [
      ...instructions.filter(({ isTip }) => isTip).map(({ text }) => text),
      ...htmlLines(withoutShortcodes(recipe.notes, byUid)).map(({ text }) => text),
      ...remark(shown(recipe.custom_time_label) || "Further time", customTime && formatMinutes(customTime)),
      ...figures.notes,
      ...otherNutrients((name) => nutrition[name.replace(" ", "_")]),
      ...remark("Video", addressIn(recipe.video_embed)),
    ],
    author: textIn(recipe.author_name),
    cuisine: terms("cuisine").join(", "),
    categories: terms("course"),
    // "Gluten" under allergens would mislead as a bare keyword.
    keywords: [
      ...terms("keyword"),
      ...otherTags.flatMap((key) => terms(key).map((name) => `${key}: ${name}`)),
    ],
    image: addressIn(recipe.image_url),
    published: dateIn(recipe.date),
  };
}

/** A post from the API, with its `recipe`. */
export function readWprmPost(post: Data, parent?: Post): SourceItem {
  const recipe = recordIn(post.recipe);
  const id = wordsIn(post.id ?? recipe.id);
  return orFailure(recipe.name ?? `Post ${id}`, () => {
    if (!isRecord(post.recipe)) throw new Failure("no_recipe", "It has no recipe.");
    const draft = readWprmRecipe(recipe);
    // The API names a thumbnail, which WordPress keeps beside its original.
    const image = draft.image?.replace(/-150x\d+(?=\.\w+$)/, "");
    const own = { id, link: addressIn(post.link), published: dateIn(post.date), terms: [] };
    return onSite({ ...draft, image }, own, parent);
  });
}

function isRecipe(value: unknown): boolean {
  const { ingredients, ingredients_flat: flat } = recordIn(value);
  const isGroup = (group: unknown): boolean => isRecord(group) && isList(group.ingredients);
  return isList(flat) || (isList(ingredients) && ingredients.some(isGroup));
}

/** WP Recipe Maker's JSON export, or a saved answer of its API. Null for any other JSON. */
export function readWprmJson(value: unknown): SourceItem[] | null {
  const records = listOf(value).filter(isRecord);
  if (!records.some((each) => isRecipe(each) || isRecipe(each.recipe))) return null;
  return records
    .filter((each) => each.post_status !== "trash")
    .map((each) =>
      "recipe" in each ? readWprmPost(each) : orFailure(each.name, () => readWprmRecipe(each)),
    );
}
