import { nameKey } from "../../language/text";
import type { Ingredient } from "../../measure/ingredient";
import type { TableFood } from "../food";
import { usdaFoods, withWeights } from "./usda";

const COMMON = `01001 butter | stick=113
01123 egg | piece=50
01077 milk, whole milk
20081 flour, all-purpose flour
19335 sugar
11282 onion | piece=110
11215 garlic | clove=3
11124 carrot | piece=61
11352 potato | piece=213`;

export function searchFoods(query: string, limit: number): TableFood[] {
  const words = nameKey(query).split(" ");
  return [...usdaFoods().values()]
    .filter(({ name }) => words.every((word) => nameKey(name).includes(word)))
    .slice(0, limit);
}

export function matchFood(line: Ingredient): TableFood | null {
  for (const row of COMMON.split("\n")) {
    const [names = "", weights = ""] = row.slice(6).split(" | ");
    const food = usdaFoods().get(row.slice(0, 5));
    if (food && names.split(", ").map(nameKey).includes(nameKey(line.name)))
      return withWeights(food, weights);
  }
  return null;
}
