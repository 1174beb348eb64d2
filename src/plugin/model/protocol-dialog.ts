import { Component } from "obsidian";
import {
  createProtocol,
  draftProtocol,
  fromTemplate,
  type NewProtocol,
  placeProtocol,
} from "../../actions/new-protocol";
import { kindLabel } from "../../recipe/recipe";
import { showNote } from "../editors";
import type { Larder } from "../larder";
import { button, checkbox, dropdown, hint, labelled, onEnter, refusalLine } from "../ui/controls";
import { hasModel } from "./has-model";
import { ModelDialog } from "./model-dialog";
import { drawProtocol } from "./protocol-preview";

/** Makes a protocol and its science note, from the templates or from a model's draft. */
export class ProtocolDialog extends ModelDialog {
  private readonly request = {
    dish: "",
    kind: this.larder.settings.kinds[0] ?? "",
    useModel: false,
    given: "",
  };
  private readonly drawn = new Component();

  constructor(larder: Larder) {
    super(larder, "New protocol");
  }

  override onClose(): void {
    super.onClose();
    this.drawn.unload();
  }

  protected start(failure = ""): void {
    const { larder, request } = this;
    const { body, buttons } = this.page();
    body.addClass("larder-page");
    hint(body, "A protocol is a recipe in timed phases, with a note on why it works.");
    const dish = labelled(body, "Dish").createEl("input", { type: "text", value: request.dish });
    dish.addEventListener("input", () => (request.dish = dish.value));
    refusalLine(body).setText(failure);
    dropdown(
      labelled(body, "Kind"),
      larder.settings.kinds.map((each) => [each, kindLabel(each)]),
      request.kind,
      (kind) => (request.kind = kind),
    );
    if (hasModel(larder)) this.drawModel(body);
    const next = (): void => this.attempt(() => this.prepare());
    onEnter(dish, next);
    button(buttons, "Preview", next, { cls: "mod-cta" });
    button(buttons, "Cancel", () => this.close());
    dish.focus();
  }

  private drawModel(body: HTMLElement): void {
    const { request } = this;
    checkbox(body, `Have ${this.modelLabel} draft it`, request.useModel, (on) =>
      field.toggle((request.useModel = on)),
    );
    const field = labelled(body, "What it should follow (optional)");
    const given = field.createEl("textarea", {
      placeholder: "Your notes, a recipe, your equipment",
      attr: { rows: 4 },
    });
    given.value = request.given;
    given.addEventListener("input", () => (request.given = given.value));
    field.toggle(request.useModel);
  }

  private async prepare(): Promise<void> {
    const { library, settings } = this.larder;
    const { dish, kind, useModel, given } = this.request;
    const place = await placeProtocol(library, dish, kind);
    if (!place.ok) return this.start(place.reason);
    if (!useModel) return this.preview(fromTemplate(place.value));
    const draft = await this.ask("Drafting", (model) =>
      draftProtocol(library, place.value, { model, by: settings.modelName, given: given.trim() }),
    );
    if (draft?.ok) await this.preview(draft.value);
    else if (this.isShowing) this.start(draft?.reason);
  }

  private async preview(made: NewProtocol): Promise<void> {
    const { body, buttons } = this.page();
    body.addClass("larder-page");
    body.tabIndex = 0;
    button(buttons, "Create", () => this.attempt(() => this.create(made)), { cls: "mod-cta" }).focus();
    button(buttons, "Back", () => this.start());
    this.drawn.load();
    await drawProtocol(this.app, body, made, this.drawn);
  }

  private async create(made: NewProtocol): Promise<void> {
    const path = await this.busy("Creating", () => createProtocol(this.larder.library, made));
    if (!path.ok) return void this.finish(path.reason);
    this.close();
    await showNote(this.app, path.value);
  }
}
