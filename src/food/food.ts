import type { Macros } from "../recipe/recipe";

/** An amount of a unit; of pieces, where the unit is null. */
export interface Quantity {
  readonly amount: number;
  readonly unit: string | null;
}

/** What it takes to count a line's macros, from an ingredient note or from the food table. */
export interface Food {
  readonly name: string;
  /** What the macros are for. */
  readonly per: Quantity;
  readonly macros: Macros;
  readonly gramsPerPiece: number | null;
  readonly gramsPerMl: number | null;
  /** By a counted unit as the ingredient parser names it (`clove`, `can`), or by size (`small`, `large`). */
  readonly gramsPerUnit: Readonly<Record<string, number>>;
}

/** A food of USDA's Standard Reference 28. Its macros are per 100 g. */
export interface TableFood extends Food {
  /** USDA's five-digit number. */
  readonly id: string;
}
