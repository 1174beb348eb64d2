import { RECIPE_ICON } from "./view-types";

/** The open note on which a command is of use. The palette lists it only then, and so stays short. */
export type Needs = "anyNote" | "recipe" | "ingredient" | "recipeOrPlan" | "recipeAndModel";

/** Hotkeys and scripts know a command by its id, so that never changes. They may ask for it while Obsidian starts. */
// prettier-ignore
export const COMMANDS = [
  ["validate-note", "Validate this recipe", "list-checks", "anyNote"],
  ["fix-note", "Fix this recipe's properties", "wrench", "anyNote"],
  ["validate-all", "Validate all recipes", "list-checks"],
  ["fix-all", "Fix all recipes", "wrench"],
  ["undo-fix", "Undo last fix", "undo-2"],
  ["choose-kinds", "Choose missing kinds", "shapes"],
  ["add-servings", "Add missing servings", "users"],
  ["add-times", "Add missing times", "clock"],
  ["show-unresolved-links", "Show unresolved links", "unlink"],
  ["build-pantry", "Build my pantry", "carrot"],
  ["estimate-all", "Estimate all recipes", "calculator"],
  ["suggest-tags", "Suggest tags", "tags"],
  ["regenerate-index", "Regenerate cookbook index", "book-open"],
  ["open-panel", "Open panel", "chef-hat"],
  ["new-recipe", "New recipe", "file-plus"],
  ["new-protocol", "New protocol", "flask-conical"],
  ["tidy-wording", "Tidy the wording", "wand-2", "recipeAndModel"],
  ["edit-note", "Edit this recipe in the form", "pencil", "recipe"],
  ["browse-recipes", "Browse recipes", "search"],
  ["toggle-recipe-view", "Switch between note and recipe view", RECIPE_ICON, "recipe"],
  ["cook", "Cook this recipe", "cooking-pot", "recipe"],
  ["mark-cooked", "Mark as cooked", "check", "recipe"],
  ["show-nutrition", "Add up nutrition", "calculator", "recipe"],
  ["fill-from-food-table", "Fill from food table", "table", "ingredient"],
  ["add-to-plan", "Add to meal plan", "calendar-plus", "recipe"],
  ["open-plan", "Show meal plan", "calendar"],
  ["shop-plan", "Shopping list from this note", "shopping-cart", "recipeOrPlan"],
  ["shop-recipes", "Shopping list from recipes", "shopping-cart"],
  ["shop-ticked", "Shopping list from ticked ingredients", "shopping-cart"],
  ["import", "Import recipes", "import"],
  ["export-site", "Publish as a site", "globe"],
  ["export-book", "Publish as a book", "book"],
  ["copy-text", "Copy this recipe as text", "copy", "recipe"],
  ["copy-json-ld", "Copy this recipe as JSON-LD", "braces", "recipe"],
] as const satisfies readonly (readonly [id: string, name: string, icon: string, needs?: Needs])[];

export type CommandId = (typeof COMMANDS)[number][0];
