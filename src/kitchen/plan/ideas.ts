import { filtered, type Work } from "../../base/work";
import type { Catalogue } from "../../cookbook/catalogue";
import type { Summary } from "../../cookbook/summary";
import { isNewTag } from "../cook/cook-log";
import { missingFor } from "../filter";

/** Recipes to suggest for a plan. */
export interface Ideas {
  readonly untried: readonly Summary[];
  readonly covered: readonly Summary[];
}

export function* ideasIn(
  recipes: readonly { readonly summary: Summary }[],
  catalogue: Catalogue,
): Work<Ideas> {
  const current = recipes.map(({ summary }) => summary).filter(({ status }) => status !== "archived");
  return {
    untried: yield* filtered(current, ({ tags }) => tags.some(isNewTag)),
    covered: yield* filtered(current, (recipe) => missingFor(recipe, catalogue) === 0),
  };
}
