import type { Catalogue } from "../../cookbook/catalogue";
import { Need } from "../../cookbook/foods";
import { foodOfNote, statedFood } from "../../cookbook/pantry";
import { PARTS } from "../../food/catalogue/ambiguous";
import { foodById, type KnownFood } from "../../food/known";
import { usualSpelling } from "../../food/names";
import type { State } from "../../food/traits";
import { plainDecimal } from "../../measure/figure";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { inPieces } from "../../measure/quantity";
import { kindOf } from "../../measure/units";

export function wholeOf(food: KnownFood): KnownFood | null {
  const [whole = ""] =
    Object.entries(PARTS).find(([, parts]) => Object.values(parts).includes(food.id)) ?? [];
  return foodById(whole) ?? (food.id.endsWith("-cooked") ? food.parent : null);
}

/** What one buys for a line that counts yolks, boiled eggs or the juice of a lemon: so many eggs or lemons. */
export function asBought(catalogue: Catalogue, need: Need): Need {
  const { line, shared, from } = need;
  const identity = line.amount !== null && kindOf(line.unit) === "piece" ? need.identity : null;
  const whole = identity && wholeOf(identity.food);
  if (!identity || !whole) return need;
  const name = usualSpelling(whole, identity.spelling.language).singular;
  const { amount, max } = inPieces({ amount: line.amount ?? 1, max: line.amountMax, unit: line.unit });
  const count = parseIngredient(
    `${[amount, max ?? []]
      .flat()
      .map((figure) => plainDecimal(String(figure)))
      .join("-")} ${name}`,
  );
  return new Need(
    catalogue,
    { line: { ...count, optional: line.optional, growth: line.growth }, shared },
    from,
  );
}

/** Frozen leeks are bought apart from fresh ones, and so is "1 tin [[Tomatoes]]", though each shares its note. */
export function otherState({ identity, note }: Need): State | null {
  const usual = (note && foodOfNote(note)) ?? identity?.food;
  // The cook's own note on chickpeas may well be about tinned ones.
  const isTheCooks = note !== undefined && statedFood(note) === null && usual?.state !== "raw";
  const state = identity?.state ?? null;
  return isTheCooks || state === usual?.state || (state === "cooked" && identity?.food === usual)
    ? null
    : state;
}
