import { skipSpaces } from "../../base/scan";
import { hasSyllables, trimChars, withFolded } from "../../base/text";
import { isParticiple, nameKey } from "../../language/inflection";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { readUnit } from "../unit-words";
import { isMeasuring } from "../units";
import { type Ingredient, parseIngredient } from "./ingredient";
import { lineOf } from "./line";
import { remarkAmounts } from "./remark-amounts";

const JOINS = pattern`(?:[,;+]|${WORDS.and}|${WORDS.plus}|${WORDS.mixedWith}) $`;
/** Spares most lines a second reading. */
const MAY_JOIN = pattern`(?:[,;+]|${WORDS.and}|${WORDS.plus}|${WORDS.mixedWith}) \p{N}`;
/** In brackets, or after "or", an amount is an aside or an alternative. */
const ASIDE = pattern`\([^)]*$|${WORDS.or}|${WORDS.if}|${WORDS.cutInto} \p{N}|${WORDS.from}`;
/** Between the foods of a list. */
export const LIST = pattern`,? (?:${WORDS.and}|\+) |, |[、，]|(?=[^\0-\x7f])${WORDS.and}`;

/** "1 tsp each salt and pepper", "je 1 TL Salz und Pfeffer" */
export function isOfEach({ text, measures }: Ingredient): boolean {
  if (!measures?.main) return false;
  const { main, to } = measures;
  const { folded } = lineOf(text);
  const each = WORDS.ofEach.at(folded, skipSpaces(folded, to)) ?? WORDS.ofEach.before(folded, main.from);
  if (!each || /[(（]/.test(folded.slice(0, to))) return false;
  // "酒、みりん 各大さじ1" lists its foods first.
  if (hasSyllables(text) && LIST.test(folded.slice(0, each.from))) return true;
  // Some lists count pieces so: "2 each carrots, peeled and grated".
  const isRemark = (piece: string): boolean =>
    isParticiple(piece.split(" ")[0] ?? "") ||
    WORDS.preparations.at(piece, 0) !== null ||
    WORDS.remarks.at(piece, 0) !== null;
  return LIST.split(folded.slice(to).replace(/\(.*/, ""))
    .slice(1)
    .some((piece) => !isRemark(piece));
}

/** The line cut before each further food that has an amount of its own: "1 onion, 2 carrots". */
export function cutAtAmounts({ text, measures }: Ingredient): string[] {
  const { folded } = lineOf(text);
  if (!measures?.main || !MAY_JOIN.test(folded)) return [text];
  const others = remarkAmounts(text, measures).filter(({ measure, role }) => {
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
  // "2 + 1 eggs" has no food before its second amount.
  if (!/\p{L}/u.test(folded.slice(measures.main.amountTo, others[0]?.measure.from))) return [text];
  const starts = [0, ...others.map(({ measure }) => measure.from)];
  return starts.map((from, i) => {
    const to = starts[i + 1];
    const joint = to === undefined ? "" : (JOINS.exec(folded.slice(0, to))?.[0] ?? "");
    return trimChars(text.slice(from, to && to - joint.length), " ,;");
  });
}
