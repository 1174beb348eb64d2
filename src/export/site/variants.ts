import { scaleIngredient } from "../../kitchen/scale";
import { formatAmount } from "../../measure/format";
import type { Region } from "../../measure/units";
import type { Published } from "../published";
import type { Cut, Variants } from "./client/data";

export interface Batch {
  readonly factor: number;
  /** Its servings, or its factor where the recipe states none. */
  readonly label: string;
}

const SERVINGS = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 24];

/** The batches to offer, from the widest choice to the one for a page that has little room. */
export function batchChoices({ servings }: Published): Batch[][] {
  const choice = (factors: readonly number[], counts: readonly number[]): Batch[] => {
    if (!servings) return factors.map((factor) => ({ factor, label: `${formatAmount(factor, null)} ×` }));
    const whole = factors.map((factor) => factor * servings).filter(Number.isInteger);
    return [...new Set([servings, ...whole, ...counts])]
      .sort((a, b) => a - b)
      .map((count) => ({ factor: count / servings, label: String(count) }));
  };
  return [
    choice([0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4], SERVINGS),
    choice([0.5, 1, 1.5, 2, 3], [1, 2, 4, 6]),
    choice([0.5, 1, 2], []),
  ];
}

/** How many characters, up to a limit, all the texts share with the line. `at` counts from either end. */
function shared(line: string, texts: readonly string[], limit: number, at: (n: number) => number): number {
  let n = 0;
  while (n < limit && texts.every((text) => text.at(at(n)) === line.at(at(n)))) n++;
  return n;
}

export function variantsOf({ ingredients }: Published, batches: readonly Batch[], region: Region): Variants {
  const middles = new Map<string, number>();
  const cut = (line: string, texts: readonly string[]): Cut => {
    const shortest = Math.min(line.length, ...texts.map(({ length }) => length));
    const head = shared(line, texts, shortest, (n) => n);
    const tail = shared(line, texts, shortest - head, (n) => -1 - n);
    let mark = "|";
    for (let code = 0xe000; line.includes(mark); code++) mark = String.fromCharCode(code);
    const middle = texts.map((text) => mark + text.slice(head, text.length - tail)).join("");
    if (!middles.has(middle)) middles.set(middle, middles.size);
    return [head, tail, middles.get(middle) ?? 0];
  };
  const lines = ingredients.map((ingredient) => {
    const line = { ...ingredient, link: null };
    const [written = [], ...converted] = ([null, "metric", "us"] as const).map((units) =>
      batches.map(({ factor }) => scaleIngredient(line, { factor, units, region }).text),
    );
    const cutUnlike = (texts: readonly string[], other: readonly string[]): Cut | 0 =>
      texts.every((text, i) => text === other[i]) ? 0 : cut(line.text, texts);
    const unchanged = batches.map(() => line.text);
    return [cutUnlike(written, unchanged), ...converted.map((texts) => cutUnlike(texts, written))];
  });
  return { middles: [...middles.keys()], lines };
}
