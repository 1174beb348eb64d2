import { linkInput, typedRef } from "../../actions/form";
import { capitalised } from "../../base/text";
import { valueAt } from "../../base/values";
import type { PantryKind } from "../../cookbook/scope";
import type { ListField } from "../../note/frontmatter/property-lists";
import type { Larder } from "../larder";
import { iconButton } from "../ui/controls";
import { TextSuggest } from "../ui/text-suggest";

export const ITEM_NAMES: Readonly<Record<ListField, string>> = {
  ingredients: "ingredient",
  equipment: "equipment",
  steps: "step",
};

export interface RowOwner {
  commit(): void;
  move(row: ListRow, step: number): void;
  remove(row: ListRow): void;
}

function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}

/** One ingredient, piece of equipment or step in the form. */
export class ListRow {
  readonly el = createEl("li", "larder-form-row");
  readonly main: HTMLInputElement | HTMLTextAreaElement;
  readonly buttons: Readonly<Record<"up" | "down" | "remove", HTMLButtonElement>>;
  private readonly quantity: HTMLInputElement | null = null;

  constructor(
    private readonly larder: Larder,
    private readonly field: ListField,
    owner: RowOwner,
    /** As it stands in the note. Undefined for a row that is new and has no name yet. */
    private item?: unknown,
  ) {
    if (field === "steps") {
      this.main = this.el.createEl("textarea", { attr: { rows: 3 } });
    } else {
      const input = this.el.createEl("input", {
        type: "text",
        placeholder: field === "equipment" ? "Equipment" : "Ingredient",
      });
      new TextSuggest(larder, input, () => this.names());
      this.main = input;
    }
    this.main.value = this.name;
    if (field === "ingredients") {
      this.quantity = this.el.createEl("input", {
        cls: "larder-quantity",
        type: "text",
        placeholder: "Quantity",
        value: this.amount,
      });
    }
    const tools = this.el.createDiv("larder-form-tools");
    this.buttons = {
      up: iconButton(tools, "arrow-up", "", () => owner.move(this, -1)),
      down: iconButton(tools, "arrow-down", "", () => owner.move(this, 1)),
      remove: iconButton(tools, "x", "", () => owner.remove(this)),
    };
    this.el.addEventListener("change", () => owner.commit());
  }

  get isBeingTyped(): boolean {
    const typed = this.main.value !== this.name || (this.quantity?.value ?? "") !== this.amount;
    return typed && this.el.contains(this.el.doc.activeElement);
  }

  /** Names the controls by the row's place, for a screen reader. */
  place(at: number, count: number): void {
    const name = `${ITEM_NAMES[this.field]} ${at + 1}`;
    this.main.setAttr("aria-label", capitalised(name));
    this.quantity?.setAttr("aria-label", `Quantity of ${name}`);
    this.buttons.up.setAttrs({ "aria-label": `Move ${name} up`, "aria-disabled": at === 0 });
    this.buttons.down.setAttrs({ "aria-label": `Move ${name} down`, "aria-disabled": at === count - 1 });
    this.buttons.remove.setAttr("aria-label", `Remove ${name}`);
  }

  /** The row's value with what was typed. A name that was wiped comes back: only Remove drops a row. */
  take(): unknown {
    const typed = this.main.value.trim();
    if (!typed && this.item === undefined) return undefined;
    const same = !typed || this.main.value === this.name;
    const text = same
      ? this.text
      : this.field === "steps"
        ? typed
        : typedRef(this.larder.library.catalogue, typed, this.kind);
    this.item = this.quantity
      ? { ref: text, quantity: this.quantity.value === this.amount ? this.storedAmount : this.quantity.value }
      : text;
    if (this.main.value !== this.name) this.main.value = this.name;
    return this.item;
  }

  private get kind(): PantryKind {
    return this.field === "equipment" ? "equipment" : "ingredient";
  }

  private get text(): string {
    return textOf(this.field === "ingredients" ? valueAt(this.item, ["ref"]) : this.item);
  }

  private get name(): string {
    return this.field === "steps" ? this.text : linkInput(this.text);
  }

  private get storedAmount(): string {
    return textOf(valueAt(this.item, ["quantity"]));
  }

  /** A one-line field cannot hold a line break. */
  private get amount(): string {
    return this.storedAmount.replace(/[\r\n]/g, "");
  }

  private names(): string[] {
    const { pantry, files } = this.larder.library.catalogue;
    return pantry.all(this.kind).map(({ path }) => files.targetFor(path));
  }
}
