import type { UnitId } from "../../language/ids";
import { inUnit } from "../../measure/quantity";
import { kindOf, measuring, type Region, sizeOf } from "../../measure/units";
import type { Total } from "./totals";

/** So little over a round amount is not worth another tin. */
const SLACK = 0.02;

/** For each unit, the steps that its amounts are rounded up to, each from the amount beside it on. Any other is bought whole. */
const STEPS: Readonly<Partial<Record<UnitId, readonly (readonly [from: number, step: number])[]>>> = {
  g: [
    [0, 1],
    [20, 5],
    [500, 10],
  ],
  ml: [
    [0, 1],
    [20, 5],
    [500, 10],
  ],
  kg: [
    [0, 0.05],
    [3, 0.1],
  ],
  l: [
    [0, 0.05],
    [3, 0.1],
  ],
  dl: [[0, 0.5]],
  oz: [
    [0, 0.5],
    [4, 1],
  ],
  lb: [[0, 0.25]],
  tsp: [
    [0, 0.25],
    [1, 0.5],
  ],
  tbsp: [
    [0, 0.5],
    [2, 1],
  ],
  cup: [
    [0, 0.25],
    [3, 0.5],
  ],
  pint: [[0, 0.5]],
  quart: [[0, 0.5]],
  gallon: [[0, 0.25]],
  "half kilo": [[0, 0.25]],
  hectogram: [[0, 0.5]],
};

/** The unit that so much is asked for in: nobody buys 14⅔ tablespoons. */
function largerUnit(unit: UnitId | null, amount: number, region: Region): UnitId | null {
  if (unit === "tsp" && amount >= 3) return "tbsp";
  if (unit === "tbsp" && amount > 8) return region === "us" ? "cup" : "ml";
  if (unit === "oz" && amount >= 32) return "lb";
  return amount >= 1000 ? (unit === "g" ? "kg" : unit === "ml" ? "l" : null) : null;
}

function roundedUp(amount: number, unit: UnitId | null): number {
  const step = STEPS[unit ?? "piece"]?.filter(([from]) => amount >= from).at(-1)?.[1] ?? 1;
  const up = (by: number): number =>
    Number((Math.max(1, Math.ceil(amount / by - SLACK)) * by).toPrecision(6));
  // Thirds of a cup have their measures too.
  return unit === "cup" && amount < 3 ? Math.min(up(step), up(1 / 3)) : up(step);
}

/** An amount as one buys it: whole onions and tins, and round weights. Never less than is needed. */
export function forBuying(total: Total, region: Region): Total {
  const { unit, amount, max, pack } = total;
  const most = max ?? amount;
  const smaller = most < (unit === "cup" ? 0.25 : 1) ? measuring(unit)?.smaller : undefined;
  const other = largerUnit(unit, most, region) ?? smaller;
  const isStable =
    other && largerUnit(other, (most * sizeOf(unit, region)) / sizeOf(other, region), region) !== unit;
  if (isStable) return forBuying({ ...inUnit(total, other, region), pack }, region);
  if (kindOf(unit) === "length") return total;
  const [least, top] = [roundedUp(amount, unit), roundedUp(most, unit)];
  return { ...total, amount: least, max: top > least ? top : null };
}
