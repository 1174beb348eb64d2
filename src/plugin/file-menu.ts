import { type Menu, type TAbstractFile, TFolder } from "obsidian";
import { isNotePath } from "../base/paths";
import { fixAll } from "./dialogs/fix-all";
import { showNote } from "./editors";
import type { Larder } from "./larder";
import { fixRecipe, validateRecipe } from "./note-actions";
import { showPanel } from "./panel/show";
import { FOLDER_PART } from "./panel/vault-tab";
import { showRecipe } from "./recipe/switch";
import { RECIPE_ICON } from "./view-types";

function fill(larder: Larder, menu: Menu, file: TAbstractFile): void {
  const { catalogue } = larder.library;
  const { path } = file;
  const add = (title: string, icon: string, run: () => unknown): void =>
    void menu.addItem((item) =>
      item
        .setTitle(title)
        .setIcon(icon)
        .setSection("larder")
        .onClick(() => larder.whenReady(run)),
    );
  if (file instanceof TFolder) {
    const folder = file.isRoot() ? "" : path;
    if (!/^(?:recipes|elsewhere)$/.test(catalogue.scope.placeOf(`${folder}/note.md`))) return;
    add("Validate recipes", "list-checks", () => showPanel(larder, "vault", FOLDER_PART + folder));
    add("Fix recipes", "wrench", () => fixAll(larder, folder));
  } else if (isNotePath(path) && catalogue.isRecipe(path) !== false && !catalogue.scope.pantryKindOf(path)) {
    if (catalogue.isRecipe(path)) add("Open in recipe view", RECIPE_ICON, () => showRecipe(larder, path));
    add("Validate recipe", "list-checks", async () => {
      await showNote(larder.app, path);
      await validateRecipe(larder, path);
    });
    add("Fix recipe", "wrench", () => fixRecipe(larder, path));
  }
}

export function addFileMenu(larder: Larder): void {
  larder.plugin.registerEvent(larder.app.workspace.on("file-menu", (menu, file) => fill(larder, menu, file)));
}
