import { fail, ok, type Result } from "../../base/result";
import { fold } from "../../base/text";
import { isBlank } from "../../base/values";
import { CHOICES_NOTE } from "../../cookbook/choices";
import type { Need } from "../../cookbook/foods";
import { foodOfNote, statedFood } from "../../cookbook/pantry";
import { statedFat } from "../../food/fat";
import {
  eachNutrient,
  type Figures,
  type Nutrients,
  scaleNutrients,
  weighedAs,
  weighingOf,
} from "../../food/figures";
import { asCounted, type Identity } from "../../food/identify";
import { bareLine, type Ingredient } from "../../measure/ingredient/ingredient";
import { partCounted } from "../../measure/ingredient/piece-part";
import { countOf } from "../../measure/ingredient/amounts";
import { inPieces } from "../../measure/quantity";
import type { Region } from "../../measure/units";
import { type Macros, scaleMacros } from "../../recipe/recipe";
import { figuresOf, withOwnFigures } from "./note-figures";
import { portionOf } from "./portion";

export interface Counted {
  readonly macros: Macros;
  readonly nutrients: Nutrients;
  readonly grams: number | null;
  /** The note, recipe or table food that the figures came from. */
  readonly source: string;
  readonly estimated: boolean;
}

/** The built-in food table, which is loaded only by those who ask for it. */
export interface FoodTable {
  readonly figures: (id: string) => Figures | null;
  /** Without this, it speaks only for the foods that the cook has picked. */
  readonly estimate: boolean;
}

const WATER: Omit<Figures, "name"> = {
  per: { amount: 100, max: null, unit: "g" },
  macros: { calories: 0, protein_g: 0, carbs_g: 0, fat_g: 0 },
  nutrients: eachNutrient(() => 0),
  ...weighingOf({ cup: 240 }),
};

const OPEN = "It may be dry or cooked, and dry has about three times the energy. Pick the food.";

/** The line as the cook has weighed it. */
function asWeighed({ line, choice }: Need): Ingredient {
  const amount = countOf(line);
  const count = amount === null ? null : inPieces({ amount, max: null, unit: line.unit });
  const each = choice.gramsPerUnit?.[count?.unit ?? "piece"];
  const grams = choice.grams ?? (count && each !== undefined ? count.amount * each : undefined);
  return grams === undefined ? line : { ...bareLine(line.name), amount: grams, unit: "g" };
}

function count(line: Ingredient, figures: Figures, estimated: boolean, region: Region): Result<Counted> {
  const portion = portionOf(line, figures, region);
  // Any amount of nothing is nothing, though salt has its sodium.
  const isNothing = Object.values(figures.macros).every((figure) => figure === 0);
  if (!portion.ok && !isNothing) return portion;
  const { times, grams } = portion.ok ? portion.value : { times: 0, grams: null };
  const nutrients = portion.ok
    ? scaleNutrients(figures.nutrients, times)
    : eachNutrient((key) => (figures.nutrients[key] === 0 ? 0 : null));
  return ok({
    macros: scaleMacros(figures.macros, times),
    nutrients,
    grams,
    source: figures.name,
    estimated,
  });
}

/** Eight broccoli florets do not weigh eight broccolis. */
function forLine(figures: Figures, { isPiece }: Identity): Figures {
  if (!isPiece) return figures;
  const units = Object.entries(figures.gramsPerUnit).filter(([unit]) => unit !== "small" && unit !== "large");
  return { ...figures, gramsPerPiece: null, gramsPerUnit: Object.fromEntries(units) };
}

/** "Cream (55%)" is none of the table's creams. A cheese's percentage is often that of its dry matter. */
function hasOtherFat({ text }: Ingredient, { food }: Identity, { macros }: Figures): boolean {
  const fat = food.kind === "dairy" || food.kind === "mince" ? statedFat(fold(text)) : null;
  return fat !== null && Math.abs(macros.fat_g - fat) > Math.max(3, fat / 4);
}

/** Null where the note is about another food than the line is. */
function fromNote(need: Need, line: Ingredient, region: Region, lends: boolean): Result<Counted> | null {
  const { note, choice } = need;
  if (!note) return null;
  const own = figuresOf(note, region);
  const stated = statedFood(note);
  // Only a note that says which food it is can be known not to be the line's.
  const isOther = choice.food
    ? foodOfNote(note) !== need.identity?.food || !need.identity
    : stated && stated !== need.identity?.food;
  if (isOther) return null;
  if (stated && need.identity?.state === null) return fail(OPEN);
  if (!own.ok) return own;
  const isFromTable = stated !== null && !isBlank(note.data.usda_id);
  const identity = stated && need.identity;
  const figures = identity ? forLine(weighedAs(own.value, weighingOf(stated.grams)), identity) : own.value;
  const counted = count(line, figures, isFromTable, region);
  const lender = counted.ok || !lends ? null : need.identity;
  // The figures of an egg are not those of its white.
  if (!lender || partCounted(line, note.name) !== null) return counted;
  const weighed = {
    ...forLine(weighedAs(figures, weighingOf(lender.food.grams)), lender),
    name: `${note.name}, weighed as ${lender.food.name}`,
  };
  const lent = count(line, weighed, true, region);
  return lent.ok ? lent : counted;
}

function fromTable(need: Need, line: Ingredient, region: Region, table: FoodTable): Result<Counted> {
  const { choice } = need;
  const identity = need.identity;
  // "Juice of 1 [[Lemon]]"
  const food =
    !choice.food && need.said && partCounted(line, identity?.food.name ?? "")
      ? need.said.food
      : identity?.food;
  const figures = table.figures(food?.id ?? choice.food ?? "");
  if (!figures && choice.food)
    return fail(`${CHOICES_NOTE} counts it as "${choice.food}", which is no food that Larder knows.`);
  if (!figures) return fail(`The food table has no sure match for ${need.line.name || "this line"}.`);
  if (identity?.state === null) return fail(OPEN);
  if (identity && !choice.food && hasOtherFat(line, identity, figures))
    return fail(`The food table has no ${identity.food.name} with that much fat.`);
  const own = choice.food || !need.note ? ok(figures) : withOwnFigures(figures, need.note);
  return own.ok ? count(line, identity ? forLine(own.value, identity) : own.value, true, region) : own;
}

/** What one food of a line adds: by its note, and else by the table. */
export function countFood(need: Need, region: Region, table?: FoodTable): Result<Counted> {
  const { choice } = need;
  if (choice.error) return fail(choice.error);
  const weighed = asWeighed(need);
  // Only a count can be of pieces, and most lines need no asking.
  const line = weighed.unit === null ? asCounted(weighed, need.identity) : weighed;
  const own = fromNote(need, line, region, table?.estimate === true);
  if (own?.ok) return own;
  if (need.identity?.food.kind === "water")
    return count(line, { ...WATER, name: need.line.name }, false, region);
  const lack = own ?? fail(`There is no ingredient note for ${need.line.name || "this line"}.`);
  if (!table || (!table.estimate && !choice.food)) return lack;
  // The cook's own figures stand, even where the line cannot be weighed.
  const hasFigures = own !== null && need.note !== undefined && figuresOf(need.note, region).ok;
  return hasFigures && partCounted(line, need.note?.name ?? "") === null
    ? lack
    : fromTable(need, line, region, table);
}
