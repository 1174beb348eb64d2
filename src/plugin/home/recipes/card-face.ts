import { baseName, folderOf } from "../../../base/paths";
import { once } from "../../../base/remember";
import { counted, excerpt } from "../../../base/text";
import type { Summary } from "../../../cookbook/summary";
import { addedAt, type Created } from "../../../kitchen/browse/order";
import { whyFound } from "../../../kitchen/browse/search";
import { dateText } from "../../../kitchen/plan/week";
import { plainText } from "../../../markdown/markup";
import { formatMinutes } from "../../../measure/minutes";
import { cookedBy } from "../../../recipe/history";
import { kindLabel, macrosLine } from "../../../recipe/recipe";
import { totalMinutes } from "../../../recipe/times";
import type { Larder } from "../../larder";
import { pictureAddress } from "../../ui/picture";
import { memoryOf } from "./memory";

/** All that a recipe's card shows. */
export interface CardFace {
  readonly path: string;
  readonly title: string;
  readonly kicker: string;
  readonly detail: string;
  /** Whether the detail explains the search or the order, and so matters more than the facts. */
  readonly isReason: boolean;
  readonly facts: readonly string[];
  readonly picture: string | null;
  readonly isFavourite: boolean;
  readonly hasSteps: boolean;
}

const dates = once(() => new Intl.DateTimeFormat(undefined, { dateStyle: "medium" }));

export function createdIn({ app }: Larder): Created {
  return (path) => app.vault.getFileByPath(path)?.stat.ctime;
}

function cookedText({ history }: Summary): string {
  const { lastCooked, timesCooked } = cookedBy(history, dateText(new Date()));
  const last = Date.parse(`${lastCooked ?? ""}T00:00`);
  if (last) return `Cooked ${dates().format(last)}`;
  return timesCooked > 0 ? `Cooked ${counted(timesCooked, "time")}` : "Not cooked yet";
}

/** Why the recipe is among the results, or why in this place. */
function reasonOf(larder: Larder, recipe: Summary): string | null {
  const { search, order } = memoryOf(larder);
  const found = whyFound(recipe, search, larder.library.catalogue.text(recipe.path) ?? "");
  if (found) return found;
  if (order === "cooked") return cookedText(recipe);
  const added = order === "newest" && addedAt(recipe, createdIn(larder));
  return added ? `Added ${dates().format(added)}` : null;
}

function about({ description, ingredients }: Summary): string {
  // A list may hold a line of HTML, which is no food.
  const names = ingredients.map(({ name }) => name).filter((name) => name && !name.includes("<"));
  return plainText(description ?? [...new Set(names)].join(", "));
}

function factsOf(recipe: Summary, hasRoom: boolean): string[] {
  const { macros, history, ingredients } = recipe;
  const minutes = totalMinutes(recipe);
  const facts = [
    minutes ? formatMinutes(minutes) : "",
    history.rating ? `★ ${Number(history.rating.toFixed(1))}` : "",
    macrosLine({ calories: macros.calories }),
    hasRoom ? macrosLine({ protein_g: macros.protein_g }) : "",
  ].filter(Boolean);
  return facts.length === 0 && ingredients.length > 0 ? [counted(ingredients.length, "ingredient")] : facts;
}

/** `home` is the folder that holds every recipe, and so says nothing of one. */
export function cardFace(larder: Larder, recipe: Summary, home: string): CardFace {
  const { path, kind } = recipe;
  const { isList, filters } = memoryOf(larder);
  const reason = reasonOf(larder, recipe);
  const shelf = folderOf(path) === home ? "" : baseName(folderOf(path)).replace(/^_+/, "");
  return {
    path,
    title: plainText(recipe.title),
    kicker: [recipe.status === "archived" && "Archived", kind ? kindLabel(kind) : shelf]
      .filter(Boolean)
      .join(" · "),
    detail: excerpt(reason ?? about(recipe), 140),
    isReason: reason !== null,
    facts: factsOf(recipe, isList || filters.minProtein !== undefined),
    picture: pictureAddress(larder, recipe.image, path),
    isFavourite: recipe.history.isFavourite,
    hasSteps: recipe.stepCount > 0,
  };
}
