import { isMetric, type Region, sizeOf, toBase } from "../../measure/convert";
import { formatRange, formatSpan, inUnit, measurable, type Span } from "../../measure/format";
import { isBlankAmount, isUnreadable } from "../../measure/ingredient/amounts";
import type { Ingredient } from "../../measure/ingredient/ingredient";
import { moreAmounts } from "../../measure/ingredient/remark-amounts";
import { unitWord } from "../../measure/units";
import { countedUnit } from "../nutrition/portion";

/** A sum of amounts that can be added. */
export interface Total extends Span {
  /** The size of one tin or piece: tins of two sizes are kept apart. */
  readonly pack: Span | null;
}

/** The amounts that a line asks for. */
export function totalsOf(line: Ingredient, factor: number): Total[] {
  const { measures, text } = line;
  if (!measures?.main || isBlankAmount(line) || isUnreadable(line)) return [];
  const { main, unit, pack, extra } = measures;
  const times = (span: Span, size: Span | null): Total => ({
    amount: span.amount * factor,
    max: span.max === null ? null : span.max * factor,
    unit: span.unit,
    pack: size && { amount: size.amount, max: size.max, unit: size.unit },
  });
  return [
    times({ ...main, unit }, pack),
    ...[...(extra ? [extra] : []), ...moreAmounts(text, measures)].map((span) => times(span, null)),
  ];
}

/** As the label has it: a 14.4 oz bag is not a 14 oz one. */
function packText({ amount, max, unit }: Span): string {
  const figures = [amount, max ?? amount].map((figure) => Number(figure.toPrecision(4)));
  return `${[...new Set(figures)].join("–")} ${unitWord(unit ?? "", max ?? amount)}`;
}

function commonUnit(totals: readonly Total[], region: Region): string | null {
  const units = [...new Set(totals.map(({ unit }) => unit))];
  const base = toBase(1, units[0] ?? null, region);
  if (units.length === 1 || !base) return units[0] ?? null;
  if (units.some(isMetric)) return base.dimension === "mass" ? "g" : "ml";
  return units.sort((a, b) => sizeOf(b ?? "", region) - sizeOf(a ?? "", region))[0] ?? null;
}

/** Adds what can be added, and keeps the rest apart: 2 carrots and 250 g stay two amounts. */
export function addUp(totals: readonly Total[], region: Region): Total[] {
  const groups = new Map<string, Total[]>();
  for (const total of totals) {
    const key =
      toBase(1, total.unit, region)?.dimension ??
      `${countedUnit(total.unit) ?? ""} ${total.pack ? packText(total.pack) : ""}`;
    const group = groups.get(key) ?? [];
    group.push(total);
    groups.set(key, group);
  }
  return [...groups.values()].map((group) => {
    const unit = commonUnit(group, region);
    const spans = group.map((total) => (unit === null ? total : inUnit(total, unit, region)));
    const sum = (pick: (span: Span) => number): number =>
      Number(spans.reduce((all, span) => all + pick(span), 0).toPrecision(12));
    const ranged = spans.some(({ max }) => max !== null);
    return {
      amount: sum(({ amount }) => amount),
      max: ranged ? sum(({ amount, max }) => max ?? amount) : null,
      unit,
      pack: group[0]?.pack ?? null,
    };
  });
}

export function formatTotal(total: Total, region: Region): string {
  const { pack, unit, amount, max } = total;
  if (!pack || toBase(1, unit, region)) return formatSpan(measurable(total, region));
  return `${formatRange(total)} × ${packText(pack)} ${unitWord(unit ?? "", max ?? amount)}`.trim();
}
