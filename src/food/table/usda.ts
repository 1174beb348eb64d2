import { Inflate, strToU8 } from "fflate";
import { each, LazyWork, type Work } from "../../base/work";
import type { Quantity } from "../../measure/quantity";
import type { TableFood } from "../food";
import { packed } from "./sr28";

/** Characters of base64 to unpack in one step: a multiple of 4. */
const PIECE = 4096;
const ML_PER_CUP = 240;
const PER: Quantity = { amount: 100, max: null, unit: "g" };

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

function* unpack(): Work<string> {
  const decoder = new TextDecoder();
  let text = "";
  const inflater = new Inflate((bytes, isLast) => (text += decoder.decode(bytes, { stream: !isLast })));
  for (let at = 0; at < packed.length; at += PIECE) {
    inflater.push(strToU8(atob(packed.slice(at, at + PIECE)), true), at + PIECE >= packed.length);
    yield;
  }
  return text;
}

function* decode(): Work<ReadonlyMap<string, TableFood>> {
  const text = yield* unpack();
  const columns = text.split("\n").map((column) => column.split("\t"));
  const foods = new Map<string, TableFood>();
  yield* each(columns[0]?.entries() ?? [], ([row, id]) => {
    const [, name = "", calories, protein, carbs, fat, weights = ""] = columns.map((column) => column[row]);
    const macros = {
      calories: Number(calories),
      protein_g: Number(protein),
      carbs_g: Number(carbs),
      fat_g: Number(fat),
    };
    const food = { id, name, per: PER, macros, gramsPerPiece: null, gramsPerMl: null, gramsPerUnit: {} };
    foods.set(id, weights ? withWeights(food, weights) : food);
  });
  return foods;
}

/** USDA's foods by number. */
export const USDA_FOODS = new LazyWork(decode);

export function usdaFoods(): ReadonlyMap<string, TableFood> {
  return USDA_FOODS.value;
}
