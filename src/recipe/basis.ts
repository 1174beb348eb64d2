import type { Range } from "../base/edit";
import { remembered } from "../base/remember";
import { HAS_FIGURE } from "../base/scan";
import { fold, oneLine, withFolded } from "../base/text";
import { pattern } from "../language/pattern";
import { phrases, WORDS } from "../language/vocabulary";
import { readMeasure } from "../measure/measure";
import { isAmount, mentionsIn } from "../measure/mentions";
import { readUnit } from "../measure/unit-words";
import { isFine, kindOf } from "../measure/units";

/** What figures are for. `other` is per 100 g, per slice and the like. */
export type Basis = "serving" | "batch" | "other";

const NUTRITION = phrases((language) => language.headings.nutrition);
const SERVING = pattern`${WORDS.perPerson}|${WORDS.perServing}`;
const PER_OTHER = pattern`${WORDS.per} ?(?:100|[a-z])`;
/** What makes 100 g the amount that figures are for. In "Carbs: 100 g" it is a figure. */
const BEFORE_HUNDRED = pattern`(?:^[^\p{L}\p{N}]*|[/(（] ?|${WORDS.for} |${NUTRITION}[^\p{L}\p{N}]*)$`;
const TOTAL = pattern`^[^\p{L}]*(?:${WORDS.total}|${WORDS.whole})[^\p{L}]*$|\((?:${WORDS.total}|${WORDS.whole})\)|${NUTRITION}\W+${WORDS.total}\W*$|${WORDS.for} ${WORDS.whole}`;

/** Where "100 g" or "100 ml" stands. */
function findHundred(folded: string): Range | null {
  const from = folded.search(/\b100(?!\d)/);
  const measure = from < 0 ? null : readMeasure({ text: folded, folded }, from);
  return measure?.amount === 100 && isFine(measure.unit) ? measure : null;
}

/** "1/4 recipe" and "a third of the whole cake" are servings. */
function isShare(folded: string): boolean {
  return mentionsIn(folded).some((mention) => isAmount(mention) && mention.amount < 1);
}

/** What a serving size makes of the figures beside it: "100 g" is a food label's, and "1 recipe" is the whole dish. */
export function basisOfSize(size: string): Basis {
  const line = withFolded(oneLine(size));
  const { folded } = line;
  if (isShare(folded)) return "serving";
  const measure = readMeasure(line, 0) ?? readUnit(line, 0);
  if (
    WORDS.wholeBatch.isIn(folded) ||
    WORDS.whole.at(folded, 0) ||
    TOTAL.test(folded) ||
    kindOf(measure?.unit ?? null) === "batch"
  )
    return "batch";
  // "1 slice (100 g)" is a serving that happens to weigh that.
  const hundred = findHundred(folded);
  return hundred && !HAS_FIGURE.test(folded.slice(0, hundred.from)) ? "other" : "serving";
}

/** What a heading, a key or a line says that figures are for. Where it says several things, the first counts. */
export const basisOf = remembered((text): Basis | null => {
  const folded = fold(oneLine(text.replace(/(\p{L})[_-](?=[\p{L}\d])/gu, "$1 ").replace(/[*_]/g, "")));
  const size = WORDS.servingSize.find(folded);
  if (size)
    return basisOfSize(
      folded
        .slice(size.to)
        .replace(/^[ :：|]+/, "")
        .split(/[,;|]/)[0] ?? "",
    );
  const [serving, hundred] = [SERVING.exec(folded), findHundred(folded)];
  const isPerHundred =
    hundred && (BEFORE_HUNDRED.test(folded.slice(0, hundred.from)) || WORDS.per.before(folded, hundred.from));
  const whole = WORDS.wholeBatch.find(folded);
  // In "1600 (whole pot), 400 per serving" the first figure is the pot's.
  const isOfFigure = whole && HAS_FIGURE.test(folded.slice(0, whole.from));
  const earlier = [isPerHundred && hundred, isOfFigure && whole].some(
    (each) => each && each.from < (serving?.index ?? 0),
  );
  if (serving && !earlier) return "serving";
  if (
    isPerHundred &&
    (hundred.from > 0 || /^(?:\P{L}*$| ?[:：])/u.test(folded.slice(hundred.to)) || NUTRITION.isIn(folded))
  )
    return "other";
  if (whole && isShare(folded.slice(0, whole.from))) return "serving";
  if (whole || TOTAL.test(folded)) return "batch";
  return PER_OTHER.test(folded) ? "other" : null;
});
