import { fail, ok, type Result } from "../../base/result";
import type { Food, Quantity } from "../../food/food";
import { type BaseAmount, type Region, toBase } from "../../measure/convert";
import { baseAmounts, countOf, wholeSecond } from "../../measure/ingredient/amounts";
import type { Ingredient } from "../../measure/ingredient/ingredient";
import type { Measures } from "../../measure/ingredient/measures";

const PIECE = /^(?:piece|unit|Stück|pièce|pezzo|stuk|unidade?|个|只|颗|枚)$/;
/**
 * What a food naturally comes in, so that `grams_per_piece` can mean it, and the most that one weighs.
 * A heavier piece is the whole cabbage, and not a leaf of it. A tin or a bunch is never the piece.
 */
const NATURAL: readonly (readonly [RegExp, number])[] = [
  [/^(?:clove|sprig|Zehe|gousse|diente|spicchio|teen|dente|瓣)$/, 15],
  [/^(?:slice|rasher|leaf|cube|Scheibe|Blatt|tranche|fetta|rebanada|fatia|片)$/, 60],
  [/^(?:stalk|rib|stick|pod)$/, 150],
  [/^(?:sheet|link|ear|Stange|根)$/, Infinity],
];
const ALIKE = new Map(
  Object.entries({
    can: "tin Dose boîte lata lattina blik 罐",
    serving: "portion",
    head: "bulb Kopf Knolle",
    bunch: "Bund botte bouquet manojo mazzo bos maço",
    slice: "Scheibe tranche fetta rebanada fatia",
    clove: "Zehe gousse diente spicchio teen dente 瓣",
    sprig: "Zweig brin ramita rametto takje",
    handful: "Handvoll poignée puñado manciata punhado",
  }).flatMap(([unit, words]) => words.split(" ").map((word) => [word, unit] as const)),
);

/** One name for counted units that mean the same. Null for plain pieces. */
export function countedUnit(unit: string | null): string | null {
  return unit === null || PIECE.test(unit) ? null : (ALIKE.get(unit) ?? unit);
}

function gramsOfBase({ dimension, amount }: BaseAmount, food: Food): number | null {
  return dimension === "mass" ? amount : food.gramsPerMl && amount * food.gramsPerMl;
}

function gramsOfCount({ amount, unit }: Quantity, food: Food, size: string | null): number | null {
  const { gramsPerUnit, gramsPerPiece } = food;
  const name = countedUnit(unit);
  if (name === "dozen") return gramsOfCount({ amount: amount * 12, unit: null }, food, size);
  const sized = gramsPerUnit[/small|large/.exec(size?.toLowerCase() ?? "")?.[0] ?? ""];
  const isPiece =
    name === null || NATURAL.some(([units, most]) => units.test(name) && (gramsPerPiece ?? 0) <= most);
  const each =
    (name === null ? sized : undefined) ??
    gramsPerUnit[unit ?? "piece"] ??
    gramsPerUnit[name ?? "piece"] ??
    (isPiece ? gramsPerPiece : null);
  return each ? amount * each : null;
}

interface Portion {
  /** How many times the food's figures the line holds. */
  readonly times: number;
  readonly grams: number | null;
}

/** "1 stick plus 2 tbsp" */
function inTwoParts(line: Ingredient, measures: Measures, food: Food, region: Region): Result<Portion> {
  const { extra } = measures;
  const [amount, unit] = [extra?.amount ?? null, extra?.unit ?? null];
  const first = portionOf({ ...line, measures: { ...measures, extra: null } }, food, region);
  const rest = { ...measures, main: extra, unit, pack: null, second: null, extra: null };
  const last = portionOf({ ...line, amount, unit, measures: rest }, food, region);
  if (!first.ok) return first;
  if (!last.ok) return last;
  const [a, b] = [first.value, last.value];
  return ok({
    times: a.times + b.times,
    grams: a.grams === null || b.grams === null ? null : a.grams + b.grams,
  });
}

function whyUnweighed(food: Food, unit: string | null, region: Region): string {
  if (toBase(1, unit, region))
    return `${food.name} has no grams_per_cup, so a volume of it cannot be weighed.`;
  const name = countedUnit(unit);
  const lacksPiece = name === null || (!food.gramsPerPiece && NATURAL.some(([units]) => units.test(name)));
  return lacksPiece
    ? `${food.name} has no grams_per_piece.`
    : `The weight of one ${unit ?? ""} of ${food.name} is not known.`;
}

/** How much of a food a line is, or what it would take to know. A range counts at its lower end. */
export function portionOf(line: Ingredient, food: Food, region: Region): Result<Portion> {
  const amount = countOf(line);
  if (amount === null) return fail("Its amount cannot be read.");
  const { measures } = line;
  if (measures?.extra && !wholeSecond(measures)) return inTwoParts(line, measures, food, region);
  const own = toBase(amount, line.unit, region);
  const bases = own && !measures?.main ? [own] : baseAmounts(line, region);
  const count = own ? null : { amount, unit: line.unit };
  const weights = [...bases]
    .sort((a, b) => a.dimension.localeCompare(b.dimension))
    .map((base) => gramsOfBase(base, food));
  // A stated pack says more than a usual piece, even where it cannot be weighed.
  const grams =
    weights.find((each) => each !== null) ??
    (count && bases.length === 0 ? gramsOfCount(count, food, line.measures?.size ?? null) : null);

  const per = toBase(food.per.amount, food.per.unit, region);
  const direct = bases.find(({ dimension }) => dimension === per?.dimension);
  if (per && direct) return ok({ times: direct.amount / per.amount, grams });
  const perGrams = per ? gramsOfBase(per, food) : gramsOfCount(food.per, food, null);
  if (grams !== null && perGrams) return ok({ times: grams / perGrams, grams });
  if (!per && count && countedUnit(count.unit) === countedUnit(food.per.unit))
    return ok({ times: count.amount / food.per.amount, grams });

  // It is either the line that cannot be weighed, or what the food's figures are for.
  if (grams === null) return fail(whyUnweighed(food, bases.length > 0 ? "cup" : line.unit, region));
  return fail(whyUnweighed(food, per ? "cup" : food.per.unit, region));
}
