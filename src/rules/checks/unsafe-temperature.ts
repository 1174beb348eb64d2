import { internalTargets, safeMinimum, speaksOfInside } from "../../kitchen/cook/safe-temperature";
import { plainText } from "../../markdown/markup";
import { readRecipe } from "../../note/read-recipe";
import type { Rule } from "../rule";

/** In °C. A target of 165 °F is 73.9 °C, and must pass a minimum of 74. */
const ROUNDING = 0.6;

export const unsafeTemperature: Rule = {
  id: "unsafe-temperature",
  name: "Low internal temperature",
  description:
    "A step's internal temperature is below USDA's safe minimum for its food. A lower one can be safe when it is held long enough, and silence is no guarantee.",
  severity: "warning",
  examples: [{ before: "steps: [Roast the chicken to an internal temperature of 60 °C.]" }],
  check({ note }) {
    const steps = note.body.steps.length > 0 ? note.body.steps : note.entries("steps");
    if (!speaksOfInside(steps.map(({ text }) => text).join("\n"))) return [];
    const { title, ingredients } = readRecipe(note);
    const targets = steps.map((step) => {
      const text = plainText(step.text.slice(0, 2000));
      // "70-74 °C" and "pull at 70 °C, and let it climb to 74 °C" both end well.
      const [target] = internalTargets(text).sort((a, b) => b.celsius - a.celsius);
      return {
        step,
        target,
        minimum: target && safeMinimum([text, title, ingredients.map(({ name }) => name).join(", ")]),
      };
    });
    const reached = new Set<unknown>();
    // A low target on the way to a safe one, as before a sear, is no fault.
    return targets.reverse().flatMap(({ step, target, minimum }) => {
      if (!target || !minimum || reached.has(minimum)) return [];
      if (target.celsius >= minimum.celsius - ROUNDING) return reached.add(minimum) && [];
      return {
        path: "path" in step ? step.path : ["steps"],
        ranges: "from" in step ? [{ from: step.from, to: step.to }] : undefined,
        message: `${target.text} inside is below the safe minimum for ${minimum.food}, ${minimum.celsius} °C (${minimum.fahrenheit} °F), unless it is held there long enough.`,
      };
    });
  },
};
