import { fail, ok, type Result } from "../../base/result";
import { listed, squash } from "../../base/text";
import { isBlank } from "../../base/values";
import type { PantryNote } from "../../cookbook/pantry";
import { eachNutrient, type Figures } from "../../food/figures";
import { baseAmounts } from "../../measure/ingredient/amounts";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { type Region, sizeOf } from "../../measure/units";
import { parseNutrient } from "../../note/facts/figures";
import { completeMacros, MACRO_KEYS } from "../../recipe/recipe";

/** A number of an ingredient note, also in quotes or with its unit. */
export function figureOf({ data }: Pick<PantryNote, "data">, key: string): number | null {
  const value = data[key];
  if (typeof value === "number") return Number.isFinite(value) && value >= 0 ? value : null;
  const reading = typeof value === "string" ? parseNutrient(value, key === "calories") : null;
  return reading?.exact ? reading.value : null;
}

/** By the note's `grams_per_cup`. */
export function gramsPerMlOf(note: PantryNote | undefined, region: Region): number | null {
  const grams = note && figureOf(note, "grams_per_cup");
  return grams ? grams / sizeOf("cup", region) : null;
}

function read(note: PantryNote, region: Region): Result<Figures> {
  const { name, data, error } = note;
  if (error) return fail(`The note ${name} cannot be read. ${error}`);
  const figures = MACRO_KEYS.map((key) => [key, figureOf(note, key) ?? undefined] as const);
  const macros = completeMacros(Object.fromEntries(figures));
  if (!macros)
    return fail(
      `The note ${name} has no ${listed(figures.filter(([, value]) => value === undefined).map(([key]) => key))}.`,
    );
  const written =
    (typeof data.per === "string" || typeof data.per === "number" ? String(data.per).trim() : "") || "100 g";
  const stated = parseIngredient(`${written} food`);
  const line = stated.amount === null ? parseIngredient(`1 ${written} food`) : stated;
  // "per: 100" may mean grams or pieces.
  if (!line.amount || (/^[\d.]+$/.test(written) && line.amount !== 1)) {
    return fail(`The note ${name} has per: ${written}. It should be an amount such as 100 g or 1 slice.`);
  }
  const bases = baseAmounts(line, region);
  const [weight, volume] = ["mass", "volume"].map(
    (wanted) => bases.find(({ dimension }) => dimension === wanted)?.amount,
  );
  return ok({
    name,
    per: { amount: line.amount, max: null, unit: line.unit, word: line.word },
    macros,
    nutrients: eachNutrient((key) => figureOf(note, key)),
    gramsPerPiece: figureOf(note, "grams_per_piece") || null,
    gramsPerMl: gramsPerMlOf(note, region) ?? (weight && volume ? weight / volume : null),
    // "1 slice (30 g)"
    gramsPerUnit: weight ? { [line.unit ?? "piece"]: weight / line.amount } : {},
  });
}

const known = new WeakMap<PantryNote, Result<Figures>>();

/** An ingredient note's figures, or what it lacks. A change of region reads every note anew. */
export function figuresOf(note: PantryNote, region: Region): Result<Figures> {
  const food = known.get(note) ?? read(note, region);
  known.set(note, food);
  return food;
}

/** The table's figures under those that an incomplete note states. They mix only when both are for 100 g. */
export function withOwnFigures(table: Figures, note: PantryNote): Result<Figures> {
  const own = MACRO_KEYS.flatMap((key) =>
    [figureOf(note, key) ?? []].flat().map((figure) => [key, figure] as const),
  );
  if (own.length === 0 || own.length === MACRO_KEYS.length) return ok(table);
  const { per } = note.data;
  const lacking = MACRO_KEYS.filter((key) => figureOf(note, key) === null);
  if (!isBlank(per) && (typeof per !== "string" || squash(per) !== "100g"))
    return fail(`The note ${note.name} has no ${listed(lacking)}.`);
  return ok({
    ...table,
    name: `${note.name}, with the rest from ${table.name}`,
    macros: { ...table.macros, ...Object.fromEntries(own) },
  });
}
