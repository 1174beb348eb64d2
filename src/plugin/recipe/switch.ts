import { FileView, Keymap, MarkdownView, type WorkspaceLeaf } from "obsidian";
import { saveTyping, settled, viewsOf } from "../editors";
import type { Larder } from "../larder";
import { RECIPE_ICON, VIEW_TYPES } from "../view-types";

export const RECIPE_VIEW = VIEW_TYPES.recipe;

/** Shows a tab's note in another view. */
export async function showAs(
  larder: Larder,
  leaf: WorkspaceLeaf,
  type: "markdown" | typeof RECIPE_VIEW,
): Promise<void> {
  const file = leaf.view instanceof FileView ? leaf.view.file : null;
  if (!file) return;
  settled.set(leaf, file);
  await saveTyping(larder.app);
  await leaf.setViewState({ type, state: { file: file.path }, active: true });
}

/** Opens a recipe in the recipe view: in the tab that has it, else as a link would. */
export async function showRecipe(
  larder: Larder,
  path: string,
  event?: MouseEvent | KeyboardEvent,
): Promise<void> {
  const { workspace } = larder.app;
  const pane = Keymap.isModEvent(event);
  const own = [workspace.getMostRecentLeaf(), ...workspace.getLeavesOfType(RECIPE_VIEW)].find(
    (leaf) => leaf?.getViewState().state?.file === path,
  );
  const leaf = (pane ? null : own) ?? workspace.getLeaf(pane);
  settled.set(leaf, larder.app.vault.getFileByPath(path));
  await saveTyping(larder.app);
  await leaf.setViewState({ type: RECIPE_VIEW, state: { file: path }, active: true });
  await workspace.revealLeaf(leaf);
}

export function toggleRecipeView(larder: Larder, path: string): Promise<void> {
  const leaf = larder.app.workspace.getMostRecentLeaf();
  return leaf?.view.getViewType() === RECIPE_VIEW
    ? showAs(larder, leaf, "markdown")
    : showRecipe(larder, path);
}

/** Gives the tab of each recipe a button for the recipe view and, where a setting asks for it, opens recipes in that. */
export function offerRecipeView(larder: Larder): void {
  const { app, plugin, library } = larder;
  const buttons = new Map<MarkdownView, HTMLElement>();
  const settle = (leaf: WorkspaceLeaf): void =>
    void settled.set(leaf, app.vault.getFileByPath(String(leaf.getViewState().state?.file)));
  const look = async (): Promise<void> => {
    const recipes = new Set<MarkdownView>();
    for (const view of viewsOf(app)) {
      const path = view.file?.path ?? "";
      const note = await library.open(path);
      if (view.file?.path !== path || larder.signal.aborted) continue;
      const isArrival = settled.get(view.leaf) !== view.file;
      settled.set(view.leaf, view.file);
      if (note) recipes.add(view);
      // A recipe that is still to be written opens where it can be typed.
      const isWritten = note && (note.body.steps.length > 0 || note.entries("steps").length > 0);
      const isFront = view === app.workspace.getActiveViewOfType(MarkdownView);
      if (isArrival && isWritten && isFront && larder.settings.openInRecipeView)
        await showAs(larder, view.leaf, RECIPE_VIEW);
    }
    for (const [view, el] of buttons) if (!recipes.has(view) && buttons.delete(view)) el.detach();
    for (const view of [...recipes].filter((each) => !buttons.has(each) && !larder.signal.aborted))
      buttons.set(
        view,
        view.addAction(RECIPE_ICON, "Open in recipe view", () =>
          larder.whenReady(() => showAs(larder, view.leaf, RECIPE_VIEW)),
        ),
      );
    for (const leaf of app.workspace.getLeavesOfType(RECIPE_VIEW)) settle(leaf);
  };
  // The tabs of the last session stay as they were left.
  for (const leaf of app.workspace.getLeavesOfType("markdown")) settle(leaf);
  const soon = larder.afterQuiet(100, look);
  plugin.register(larder.onChange(() => void soon()));
  plugin.registerEvent(app.workspace.on("file-open", () => larder.whenReady(look)));
  plugin.registerEvent(app.workspace.on("layout-change", () => soon()));
  plugin.register(() => {
    soon.cancel();
    for (const el of buttons.values()) el.detach();
  });
  larder.whenReady(look);
}
