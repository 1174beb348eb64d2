import { excerpt, fold, listed } from "../../base/text";
import { needsOf } from "../../cookbook/foods";
import type { KnownFood } from "../../food/known";
import { foodsIn } from "../../food/prose";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { readRecipe } from "../../note/read-recipe";
import { hasTag } from "../../recipe/tags";
import type { Rule } from "../rule";

/** "Chicken or vegetable stock" */
const HAS_ALTERNATIVE = pattern`${WORDS.meatless}|(?:${WORDS.or} |/ ?)${WORDS.vegetable}|${WORDS.vegetable}(?: \w+)?(?: ${WORDS.or} | ?/)`;

/** Plain "stock" may be of any kind, and a cheese's rennet is the cook's own business. */
function hasFlesh({ traits, id }: KnownFood): boolean {
  return (
    id !== "stock" &&
    id !== "stock-cube" &&
    traits.some((trait) => ["meat", "fish", "shellfish"].includes(trait))
  );
}

export const notVegetarian: Rule = {
  id: "not-vegetarian",
  name: "Meat in a vegetarian recipe",
  description:
    "A recipe tagged `vegetarian` has meat or fish that is not optional, also as a stock or a sauce.",
  severity: "off",
  examples: [
    {
      before:
        'tags: [type/recipe, recipe-kind/soup, status/draft, vegetarian]\ningredients: [{ref: "[[Bacon]]", quantity: 50 g}]',
    },
  ],
  check({ note, catalogue }) {
    if (!hasTag(note.tags, "vegetarian")) return [];
    const meats = readRecipe(note)
      .ingredients.filter(({ text, optional }) => !optional && !HAS_ALTERNATIVE.test(fold(text)))
      .flatMap((line) => needsOf(catalogue, line, note.path))
      .filter(({ identity, line }) => (identity ? [identity.food] : foodsIn(line.name)).some(hasFlesh))
      .map(({ line }) => line);
    if (meats.length === 0) return [];
    return [
      {
        path: ["tags"],
        message: `The recipe is tagged vegetarian but has ${listed(
          meats.slice(0, 4).map(({ name }) => excerpt(name)),
          "and",
        )}. Remove the tag, or change the ingredient.`,
      },
    ];
  },
};
