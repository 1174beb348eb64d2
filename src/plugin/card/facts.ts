import type { Recipe } from "../../recipe/recipe";
import { type Longest, shownFacts } from "../../recipe/shown-facts";

export function drawFacts(el: HTMLElement, recipe: Recipe, longest?: Longest): void {
  const { prepMinutes, cookMinutes, statedTotalMinutes } = recipe;
  const sum = prepMinutes && cookMinutes ? prepMinutes + cookMinutes : null;
  const facts = shownFacts({ ...recipe, totalMinutes: statedTotalMinutes ?? sum }, longest);
  const list = facts.length > 0 ? el.createEl("dl", "larder-facts") : null;
  for (const [name, value] of facts) {
    const fact = list?.createDiv();
    fact?.createEl("dt", { text: name });
    fact?.createEl("dd", { text: value });
  }
}
