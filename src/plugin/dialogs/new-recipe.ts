import { newRecipe } from "../../actions/new-recipe";
import { kindLabel } from "../../recipe/recipe";
import { showNote } from "../editors";
import type { Larder } from "../larder";
import { showPanel } from "../panel/show";
import { button, dropdown, labelled, onEnter, refusalLine } from "../ui/controls";
import { Dialog } from "./dialog";

export class NewRecipeDialog extends Dialog {
  protected override readonly writes = true;

  constructor(larder: Larder) {
    super(larder, "New recipe");
  }

  protected start(): void {
    const { larder } = this;
    const { body, buttons } = this.page();
    const { kinds } = larder.settings;
    let kind = kinds[0] ?? "";
    body.addClass("larder-page");
    const title = labelled(body, "Title").createEl("input", { type: "text" });
    const refusal = refusalLine(body);
    dropdown(
      labelled(body, "Kind"),
      kinds.map((each) => [each, kindLabel(each)]),
      kind,
      (chosen) => (kind = chosen),
    );
    const create = (): void =>
      this.attempt(async () => {
        const path = await newRecipe(larder.library, title.value, kind);
        if (!path.ok) return refusal.setText(path.reason);
        this.close();
        await showNote(this.app, path.value);
        showPanel(larder, "edit");
      });
    onEnter(title, create);
    button(buttons, "Create", create, { cls: "mod-cta" });
    button(buttons, "Cancel", () => this.close());
    title.focus();
  }
}
