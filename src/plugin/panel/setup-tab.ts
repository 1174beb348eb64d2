import { type Survey, survey } from "../../actions/survey";
import { cleanPath } from "../../base/paths";
import { counted, listed } from "../../base/text";
import { isValidSetting } from "../../library/settings";
import { FIELD_LABELS, isField } from "../../recipe/fields";
import type { Profile } from "../../recipe/options";
import { button, heading, hint, labelled } from "../ui/controls";
import { progressBar } from "../ui/progress";
import { suggestFolders } from "../ui/text-suggest";
import { Tab } from "./tab";

const FOLDERS = [
  ["recipeFolder", "Recipes", "The whole vault"],
  ["ingredientFolder", "Ingredient notes", ""],
  ["equipmentFolder", "Equipment notes", ""],
] as const;

const PROFILES: readonly (readonly [Profile, string, string])[] = [
  ["relaxed", "Relaxed", "Asks only for ingredients and steps, which can stay in the text."],
  ["strict", "Strict", "Asks for every field, macros too, and keeps the lists in properties."],
];

/** The first run: where the recipes are, and how much to ask of them. It changes no note. */
export class SetupTab extends Tab {
  override onload(): void {
    const { el, larder } = this;
    const signal = this.lifetime();
    el.createDiv({ cls: "larder-title", text: "Set up Larder" });
    const body = el.createDiv("larder-page");
    const onProgress = progressBar(body, "Looking for recipes");
    larder.whenReady(async () => {
      let found: Survey | null = null;
      // A change of folders or settings cuts a survey short.
      while (!found && !signal.aborted) found = await survey(larder.library, { signal, onProgress });
      body.empty();
      if (found) this.draw(body, found);
    });
  }

  private draw(el: HTMLElement, found: Survey): void {
    const { larder } = this;
    const chosen = { ...found.folders, profile: found.recommended };
    el.createDiv({
      text: `${found.total > 0 ? `Larder found ${counted(found.total, "recipe")}` : "There are no recipes in this vault yet"}. Setting up changes no note.`,
    });

    heading(el, "Folders");
    for (const [key, name, placeholder] of FOLDERS) {
      const input = labelled(el, name).createEl("input", { type: "text", value: chosen[key], placeholder });
      input.addEventListener("input", () => (chosen[key] = cleanPath(input.value.trim())));
      suggestFolders(larder, input);
    }

    heading(el, "How much to ask of a recipe");
    const group = el.createDiv({ cls: "larder-page", attr: { role: "radiogroup", "aria-label": "Profile" } });
    for (const [profile, name, about] of PROFILES) {
      const label = group.createEl("label", "larder-option");
      const input = label.createEl("input", { type: "radio", attr: { name: "larder-profile" } });
      input.checked = profile === chosen.profile;
      input.addEventListener("change", () => (chosen.profile = profile));
      const text = label.createDiv();
      text.createDiv({
        cls: "larder-name",
        text: profile === found.recommended ? `${name} (recommended)` : name,
      });
      if (found.total > 0)
        text.createDiv({ text: `${found.passing[profile]} of ${found.total} would pass after a fix.` });
      hint(text, about);
    }
    const gaps = found.missing
      .slice(0, 4)
      .map(
        ({ field, count }) => `${(isField(field) ? FIELD_LABELS[field] : field).toLowerCase()} (${count})`,
      );
    if (gaps.length > 0) hint(el, `Most often missing: ${listed(gaps, "and")}.`);

    const finish = (): void => {
      const wrong = FOLDERS.find(([key]) => !isValidSetting(key, chosen[key]));
      if (wrong) larder.warn(`${wrong[1]}: the folder has to be inside the vault.`);
      else larder.store.update({ ...chosen, setupDone: true });
    };
    const buttons = el.createDiv("larder-choices");
    button(buttons, "Use these settings", finish, { cls: "mod-cta" });
    button(buttons, "Skip", () => larder.store.update({ setupDone: true }));
  }
}
