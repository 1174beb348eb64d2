import { formatMinutes } from "../../measure/duration";
import { kindLabel, type Recipe } from "../../recipe/recipe";

function factsOf({
  kind,
  servings,
  prepMinutes,
  cookMinutes,
  statedTotalMinutes,
  yield: makes,
}: Recipe): [string, string][] {
  const time = (minutes: number | null): string | null => (minutes === null ? null : formatMinutes(minutes));
  const total = statedTotalMinutes ?? (prepMinutes && cookMinutes ? prepMinutes + cookMinutes : null);
  const facts = {
    Kind: kind && kindLabel(kind),
    Serves: servings,
    Makes: makes,
    Prep: time(prepMinutes),
    Cook: time(cookMinutes),
    Total: time(total),
  };
  return Object.entries(facts).flatMap(([name, value]): [string, string][] =>
    value === null ? [] : [[name, String(value)]],
  );
}

export function drawFacts(el: HTMLElement, recipe: Recipe): void {
  const facts = factsOf(recipe);
  const list = facts.length > 0 ? el.createEl("dl", "larder-facts") : null;
  for (const [name, value] of facts) {
    const fact = list?.createDiv();
    fact?.createEl("dt", { text: name });
    fact?.createEl("dd", { text: value });
  }
}
