import { formatMinutes } from "../measure/duration";
import { kindLabel, type Recipe } from "./recipe";

export type ShownFact = [name: string, value: string];

interface Figures extends Pick<Recipe, "servings" | "yield" | "prepMinutes" | "cookMinutes"> {
  readonly kind?: string | null;
  /** Each view has its own rule for when a total is worth showing. */
  readonly totalMinutes: number | null;
}

/** Those of a recipe's facts that it states, as every view names and orders them. */
export function shownFacts(recipe: Figures): ShownFact[] {
  const time = (minutes: number | null): string | null => (minutes === null ? null : formatMinutes(minutes));
  const { kind = null } = recipe;
  const facts = {
    Kind: kind && kindLabel(kind),
    Serves: recipe.servings,
    Makes: recipe.yield,
    Prep: time(recipe.prepMinutes),
    Cook: time(recipe.cookMinutes),
    Total: time(recipe.totalMinutes),
  };
  return Object.entries(facts).flatMap(([name, value]): ShownFact[] =>
    value === null ? [] : [[name, String(value)]],
  );
}
