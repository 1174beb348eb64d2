import { each, LazyWork, type Work } from "../base/work";
import { scaleMacros } from "../recipe/recipe";
import { DAIRY, FISH, MEAT } from "./common/animal";
import { FRUIT, VEGETABLES } from "./common/produce";
import { HERBS_AND_SPICES, SAUCES } from "./common/seasonings";
import { BAKING, GRAINS, NUTS_AND_OILS, PULSES } from "./common/staples";
import { TRANSLATIONS } from "./common/translations";
import type { TableFood } from "./food";
import { USDA_FOODS, usdaFoods, withWeights } from "./table/usda";
import { foodWords, keyOf } from "./words";

/**
 * Our own table. A row is `USDA number name, name | unit=grams unit=grams`, with names in the singular.
 * Weights are of the part that is eaten; where `edible` gives that part's share, they include the bone.
 * A name that starts with "pinch" is what the rest of it means as a seasoning: "1 tsp pepper".
 */
const COMMON_ROWS = [
  VEGETABLES,
  FRUIT,
  DAIRY,
  MEAT,
  FISH,
  GRAINS,
  PULSES,
  NUTS_AND_OILS,
  BAKING,
  HERBS_AND_SPICES,
  SAUCES,
];

interface CommonFood {
  readonly food: TableFood;
  readonly names: readonly string[];
  /** USDA's figures are for the meat alone, and these are scaled to the weight as bought. */
  readonly withBone: boolean;
}

const rowsOf = (table: string): string[] => table.split("\n").filter(Boolean);

function commonFood(row: string): CommonFood {
  const [list = "", weights = ""] = row.slice(6).split(" | ");
  const usda = usdaFoods().get(row.slice(0, 5));
  if (!usda) throw new Error(`The food table has no food for "${row}".`);
  const food = withWeights(usda, weights);
  const names = list.split(", ");
  const { edible, ...gramsPerUnit } = food.gramsPerUnit;
  if (!edible) return { food, names, withBone: false };
  const name = `${food.name} (weighed with the bone)`;
  return {
    food: { ...food, name, gramsPerUnit, macros: scaleMacros(food.macros, edible) },
    names,
    withBone: true,
  };
}

const COMMON_FOODS = new LazyWork(function* (): Work<readonly CommonFood[]> {
  yield* USDA_FOODS.steps();
  const translated = new Map(
    rowsOf(TRANSLATIONS).map((row) => {
      const [english, ...others] = row.split(/[:,] /);
      return [english, others];
    }),
  );
  const foods: CommonFood[] = [];
  yield* each(COMMON_ROWS.flatMap(rowsOf), (row) => {
    const common = commonFood(row);
    foods.push({ ...common, names: common.names.flatMap((name) => [name, ...(translated.get(name) ?? [])]) });
  });
  return foods;
});

export function commonFoods(): readonly CommonFood[] {
  return COMMON_FOODS.value;
}

/** "Kohlrabi, raw" is kohlrabi and "Oil, walnut" is walnut oil. A name with more parts is one kind among many. */
function plainNames({ name }: TableFood): string[] {
  const parts = name
    .replace(
      /^(?:Spices|Nuts|Seeds|Fish|Crustaceans|Mollusks|Melons|Game meat), |, (?:raw|mixed species)\b/g,
      "",
    )
    .split(", ");
  const [kind = "", variety] = parts;
  if (parts.length > 2 || name.includes("(")) return [];
  if (variety === undefined) return [kind];
  return [`${variety} ${kind}`, ...(kind === "Cheese" && !/^(?:brick|goat)/.test(variety) ? [variety] : [])];
}

/** USDA's foods, with our weights where we have some. A number's first row speaks for it. */
export function weighedFoods(): Map<string, TableFood> {
  const ours = commonFoods()
    .filter(({ withBone }) => !withBone)
    .map(({ food }) => [food.id, food] as const);
  return new Map([...usdaFoods(), ...ours.reverse()]);
}

/** Its steps do all that the first match of a line would otherwise do at once. */
export const FOODS_BY_NAME = new LazyWork(function* (): Work<ReadonlyMap<string, TableFood | null>> {
  const common = yield* COMMON_FOODS.steps();
  const byKey = new Map<string, TableFood | null>();
  yield* each(weighedFoods().values(), (food) => {
    // A name that two foods share means neither.
    for (const key of plainNames(food).map((name) => keyOf(foodWords(name))))
      byKey.set(key, byKey.has(key) ? null : food);
  });
  yield* each(common, ({ food, names }) => {
    for (const name of names) byKey.set(keyOf(foodWords(name)), food);
  });
  return byKey;
});

/** The food that has exactly these words for a name. */
export function foodNamed(words: readonly string[]): TableFood | null {
  return FOODS_BY_NAME.value.get(keyOf(words)) ?? null;
}
