import { fold } from "../../base/text";
import type { Label } from "../../language/ids";
import { Phrases } from "../../language/phrases";
import { entries, WORDS } from "../../language/vocabulary";

/** What stands under each label. */
export const LABEL_KINDS = {
  servings: "helpings",
  yield: "helpings",
  prep: "time",
  cook: "time",
  total: "time",
  calories: "nutrient",
  protein: "nutrient",
  carbs: "nutrient",
  fat: "nutrient",
  title: "text",
  description: "text",
  source: "text",
  cuisine: "text",
  category: "text",
  tags: "text",
} as const satisfies Record<Label, string>;

/** "30 g protein" and "200 g fat" may be ingredients too. */
export function mayBeFood(label: Label): boolean {
  return LABEL_KINDS[label] === "nutrient" && label !== "calories";
}

/** "Total calories" */
export function startsWithTotal(key: string): boolean {
  return WORDS.total.at(fold(key).replace(/^[^\p{L}]+/u, ""), 0, true) !== null;
}

export const NUTRIENT_NAMES = new Phrases(() =>
  entries((language) => language.labels).filter(([, label]) => LABEL_KINDS[label] === "nutrient"),
);
