import { excerpt, fold, listed } from "../../base/text";
import { meatsIn } from "../../food/meat";
import { pattern } from "../../language/pattern";
import { WORDS } from "../../language/vocabulary";
import { readRecipe } from "../../note/read-recipe";
import { hasTag } from "../../recipe/tags";
import type { Rule } from "../rule";

/** "Chicken or vegetable stock" */
const HAS_ALTERNATIVE = pattern`${WORDS.meatless}|(?:${WORDS.or} |/ ?)${WORDS.vegetable}|${WORDS.vegetable}(?: \w+)?(?: ${WORDS.or} | ?/)`;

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
  check({ note }) {
    if (!hasTag(note.tags, "vegetarian")) return [];
    const meats = readRecipe(note).ingredients.filter(
      ({ name, text, optional }) =>
        !optional && meatsIn(name, true).length > 0 && !HAS_ALTERNATIVE.test(fold(text)),
    );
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
