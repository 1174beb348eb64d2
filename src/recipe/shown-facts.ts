import { formatMinutes } from "../measure/duration";
import { kindLabel, type Recipe } from "./recipe";

export type ShownFact = [name: string, value: string];

/** In minutes, where a time is a range. */
export type Longest = Readonly<Record<"prep" | "cook" | "total", number | null>>;

/** "20–25 min", "45 min–1 h" */
function time(least: number | null, most?: number | null): string | null {
  if (least === null) return null;
  const [from, to] = [formatMinutes(least), formatMinutes(most ?? least)];
  if (from === to) return from;
  const unit = (text: string): string => text.replace(/^\d+/, "");
  return `${/^\d+ \w+$/.test(from) && unit(from) === unit(to) ? Number.parseInt(from) : from}–${to}`;
}

interface Figures extends Pick<Recipe, "servings" | "yield" | "prepMinutes" | "cookMinutes"> {
  readonly kind?: string | null;
  /** Each view has its own rule for when a total is worth showing. */
  readonly totalMinutes: number | null;
}

/** Those of a recipe's facts that it states, as every view names and orders them. */
export function shownFacts(recipe: Figures, longest?: Longest): ShownFact[] {
  const { kind = null } = recipe;
  const facts = {
    Kind: kind && kindLabel(kind),
    Serves: recipe.servings,
    Makes: recipe.yield,
    Prep: time(recipe.prepMinutes, longest?.prep),
    Cook: time(recipe.cookMinutes, longest?.cook),
    Total: time(recipe.totalMinutes, longest?.total),
  };
  return Object.entries(facts).flatMap(([name, value]): ShownFact[] =>
    value === null ? [] : [[name, String(value)]],
  );
}
