import { type Data, isList, isRecord } from "../../base/values";
import { formatMinutes } from "../../measure/minutes";
import type { Draft, DraftLine } from "../draft";
import { addressIn, namesIn, recordIn, sourceIn, wordsIn } from "../fields";
import { macrosIn, quotedNutrition } from "../nutrition";
import { listOf, yieldIn } from "../values";
import { ingredientLine, type IngredientParts, storedAmount } from "./ingredient-line";
import { markdownLines, paragraphsIn, stepsAndNotes } from "./markdown-lines";

const TEMPLATE = /\{\{ *(?:ingredients\[(\d+)\](?:\.(amount|unit|food|note))?|scale\( *([\d.]+) *\)) *\}\}/g;

function inOrder(value: unknown): Data[] {
  return listOf(value)
    .filter(isRecord)
    .sort((a, b) => Number(a.order ?? 0) - Number(b.order ?? 0));
}

function partsOf(row: Data): IngredientParts {
  const amount = row.no_amount ? "" : storedAmount(row.amount);
  const many = amount !== "" && Number(row.amount) > 1;
  const nameOf = (value: unknown, plural: unknown): string =>
    (plural ? wordsIn(recordIn(value).plural_name) : "") || (namesIn(value)[0] ?? "");
  return {
    amount,
    unit: row.no_amount ? "" : nameOf(row.unit, many || row.always_use_plural_unit),
    name: nameOf(row.food, many || row.always_use_plural_food),
    note: wordsIn(row.note),
  };
}

/** An instruction may name its step's ingredients: `{{ ingredients[0].amount }}`. */
function filledIn(instruction: unknown, rows: readonly Data[]): string {
  return (typeof instruction === "string" ? instruction : "").replace(
    TEMPLATE,
    (whole, index?: string, part?: "amount" | "unit" | "food" | "note", scaled?: string) => {
      const row = rows[Number(index)];
      if (!row) return scaled ?? whole;
      const parts = partsOf(row);
      return part ? (parts[part === "food" ? "name" : part] ?? "") : ingredientLine({ ...parts, note: "" });
    },
  );
}

function readStep(step: Data): { ingredients: DraftLine[]; steps: DraftLine[]; notes: string[] } {
  const name = wordsIn(step.name) || null;
  const rows = inOrder(step.ingredients);
  let group = name;
  const ingredients = rows.flatMap((row) => {
    if (!row.is_header) return { text: ingredientLine(partsOf(row)), group };
    group = (wordsIn(row.note) || partsOf(row).name).replace(/:$/, "") || group;
    return [];
  });
  const text = filledIn(step.instruction, rows) || wordsIn(recordIn(step.step_recipe_data).name);
  const { steps, notes } = stepsAndNotes(markdownLines(text), name);
  const last = Number(step.time) > 0 ? steps.pop() : undefined;
  if (last) steps.push({ ...last, text: `${last.text} (${formatMinutes(Number(step.time))})` });
  return { ingredients, steps, notes };
}

/** The export does not say whether its figures are for one serving or for all, so they count only where that is the same. */
function nutritionOf(data: Data): { macros: Draft["macros"]; notes: string[] } {
  const [calories, protein_g, carbs_g, fat_g] = ["calories", "proteins", "carbohydrates", "fats"].map((key) =>
    parseFloat(wordsIn(recordIn(data.nutrition)[key])),
  );
  if (data.servings === 1 && !data.servings_text)
    return { macros: macrosIn({ calories, protein_g, carbs_g, fat_g }), notes: [] };
  const figures = Object.entries({
    kcal: calories,
    "g protein": protein_g,
    "g carbs": carbs_g,
    "g fat": fat_g,
  });
  return {
    macros: {},
    notes: quotedNutrition(figures.flatMap(([unit, figure]) => (figure ? `${figure} ${unit}` : []))),
  };
}

/** Null for a record that is not Tandoor's. */
export function readTandoor(data: Data): Draft | null {
  const isStep = (step: unknown): boolean =>
    isRecord(step) && "instruction" in step && isList(step.ingredients);
  if (!isList(data.steps) || !("working_time" in data || data.steps.some(isStep))) return null;
  const steps = inOrder(data.steps).map(readStep);
  const nutrition = nutritionOf(data);
  const unit = wordsIn(data.servings_text);
  const untouched = data.servings === 1 && !unit;
  return {
    title: wordsIn(data.name),
    description: paragraphsIn(data.description).join(" "),
    // Recipes that Tandoor itself imported repeat the number in the text.
    ...yieldIn(/\d/.test(unit) ? [unit, data.servings] : `${wordsIn(data.servings)} ${unit}`),
    prepMinutes: Number(data.working_time) || undefined,
    cookMinutes: Number(data.waiting_time) || undefined,
    macros: nutrition.macros,
    ingredients: steps.flatMap((step) => step.ingredients),
    steps: steps.flatMap((step) => step.steps),
    notes: [...steps.flatMap((step) => step.notes), ...nutrition.notes],
    ...sourceIn(data.source_url),
    categories: namesIn(data.keywords),
    image: addressIn(data.image),
    warnings: untouched ? ["It serves 1, which is also what Tandoor says when no number was entered."] : [],
  };
}
