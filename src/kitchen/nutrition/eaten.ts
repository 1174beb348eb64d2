import { fold } from "../../base/text";
import { isMainstay, type KnownFood } from "../../food/known";
import type { FoodUse } from "../../language/ids";
import { Phrases } from "../../language/phrases";
import { entries, WORDS } from "../../language/vocabulary";
import type { Ingredient } from "../../measure/ingredient/ingredient";
import { READ_LIMIT } from "../../measure/ingredient/line";
import type { Step } from "../../recipe/recipe";

const USES = new Phrases(() => entries<FoodUse>((language) => language.foodUses));

/** So many grams of fat are used up in the pan. */
const SHALLOW = 60;
/** So many are for deep frying where a step says so, even if their line does not. */
const DEEP = 400;
/** The share of its weight that fried food takes up in fat. */
const ABSORBED = 0.08;

const SHARES = {
  brine: { share: 0.1, assumption: "Most of a brine is poured away, so a tenth is counted." },
  boiling: { share: 0.1, assumption: "Most of it goes with the cooking water, so a tenth is counted." },
  marinade: { share: 0.5, assumption: "Some marinade stays in the bowl, so half is counted." },
};

/** The part of a line that is eaten, where that is not all of it. */
export interface Eaten {
  readonly share: number;
  readonly assumption: string;
}

/** What a line's remark or its group says that it is for. "Capers in brine" and "oil, plus more for frying" say nothing. */
function useOf({ note, group }: Ingredient): FoodUse | null {
  const remark = fold(note?.slice(0, READ_LIMIT) ?? "");
  const purpose = WORDS.for.find(remark);
  const isOfMore =
    purpose && [WORDS.plus, WORDS.more].some((words) => words.isIn(remark.slice(0, purpose.from)));
  const own = purpose && !isOfMore ? USES.find(remark, purpose.to) : null;
  return (own ?? (group ? USES.find(fold(group)) : null))?.value ?? null;
}

function isDeepFried(grams: number | null, steps: readonly Step[]): boolean {
  return (grams ?? 0) >= DEEP && steps.some(({ text }) => WORDS.deepFrying.isIn(fold(text)));
}

/** Asking which food a line is costs more than all the rest, so most lines are spared it. */
export function mayBeLeft(line: Ingredient, grams: number | null, steps: readonly Step[]): boolean {
  return isDeepFried(grams, steps) || ((line.note ?? line.group) !== null && useOf(line) !== null);
}

/** `rest` is the weight of all else in the dish. */
export function eatenOf(
  line: Ingredient,
  food: KnownFood | undefined,
  grams: number | null,
  rest: number,
  steps: readonly Step[],
): Eaten | null {
  const use = useOf(line);
  const isFat = food?.kind === "fat" && !food.traits.includes("dairy");
  if (isFat && grams && (use === "frying" || isDeepFried(grams, steps))) {
    const eaten = Math.max(ABSORBED * rest, SHALLOW / 2);
    const assumption = `Most frying fat stays in the pan, so ${Math.round(eaten)} g is counted: ${rest * ABSORBED < eaten ? "two tablespoons" : `${100 * ABSORBED}% of the food's weight`}.`;
    return grams > SHALLOW && eaten < grams ? { share: eaten / grams, assumption } : null;
  }
  if (use === "weighting")
    return { share: 0, assumption: "It only weighs the pastry down, so none is counted." };
  // What is brined or marinated is often listed with its brine.
  const isTheDish =
    food !== undefined &&
    (isMainstay(food) || ["vegetable", "fruit", "egg", "cheese", "flour"].includes(food.kind));
  return use === null || use === "frying" || isTheDish || food?.kind === "water" ? null : SHARES[use];
}
