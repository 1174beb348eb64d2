import type { Range } from "../../base/edit";
import { HAS_FIGURE } from "../../base/scan";
import type { FoldedText } from "../../base/text";
import type { UnitId } from "../../language/ids";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { readMeasure } from "../measure";
import { readUnit } from "../unit-words";
import { isMeasuring, kindOf } from "../units";
import { readBrackets, withSize } from "./after-unit";
import { halfAfterName } from "./food-name";
import type { Measures } from "./line";
import { scopeOf } from "./scope";

// What a line says about how much once its food has been named.

/** What follows one of these is another food, or another use. */
export const ANOTHER_FOOD = pattern`${WORDS.or}|${WORDS.plus}|${WORDS.for}|${WORDS.with}|${WORDS.instead}`;
/** Other foods have ribs, sticks and heads of their own: "pork ribs", "cinnamon sticks", "fish heads". */
const PARTS_OF_ANY_FOOD: readonly UnitId[] = ["rib", "stick", "head"];

/** "2 garlic cloves" names its unit after the food, and "4 [[Lemon]] wedges" after the link. */
export function withUnitAfterName(
  line: FoldedText,
  measures: Measures | null,
  name: Range,
  isLinked: boolean,
): [Measures, number] | null {
  if (!measures?.main || measures.unit) return null;
  const { folded } = line;
  const last =
    WORDS.unitsAfterName.before(folded, name.to) ?? (isLinked ? WORDS.shapes.before(folded, name.to) : null);
  const named =
    last && last.from > name.from + 1 && folded.charAt(last.from - 1) === " "
      ? readUnit(line, last.from)
      : null;
  if (!named) return null;
  const at = named.from - 1;
  const isAnimalOrSpice = PARTS_OF_ANY_FOOD.includes(named.unit) && !WORDS.stalkFoods.before(folded, at);
  const isBulb = named.word !== undefined;
  // "4 whole cloves"
  if ((isAnimalOrSpice && !isBulb) || WORDS.describers.has(folded.slice(name.from, at))) return null;
  return [{ ...measures, unit: named.unit, word: named.word }, at];
}

/** Where brackets may follow the name. A tin's size also counts after what is done to its food: ", crushed (28 oz)". */
function afterAsides({ folded }: FoldedText, { unit }: Measures, at: number): number {
  if (!folded.startsWith(", ", at)) return at;
  const word = kindOf(unit) === "container" ? WORDS.preparations.at(folded, at + 2) : null;
  return word?.to ?? at + 1;
}

/** A weight after the name: "2 onions (300 g)", "4 fillets, 150 g each", "2 Dosen Tomaten à 400 g". */
export function withLaterSize(line: FoldedText, measures: Measures | null, at: number): Measures | null {
  if (!measures?.main || at <= measures.to || at === line.folded.length) return measures;
  const bracketed = readBrackets(line, afterAsides(line, measures, at))?.measure;
  if (bracketed || isMeasuring(measures.unit)) return withSize(line, measures, bracketed ?? null);
  const from = at + line.folded.slice(at).search(HAS_FIGURE);
  const size = from < at ? null : readMeasure(line, from);
  if (!size || !isMeasuring(size.unit) || ANOTHER_FOOD.test(line.folded.slice(at, from))) return measures;
  // With one tin, its size and the total are the same: "1 Dose Mais 285 g".
  const isOfTin =
    kindOf(measures.unit) === "container" &&
    measures.main.amount === 1 &&
    /^,? $/.test(line.folded.slice(at, from));
  return isOfTin || scopeOf(line.folded, size) ? withSize(line, measures, size) : measures;
}

/** "1 citron et demi" */
export function withLaterHalf(
  { folded }: FoldedText,
  measures: Measures | null,
  at: number,
): Measures | null {
  const main = measures?.main;
  const isWhole =
    main && main.unit === null && main.max === null && Number.isInteger(main.amount) && at > main.to;
  const half = isWhole ? halfAfterName(folded, at) : null;
  if (!measures || !main || !half) return measures;
  return {
    ...measures,
    main: { ...main, amount: main.amount + half.value, half: { from: at, to: half.to } },
  };
}
