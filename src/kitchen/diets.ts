import type { Catalogue } from "../cookbook/catalogue";
import { type Need, needsOf } from "../cookbook/foods";
import { type Diet, fitsDiet } from "../food/diet";
import { isOf, type KnownFood } from "../food/known";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { hasTag } from "../recipe/tags";
import { componentOf } from "./components";

/** Every food of some lines, those of their components too. */
function allNeeds(
  catalogue: Catalogue,
  path: string,
  lines: readonly Ingredient[],
  seen = new Set([path]),
): Need[] {
  return lines
    .flatMap((line) => needsOf(catalogue, line, path))
    .flatMap((need) => {
      const component = componentOf(catalogue, need.line, path);
      if (!component) return need;
      if (seen.has(component.path)) return [];
      seen.add(component.path);
      // Nothing is known of a component that lists nothing, whatever its name.
      return component.recipe.ingredients.length > 0
        ? allNeeds(catalogue, component.path, component.recipe.ingredients, seen)
        : need;
    });
}

/** Null where a food is not known. The cook's word for what to count a line as says nothing of what is in it. */
function foodsOf(needs: readonly Need[]): KnownFood[] | null {
  const foods = needs.flatMap(({ identity, said, choice, linked, note }) => {
    const isKnown =
      identity !== null &&
      (said !== null || !choice.food) &&
      (linked === null || note !== undefined || said !== null);
    return isKnown ? [identity.food, ...(said ? [said.food] : [])] : [null];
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
): string[] {
  const needs = allNeeds(catalogue, path, lines);
  const foods = foodsOf(needs);
  const diets = (["vegetarian", "vegan"] as const).filter((diet) =>
    foods?.every((food) => fitsDiet(food, diet)),
  );
  // "Pasta, to serve" goes with the dish.
  const main = needs
    .filter(({ line }) => !line.optional && line.amount !== null)
    .flatMap(({ identity }) => identity?.food ?? []);
  return [...diets, ...Object.keys(TAGS).filter((tag) => main.some((food) => TAGS[tag]?.(food)))].filter(
    (tag) => !hasTag(own, tag),
  );
}
