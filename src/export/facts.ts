import { type ShownFact, shownFacts } from "../recipe/shown-facts";
import type { Published } from "./published";

/** The facts that go out with a recipe. To a reader, a time of zero says nothing. */
export function publishedFacts(recipe: Published): ShownFact[] {
  const { prepMinutes, cookMinutes, longest } = recipe;
  return shownFacts(
    { ...recipe, kind: null, prepMinutes: prepMinutes || null, cookMinutes: cookMinutes || null },
    longest,
  );
}
