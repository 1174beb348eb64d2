import { inflateSync, strFromU8 } from "fflate";
import type { TableFood } from "../food";
import { packed } from "./sr28";

const ML_PER_CUP = 240;
const PER = { amount: 100, unit: "g" };

/** Lays weights, written as "cup=160 piece=110 large=150", over those a food has. */
export function withWeights(food: TableFood, weights: string): TableFood {
  const pairs = weights
    .split(" ")
    .filter(Boolean)
    .map((pair) => pair.split("="));
  const { cup, piece, ...units } = Object.fromEntries(
    pairs.map(([unit = "", grams]) => [unit, Number(grams)]),
  );
  return {
    ...food,
    gramsPerPiece: piece ?? food.gramsPerPiece,
    gramsPerMl: cup ? cup / ML_PER_CUP : food.gramsPerMl,
    gramsPerUnit: { ...food.gramsPerUnit, ...units },
  };
}

function decode(): Map<string, TableFood> {
  const bytes = inflateSync(Uint8Array.from(atob(packed), (character) => character.charCodeAt(0)));
  const columns = strFromU8(bytes)
    .split("\n")
    .map((column) => column.split("\t"));
  return new Map(
    columns[0]?.map((id, row) => {
      const [, name = "", calories, protein, carbs, fat, weights = ""] = columns.map((column) => column[row]);
      const macros = {
        calories: Number(calories),
        protein_g: Number(protein),
        carbs_g: Number(carbs),
        fat_g: Number(fat),
      };
      const food = { id, name, per: PER, macros, gramsPerPiece: null, gramsPerMl: null, gramsPerUnit: {} };
      return [id, withWeights(food, weights)];
    }),
  );
}

let foods: Map<string, TableFood> | undefined;

/** USDA's foods by number, decoded on first use. */
export function usdaFoods(): ReadonlyMap<string, TableFood> {
  return (foods ??= decode());
}
