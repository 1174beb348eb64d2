import { Nutrition } from "../../kitchen/nutrition/nutrition";
import { itemsOf, readMacros } from "../../note/read-recipe";
import { MACRO_KEYS, type Macros, macrosLine, roundMacros } from "../../recipe/recipe";
import { replaceValue } from "../replace-value";
import type { Rule } from "../rule";

const TOLERANCE = { share: 0.25, calories: 50, grams: 8 };

export const macrosDiffer: Rule = {
  id: "macros-differ",
  name: "Macros differ from the ingredients",
  description:
    "Every line can be counted from ingredient notes, and a stated figure is more than 25%, and more than 50 kcal or 8 g, away from the sum.",
  severity: "warning",
  examples: [{ before: 'ingredients: [{ref: "[[Butter]]", quantity: 500 g}]' }],
  check({ note, catalogue }) {
    if (!catalogue.pantry.hasFigures) return [];
    const { macros, perServing: isPerServing } = readMacros(note);
    const servings = note.facts.figure("servings")?.value;
    if (!isPerServing || servings === undefined) return [];
    const recipe = { servings, ingredients: itemsOf(note, "ingredients"), steps: note.body.steps };
    const { complete, perServing, estimated } = new Nutrition(catalogue).of(note.path, recipe);
    if (!complete || !perServing || estimated) return [];
    const far = MACRO_KEYS.filter((key) => {
      const [stated = perServing[key], counted] = [macros[key], perServing[key]];
      const least = key === "calories" ? TOLERANCE.calories : TOLERANCE.grams;
      return Math.abs(stated - counted) > Math.max(least, TOLERANCE.share * Math.max(stated, counted));
    });
    if (far.length === 0) return [];
    const only = (figures: Partial<Macros>): string =>
      macrosLine(Object.fromEntries(far.map((key) => [key, figures[key]])));
    const flag = "macros_estimated" in note.frontmatter.data ? [{ remove: "macros_estimated" }] : [];
    return [
      {
        path: ["macros"],
        message: `The ingredients add up to ${only(perServing)} a serving, but the note states ${only(macros)}. Check both.`,
        suggestions: [
          {
            label: "Use the ingredients' sum",
            changes: [...replaceValue(note, "macros", roundMacros(perServing)), ...flag],
          },
        ],
      },
    ];
  },
};
