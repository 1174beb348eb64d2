import type { Quantity } from "../measure/quantity";
import type { Macros } from "../recipe/recipe";
import type { KnownFood } from "./known";

export const NUTRIENT_KEYS = ["fibre_g", "sugar_g", "saturated_fat_g", "sodium_mg"] as const;
export type NutrientKey = (typeof NUTRIENT_KEYS)[number];
/** Null for one that is not known. */
export type Nutrients = Readonly<Record<NutrientKey, number | null>>;

const NUTRIENT_LABELS: Readonly<Record<NutrientKey, string>> = {
  fibre_g: "g fibre",
  sugar_g: "g sugar",
  saturated_fat_g: "g saturated fat",
  sodium_mg: "mg sodium",
};

/** What a volume or a count of a food weighs. */
export interface Weighing {
  readonly gramsPerPiece: number | null;
  readonly gramsPerMl: number | null;
  /** By a counted unit's id or word (`clove`, `can`), or by size (`small`, `large`). */
  readonly gramsPerUnit: Readonly<Record<string, number>>;
}

/** What it takes to count a line, from an ingredient note or from the food table. */
export interface Figures extends Weighing {
  readonly name: string;
  /** What the macros and the nutrients are for. */
  readonly per: Quantity;
  readonly macros: Macros;
  readonly nutrients: Nutrients;
}

/** The catalogue's cup, whatever the cook's region. */
const ML_PER_CUP = 240;

/** The usual millilitres of what is measured by eye, for a food with no weight of its own for it. */
const BY_EYE = {
  splash: 15,
  glug: 30,
  drizzle: 10,
  dollop: 30,
  knob: 15,
  spoonful: 15,
  shot: 40,
  handful: 120,
};

export function weighingOf({ cup, piece, ...units }: KnownFood["grams"]): Weighing {
  const gramsPerMl = cup ? cup / ML_PER_CUP : null;
  const byEye = gramsPerMl
    ? Object.entries(BY_EYE).map(([unit, ml]) => [unit, ml * gramsPerMl] as const)
    : [];
  return {
    gramsPerPiece: piece ?? null,
    gramsPerMl,
    gramsPerUnit: { ...Object.fromEntries(byEye), ...units },
  };
}

/** Figures with the weights that they lack taken from others. */
export function weighedAs<T extends Weighing>(own: T, other: Weighing): T {
  return {
    ...own,
    gramsPerPiece: own.gramsPerPiece ?? other.gramsPerPiece,
    gramsPerMl: own.gramsPerMl ?? other.gramsPerMl,
    gramsPerUnit: { ...other.gramsPerUnit, ...own.gramsPerUnit },
  };
}

export function eachNutrient(figure: (key: NutrientKey) => number | null): Nutrients {
  return {
    fibre_g: figure("fibre_g"),
    sugar_g: figure("sugar_g"),
    saturated_fat_g: figure("saturated_fat_g"),
    sodium_mg: figure("sodium_mg"),
  };
}

export function scaleNutrients(nutrients: Nutrients, factor: number): Nutrients {
  return eachNutrient((key) => nutrients[key] && nutrients[key] * factor);
}

/** A sum with an unknown part is unknown. */
export function sumNutrients(all: readonly Nutrients[]): Nutrients {
  return eachNutrient((key) =>
    all.reduce<number | null>(
      (sum, { [key]: value }) => (sum === null || value === null ? null : sum + value),
      0,
    ),
  );
}

/** Whole milligrams, and grams to one decimal. */
export function roundNutrients(nutrients: Nutrients): Nutrients {
  return eachNutrient((key) => nutrients[key] && Number(nutrients[key].toFixed(key === "sodium_mg" ? 0 : 1)));
}

/** "3.5 g fibre, 420 mg sodium", with those that are known. */
export function nutrientsLine(nutrients: Nutrients): string {
  const rounded = roundNutrients(nutrients);
  return NUTRIENT_KEYS.flatMap((key) =>
    rounded[key] === null ? [] : `${rounded[key]} ${NUTRIENT_LABELS[key]}`,
  ).join(", ");
}
