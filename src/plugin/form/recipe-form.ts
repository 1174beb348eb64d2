import { type Slot, slotsFor } from "../../actions/form";
import type { Note } from "../../note/note";
import { type Field, FIELD_LABELS } from "../../recipe/fields";
import type { Report } from "../../rules/rule";
import type { Larder } from "../larder";
import { heading } from "../ui/controls";
import { drawProblem } from "../verdict";
import { problemText } from "../words";
import { ListControl } from "./list-control";
import { SlotControl } from "./slot-control";
import { Writer } from "./writer";

/** The form's lines; fields on one line share its width. */
const LAYOUT: readonly (readonly Field[])[] = [
  ["title"],
  ["description"],
  ["recipe_kind", "status"],
  ["servings"],
  ["prep_time_min", "cook_time_min"],
  ["macros"],
  ["ingredients"],
  ["equipment"],
  ["steps"],
  ["tags"],
  ["source"],
  ["cuisine", "para_type"],
  ["programme"],
  ["aliases"],
];

const HEADINGS: Readonly<Partial<Record<Field, string>>> = {
  macros: "Macros for one serving",
  ingredients: FIELD_LABELS.ingredients,
  equipment: FIELD_LABELS.equipment,
  steps: FIELD_LABELS.steps,
  tags: "More",
};

/** Every field of the contract for one note. It is built once and then only updated, so the focus stays put. */
export class RecipeForm {
  private readonly controls: (SlotControl | ListControl)[] = [];
  private readonly notes = new Map<readonly Field[], HTMLElement>();

  constructor(el: HTMLElement, larder: Larder, note: Note) {
    const writer = new Writer(larder, note.path);
    for (const fields of LAYOUT) {
      const [field = "title"] = fields;
      const title = HEADINGS[field];
      if (title) heading(el, title);
      const line = el.createDiv();
      const isList = field === "ingredients" || field === "equipment" || field === "steps";
      const box = line.createDiv(isList ? "larder-page" : "larder-form-line");
      const slots: Slot[] = fields.flatMap(slotsFor);
      if (isList) this.controls.push(new ListControl(box, writer, field, note));
      for (const slot of slots) this.controls.push(new SlotControl(box, writer, slot, note));
      this.notes.set(fields, line.createDiv());
    }
  }

  show(note: Note, { problems }: Report): void {
    for (const control of this.controls) control.show(note);
    for (const [fields, el] of this.notes) {
      el.empty();
      const own = problems.filter(({ field }) => fields.some((each) => each === field?.split(".")[0]));
      for (const problem of own.slice(0, 4)) drawProblem(el, problem.severity, problemText(problem));
    }
  }

  /** Writes what is still being typed. */
  flush(): void {
    for (const control of this.controls) control.commit();
  }
}
