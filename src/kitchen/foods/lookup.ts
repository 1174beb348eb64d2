import type { TableFood } from "../food";
import { foodNamed } from "./names";
import { foodWords, HARMLESS } from "./words";

const MOST_HARMLESS = 6;
const [DRIED = "", GROUND = "", CANNED = "", COOKED = ""] = foodWords("dried ground canned cooked");

/** Grams of protein, carbohydrate and fat in 100 g. */
const solids = ({ macros }: TableFood): number => macros.protein_g + macros.carbs_g + macros.fat_g;
// USDA's numbers start with the food's group.
const isSpice = (food: TableFood): boolean => food.id.startsWith("02") && solids(food) > 50;
const isDry = (food: TableFood): boolean => isSpice(food) || solids(food) > 70;
const isVegetable = (food: TableFood): boolean => food.id.startsWith("11") && !isDry(food);

/** A grain or a pulse, which takes up water as it cooks. */
export function swells(food: TableFood): boolean {
  return /^(?:16|20)/.test(food.id) && food.macros.carbs_g > 50;
}

/** The states that a name may leave unsaid, and the foods that each does not change. */
const UNCHANGED_BY = new Map<string, (food: TableFood) => boolean>([
  [DRIED, isDry],
  [GROUND, isDry],
  [CANNED, (food) => /\bcanned\b/.test(food.name) || isVegetable(food)],
  [COOKED, (food) => /\bcooked\b/.test(food.name) || isVegetable(food)],
]);

/** Each choice among the words, the fewest first. */
function choices(words: readonly string[]): string[][] {
  return words
    .reduce<string[][]>((all, word) => [...all.map((some) => [word, ...some]), ...all], [[]])
    .reverse()
    .sort((a, b) => a.length - b.length);
}

/** The food whose name accounts for every word that matters. One unknown word could make it another food. */
export function lookUp(words: readonly string[]): TableFood | null {
  const spare = words.filter((word) => HARMLESS.has(word) || UNCHANGED_BY.has(word));
  if (spare.length > MOST_HARMLESS) return null;
  for (const dropped of choices(spare)) {
    const food = foodNamed(words.filter((word) => !dropped.includes(word)));
    if (food && dropped.every((word) => UNCHANGED_BY.get(word)?.(food) ?? true)) return food;
  }
  return null;
}

/** Near enough in macros for either to stand for both. */
function areAlike(a: TableFood, b: TableFood): boolean {
  const keys = ["protein_g", "carbs_g", "fat_g"] as const;
  return keys.reduce((sum, key) => sum + Math.abs(a.macros[key] - b.macros[key]), 0) <= 25;
}

/** Of two foods, the first. In "chicken or vegetable stock" that is a stock, and not a chicken. */
export function lookUpEither(first: readonly string[], second: readonly string[]): TableFood | null {
  for (let from = 1; from < second.length; from++) {
    const food = lookUp([...new Set([...first, ...second.slice(from)])]);
    if (food) return food;
  }
  const [one, other] = [lookUp(first), lookUp(second)];
  // "Fresh or frozen peas"
  if (first.every((word) => HARMLESS.has(word))) return other;
  const standsAlone = second.length === 1 || first.filter((word) => !HARMLESS.has(word)).length > 1;
  return one && (standsAlone || (other && areAlike(one, other))) ? one : null;
}
