import { isList, isRecord } from "../../base/values";
import { viewsOf } from "../editors";
import type { Larder } from "../larder";

const NESTED = ["macros", "ingredients", "steps"];

/** Hides the properties that Obsidian can show only as JSON, and the long steps, in recipes whose card shows them instead. */
export function hideRawRows(larder: Larder): void {
  const { app, plugin, library } = larder;
  const mark = async (): Promise<void> => {
    const { showCard, hideRawProperties } = larder.settings;
    for (const view of viewsOf(app)) {
      const note = showCard && hideRawProperties && view.file ? await library.open(view.file.path) : null;
      for (const key of NESTED) {
        const value = note?.frontmatter.data[key];
        const nested = isRecord(value) || (isList(value) && (key === "steps" || value.some(isRecord)));
        view.containerEl.toggleClass(`larder-hides-${key}`, nested && !larder.signal.aborted);
      }
    }
  };
  const soon = larder.afterQuiet(100, mark);
  plugin.register(larder.onChange(() => void soon()));
  plugin.registerEvent(app.workspace.on("file-open", () => larder.whenReady(mark)));
  plugin.registerEvent(app.workspace.on("layout-change", () => soon()));
  plugin.register(() => {
    soon.cancel();
    for (const { view } of app.workspace.getLeavesOfType("markdown"))
      view.containerEl.removeClasses(NESTED.map((key) => `larder-hides-${key}`));
  });
  larder.whenReady(mark);
}
