import type { Recipe } from "../../recipe/recipe";
import { shownFacts } from "../../recipe/shown-facts";
import { type Longest, totalMinutes } from "../../recipe/times";

export function drawFacts(el: HTMLElement, recipe: Recipe, longest?: Longest): void {
  const facts = shownFacts({ ...recipe, totalMinutes: totalMinutes(recipe) }, longest);
  const list = facts.length > 0 ? el.createEl("dl", "larder-facts") : null;
  for (const [name, value] of facts) {
    const fact = list?.createDiv();
    fact?.createEl("dt", { text: name });
    fact?.createEl("dd", { text: value });
  }
}
