import { oneLine } from "../../base/text";
import { identify } from "../../food/identify";
import { isOf } from "../../food/known";
import { foodsIn } from "../../food/prose";
import type { Block } from "../../markdown/blocks";
import { parseIngredient } from "../../measure/ingredient/ingredient";
import { startsWithFigure } from "../line-shapes";
import type { Item } from "./items";
import type { Unread } from "./layout";
import { isKitchenAmount } from "./shape";
import type { BodyStep } from "./steps";

/** Measured foods that are nested below a step, and that the ingredients lack. */
export function listsInSteps(
  blocks: readonly Block[],
  steps: readonly BodyStep[],
  items: readonly Item[],
): Unread[] {
  const nested = blocks.filter(
    ({ type, depth, text }) => type === "item" && depth > 1 && startsWithFigure(text),
  );
  const lines = nested
    .slice(0, 50)
    .filter(({ from }) => steps.some((step) => from > step.from && from < step.to));
  if (lines.length === 0 || items.length === 0) return [];
  const listed = items.flatMap(({ ingredient }) =>
    [identify(ingredient)?.food ?? [], foodsIn(ingredient.text)].flat(),
  );
  const lacking = lines.find(({ text }) => {
    const line = parseIngredient(oneLine(text));
    const food = isKitchenAmount(line) ? identify(line)?.food : undefined;
    return food && food.id !== "water" && !listed.some((each) => isOf(each, food.id) || isOf(food, each.id));
  });
  return lacking ? [{ heading: "", looksLike: "ingredients", from: lacking.from, to: lacking.to }] : [];
}
