import { type Data, isBlank } from "../../base/values";
import { AISLES } from "../../food/aisles";
import { roundNutrients } from "../../food/figures";
import { foodById, isOf } from "../../food/known";
import { tableFigures } from "../../food/table/table";
import { type Region, sizeOf } from "../../measure/units";
import { noteText } from "../../note/frontmatter/yaml-write";
import { lexiconFor } from "../../note/lexicon";
import { MACRO_FIGURES } from "../../note/read-recipe";
import type { Options } from "../../recipe/options";
import { roundMacros } from "../../recipe/recipe";

/** What the catalogue and the table say of a food, as the keys of an ingredient note. */
export interface FoodKeys {
  /** These belong together: a note takes all of them, or none. Null for a figure that USDA lacks. */
  readonly figures: Data;
  readonly others: Data;
}

export function foodKeys(id: string, region: Region): FoodKeys {
  const [food, figures] = [foodById(id), tableFigures(id)];
  const weights = {
    grams_per_piece: figures?.gramsPerPiece ?? undefined,
    grams_per_cup: figures?.gramsPerMl ? Math.round(figures.gramsPerMl * sizeOf("cup", region)) : undefined,
  };
  return {
    figures: figures
      ? {
          per: "100 g",
          ...roundMacros(figures.macros),
          ...roundNutrients(figures.nutrients),
          usda_food: figures.name,
          usda_id: figures.number,
        }
      : {},
    others: { ...weights, aisle: food ? AISLES[food.aisle] : undefined, food: food?.id },
  };
}

/** A new note for a food. Only water starts in stock. */
export function foodNote(id: string, aliases: readonly string[], region: Region): string {
  const { figures, others } = foodKeys(id, region);
  const { aisle, food, ...weights } = others;
  const { usda_food: source, usda_id: number, ...values } = figures;
  const data = {
    aliases: aliases.length > 0 ? aliases : undefined,
    food,
    aisle,
    in_stock: [foodById(id) ?? []].flat().some((each) => isOf(each, "water")),
    ...values,
    ...weights,
    usda_food: source,
    usda_id: number,
  };
  return noteText(data, "");
}

/** What a note that exists can be given with no value of its own touched. Figures and weights go only to one that has no figure. */
export function blanksFilled(data: Data, id: string, options: Options): Data {
  const { figures, others } = foodKeys(id, options.region);
  // "kcal" is not a key that Larder counts, but it is the cook's figure.
  const isFigure = (key: string): boolean =>
    MACRO_FIGURES.some(([, label]) => label === lexiconFor(options).label(key));
  const hasFigures =
    Object.keys(data).some((key) => isFigure(key) && !isBlank(data[key])) ||
    Object.keys(figures).some((key) => !isBlank(data[key]) && (key !== "per" || data.per !== figures.per));
  // The cook's own figures may be for another state of the food, so such a note is not told which food it is.
  const offered = hasFigures ? { aisle: others.aisle } : { ...others, ...figures };
  return Object.fromEntries(
    Object.entries(offered).filter(([key, value]) => !isBlank(value) && isBlank(data[key])),
  );
}
