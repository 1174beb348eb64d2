import type { TableFood } from "./food";
import { foodNamed } from "./names";
import { foodWords, HARMLESS, PARTS } from "./words";

const MOST_HARMLESS = 6;

/** Grams of protein, carbohydrate and fat in 100 g. */
const solids = ({ macros }: TableFood): number => macros.protein_g + macros.carbs_g + macros.fat_g;
// USDA's numbers start with the food's group.
export const isSpice = (food: TableFood): boolean => food.id.startsWith("02") && solids(food) > 50;
const isDry = (food: TableFood): boolean => isSpice(food) || solids(food) > 70;
const isVegetable = (food: TableFood): boolean => food.id.startsWith("11") && !isDry(food);

/** A grain or a pulse, which takes up water as it cooks. */
export function swells(food: TableFood): boolean {
  return /^(?:16|20)/.test(food.id) && food.macros.carbs_g > 50;
}

/** Meat, fish, a grain or a pulse: what a dish is mostly made of. */
export function isMainstay(food: TableFood): boolean {
  return /^(?:05|07|10|13|15|17|23)/.test(food.id) || (swells(food) && !/flour|starch|meal/i.test(food.name));
}

type Test = (food: TableFood) => boolean;

const CONDITIONS: readonly (readonly [string, Test])[] = [
  ["dried ground", isDry],
  ["canned", (food) => /\bcanned\b|\bdeli\b/.test(food.name) || isVegetable(food)],
  // Leaves shrink to a fraction of their volume.
  [
    "cooked",
    (food) =>
      /\bcooked\b|^Ham|\bdeli\b/.test(food.name) || (isVegetable(food) && (food.gramsPerMl ?? 1) > 0.35),
  ],
  ["fresh frozen prepared", (food) => !swells(food)],
  ["roasted smoked", (food) => !/\braw\b/.test(food.name) || /^(?:11|12|16)/.test(food.id)],
  ["hot", (food) => !food.id.startsWith("19")],
  ["lean", (food) => food.macros.fat_g <= 10],
  ["unsweetened", (food) => !/\bsweetened/.test(food.name)],
  ["red green yellow white purple long young tart", (food) => /^(?:09|11)/.test(food.id) && !isDry(food)],
  [
    "italian french greek spanish thai chinese japanese mexican asian",
    (food) => /^(?:02|06|07|11)/.test(food.id),
  ],
  ["pasta noodle", (food) => food.name.startsWith("Pasta")],
  ["cheese", (food) => food.name.startsWith("Cheese")],
];

/** Words that leave some foods as they are, and make others something else: "dried oregano", "dried tomato". */
const UNCHANGED_BY = new Map(
  CONDITIONS.flatMap(([words, test]) => foodWords(words).map((word) => [word, test] as const)),
);

/** Each choice among the words, the fewest first. */
function choices(words: readonly string[]): string[][] {
  return words
    .reduce<string[][]>((all, word) => [...all.map((some) => [word, ...some]), ...all], [[]])
    .reverse()
    .sort((a, b) => a.length - b.length);
}

/** Eight broccoli florets do not weigh eight broccolis. */
export function withoutPieces(food: TableFood): TableFood {
  const units = Object.entries(food.gramsPerUnit).filter(([unit]) => unit !== "small" && unit !== "large");
  return { ...food, gramsPerPiece: null, gramsPerUnit: Object.fromEntries(units) };
}

/** The food whose name accounts for every word that matters. One unknown word could make it another food. */
export function lookUp(words: readonly string[]): TableFood | null {
  const spare = words.filter((word) => HARMLESS.has(word) || UNCHANGED_BY.has(word));
  if (spare.length > MOST_HARMLESS) return null;
  for (const dropped of choices(spare)) {
    const food = foodNamed(words.filter((word) => !dropped.includes(word)));
    if (food && dropped.every((word) => UNCHANGED_BY.get(word)?.(food) ?? true))
      return dropped.some((word) => PARTS.has(word)) ? withoutPieces(food) : food;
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
