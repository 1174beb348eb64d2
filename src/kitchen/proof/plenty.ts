import { fold } from "../../base/text";
import { identifyName } from "../../food/identify";
import { isFlesh, isOf, isSeasoning, type KnownFood } from "../../food/known";
import { foodsIn } from "../../food/prose";
import type { FoodKind } from "../../food/traits";
import { phrases, WORDS } from "../../language/vocabulary";
import type { Recipe } from "../../recipe/recipe";
import { gramsOf, isStrong, type Weighed } from "./weighed";

const METHOD = phrases(({ plenty }) => plenty?.method);
const PURPOSE = phrases(({ plenty }) => plenty?.purpose);
const WASHED = phrases(({ plenty }) => plenty?.washed);

/** With seasonings, these make a rub, a brine or a flavoured oil, and no dish. */
const CARRIERS: readonly FoodKind[] = ["water", "sugar", "fat", "vinegar", "drink", "supply"];
/** So many grams of salt are a crust or a bed, when it is coarse or was weighed out for meat or fish. */
const CRUST = 400;

/** Whether some lines make a blend with so many grams of one more seasoning. */
function isBlend(lines: readonly Weighed[], grams: number): boolean {
  // By the cup, pepper is read as the vegetable.
  const strong = lines.filter(({ line, food }) => isStrong(food) || isStrong(identifyName(line.name)?.food));
  const carries = ({ food }: Weighed): boolean =>
    food !== undefined && (isSeasoning(food) || CARRIERS.includes(food.kind));
  return (
    gramsOf(strong) > Math.min(grams, gramsOf(lines)) / 2 ||
    lines.every((each) => strong.includes(each) || carries(each))
  );
}

/** Whether a recipe has a reason for far more of a strong food than anyone could eat in a dish. */
export function wantsPlenty(
  { line, grams }: Weighed,
  food: KnownFood,
  others: readonly Weighed[],
  { title, steps }: Pick<Recipe, "title" | "steps">,
): boolean {
  const group = others.filter((each) => each.line.group === line.group);
  if (isBlend(others, grams) || (group.length > 0 && isBlend(group, grams))) return true;

  const labels = fold([title, line.group, line.note].join("\n"));
  if ([METHOD, PURPOSE, WORDS.notEaten].some((words) => words.isIn(labels))) return true;

  const isSalt = isOf(food, "salt");
  // The steps of a cake may speak of a cure or a rinse, but not for its cinnamon.
  if (!isSalt && food.id !== "baking-soda") return false;
  const coversFlesh = line.unit !== "cup" && others.some((each) => each.food && isFlesh(each.food));
  if (isSalt && grams >= CRUST && (food.id === "coarse-salt" || coversFlesh)) return true;
  // Soda in a batter stays there, whatever else is rinsed.
  const mayGo = isSalt || !others.some((each) => each.food?.kind === "flour");
  return steps.some(({ text }, i) => {
    if (METHOD.isIn(fold(text))) return true;
    if (!mayGo || !foodsIn(text).some(({ id }) => isOf(food, id) || id === food.parent?.id)) return false;
    return WASHED.isIn(fold(`${text} ${steps[i + 1]?.text ?? ""}`));
  });
}
