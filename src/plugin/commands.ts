import { counted } from "../language/text";
import { fixAll } from "./dialogs/fix-all";
import { KindPass } from "./dialogs/kind-pass";
import { NewRecipeDialog } from "./dialogs/new-recipe";
import { UndoDialog } from "./dialogs/undo";
import { saveTyping } from "./editors";
import { ImportDialog } from "./import/dialog";
import { regenerate } from "./index-upkeep";
import { CookMode } from "./kitchen/cook-mode";
import { FoodPicker } from "./kitchen/food-picker";
import { NutritionDialog } from "./kitchen/nutrition-dialog";
import { PlanDialog } from "./kitchen/plan-dialog";
import { shopForPlan, shopForTicks, ShoppingDialog } from "./kitchen/shopping";
import type { Larder } from "./larder";
import { cooked, fixRecipe, validateRecipe } from "./note-actions";
import { showPanel } from "./panel/show";
import { copyRecipe } from "./publish/copy";
import { PublishDialog } from "./publish/dialog";

interface Command {
  /** Hotkeys and scripts know a command by this, so it never changes. */
  readonly id: string;
  readonly name: string;
  readonly icon: string;
}

async function validateAll(larder: Larder): Promise<void> {
  const { library, signal } = larder;
  showPanel(larder, "vault");
  await saveTyping(larder.app);
  const recipes = await library.recipes({ signal });
  if (!recipes) return;
  const reports = [...recipes.map(({ report }) => report), ...library.failed()];
  const failed = reports.filter(({ ok }) => !ok).length;
  larder.say(
    `${counted(reports.length, "recipe")}: ${reports.length - failed} valid, ${failed} with errors.`,
  );
}

const FOR_THE_NOTE: readonly (Command & {
  run(larder: Larder, path: string): unknown;
  fits?(larder: Larder, path: string): boolean;
})[] = [
  { id: "validate-note", name: "Validate this recipe", icon: "list-checks", run: validateRecipe },
  { id: "fix-note", name: "Fix this recipe's frontmatter", icon: "wrench", run: fixRecipe },
  {
    id: "edit-note",
    name: "Edit this recipe in the form",
    icon: "pencil",
    run: (larder) => showPanel(larder, "edit"),
  },
  {
    id: "show-nutrition",
    name: "Add up nutrition",
    icon: "calculator",
    run: (larder, path) => new NutritionDialog(larder, path).open(),
  },
  {
    id: "cook",
    name: "Cook this recipe",
    icon: "cooking-pot",
    run: (larder, path) => new CookMode(larder, path).open(),
  },
  {
    id: "add-to-plan",
    name: "Add to meal plan",
    icon: "calendar-plus",
    run: (larder, path) => new PlanDialog(larder, path).open(),
  },
  {
    id: "copy-text",
    name: "Copy this recipe as text",
    icon: "copy",
    run: (larder, path) => copyRecipe(larder, path, "text"),
  },
  {
    id: "copy-json-ld",
    name: "Copy this recipe as JSON-LD",
    icon: "braces",
    run: (larder, path) => copyRecipe(larder, path, "JSON-LD"),
  },
  { id: "mark-cooked", name: "Mark as cooked", icon: "check", run: cooked },
  { id: "shop-plan", name: "Shopping list from this note", icon: "shopping-cart", run: shopForPlan },
  {
    id: "fill-from-food-table",
    name: "Fill from food table",
    icon: "table",
    fits: ({ library }, path) => library.catalogue.scope.pantryKindOf(path) === "ingredient",
    run: (larder, path) => new FoodPicker(larder, path).open(),
  },
];

const ANYWHERE: readonly (Command & { run(larder: Larder): unknown })[] = [
  { id: "validate-all", name: "Validate all recipes", icon: "list-checks", run: validateAll },
  { id: "fix-all", name: "Fix all recipes", icon: "wrench", run: (larder) => fixAll(larder) },
  { id: "undo-fix", name: "Undo last fix", icon: "undo-2", run: (larder) => new UndoDialog(larder).open() },
  {
    id: "choose-kinds",
    name: "Choose missing kinds",
    icon: "shapes",
    run: (larder) => new KindPass(larder).open(),
  },
  {
    id: "show-unresolved-links",
    name: "Show unresolved links",
    icon: "unlink",
    run: (larder) => showPanel(larder, "vault", "links"),
  },
  { id: "regenerate-index", name: "Regenerate cookbook index", icon: "book-open", run: regenerate },
  {
    id: "new-recipe",
    name: "New recipe",
    icon: "file-plus",
    run: (larder) => new NewRecipeDialog(larder).open(),
  },
  {
    id: "browse-recipes",
    name: "Browse recipes",
    icon: "search",
    run: (larder) => showPanel(larder, "browse", "search"),
  },
  { id: "open-plan", name: "Show meal plan", icon: "calendar", run: (larder) => showPanel(larder, "plan") },
  {
    id: "shop-recipes",
    name: "Shopping list from recipes",
    icon: "shopping-cart",
    run: (larder) => new ShoppingDialog(larder).open(),
  },
  {
    id: "shop-ticked",
    name: "Shopping list from ticked ingredients",
    icon: "shopping-cart",
    run: shopForTicks,
  },
  { id: "import", name: "Import recipes", icon: "import", run: (larder) => new ImportDialog(larder).open() },
  {
    id: "export-site",
    name: "Publish as a site",
    icon: "globe",
    run: (larder) => new PublishDialog(larder, "site").open(),
  },
  {
    id: "export-book",
    name: "Publish as a book",
    icon: "book",
    run: (larder) => new PublishDialog(larder, "book").open(),
  },
  { id: "open-panel", name: "Open panel", icon: "chef-hat", run: (larder) => showPanel(larder) },
];

export function addCommands(larder: Larder): void {
  for (const command of FOR_THE_NOTE) {
    const { id, name, icon } = command;
    const checkCallback = (checking: boolean): boolean => {
      const { path } = larder.active;
      if (path === null || command.fits?.(larder, path) === false) return false;
      if (!checking) larder.whenReady(() => command.run(larder, path));
      return true;
    };
    larder.plugin.addCommand({ id, name, icon, checkCallback });
  }
  for (const command of ANYWHERE) {
    const { id, name, icon } = command;
    larder.plugin.addCommand({ id, name, icon, callback: () => larder.whenReady(() => command.run(larder)) });
  }
}
