import { valueAt } from "../../base/values";
import { MACRO_KEYS } from "../../recipe/recipe";
import type { Rule } from "../rule";

// Fibre, alcohol and rounding account for smaller gaps.
const TOLERANCE = { share: 0.25, calories: 40 };

export const implausibleMacros: Rule = {
  id: "implausible-macros",
  name: "Implausible macros",
  description:
    "The calories are more than 25%, and more than 40 kcal, away from 4 × protein + 4 × carbs + 9 × fat.",
  severity: "warning",
  examples: [{ before: "macros: {calories: 20, protein_g: 30, carbs_g: 40, fat_g: 10}" }],
  check({ note, breaches }) {
    const { macros } = note.frontmatter.data;
    if (!macros || breaches.some(({ path }) => path[0] === "macros")) return [];
    const [calories = 0, protein = 0, carbs = 0, fat = 0] = MACRO_KEYS.map((key) =>
      Number(valueAt(macros, [key])),
    );
    const implied = Math.round(4 * protein + 4 * carbs + 9 * fat);
    const slack = Math.max(TOLERANCE.calories, TOLERANCE.share * Math.max(calories, implied));
    if (Math.abs(calories - implied) <= slack) return [];
    return [
      {
        path: ["macros", "calories"],
        message: `The protein, carbs and fat add up to about ${implied} kcal, but calories is ${calories}. Check the four figures.`,
      },
    ];
  },
};
