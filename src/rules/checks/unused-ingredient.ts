import { excerpt, fold, isUnspaced } from "../../base/text";
import { needOf } from "../../cookbook/foods";
import { isOf } from "../../food/known";
import { foodsIn } from "../../food/prose";
import { nameKey } from "../../language/inflection";
import { WORDS } from "../../language/vocabulary";
import { linkText, plainText } from "../../markdown/markup";
import { readRecipe } from "../../note/read-recipe";
import type { Rule } from "../rule";

/** Also as a part of a compound: "Zwiebeln" for "Frühlingszwiebeln", and 蒜 for 大蒜. */
function isSaid(word: string, said: readonly string[]): boolean {
  if (isUnspaced(word))
    return said.some((each) => each.includes(word.slice(-1)) || each.includes(word.slice(0, 2)));
  return said.some(
    (each) =>
      each === word || (word.length > 3 && each.includes(word)) || (each.length > 4 && word.includes(each)),
  );
}

export const unusedIngredient: Rule = {
  id: "unused-ingredient",
  name: "Ingredient in no step",
  description:
    'No step names an ingredient\'s food or has any word of its name, and none says "all the ingredients".',
  severity: "off",
  examples: [{ before: "steps: [Boil the water.]" }],
  check({ note, catalogue }) {
    const { ingredients, steps } = readRecipe(note);
    const written = fold(steps.map(({ text }) => plainText(text)).join(" "));
    const method = nameKey(written);
    if (steps.length === 0 || WORDS.everything.isIn(written)) return [];
    const said = [...new Set(method.split(" "))];
    const named = steps.flatMap(({ text }) => foodsIn(plainText(text)));
    return ingredients.flatMap((ingredient, i) => {
      const { name, link, optional } = ingredient;
      // "The scallions" are the spring onions, and "the pasta" is the penne.
      const food = needOf(catalogue, ingredient, note.path).identity?.food;
      if (food && named.some(({ id }) => isOf(food, id))) return [];
      const words = nameKey(`${name} ${link ? linkText({ ...link, display: null }) : ""}`)
        .split(" ")
        .filter((word) => word && !WORDS.plainWords.has(word));
      const seasons =
        WORDS.seasonings.isIn(fold(name)) && said.some((word) => WORDS.toSeason.at(word, 0, true));
      if (optional || seasons || words.length === 0 || words.some((word) => isSaid(word, said))) return [];
      const line = note.body.ingredients[i];
      return {
        path: ["ingredients", i],
        ranges: line && line.ingredient.name === name ? [{ from: line.from, to: line.to }] : undefined,
        message: `No step mentions ${excerpt(name)}. Say when it goes in, or remove it.`,
      };
    });
  },
};
