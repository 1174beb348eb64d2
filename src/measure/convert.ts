export const REGIONS = ["us", "metric", "australia", "japan"] as const;
/** Whose cups and spoons a recipe means. */
export type Region = (typeof REGIONS)[number];

type Dimension = "mass" | "volume";

/** Grams or millilitres. */
export interface BaseAmount {
  readonly dimension: Dimension;
  readonly amount: number;
}

const GRAMS: Readonly<Record<string, number>> = {
  mg: 0.001,
  g: 1,
  kg: 1000,
  oz: 28.349523125,
  lb: 453.59237,
};
const US = {
  ml: 1,
  cl: 10,
  dl: 100,
  l: 1000,
  tsp: 5,
  tbsp: 15,
  cup: 240,
  "fl oz": 30,
  pint: 480,
  quart: 960,
  gallon: 3840,
};
const IMPERIAL = { ...US, cup: 250, "fl oz": 28.4, pint: 568, quart: 1136, gallon: 4546 };
const MILLILITRES: Readonly<Record<Region, Readonly<Record<string, number>>>> = {
  us: US,
  metric: IMPERIAL,
  australia: { ...IMPERIAL, tbsp: 20 },
  japan: { ...US, cup: 200 },
};

/** Null for a unit that is counted, such as a clove. */
export function toBase(amount: number, unit: string | null, region: Region): BaseAmount | null {
  const [grams, millilitres] = [GRAMS[unit ?? ""], MILLILITRES[region][unit ?? ""]];
  if (typeof grams === "number") return { dimension: "mass", amount: amount * grams };
  return typeof millilitres === "number" ? { dimension: "volume", amount: amount * millilitres } : null;
}

/** The grams or millilitres in one of a unit. */
export function sizeOf(unit: string, region: Region): number {
  return toBase(1, unit, region)?.amount ?? 1;
}

export function isMetric(unit: string | null): boolean {
  return /^(?:[mk]?g|[mcd]?l)$/.test(unit ?? "");
}

export function isSpoon(unit: string | null): boolean {
  return unit === "tsp" || unit === "tbsp";
}
