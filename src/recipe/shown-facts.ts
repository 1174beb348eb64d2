import { formatMinutes } from "../measure/minutes";
import { kindLabel, type Recipe } from "./recipe";
import type { Longest } from "./times";

export type ShownFact = [name: string, value: string];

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
  readonly totalMinutes: number | null;
}

/** Those of a recipe's facts that it states, as every view names and orders them. */
export function shownFacts(recipe: Figures, longest?: Longest): ShownFact[] {
  const { kind = null, prepMinutes, cookMinutes, totalMinutes: total } = recipe;
  // A total that only repeats one part says nothing.
  const isRepeat = !total || total === prepMinutes || total === cookMinutes;
  const facts = {
    Kind: kind && kindLabel(kind),
    Serves: recipe.servings,
    Makes: recipe.yield,
    Prep: time(prepMinutes, longest?.prep),
    Cook: time(cookMinutes, longest?.cook),
    Total: time(isRepeat ? null : total, longest?.total),
  };
  return Object.entries(facts).flatMap(([name, value]): ShownFact[] =>
    value === null ? [] : [[name, String(value)]],
  );
}
