import { choiceButtons, hint } from "../ui/controls";
import { redraw } from "../ui/redraw";
import type { SettingsStore } from "./store";

/** Says why nothing is written while the settings are damaged, until the returned function is called. */
export function damageBanner(el: HTMLElement, store: SettingsStore): () => void {
  const draw = (): void =>
    redraw(el, () => {
      if (!store.damage) return;
      el.createDiv({ cls: "larder-name", text: "Larder's settings are damaged" });
      el.createDiv({ text: store.damage, attr: { role: "alert" } });
      hint(
        el,
        "Nothing is written until the file is mended. Starting afresh keeps a copy of it and the settings that could be read, and uses the defaults for the rest.",
      );
      const choices = [
        { label: "Check again", run: () => void store.load() },
        { label: "Start afresh", run: () => void store.startAfresh() },
      ];
      choiceButtons(el, choices, "damage");
    });
  draw();
  return store.onChange(draw);
}
