import { type ShownFact, shownFacts } from "../recipe/shown-facts";
import type { Published } from "./published";

/** The facts that go out with a recipe. A time of zero says nothing, and nor does a total that repeats one part. */
export function publishedFacts(recipe: Published): ShownFact[] {
  const { servings, prepMinutes, cookMinutes, totalMinutes } = recipe;
  const isRepeat = totalMinutes === prepMinutes || totalMinutes === cookMinutes;
  return shownFacts(
    {
      servings,
      yield: recipe.yield,
      prepMinutes: prepMinutes || null,
      cookMinutes: cookMinutes || null,
      totalMinutes: isRepeat ? null : totalMinutes || null,
    },
    recipe.longest,
  );
}
