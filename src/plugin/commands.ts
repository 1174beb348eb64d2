import { counted } from "../base/text";
import { shownReport } from "../library/check-cache";
import type { CommandId, Needs } from "./command-list";
import { CookMode } from "./cook/cook-mode";
import { markAsCooked } from "./cook/cooked-dialog";
import { FigurePass, SERVINGS, TIMES } from "./dialogs/figure-pass";
import { fixAll } from "./dialogs/fix-all";
import { KindPass } from "./dialogs/kind-pass";
import { NewRecipeDialog } from "./dialogs/new-recipe";
import { SuggestTagsDialog } from "./dialogs/suggest-tags";
import { UndoDialog } from "./dialogs/undo";
import { saveTyping } from "./editors";
import { showHome } from "./home/show";
import { regenerate } from "./index-upkeep";
import { PlanDialog } from "./kitchen/plan-dialog";
import { shopForPlan, shopForTicks, ShoppingDialog } from "./kitchen/shopping";
import type { Larder } from "./larder";
import { hasModel } from "./model/has-model";
import { fixRecipe, validateRecipe } from "./note-actions";
import {
  copyAs,
  showEstimates,
  showFoodPicker,
  showImport,
  showNewProtocol,
  showNutrition,
  showPantry,
  showPublish,
  showWording,
} from "./on-demand";
import { showPanel } from "./panel/show";
import { toggleRecipeView } from "./recipe/switch";
import { openLarder } from "./setup/dialog";
import { standings } from "./verdict";

type OnNote<T> = (larder: Larder, path: string) => T;

const FITS: Readonly<Record<Needs, OnNote<boolean>>> = {
  anyNote: () => true,
  // A note that has not been read yet, as while Obsidian starts, may be one. The command then says if it is not.
  recipe: ({ library }, path) =>
    library.catalogue.isRecipe(path) ?? !library.catalogue.scope.pantryKindOf(path),
  ingredient: ({ library }, path) => library.catalogue.scope.pantryKindOf(path) === "ingredient",
  recipeOrPlan: (larder, path) => !FITS.ingredient(larder, path),
  recipeAndModel: (larder, path) => FITS.recipe(larder, path) && hasModel(larder),
};

async function validateAll(larder: Larder): Promise<void> {
  const { library, signal } = larder;
  larder.overview.forgetAll();
  showPanel(larder, "vault");
  await saveTyping(larder.app);
  const recipes = await library.recipes({ signal });
  if (!recipes) return;
  const shown = recipes.map(shownReport);
  const reports = [...shown, ...library.failed()];
  const counts = standings(reports).map(([count, name]) => `${count} ${name}`);
  larder.say(`${counted(reports.length, "recipe")}: ${counts.join(", ")}.`);
}

const RUNS: Readonly<Record<CommandId, OnNote<unknown>>> = {
  "validate-note": validateRecipe,
  "fix-note": fixRecipe,
  "validate-all": validateAll,
  "fix-all": (larder) => fixAll(larder),
  "undo-fix": (larder) => new UndoDialog(larder).open(),
  "choose-kinds": (larder) => new KindPass(larder).open(),
  "add-servings": (larder) => new FigurePass(larder, SERVINGS).open(),
  "add-times": (larder) => new FigurePass(larder, TIMES).open(),
  "show-unresolved-links": (larder) => showPanel(larder, "vault", "links"),
  "build-pantry": showPantry,
  "estimate-all": showEstimates,
  "suggest-tags": (larder) => new SuggestTagsDialog(larder).open(),
  "regenerate-index": regenerate,
  "open-panel": openLarder,
  "new-recipe": (larder) => new NewRecipeDialog(larder).open(),
  "new-protocol": showNewProtocol,
  "tidy-wording": showWording,
  "edit-note": (larder) => showPanel(larder, "edit"),
  "browse-recipes": (larder) => showHome(larder, "recipes", "search"),
  "toggle-recipe-view": toggleRecipeView,
  cook: (larder, path) => new CookMode(larder, path).open(),
  "mark-cooked": markAsCooked,
  "show-nutrition": showNutrition,
  "fill-from-food-table": showFoodPicker,
  "add-to-plan": (larder, path) => new PlanDialog(larder, path).open(),
  "open-plan": (larder) => showHome(larder, "week", larder.active.path ?? undefined),
  "shop-plan": shopForPlan,
  "shop-recipes": (larder) => new ShoppingDialog(larder).open(),
  "shop-ticked": shopForTicks,
  import: showImport,
  "export-site": (larder) => showPublish(larder, "site"),
  "export-book": (larder) => showPublish(larder, "book"),
  "copy-text": (larder, path) => copyAs(larder, path, "text"),
  "copy-json-ld": (larder, path) => copyAs(larder, path, "JSON-LD"),
};

/** False where the open note does not suit the command. With `checking`, it only answers. */
export function runCommand(larder: Larder, id: CommandId, needs?: Needs, checking = false): boolean {
  const path = needs ? larder.active.path : "";
  if (path === null || (needs && !FITS[needs](larder, path))) return false;
  if (!checking) larder.whenReady(() => RUNS[id](larder, path));
  return true;
}
