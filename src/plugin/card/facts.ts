import type { Recipe } from "../../recipe/recipe";
import { shownFacts } from "../../recipe/shown-facts";

export function drawFacts(el: HTMLElement, recipe: Recipe): void {
  const { prepMinutes, cookMinutes, statedTotalMinutes } = recipe;
  const sum = prepMinutes && cookMinutes ? prepMinutes + cookMinutes : null;
  const facts = shownFacts({ ...recipe, totalMinutes: statedTotalMinutes ?? sum });
  const list = facts.length > 0 ? el.createEl("dl", "larder-facts") : null;
  for (const [name, value] of facts) {
    const fact = list?.createDiv();
    fact?.createEl("dt", { text: name });
    fact?.createEl("dd", { text: value });
  }
}
