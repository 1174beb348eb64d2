import { isIndexOf, regenerateIndex } from "../actions/regenerate";
import { noteName } from "../base/paths";
import { listed } from "../base/text";
import type { Checked } from "../library/check-cache";
import { hasGeneratedBlock } from "../markdown/generated-block";
import { saveTyping } from "./editors";
import type { Larder } from "./larder";

/** Longer than the editor's save, and than Obsidian takes to update links after a rename. */
const QUIET_MS = 3000;

export async function regenerate(larder: Larder): Promise<void> {
  await saveTyping(larder.app);
  const { written, skipped } = await regenerateIndex(larder.library, undefined, { signal: larder.signal });
  for (const { path, reason } of skipped) larder.warn(`${path}: ${reason}`);
  if (written.length > 0) larder.say(`Wrote ${listed(written.map(noteName), "and")}.`);
  else if (skipped.length === 0) larder.say("The cookbook index is up to date.");
}

/** Keeps an index note that exists up to date. It never creates one, nor adds a block to a note without one. */
export function keepIndexCurrent(larder: Larder): void {
  const { plugin, app, library, signal } = larder;
  const indexPath = (): string | null => library.catalogue.files.find(library.catalogue.scope.indexPath);
  let indexed: readonly Checked[] | null = null;
  let complaint = "";

  const update = async (): Promise<void> => {
    const path = indexPath();
    if (!larder.settings.indexAutoUpdate || larder.store.damage || !path) return;
    const { text } = await library.vault.read(path).catch(() => ({ text: "" }));
    const recipes = hasGeneratedBlock(text) ? await larder.overview.recipes({ signal }) : null;
    if (!recipes || (recipes.length === indexed?.length && recipes.every((each, i) => each === indexed?.[i])))
      return;
    // What is remembered only spares a needless reading of the vault. The index is written from the notes.
    if (library.unopened.size === 0 && (await isIndexOf(library, recipes, text)))
      return void (indexed = recipes);
    const [skipped] = (await regenerateIndex(library, { note: true, base: false }, { signal })).skipped;
    indexed = skipped ? null : recipes;
    const message = skipped ? `The cookbook index is not up to date. ${skipped.path}: ${skipped.reason}` : "";
    // Said once, not at every save.
    if (message && message !== complaint) larder.warn(message);
    complaint = message;
  };

  const soon = larder.afterQuiet(QUIET_MS, update);
  plugin.register(() => soon.cancel());
  plugin.register(library.onChange((path) => void (path !== indexPath() && soon())));
  plugin.register(larder.store.onChange(() => void soon()));
  // A file of the same name changes how the index has to link to a recipe.
  plugin.registerEvent(app.vault.on("create", () => (indexed = null)));
  plugin.registerEvent(app.vault.on("rename", () => (indexed = null)));
  plugin.registerEvent(
    app.workspace.on("file-open", (file) => {
      if (file?.path !== indexPath()) return;
      // No recipe need have changed: a sync may have merged two versions of the block.
      indexed = null;
      soon();
    }),
  );
  // Typing in the index puts a waiting update off.
  plugin.registerEvent(
    app.workspace.on("editor-change", (_, { file }) => file?.path === indexPath() && soon()),
  );
}
