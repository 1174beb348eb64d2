import { fold, isUnspaced, oneLine, wordsOf } from "../../base/text";
import { identify } from "../../food/identify";
import { foodsIn } from "../../food/prose";
import { languagesOf } from "../../language/detect";
import { WORDS } from "../../language/vocabulary";
import type { Block } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import { type Ingredient, parseIngredient } from "../../measure/ingredient/ingredient";
import { readDuration } from "../../measure/duration";
import { isAmount, mentionsIn } from "../../measure/mentions";
import { kindOf, measuring } from "../../measure/units";
import { isSentence } from "../line-shapes";
import type { Run } from "./runs";

// Whether lines are ingredients or steps, with no heading to say so.

/** Enough lines to tell by. */
const SAMPLE = 12;
const LONGEST_SAMPLE = 400;
/** A cup, in millilitres or grams. Cement and paint come in larger units. */
const LARGEST_KITCHEN_UNIT = 250;

export function isKitchenAmount({ unit, amount }: Ingredient): boolean {
  const size = measuring(unit)?.size;
  return amount !== null && (size === undefined ? kindOf(unit) === "trace" : size <= LARGEST_KITCHEN_UNIT);
}

/** A nutrient on a food's label has an amount too, and is no food. */
export function isFoodLine(line: Ingredient): boolean {
  if (WORDS.nutrients.isIn(fold(line.name))) return false;
  return identify(line) !== null || (line.amount !== null && foodsIn(line.name).length > 0);
}

const isLink = (text: string): boolean => /^(?:\[\[[^\]]*\]\]|\[[^\]]*\]\(.*\))$/.test(text);

/** A line of a log or of a timetable. */
function startsWithTime(text: string): boolean {
  const folded = fold(text.slice(0, 40)).replace(/^[*_ ]+/, "");
  return /^(?:\d{4}-\d\d|\d\d?[./]\d\d?[./]\d|\d\d?:\d\d)/.test(folded) || readDuration(folded, 0) !== null;
}

/** "Stir in 2 eggs" */
export function isOrder(text: string): boolean {
  const folded = fold(plainText(text.slice(0, LONGEST_SAMPLE)));
  const order = WORDS.orders.at(folded, 0) ?? WORDS.cooking.at(folded, 0);
  return order !== null && identify(parseIngredient(oneLine(text))) === null;
}

/** Whether the catalogue cannot be asked about a note, since it has none of the small words of any table. */
export function isForeign(blocks: readonly Block[]): boolean {
  const words = blocks.slice(0, 60).flatMap(({ text }) => wordsOf(text.slice(0, LONGEST_SAMPLE)));
  const known = words.filter(
    (word) => word.length > 2 && (WORDS.stopWords.has(word) || languagesOf(word).length > 0),
  );
  return known.length * 15 < words.length;
}

/** `sure` has foods and amounts. `bare` has only foods, and `counted` only amounts. */
export type FoodList = "sure" | "bare" | "counted" | null;

export function asFoodList({ form, lines }: Run, isForeignNote: () => boolean): FoodList {
  if (form === "other" || form === "prose") return null;
  const sample = lines.slice(0, SAMPLE).filter((text) => !/[:：]\W*$/.test(text));
  // Chinese and Japanese fit a sentence into few characters.
  const isProse = (text: string): boolean =>
    isSentence(text) || (text.length > 24 && isUnspaced(text.charAt(0)));
  const items = sample.filter((text) => (!isProse(text) || /^\W{0,3}\d/.test(text)) && !startsWithTime(text));
  if (items.length * 2 <= sample.length) return null;
  const parsed = items.filter((text) => !isOrder(text)).map((text) => parseIngredient(oneLine(text)));
  const foods = parsed.filter(isFoodLine);
  const hasMost = (count: number, share = 2): boolean => count * share >= sample.length;
  const kitchen = parsed.filter(
    (line) => isKitchenAmount(line) && !WORDS.nutrients.isIn(fold(line.name)),
  ).length;
  const counted = parsed.filter(({ amount }) => amount !== null).length;
  // "1. Zwiebeln schneiden" has a food and no amount.
  if (form === "numbered" && !hasMost(counted)) return null;
  const measured = foods.filter(({ amount }) => amount !== null).length;
  if (measured > 0 && hasMost(foods.length, hasMost(kitchen) ? 3 : 2)) return "sure";
  // Milligrams are a chemist's.
  if (kitchen > 1 && hasMost(counted) && !parsed.some(({ unit }) => unit === "mg") && isForeignNote())
    return "sure";
  // Links alone are suggestions, or the contents of a folder.
  if (form === "numbered" || sample.every(isLink)) return null;
  if (foods.length > 0 && foods.length * 3 >= sample.length * 2) return "bare";
  const isCounted = counted > 0 && hasMost(counted) && form === "bullets" && !sample.some(isAboutCooking);
  return isCounted && (kitchen > 0 || isForeignNote()) ? "counted" : null;
}

export function isAboutCooking(text: string): boolean {
  const plain = plainText(text.slice(0, LONGEST_SAMPLE));
  return WORDS.cooking.isIn(fold(plain)) || isOrder(text) || !mentionsIn(plain).every(isAmount);
}

/** `sure` is numbered, or gives orders. `likely` is about cooking, as a tip may be too. */
export type Method = "sure" | "likely" | null;

export function asMethod({ form, lines }: Run, isForeignNote: () => boolean): Method {
  if (form === "other" || form === "lines") return null;
  const sample = lines.slice(0, SAMPLE).filter((text) => !isLink(text));
  const cooking = sample.filter(isAboutCooking).length;
  const orders = sample.filter(isOrder).length;
  if (form === "numbered") {
    const isAboutFood = cooking > 0 || sample.some((text) => foodsIn(plainText(text)).length > 0);
    return sample.length > 0 && (isAboutFood || isForeignNote()) ? "sure" : null;
  }
  if (orders > 1 && orders * 2 >= sample.length) return "sure";
  if (cooking > 0 && cooking * 3 >= sample.length) return "likely";
  // Only English has its orders listed, and other languages inflect their verbs.
  const isAboutFoods = (text: string): boolean =>
    isSentence(text) && foodsIn(plainText(text)).length > 1 && languagesOf(text)[0] !== "en";
  return (sample.length > 1 && sample.every(isSentence) && isForeignNote()) ||
    sample.slice(0, 1).some(isAboutFoods)
    ? "likely"
    : null;
}
