import { excerpt } from "../../base/text";
import { nameKey } from "../../language/plural";
import { linkText, plainText } from "../../markdown/markup";
import { readRecipe } from "../../note/read-recipe";
import type { Rule } from "../rule";

const EVERYTHING =
  /\b(?:everything|(?:all|remaining|other|dry|wet|the) (?:\w+ ){0,3}ingredient|zutaten|ingredienten?|ingredienti|les ingredient)\b|食材|材料|原料/;
const SEASONING = /\b(?:salt|pepper|salz|pfeffer|sel|poivre|sal|pimienta)\b/;
const TO_SEASON = /\b(?:season|wurz|abschmeck|salz|assaisonn|sale[rz]|sazon|salpiment)/;
const MEANINGLESS = /^(?:and|the|for|with|fresh|dried|ground|large|small|whole|plain|red|green|white|black)$/;

/** Also as a part of a compound: "Zwiebeln" for "Frühlingszwiebeln", and 蒜 for 大蒜. */
function isSaid(word: string, said: readonly string[]): boolean {
  if (word > "\u2e7f")
    return said.some((each) => each.includes(word.slice(-1)) || each.includes(word.slice(0, 2)));
  return said.some(
    (each) =>
      each === word || (word.length > 3 && each.includes(word)) || (each.length > 4 && word.includes(each)),
  );
}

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
    const said = [...new Set(method.split(" "))];
    return ingredients.flatMap(({ name, link, optional }, i) => {
      const words = nameKey(`${name} ${link ? linkText({ ...link, display: null }) : ""}`)
        .split(" ")
        .filter((word) => word && !MEANINGLESS.test(word));
      const seasons = SEASONING.test(nameKey(name)) && TO_SEASON.test(method);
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
