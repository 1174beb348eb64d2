import { isMacro, type Slot, slotChanges, slotText } from "../../actions/form";
import type { Note } from "../../note/note";
import { readMacros } from "../../note/read-recipe";
import { FIELD_LABELS, STATUSES } from "../../recipe/fields";
import { kindLabel, MACRO_LABELS } from "../../recipe/recipe";
import { labelled, refusalLine } from "../ui/controls";
import { TextSuggest } from "../ui/text-suggest";
import type { Writer } from "./writer";

const MINUTES: readonly Slot[] = ["prep_time_min", "cook_time_min"];
const LONG: readonly Slot[] = ["description", "aliases"];

function nameOf(slot: Slot): string {
  if (isMacro(slot)) return slot === "calories" ? "Calories (kcal)" : `${MACRO_LABELS[slot]} (g)`;
  return FIELD_LABELS[slot] + (MINUTES.includes(slot) ? " (min)" : slot === "aliases" ? " (one a line)" : "");
}

function choicesFor(slot: Slot, { options }: Note): readonly string[] | null {
  if (slot === "recipe_kind") return options.kinds;
  if (slot === "status") return STATUSES;
  return slot === "para_type" ? ["resource"] : null;
}

/** The control for one value. It writes when a person leaves it or presses Enter, and is never overwritten while they type. */
export class SlotControl {
  private readonly input: HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
  private readonly refusal: HTMLElement;
  private shown = "";
  /** The note that `shown` came from. */
  private seen: Note;
  private writing = 0;

  constructor(
    parent: HTMLElement,
    private readonly writer: Writer,
    private readonly slot: Slot,
    private note: Note,
  ) {
    const el = parent.createDiv("larder-slot");
    const label = labelled(el, nameOf(slot));
    const input = choicesFor(slot, note)
      ? label.createEl("select", "dropdown")
      : LONG.includes(slot)
        ? label.createEl("textarea", { attr: { rows: 2 } })
        : label.createEl("input", { type: "text" });
    this.input = input;
    this.seen = note;
    this.refusal = refusalLine(el);
    input.setAttr("data-key", `slot:${slot}`);
    if (isMacro(slot) || slot === "servings" || MINUTES.includes(slot)) input.inputMode = "decimal";
    if (slot === "programme" && "list" in input) {
      const { larder } = writer;
      new TextSuggest(larder, input, () => {
        const { files } = larder.library.catalogue;
        return input.value.length > 1 ? files.notes().map((path) => files.targetFor(path)) : [];
      });
    }
    input.addEventListener("change", () => this.commit());
    this.show(note);
  }

  /** It holds text that has not been written. */
  get isDirty(): boolean {
    return this.input.value !== this.shown;
  }

  get isBeingTyped(): boolean {
    return this.isDirty && this.input.isActiveElement();
  }

  show(note: Note): void {
    this.note = note;
    if (this.isDirty || this.writing > 0) return;
    const { input, slot } = this;
    const text = slotText(note, slot);
    const choices = choicesFor(slot, note);
    const values = choices && [...new Set(["", ...choices, text])];
    if (
      values &&
      "options" in input &&
      values.join() !== [...input.options].map(({ value }) => value).join()
    ) {
      input.empty();
      for (const value of values)
        input.createEl("option", { text: kindLabel(value) || "Not set", attr: { value } });
    }
    if (input.value !== text) input.value = text;
    this.shown = input.value;
    this.seen = note;
    this.refuse("");
  }

  commit(): void {
    if (!this.isDirty) return this.refuse("");
    const { input, slot, writer, seen } = this;
    const text = input.value;
    const changes = slotChanges(this.note, slot, text);
    this.refuse(changes.ok ? "" : changes.reason);
    if (!changes.ok) return;
    const before = this.shown;
    this.shown = text;
    this.writing++;
    writer.larder.whenReady(async () => {
      const failure = await writer.write((note) => slotChanges(note, slot, text, seen));
      this.writing--;
      if (!failure) {
        this.show(writer.written ?? this.note);
        return this.explain(text, before);
      }
      // The text stays in the control, to be tried again.
      this.shown = before;
      writer.larder.warn(failure);
    });
  }

  /** Says what a person would not expect of an edit that went through. */
  private explain(typed: string, before: string): void {
    const { note, slot, writer } = this;
    if (!typed.trim() && slot !== "tags" && this.shown)
      writer.larder.say(`${nameOf(slot)} is also stated elsewhere in the note, so that is shown.`);
    else if (slot === "servings" && before && readMacros(note).perServing)
      writer.larder.say("The macros are for one serving, and have not changed. Check that they still hold.");
  }

  private refuse(reason: string): void {
    this.refusal.setText(reason);
    this.input.setAttr("aria-invalid", reason ? "true" : null);
  }
}
