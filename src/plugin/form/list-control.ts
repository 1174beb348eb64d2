import { lineNumbers } from "../../base/lines";
import { fail, ok } from "../../base/result";
import { counted } from "../../base/text";
import { isBlank, isList, sameValue } from "../../base/values";
import type { ListField } from "../../note/frontmatter/property-lists";
import type { Note } from "../../note/note";
import { deriveList } from "../../rules/derive";
import { contextFor } from "../../rules/engine";
import { replaceValue } from "../../rules/replace-value";
import { showNote } from "../editors";
import { button, hint } from "../ui/controls";
import { redraw } from "../ui/redraw";
import { ITEM_NAMES, ListRow, type RowOwner } from "./list-row";
import type { Writer } from "./writer";

function listOf(note: Note, field: ListField): readonly unknown[] {
  const value = note.frontmatter.data[field];
  return isList(value) ? value : [];
}

/** A list in the frontmatter, as rows that can be added, edited, reordered and removed. */
export class ListControl implements RowOwner {
  private rows: ListRow[] = [];
  private list: HTMLElement | null = null;
  private adder: HTMLElement | null = null;
  /** The list that the rows stand for; null while it lives elsewhere, or is not in the contract's form. */
  private known: readonly unknown[] | null = null;
  private writing = 0;

  constructor(
    private readonly el: HTMLElement,
    private readonly writer: Writer,
    private readonly field: ListField,
    private note: Note,
  ) {
    this.show(note);
  }

  show(note: Note): void {
    const { field } = this;
    this.note = note;
    if (this.writing > 0 || this.rows.some((row) => row.isBeingTyped)) return;
    const absent =
      isBlank(note.frontmatter.data[field]) && note.body[field].length + note.entries(field).length === 0;
    const items = absent || note.isTyped(field) ? listOf(note, field) : null;
    if (items && sameValue(items, this.known)) return;
    this.known = items;
    this.rows = [];
    redraw(this.el, () => (items ? this.drawRows(items) : this.drawElsewhere()));
  }

  commit(undoLabel?: string): void {
    const { field, writer, known } = this;
    const value = this.rows.map((row) => row.take()).filter((item) => item !== undefined);
    if (!known || sameValue(value, known)) return;
    this.known = value;
    this.writing++;
    writer.larder.whenReady(async () => {
      const failure = await writer.write(
        (note) =>
          sameValue(listOf(note, field), known)
            ? ok(value.length > 0 ? replaceValue(note, field, value) : [{ remove: field }])
            : fail(`Its ${field} were changed elsewhere, so this edit was not written.`),
        undoLabel,
      );
      this.writing--;
      if (failure) {
        // While the note's list is as it was, the rows stay, to be tried again.
        this.known = known;
        writer.larder.warn(failure);
      }
      this.show(writer.written ?? this.note);
    });
  }

  move(row: ListRow, step: number): void {
    const at = this.rows.indexOf(row);
    const other = this.rows[at + step];
    if (!other) return;
    [this.rows[at], this.rows[at + step]] = [other, row];
    // Moving the other row leaves the focus where it is.
    if (step < 0) row.el.after(other.el);
    else row.el.before(other.el);
    this.number();
    this.commit();
  }

  remove(row: ListRow): void {
    const at = this.rows.indexOf(row);
    this.rows.splice(at, 1);
    ((this.rows[at] ?? this.rows.at(-1))?.buttons.remove ?? this.adder)?.focus();
    row.el.detach();
    this.number();
    this.commit(`Remove ${ITEM_NAMES[this.field]}`);
  }

  private add(item?: unknown): ListRow {
    const row = new ListRow(this.writer.larder, this.field, this, item);
    this.rows.push(row);
    this.list?.append(row.el);
    return row;
  }

  private number(): void {
    this.rows.forEach((row, i) => row.place(i, this.rows.length));
  }

  private drawRows(items: readonly unknown[]): void {
    const { el, field } = this;
    if (this.note.body[field].length > 0) {
      this.textButton(
        hint(el, "The note's text has this list too, and does not change with it. "),
        "larder-link",
      );
    }
    this.list = el.createEl("ol", `larder-form-list is-${field}`);
    for (const item of items) this.add(item);
    this.number();
    this.adder = button(el, `Add ${ITEM_NAMES[field]}`, () => {
      const row = this.add();
      this.number();
      row.main.focus();
    });
  }

  private textButton(parent: HTMLElement, cls?: string): void {
    const { larder } = this.writer;
    const go = (): Promise<void> => {
      const { path, text, body } = this.note;
      return showNote(larder.app, path, { line: lineNumbers(text)(body[this.field][0]?.from ?? 0) });
    };
    button(parent, "Edit in the text", () => larder.whenReady(go), { cls });
  }

  /** Copying is a step of its own, since the note then has two lists to keep alike. */
  private drawElsewhere(): void {
    const { el, field, writer, note } = this;
    const { larder } = writer;
    const [first] = note.body[field];
    hint(
      el,
      first
        ? `The note's text has ${counted(note.body[field].length, "line")} of ${field}.`
        : "This list is not in the form that Larder writes. Converting keeps the old one.",
    );
    const buttons = el.createDiv("larder-choices");
    if (first) this.textButton(buttons);
    const copy = async (): Promise<void> => {
      const failure = await writer.write((now) => {
        const list = deriveList(contextFor(now, larder.library.catalogue), field);
        return ok(replaceValue(now, field, list));
      });
      if (failure) larder.warn(failure);
    };
    button(buttons, first ? "Copy to properties" : "Convert", () => larder.whenReady(copy));
  }
}
