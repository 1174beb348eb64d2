import type * as Obsidian from "obsidian";
import type { App } from "./app";

/** The command's action, or undefined when the palette would not list it. */
export function actionOf(app: App, command: Obsidian.Command): (() => unknown) | undefined {
  const { callback, checkCallback, editorCallback, editorCheckCallback } = command;
  if (editorCallback || editorCheckCallback) {
    const view = app.workspace.activeEditor as unknown as Obsidian.MarkdownView | null;
    if (view?.getMode() !== "source") return undefined;
    if (!editorCheckCallback) return () => editorCallback?.(view.editor, view);
    return editorCheckCallback(true, view.editor, view)
      ? () => editorCheckCallback(false, view.editor, view)
      : undefined;
  }
  if (checkCallback) return checkCallback(true) ? () => checkCallback(false) : undefined;
  return callback;
}
