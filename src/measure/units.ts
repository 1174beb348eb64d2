import type { UnitId } from "../language/ids";

export const REGIONS = ["us", "metric", "australia", "japan"] as const;
/** Whose cups and spoons a recipe means. */
export type Region = (typeof REGIONS)[number];

export const UNIT_SYSTEMS = ["metric", "grams", "us"] as const;
/** `grams` is metric, with cups of a solid weighed. */
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export type Dimension = "mass" | "volume";

interface MeasuringUnit {
  readonly kind: Dimension;
  /** Grams or millilitres, and the regions where it is another size. */
  readonly size: number;
  readonly sizeIn?: Readonly<Partial<Record<Region, number>>>;
  /** Spoons belong to every system. A `market` unit, such as the Pfund, belongs to none. */
  readonly system: "metric" | "us" | "spoon" | "market";
  /** What an amount that is too small for it is given in. */
  readonly smaller?: UnitId;
}

type Unit =
  | MeasuringUnit
  /** In centimetres. */
  | { readonly kind: "length"; readonly size: number }
  /** So many whole pieces. */
  | { readonly kind: "piece"; readonly size: number }
  /** What a food comes in by nature. A piece that is heavier than this is the whole cabbage, and not a leaf of it. */
  | { readonly kind: "natural"; readonly heaviest: number }
  | {
      /** A container comes in a stated size. A trace is too little to weigh or to buy by. */
      readonly kind: "counted" | "container" | "byEye" | "trace" | "serving" | "batch";
      /** It means one with no number before it: "pinch salt". */
      readonly standsAlone?: true;
    };

const mass = (size: number, system: MeasuringUnit["system"], smaller?: UnitId): MeasuringUnit => ({
  kind: "mass",
  size,
  system,
  smaller,
});
const volume = (size: number, system: MeasuringUnit["system"], smaller?: UnitId): MeasuringUnit => ({
  kind: "volume",
  size,
  system,
  smaller,
});
const imperial = (size: number): MeasuringUnit["sizeIn"] => ({ metric: size, australia: size });
const natural = (heaviest: number): Unit => ({ kind: "natural", heaviest });
const COUNTED: Unit = { kind: "counted" };
const CONTAINER: Unit = { kind: "container" };
const BY_EYE: Unit = { kind: "byEye" };
const TRACE: Unit = { kind: "trace" };

/** What each unit is. Its words are in the tables of `language/`. */
export const UNITS: Readonly<Record<UnitId, Unit>> = {
  mg: mass(0.001, "metric"),
  g: mass(1, "metric"),
  kg: mass(1000, "metric", "g"),
  oz: mass(28.349523125, "us"),
  lb: mass(453.59237, "us", "oz"),
  "half kilo": mass(500, "market"),
  hectogram: mass(100, "market"),
  decagram: mass(10, "market"),
  liang: mass(50, "market"),

  ml: volume(1, "metric"),
  cl: volume(10, "metric"),
  dl: volume(100, "metric"),
  l: volume(1000, "metric", "ml"),
  tsp: volume(5, "spoon"),
  dessertspoon: volume(10, "spoon"),
  tbsp: { ...volume(15, "spoon", "tsp"), sizeIn: { australia: 20 } },
  cup: { ...volume(240, "us", "tbsp"), sizeIn: { ...imperial(250), japan: 200 } },
  "fl oz": { ...volume(30, "us"), sizeIn: imperial(28.4) },
  pint: { ...volume(480, "us", "cup"), sizeIn: imperial(568) },
  quart: { ...volume(960, "us", "cup"), sizeIn: imperial(1136) },
  gallon: { ...volume(3840, "us"), sizeIn: imperial(4546) },
  "rice cup": volume(180, "market"),

  mm: { kind: "length", size: 0.1 },
  cm: { kind: "length", size: 1 },
  inch: { kind: "length", size: 2.54 },

  piece: { kind: "piece", size: 1 },
  dozen: { kind: "piece", size: 12 },

  clove: natural(15),
  sprig: natural(15),
  slice: natural(60),
  rasher: natural(60),
  leaf: natural(60),
  cube: natural(60),
  stalk: natural(150),
  rib: natural(150),
  stick: natural(150),
  pod: natural(150),
  sheet: natural(Infinity),
  link: natural(Infinity),
  ear: natural(Infinity),
  "long piece": natural(Infinity),

  bunch: { kind: "counted", standsAlone: true },
  head: COUNTED,
  ball: COUNTED,
  branch: COUNTED,
  stem: COUNTED,
  loaf: COUNTED,
  square: COUNTED,
  strip: COUNTED,
  wedge: COUNTED,
  chunk: COUNTED,
  floret: COUNTED,
  part: COUNTED,
  scoop: COUNTED,
  shot: COUNTED,
  spoonful: COUNTED,
  bowl: COUNTED,

  can: CONTAINER,
  jar: CONTAINER,
  glass: CONTAINER,
  bottle: CONTAINER,
  packet: CONTAINER,
  sachet: CONTAINER,
  bag: CONTAINER,
  box: CONTAINER,
  carton: CONTAINER,
  tub: CONTAINER,
  tube: CONTAINER,
  pouch: CONTAINER,
  punnet: CONTAINER,
  container: CONTAINER,
  block: CONTAINER,
  bar: CONTAINER,

  handful: { kind: "byEye", standsAlone: true },
  splash: { kind: "byEye", standsAlone: true },
  knob: BY_EYE,
  glug: BY_EYE,
  drizzle: BY_EYE,
  dollop: BY_EYE,
  pinch: { kind: "trace", standsAlone: true },
  dash: { kind: "trace", standsAlone: true },
  sprinkle: TRACE,
  drop: TRACE,
  "knife tip": TRACE,

  serving: { kind: "serving" },
  batch: { kind: "batch" },
};

/** With no unit, whole pieces are counted. */
export function kindOf(unit: UnitId | null): Unit["kind"] {
  return UNITS[unit ?? "piece"].kind;
}

/** Null for a unit that is counted, such as a clove or a tin. */
export function measuring(unit: UnitId | null): MeasuringUnit | null {
  const found = UNITS[unit ?? "piece"];
  return found.kind === "mass" || found.kind === "volume" ? found : null;
}

/** A unit of weight or volume. */
export function isMeasuring(unit: UnitId | null): boolean {
  return measuring(unit) !== null;
}

export function isMetric(unit: UnitId | null): boolean {
  return measuring(unit)?.system === "metric";
}

/** Small enough to be counted in thousands, and never in fractions. */
export function isFine(unit: UnitId | null): boolean {
  return (measuring(unit)?.size ?? Infinity) <= 1;
}

/** A sprig, a clove or a pinch: no two are the same size, so a third of one means nothing. */
export function isRough(unit: UnitId | null): boolean {
  const found = UNITS[unit ?? "piece"];
  return found.kind === "natural" ? found.heaviest <= 60 : found.kind === "byEye" || found.kind === "trace";
}

/** The grams or millilitres in one of a unit; 1 for any other. */
export function sizeOf(unit: UnitId | null, region: Region): number {
  const found = measuring(unit);
  return found?.sizeIn?.[region] ?? found?.size ?? 1;
}
