import { nameKey } from "../../language/plural";
import { phrases } from "../../language/vocabulary";
import { isStandardUnit } from "../units";
import { type Ingredient, parseIngredient } from "./ingredient";
import { lineOf } from "./measures";
import { remarkAmounts } from "./remark-amounts";

const REMARKS = phrases((language) => language.remarks);
const PREPARATIONS = phrases((language) => language.preparations);
const JOINS = /(?:,|\band|\bplus|&|\+|\bund|\bet) $/;
/** Spares most lines a second reading. */
const MAY_JOIN = /(?:[,&+]|nd|et|plus) \p{N}/iu;
/** What is done with a part of the food, or what it yields. */
const NO_FOOD =
  /^(?:\w{3,}ed\b|(?:in|on|at|if|to|of|each|per|total|net|extra|more|less|cut|left|whole|juice|zest)\b)/;

/** "1 onion, 2 carrots" asks for more than its first amount and name say. */
export function hasSeveralFoods({ text, measures }: Ingredient): boolean {
  if (!measures?.main || !MAY_JOIN.test(text)) return false;
  const { folded } = lineOf(text);
  return remarkAmounts(text, measures).some(({ measure, role }) => {
    if (role === "more") return false;
    const before = folded.slice(0, measure.from);
    // In brackets, or after "or", an amount is an aside or an alternative.
    if (!JOINS.test(before) || /\([^)]*$|\b(?:or|oder|ou|if|into|from)\b/.test(before)) return false;
    // "100 g eggs, 2 pieces" counts what it has weighed.
    if (isStandardUnit(measures.unit) && !isStandardUnit(measure.unit) && before.includes(",")) return false;
    if (REMARKS.at(folded, measure.to + 1)) return false;
    const other = nameKey(parseIngredient(text.slice(measure.from)).name);
    if (!/^\p{L}{3}/u.test(other) || NO_FOOD.test(other) || PREPARATIONS.get(other)) return false;
    // "4 eggs, 200 g egg" says the same twice, but "2 eggs and 2 egg yolks" does not.
    const own = new Set(nameKey(before).split(" "));
    const isNew = other.split(" ").map((word) => !own.has(word));
    return before.endsWith(", ") ? isNew.every(Boolean) : isNew.some(Boolean);
  });
}
