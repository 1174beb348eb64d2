import { noteName } from "../../base/paths";
import { compareText, listed } from "../../base/text";
import type { Catalogue } from "../../cookbook/catalogue";
import type { Need } from "../../cookbook/foods";
import { INGREDIENT_SUFFIX } from "../../cookbook/targets";
import { weighingOf } from "../../food/figures";
import { asCounted, identifyName } from "../../food/identify";
import { usualSpelling } from "../../food/names";
import { nameKey } from "../../language/inflection";
import { hasCases } from "../../language/vocabulary";
import { formatAmount } from "../../measure/format";
import { countOf, isUnreadable } from "../../measure/ingredient/amounts";
import { kindOf, type Region } from "../../measure/units";
import { gramsPerMlOf } from "../nutrition/note-figures";
import { Aisles } from "./aisles";
import { Basket, type Call, isSpare, type ScaledLines } from "./basket";
import { otherState } from "./bought";
import { forBuying } from "./rounding";
import { addUp, formatTotal, inOneCount, type Total, totalsOf } from "./totals";

export interface ShoppingItem {
  readonly name: string;
  /** The id of its food, where that is known. */
  readonly food: string | null;
  readonly aisle: string | null;
  readonly totals: readonly Total[];
  /** Lines whose amount could not be read, or is for several foods, as written. */
  readonly unread: readonly string[];
  /** Every line that asks for it is optional, or has something in stock in its place. */
  readonly optional: boolean;
  /** What else the recipes allow: "ghee" for "butter or ghee". */
  readonly alternatives: readonly string[];
  /** What is in stock that will do in its place. */
  readonly standIns: readonly string[];
  readonly recipes: readonly string[];
}

export interface Shopping {
  /** By aisle, then by name. */
  readonly items: readonly ShoppingItem[];
  readonly inStock: readonly string[];
  readonly skipped: readonly { readonly path: string; readonly reason: string }[];
  /** Recipes that were used, though there is a doubt about them. */
  readonly warnings?: Shopping["skipped"];
}

const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)];

/** The cook's words, where by themselves they would buy the right thing. "Tomatoes" would not buy tinned ones. */
function wordsFor({ line, identity }: Need): string {
  const words = line.name || line.text;
  if (!identity) return line.link ? noteName(line.link.target) : words;
  const { language } = identity.spelling;
  if (hasCases(language)) return usualSpelling(identity.food, language).singular;
  const alone = identifyName(words);
  const isClear = alone?.food === identity.food && alone.alternatives.length === 0;
  return isClear || identity.sureness === "chosen" ? words : identity.spelling.singular;
}

/** By its note, else in the plainest of the cook's words. */
function nameOf(needs: readonly Need[]): string {
  const [first] = needs;
  const path = needs.map(({ note, linked }) => note?.path ?? linked).find(Boolean);
  const [words = ""] = needs.map(wordsFor).sort((a, b) => a.split(" ").length - b.split(" ").length);
  const name = path ? noteName(path).replace(INGREDIENT_SUFFIX, "") : words;
  const state = first && otherState(first);
  return state && identifyName(name)?.state !== state ? `${name} (${state})` : name;
}

function gramsPerMl({ note, identity }: Need, region: Region): number | null {
  return gramsPerMlOf(note, region) ?? (identity && weighingOf(identity.food.grams).gramsPerMl);
}

function itemOf(calls: readonly Call[], name: string, aisles: Aisles, region: Region): ShoppingItem {
  const needs = calls.map(({ need }) => need);
  const [first] = needs;
  const isRead = ({ need: { line, shared }, times }: Call): boolean =>
    times !== null && !shared && (countOf(line) !== null || !isUnreadable(line));
  const totalsFor = (part: string | null): Total[] =>
    calls
      .filter((call) => call.part === part && isRead(call))
      .flatMap(({ need, times }) => totalsOf(asCounted(need.line, need.identity), times ?? 1, name));
  // The lemons that are juiced give the zest too.
  const size = (all: readonly Total[]): number =>
    all.reduce((sum, { amount, max }) => sum + (max ?? amount), 0);
  const [most = []] = distinct(calls.flatMap(({ part }) => part ?? []))
    .map(totalsFor)
    .sort((a, b) => size(b) - size(a));
  const totals = [...totalsFor(null), ...most];
  const quoted = ({ need: { shared, line }, times }: Call): string =>
    ((times ?? 1) === 1 ? "" : `${formatAmount(times ?? 1, null)} × `) + (shared ?? line).text;
  return {
    name,
    food: first?.identity?.food.id ?? null,
    aisle: first ? aisles.of(first) : null,
    totals: addUp(
      inOneCount(totals, first?.identity?.food.grams ?? {}, region),
      region,
      first ? gramsPerMl(first, region) : null,
    ),
    unread: calls.filter((call) => !isRead(call)).map(quoted),
    optional: calls.every(isSpare),
    alternatives: distinct(needs.flatMap(({ identity }) => identity?.alternatives ?? [])).filter(
      (other) => nameKey(other) !== nameKey(name),
    ),
    standIns: distinct(calls.flatMap(({ standIn }) => standIn ?? [])),
    recipes: distinct(needs.map(({ from }) => from)),
  };
}

export function shop(
  wanted: readonly ScaledLines[],
  catalogue: Catalogue,
  aisleOrder: readonly string[] = [],
): Shopping {
  const basket = new Basket(catalogue);
  for (const scaled of wanted) basket.add(scaled);
  const aisles = new Aisles(catalogue.pantry.all("ingredient"), aisleOrder);
  const groups = [...basket.calls.values()];
  const names = groups.map((calls) => nameOf(calls.map(({ need }) => need)));
  const keys = names.map(nameKey);
  const items = groups
    .map((calls, at) => {
      const need = calls[0]?.need;
      // "Pepper" and "peppers" would share a tick.
      const isTwin = keys.some((key, other) => other !== at && key === keys[at]) && !need?.note;
      const name = (isTwin ? need?.identity?.spelling.singular : undefined) ?? names[at] ?? "";
      return itemOf(calls, name, aisles, catalogue.options.region);
    })
    .sort((a, b) => aisles.compare(a.aisle, b.aisle) || compareText(a.name, b.name));
  const stocked = distinct(basket.inStock.map(({ key }) => key)).map((key) =>
    nameOf(basket.inStock.filter((need) => need.key === key)),
  );
  return { items, inStock: stocked.sort(compareText), skipped: [...basket.skipped.values()] };
}

/** All that follows an item's name, rounded for buying: "2 + 250 g (optional)". */
export function itemAmounts(
  { totals, unread, optional, alternatives, standIns }: ShoppingItem,
  region: Region,
): string {
  // Nobody buys a pinch more.
  const measured = totals.filter(({ unit }) => kindOf(unit) !== "trace");
  const amounts = [
    ...(measured.length > 0 ? measured : totals).map((total) =>
      formatTotal(forBuying(total, region), region),
    ),
    ...unread.map((text) => `“${text}” (amount not read)`),
  ].join(" + ");
  const others = alternatives.filter((other) => !standIns.includes(other));
  const remarks = [
    ...(standIns.length > 0 ? [`you have ${listed(standIns, "and")}`] : optional ? ["optional"] : []),
    ...others.map((other) => `or ${other}`),
  ].join("; ");
  return remarks && (amounts || remarks !== "optional")
    ? `${amounts} (${remarks})`.trim()
    : amounts || remarks;
}
