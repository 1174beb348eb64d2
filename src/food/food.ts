import type { Quantity } from "../measure/quantity";
import type { Macros } from "../recipe/recipe";

/** What it takes to count a line's macros, from an ingredient note or from the food table. */
export interface Food {
  readonly name: string;
  /** What the macros are for. */
  readonly per: Quantity;
  readonly macros: Macros;
  readonly gramsPerPiece: number | null;
  readonly gramsPerMl: number | null;
  /** By a counted unit's id or word (`clove`, `can`), or by size (`small`, `large`). */
  readonly gramsPerUnit: Readonly<Record<string, number>>;
}

/** A food of USDA's Standard Reference 28. Its macros are per 100 g. */
export interface TableFood extends Food {
  /** USDA's five-digit number. */
  readonly id: string;
}
