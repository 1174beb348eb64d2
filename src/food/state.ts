import { WORDS } from "../language/vocabulary";
import { baseAmounts } from "../measure/ingredient/amounts";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { measuring } from "../measure/units";
import { inState, isFlesh, isOf, isProduce, type KnownFood, swells } from "./known";
import type { Said } from "./said";
import type { State } from "./traits";
import { foodWords } from "./words";

/** A food in the state that its line gives. Null where the line leaves open whether it is dry or cooked. */
export interface Stated {
  readonly food: KnownFood;
  readonly state: State | null;
}

/** In grams: what a usual tin weighs with its liquid. */
const [SMALLEST_TIN, LARGEST_TIN] = [390, 460];

function weighsATin(line: Ingredient): boolean {
  return baseAmounts(line, "us").some(
    ({ dimension, amount }) => dimension === "mass" && amount >= SMALLEST_TIN && amount <= LARGEST_TIN,
  );
}

function isInTins({ line, before, after }: Said): boolean {
  const named = foodWords(`${before} ${after.replace(/[,;].*/, "")}`);
  return line.unit === "can" || line.unit === "jar" || (line.measures?.pack != null && named.includes("can"));
}

/** Beans and chickpeas, which recipes mean from a tin as often as dry. Lentils they mean dry. */
function isOftenTinned(food: KnownFood): boolean {
  return food.kind === "pulse" && inState(food, "tinned") !== null && !isOf(food, "lentil");
}

/** What the words of the name, and then the rest of the line, say. */
function statedBy(said: Said, food: KnownFood, dropped: readonly string[]): State | "open" | null {
  const { line, before, after } = said;
  const [early, late] = [[...dropped, ...foodWords(before)], foodWords(after)];
  const isVolume = measuring(line.unit)?.kind === "volume";
  const isDrained = WORDS.drained.isIn(`${before} ${after}`) && !WORDS.soaked.isIn(after);
  // Of "fresh or frozen peas", the first holds.
  if (early.includes("fresh") && !early.slice(0, early.indexOf("fresh")).includes("dried")) return "raw";
  if (isInTins(said) && !early.includes("dried")) return "tinned";
  // A tin's weight includes its liquid, and a drained cupful does not.
  if ([...early, ...late, food.state].includes("tinned"))
    return isDrained && food.kind === "pulse" && !weighsATin(line) ? "cooked" : "tinned";
  const named = (["cooked", "dried", "frozen"] as const).find((state) => early.includes(state));
  if (named) return named;
  const [remark] = late;
  if (remark === "dried" || remark === "frozen") return late.length === 1 || !isProduce(food) ? remark : null;
  if (!swells(food)) return remark === "cooked" && isVolume && isFlesh(food) ? "cooked" : null;
  if (WORDS.soaked.isIn(`${before} ${after}`) || late.includes("dried")) return "dried";
  if (
    WORDS.precooked.isIn(`${before} ${said.name} ${after}`) ||
    (/^ ?\(/.test(after) && late.join() === "cooked" && (measuring(line.unit) ?? line.amount === null))
  )
    return "cooked";
  // A weight of pasta is read off the packet; a cupful "cooked" may be measured before or after.
  if (remark === "cooked" && late.length === 1 && isVolume) return "open";
  if (!isOftenTinned(food) || foodWords(said.name).includes("dried")) return null;
  if (isDrained) return weighsATin(line) ? "tinned" : "cooked";
  return line.measures?.pack && weighsATin(line) ? "tinned" : "open";
}

/** Where the catalogue has no row for a state, whether the food's own figures still hold. */
function keepsFigures(food: KnownFood, state: State): boolean {
  if (state === "dried") return !isProduce(food) && !isFlesh(food) && !["dairy", "egg"].includes(food.kind);
  return state === "raw" ? !swells(food) : !swells(food) || state === "frozen";
}

/** Null where the state makes another food of it, which the catalogue lacks: "dried strawberries". */
export function settleState(said: Said, food: KnownFood, dropped: readonly string[]): Stated | null {
  const state = statedBy(said, food, dropped);
  if (state === null) return { food, state: food.state };
  if (state === "open") return { food, state: null };
  // A jar holds dry things too, and "fresh" takes nothing back from "fresh ground pepper".
  const isKept = food.state !== "raw" && !swells(food) && (state === "raw" || state === "tinned");
  if (isKept || (state === "cooked" && food.state === "tinned" && food.kind !== "pulse"))
    return { food, state: food.state };
  const row = inState(food, state) ?? (state === "tinned" && swells(food) ? inState(food, "cooked") : null);
  if (row) return { food: row, state: row.state };
  if (!keepsFigures(food, state)) return null;
  const isApart =
    (isProduce(food) || isFlesh(food)) &&
    state !== "dried" &&
    food.aisle !== "frozen" &&
    food.aisle !== "tins";
  return { food, state: isApart ? state : food.state };
}
