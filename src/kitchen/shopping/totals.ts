import { addTo } from "../../base/values";
import type { Weights } from "../../food/catalogue/shelf";
import { formatQuantity, formatRange, measurable } from "../../measure/format";
import { countOf, isBlankAmount, isTrace, signedExtra } from "../../measure/ingredient/amounts";
import type { Ingredient } from "../../measure/ingredient/ingredient";
import { PART_SHARES, partCounted } from "../../measure/ingredient/piece-part";
import { addedInRemarks } from "../../measure/ingredient/remark-amounts";
import { inPieces, inUnit, multiplied, type Quantity, toBase, unitName } from "../../measure/quantity";
import { unitWord } from "../../measure/unit-words";
import { isMeasuring, isMetric, kindOf, measuring, type Region, sizeOf } from "../../measure/units";

/** A sum of amounts that can be added. */
export interface Total extends Quantity {
  /** The size of one tin or piece: tins of two sizes are kept apart. */
  readonly pack: Quantity | null;
}

/** A line's count in whole pieces: six halves are three. Wedges stay wedges, and a yolk takes a whole egg. */
function inWholePieces(line: Ingredient, count: Quantity, foodName: string): Quantity {
  const part = partCounted(line, foodName);
  return part === "wedge"
    ? { amount: count.amount, max: count.max, unit: part }
    : multiplied(count, (part && PART_SHARES[part]) ?? 1);
}

/** The amounts of a food that a line asks for, so many times. What it takes away is below zero. */
export function totalsOf(line: Ingredient, times: number, foodName: string): Total[] {
  const { measures, text } = line;
  // "Large bunch of coriander" is one.
  if (!measures?.main && !isTrace(line) && countOf(line) === 1)
    return [{ amount: times, max: null, unit: line.unit, word: line.word, pack: null }];
  if (!measures?.main || isBlankAmount(line)) return [];
  const { main, second } = measures;
  // Two tins of 800 g in all are bought as tins of 400 g.
  const isOfTins =
    second && isMeasuring(second.unit) && kindOf(line.unit) === "container" && main.max === null;
  const pack = measures.pack ?? (isOfTins ? multiplied(second, 1 / main.amount) : null);
  const others = [signedExtra(measures) ?? [], addedInRemarks(text, measures)].flat();
  return [
    {
      ...multiplied(inWholePieces(line, { ...main, unit: line.unit, word: line.word }, foodName), times),
      pack: pack && multiplied(pack, 1),
    },
    ...others.map((quantity) => ({ ...multiplied(quantity, times), pack: null })),
  ];
}

/** As the label has it: a 14.4 oz bag is not a 14 oz one. */
function packText(pack: Quantity): string {
  const { amount, max } = pack;
  const figures = [amount, max ?? amount].map((figure) => Number(figure.toPrecision(4)));
  return `${[...new Set(figures)].join("–")} ${unitWord(unitName(pack) ?? "", max ?? amount)}`;
}

/** The amounts of a group in one unit: their own where they share it, else grams, millilitres or the largest. */
function inCommonUnit(group: readonly Total[], region: Region): Quantity[] {
  const units = [...new Set(group.map(({ unit }) => unit))];
  const dimension = measuring(units[0] ?? null)?.kind;
  if (units.length === 1) return [...group];
  if (!dimension) return group.map(inPieces);
  const [largest = null] = units.sort((a, b) => sizeOf(b, region) - sizeOf(a, region));
  const base = dimension === "mass" ? "g" : "ml";
  const isBase = units.some((unit) => isMetric(unit) || measuring(unit)?.system === "market");
  return group.map((total) => inUnit(total, isBase ? base : largest, region));
}

/** "2 Knoblauchzehen" and "1 Zehe Knoblauch" count the same thing, and 200 g beside a tin is half a tin more. */
export function inOneCount(totals: readonly Total[], grams: Weights, region: Region): readonly Total[] {
  const piece = totals.find(
    ({ unit }) => unit && kindOf(unit) === "natural" && grams.piece && grams[unit] === grams.piece,
  );
  const tin = totals.find(({ unit }) => unit === "can");
  const size = tin?.pack ? toBase(tin.pack, region) : { dimension: "mass", amount: grams.can ?? 0 };
  return totals.map((total) => {
    if (piece && total.unit === null && !total.pack) return { ...total, unit: piece.unit, word: piece.word };
    if (!tin || !size?.amount || kindOf(total.unit) !== size.dimension) return total;
    return {
      ...multiplied(total, sizeOf(total.unit, region) / size.amount),
      unit: tin.unit,
      word: tin.word,
      pack: tin.pack,
    };
  });
}

/** Beside a weight, a volume is weighed too. */
function weighed(totals: readonly Total[], region: Region, gramsPerMl: number | null): readonly Total[] {
  const weight = totals.find(({ unit }) => kindOf(unit) === "mass");
  if (!weight || !gramsPerMl) return totals;
  return totals.map((total) => {
    if (kindOf(total.unit) !== "volume") return total;
    const grams = {
      ...multiplied(inUnit(total, "ml", region), gramsPerMl),
      unit: "g",
      word: undefined,
    } as const;
    return { ...inUnit(grams, weight.unit, region), word: weight.word, pack: null };
  });
}

/** Adds what can be added, and keeps the rest apart: 2 carrots and 250 g stay two amounts. */
export function addUp(totals: readonly Total[], region: Region, gramsPerMl: number | null): Total[] {
  const groups = new Map<string, Total[]>();
  for (const total of weighed(totals, region, gramsPerMl)) {
    const key =
      measuring(total.unit)?.kind ??
      `${inPieces(total).unit ?? ""} ${total.pack ? packText(total.pack) : ""}`;
    addTo(groups, key, total);
  }
  const sums = [...groups.values()].map((group): Total => {
    const quantities = inCommonUnit(group, region);
    const sum = (pick: (quantity: Quantity) => number): number =>
      Number(quantities.reduce((all, quantity) => all + pick(quantity), 0).toPrecision(12));
    const { unit = null, word } = quantities[0] ?? {};
    return {
      amount: sum(({ amount }) => amount),
      max: quantities.some(({ max }) => max !== null) ? sum(({ amount, max }) => max ?? amount) : null,
      unit,
      word,
      pack: group[0]?.pack ?? null,
    };
  });
  // A spoonful less than 200 g is bought as 200 g.
  return sums.filter(({ amount, max }) => (max ?? amount) > 0);
}

export function formatTotal(total: Total, region: Region): string {
  const { pack, unit, amount, max } = total;
  if (!pack || isMeasuring(unit)) return formatQuantity(measurable(total, region));
  return `${formatRange(total)} × ${packText(pack)} ${unitWord(unitName(total) ?? "", max ?? amount)}`.trim();
}
