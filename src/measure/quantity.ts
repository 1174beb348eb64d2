import type { UnitId } from "../language/ids";
import { type Dimension, isMeasuring, kindOf, measuring, type Region, sizeOf, UNITS } from "./units";

/** An amount or a range of a unit; of pieces, where the unit is null. */
export interface Quantity {
  readonly amount: number;
  readonly max: number | null;
  readonly unit: UnitId | null;
  /** The cook's own word for the unit, in the singular, where that is not its id: "tin", "Zehe". */
  readonly word?: string;
}

/** Grams or millilitres. */
export interface BaseAmount {
  readonly dimension: Dimension;
  readonly amount: number;
}

/** What people and the JSON call a unit. */
export function unitName({ unit, word }: Pick<Quantity, "unit" | "word">): string | null {
  return word ?? unit;
}

export function multiplied({ amount, max, unit, word }: Quantity, factor: number): Quantity {
  return { amount: amount * factor, max: max === null ? null : max * factor, unit, word };
}

/** For two units of one dimension. */
export function inUnit(quantity: Quantity, unit: UnitId | null, region: Region): Quantity {
  if (unit === quantity.unit) return quantity;
  const { amount, max } = multiplied(quantity, sizeOf(quantity.unit, region) / sizeOf(unit, region));
  return { amount, max, unit };
}

/** The lower end. Null for a unit that is counted. */
export function toBase(
  { amount, unit }: Pick<Quantity, "amount" | "unit">,
  region: Region,
): BaseAmount | null {
  const dimension = measuring(unit)?.kind;
  return dimension ? { dimension, amount: amount * sizeOf(unit, region) } : null;
}

export function sameDimension(a: UnitId | null, b: UnitId | null): boolean {
  return isMeasuring(a) && kindOf(a) === kindOf(b);
}

/** "2 pieces" and "1 dozen" as plain counts. Any other quantity stays. */
export function inPieces(quantity: Quantity): Quantity {
  const unit = UNITS[quantity.unit ?? "piece"];
  if (unit.kind !== "piece") return quantity;
  const { amount, max } = multiplied(quantity, unit.size);
  return { amount, max, unit: null };
}
