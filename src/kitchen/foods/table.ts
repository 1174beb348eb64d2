import type { Work } from "../../cookbook/work";
import { commonFoods, foodNamed } from "./names";
import { usdaFoods } from "./usda";

export { matchFood } from "./match";
export { searchFoods } from "./search";

/** Does in steps what the first match would otherwise do at once. */
export function* openFoodTable(): Work<void> {
  for (const step of [usdaFoods, commonFoods, () => foodNamed([])]) {
    step();
    yield;
  }
}
