import { excerpt, listed } from "../../base/text";
import { meatsIn } from "../../food/meat";
import { readRecipe } from "../../note/read-recipe";
import { hasTag } from "../../recipe/tags";
import type { Rule } from "../rule";

/** "Chicken or vegetable stock" */
const HAS_ALTERNATIVE = /\bveg(?:gie|an|etarian)\b|(?:\bor |\/ ?)veg|\bveg\w*(?: \w+)?(?: or | ?\/)/i;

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
        !optional && meatsIn(name, true).length > 0 && !HAS_ALTERNATIVE.test(text),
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
