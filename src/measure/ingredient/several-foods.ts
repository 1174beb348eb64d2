import { skipSpaces } from "../../base/scan";
import { withFolded } from "../../base/text";
import { isParticiple, nameKey } from "../../language/inflection";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { readUnit } from "../unit-words";
import { isMeasuring } from "../units";
import { type Ingredient, parseIngredient } from "./ingredient";
import { lineOf, type Measures } from "./line";
import { remarkAmounts } from "./remark-amounts";

const JOINS = pattern`(?:[,+]|${WORDS.and}|${WORDS.plus}) $`;
/** Spares most lines a second reading. */
const MAY_JOIN = pattern`(?:[,+]|${WORDS.and}|${WORDS.plus}) \p{N}`;
/** In brackets, or after "or", an amount is an aside or an alternative. */
const ASIDE = pattern`\([^)]*$|${WORDS.or}|${WORDS.if}|${WORDS.cutInto} \p{N}|${WORDS.from}`;
const LIST = pattern`, |[、，]| ${WORDS.and} `;

/** "1 tsp each salt and pepper", "je 1 TL Salz und Pfeffer" */
function isOfEach(folded: string, { main, to }: Measures): boolean {
  const each =
    WORDS.ofEach.at(folded, skipSpaces(folded, to)) ?? WORDS.ofEach.before(folded, main?.from ?? 0);
  if (!each || /[(（]/.test(folded.slice(0, to))) return false;
  // Some lists count pieces so: "2 each carrots, peeled and grated".
  const isRemark = (piece: string): boolean =>
    isParticiple(piece.split(" ")[0] ?? "") ||
    WORDS.preparations.at(piece, 0) !== null ||
    WORDS.remarks.at(piece, 0) !== null;
  return LIST.split(folded.slice(to).replace(/\(.*/, ""))
    .slice(1)
    .some((piece) => !isRemark(piece));
}

/** "1 onion, 2 carrots" asks for more than its first amount and name say. */
export function hasSeveralFoods({ text, measures }: Ingredient): boolean {
  // Most lines have nothing that could join two foods.
  if (!measures?.main || !/[,+&、，]| \S+ /.test(text.slice(measures.to + 1))) return false;
  const { folded } = lineOf(text);
  if (isOfEach(folded, measures)) return true;
  if (!MAY_JOIN.test(folded)) return false;
  return remarkAmounts(text, measures).some(({ measure, role }) => {
    if (role === "more" || role === "less") return false;
    const before = folded.slice(0, measure.from);
    if (!JOINS.test(before) || ASIDE.test(before)) return false;
    // "100 g eggs, 2 pieces" counts what it has weighed.
    if (isMeasuring(measures.unit) && !isMeasuring(measure.unit) && before.includes(",")) return false;
    if (WORDS.remarks.at(folded, measure.to + 1)) return false;
    const other = nameKey(parseIngredient(text.slice(measure.from)).name);
    // What is done with a part of the food, or what it yields, is no other food.
    const [first = ""] = other.split(" ");
    if (
      !/^\p{L}{3}/u.test(other) ||
      isParticiple(first) ||
      WORDS.notFoods.has(first) ||
      WORDS.preparations.has(other) ||
      isMeasuring(readUnit(withFolded(other), 0)?.unit ?? null)
    )
      return false;
    // "4 eggs, 200 g egg" says the same twice, but "2 eggs and 2 egg yolks" does not.
    const own = new Set(nameKey(before).split(" "));
    const isNew = other.split(" ").map((word) => !own.has(word));
    return before.endsWith(", ") ? isNew.every(Boolean) : isNew.some(Boolean);
  });
}
