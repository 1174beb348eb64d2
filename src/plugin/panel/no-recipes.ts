import { NO_RECIPES_ADVICE } from "../../note/near-miss";
import { NewRecipeDialog } from "../dialogs/new-recipe";
import type { Larder } from "../larder";
import { showImport } from "../on-demand";
import { button, emptyState } from "../ui/controls";
import { withProperties } from "../words";

/** What to try where Larder finds no recipe. */
export function drawNoRecipes(parent: HTMLElement, larder: Larder): void {
  const el = parent.createDiv("larder-page");
  const folder = larder.library.catalogue.scope.recipeFolder;
  emptyState(el, "search", "No recipes yet", `Larder looked in ${folder || "the whole vault"}.`);
  const buttons = el.createDiv("larder-choices");
  button(buttons, "New recipe", () => new NewRecipeDialog(larder).open(), { cls: "mod-cta" });
  button(buttons, "Import recipes…", () => larder.whenReady(() => showImport(larder)));
  el.createDiv({ cls: "larder-name", text: "If you have some already" });
  const list = el.createEl("ul", "larder-advice");
  for (const advice of NO_RECIPES_ADVICE) list.createEl("li", { text: withProperties(advice) });
}
