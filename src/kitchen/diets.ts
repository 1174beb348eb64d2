import { fold } from "../base/text";
import type { Catalogue } from "../cookbook/catalogue";
import { type Need, needsOf } from "../cookbook/foods";
import { type Diet, fitsDiet } from "../food/diet";
import { identifyName } from "../food/identify";
import { isOf, type KnownFood } from "../food/known";
import { lookUp } from "../food/lookup";
import { foodsIn } from "../food/prose";
import { foodWords } from "../food/words";
import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { hasTag } from "../recipe/tags";
import { componentOf } from "./components";

/** Every food of some lines, those of their components too. Null stands for a list in a component that was not read. */
function allNeeds(
  catalogue: Catalogue,
  path: string,
  lines: readonly Ingredient[],
  seen = new Set([path]),
): (Need | null)[] {
  return lines
    .flatMap((line) => needsOf(catalogue, line, path))
    .flatMap((need) => {
      const component = componentOf(catalogue, need.line, path);
      if (!component) return need;
      if (seen.has(component.path)) return [];
      seen.add(component.path);
      const { ingredients, unread = [] } = component.recipe;
      // Nothing is known of a component that lists nothing, whatever its name.
      const inner = ingredients.length > 0 ? allNeeds(catalogue, component.path, ingredients, seen) : [need];
      return unread.length > 0 ? [...inner, null] : inner;
    });
}

/** What follows is not in the dish. */
const NOT_IN_IT = pattern`(?:(?=\S\S)${WORDS.or}|${WORDS.for}|${WORDS.instead})[^)]*`;

/**
 * Null where a food is not known. The cook's word for what to count a line as says nothing of what is in it, and a food
 * in a remark is in it too: "rice, cooked in chicken stock".
 */
function foodsOf(needs: readonly (Need | null)[]): KnownFood[] | null {
  if (!needs.every((need) => need !== null)) return null;
  const foods = needs.flatMap(({ identity, said, choice, line }) => {
    if (!identity || (choice.food && !said)) return [null];
    // A name that is the food as a whole needs no second reading: "peanut butter" has no butter.
    const isWhole = identifyName(line.name)?.food === identity.food && lookUp(foodWords(line.name)) !== null;
    const remarks = isWhole ? line.text.replace(line.name, ",") : line.text;
    return [identity.food, ...(said ? [said.food] : []), ...foodsIn(NOT_IN_IT.strip(fold(remarks)))];
  });
  return foods.length > 0 && foods.every((food) => food !== null) ? foods : null;
}

/** True only when every food is known, optional ones too, and none breaks the diet. */
export function suitsDiet(
  catalogue: Catalogue,
  path: string,
  lines: readonly Ingredient[],
  diet: Diet,
): boolean {
  return foodsOf(allNeeds(catalogue, path, lines))?.every((food) => fitsDiet(food, diet)) ?? false;
}

const TAGS: Readonly<Record<string, (food: KnownFood) => boolean>> = {
  chicken: (food) => isOf(food, "chicken"),
  meat: ({ kind }) => kind === "meat" || kind === "mince",
  // An anchovy seasons a dish, and does not make it one of fish.
  fish: ({ kind, id }) =>
    (kind === "fish" || kind === "shellfish") && !["anchovy", "bonito-flakes", "prawn-dried"].includes(id),
  pasta: (food) =>
    isOf(food, "pasta") ||
    isOf(food, "fresh-pasta") ||
    ["tortellini", "ravioli", "gnocchi"].includes(food.id),
};

/** The tags that a recipe's foods speak for, without those that it has. */
export function tagsFor(
  catalogue: Catalogue,
  path: string,
  lines: readonly Ingredient[],
  own: readonly string[] = [],
  unread: readonly string[] = [],
): string[] {
  const needs = allNeeds(catalogue, path, lines);
  const foods = unread.length > 0 ? null : foodsOf(needs);
  const diets = (["vegetarian", "vegan"] as const).filter((diet) =>
    foods?.every((food) => fitsDiet(food, diet)),
  );
  // "Pasta, to serve" goes with the dish.
  const main = needs
    .filter((need) => need !== null)
    .filter(({ line }) => !line.optional && line.amount !== null)
    .flatMap(({ identity }) => identity?.food ?? []);
  return [...diets, ...Object.keys(TAGS).filter((tag) => main.some((food) => TAGS[tag]?.(food)))].filter(
    (tag) => !hasTag(own, tag),
  );
}
