import { excerpt, nameKey } from "../language/text";
import { linkText, plainText } from "../measure/markup";
import { readRecipe } from "../note/read-recipe";
import type { Rule } from "./rule";

const EVERYTHING = /\b(?:everything|(?:all|remaining|other|dry|wet|the) (?:\w+ ){0,3}ingredient)\b/;
const MEANINGLESS = /^(?:and|the|for|with|fresh|dried|ground|large|small|whole|plain|red|green|white|black)$/;

export const unusedIngredient: Rule = {
  id: "unused-ingredient",
  name: "Ingredient in no step",
  description: 'No step mentions any word of an ingredient\'s name, and none says "all the ingredients".',
  severity: "off",
  examples: [{ before: "steps: [Boil the water.]" }],
  check({ note }) {
    const { ingredients, steps } = readRecipe(note);
    const method = nameKey(steps.map(({ text }) => plainText(text)).join(" "));
    if (steps.length === 0 || EVERYTHING.test(method)) return [];
    const said = new Set(method.split(" "));
    return ingredients.flatMap(({ name, link, optional }, i) => {
      const words = nameKey(`${name} ${link ? linkText({ ...link, display: null }) : ""}`)
        .split(" ")
        .filter((word) => word && !MEANINGLESS.test(word));
      const seasons = /\b(?:salt|pepper)\b/i.test(name) && said.has("season");
      if (
        optional ||
        seasons ||
        words.length === 0 ||
        words.some((word) => said.has(word) || (word > "\u2e7f" && method.includes(word)))
      )
        return [];
      const line = note.body.ingredients[i];
      return {
        path: ["ingredients", i],
        ranges: line && line.ingredient.name === name ? [{ from: line.from, to: line.to }] : undefined,
        message: `No step mentions ${excerpt(name)}. Say when it goes in, or remove it.`,
      };
    });
  },
};
