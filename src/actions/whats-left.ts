import { each, filtered, type Work } from "../base/work";
import type { Checked } from "../library/check-cache";
import type { Prospect } from "../library/remembered";
import type { Options } from "../recipe/options";
import { completeMacros } from "../recipe/recipe";
import { type Gap, lacksKind, lacksServings, lacksTimes } from "./gaps";

/** What can still be done for some recipes, in counts. */
export interface WhatsLeft {
  readonly fixable: number;
  /** No fix would mend an error, and the profile asks for none. */
  readonly fixIsOptional: boolean;
  readonly kinds: number;
  readonly servings: number;
  readonly times: number;
  readonly withoutMacros: number;
}

/** The counts that take a second reading of every recipe. */
export interface ProspectCounts {
  readonly foods: number;
  readonly estimable: number;
}

export function isFixOptional({ problems }: Checked["report"], { profile }: Options): boolean {
  return profile === "relaxed" && !problems.some(({ fixable, severity }) => fixable && severity === "error");
}

export function* whatsLeft(recipes: readonly Checked[], options: Options): Work<WhatsLeft> {
  function* count(has: Gap): Work<number> {
    return (yield* filtered(recipes, (recipe) => has(recipe, options))).length;
  }
  return {
    fixable: yield* count(({ report }) => report.fixable),
    fixIsOptional: recipes.every(({ report }) => isFixOptional(report, options)),
    kinds: yield* count(lacksKind),
    servings: yield* count(lacksServings),
    times: yield* count(lacksTimes),
    withoutMacros: yield* count(({ summary }) => !completeMacros(summary.macros)),
  };
}

export function* countProspects(prospects: Iterable<Prospect>): Work<ProspectCounts> {
  const keys = new Set<string>();
  let estimable = 0;
  yield* each(prospects, (prospect) => {
    for (const key of prospect.foods) keys.add(key);
    if (prospect.estimable) estimable++;
  });
  return { foods: keys.size, estimable };
}
