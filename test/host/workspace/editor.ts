import { redo, undo } from "@codemirror/commands";
import { EditorView } from "@codemirror/view";
import type * as Obsidian from "obsidian";
import type { Like } from "../base/like";

type Position = Obsidian.EditorPosition;

export class Editor implements Like<Obsidian.Editor, Editor> {
  constructor(readonly cm: EditorView) {}

  getValue(): string {
    return this.cm.state.doc.toString();
  }

  setValue(insert: string): void {
    this.cm.dispatch({ changes: { from: 0, to: this.cm.state.doc.length, insert } });
  }

  getLine(line: number): string {
    return this.cm.state.doc.line(line + 1).text;
  }

  lineCount(): number {
    return this.cm.state.doc.lines;
  }

  lastLine(): number {
    return this.lineCount() - 1;
  }

  getRange(from: Position, to: Position): string {
    return this.cm.state.sliceDoc(this.posToOffset(from), this.posToOffset(to));
  }

  replaceRange(text: string, from: Position, to = from): void {
    this.transaction({ changes: [{ text, from, to }] });
  }

  getSelection(): string {
    return this.getRange(this.getCursor("from"), this.getCursor("to"));
  }

  replaceSelection(text: string): void {
    this.cm.dispatch(this.cm.state.replaceSelection(text));
  }

  getCursor(side: "from" | "to" | "head" | "anchor" = "head"): Position {
    return this.offsetToPos(this.cm.state.selection.main[side]);
  }

  setCursor(pos: Position | number, ch = 0): void {
    this.setSelection(typeof pos === "number" ? { line: pos, ch } : pos);
  }

  setSelection(anchor: Position, head = anchor): void {
    this.cm.dispatch({ selection: { anchor: this.posToOffset(anchor), head: this.posToOffset(head) } });
  }

  /** Every change is addressed in the text as it was before the transaction. */
  transaction({ changes = [], replaceSelection, selection }: Obsidian.EditorTransaction): void {
    if (replaceSelection !== undefined) this.replaceSelection(replaceSelection);
    this.cm.dispatch({
      changes: changes.map(({ from, to = from, text }) => ({
        from: this.posToOffset(from),
        to: this.posToOffset(to),
        insert: text,
      })),
    });
    if (selection) this.setSelection(selection.from, selection.to);
  }

  scrollIntoView({ from }: Obsidian.EditorRange, center = false): void {
    this.cm.dispatch({
      effects: EditorView.scrollIntoView(this.posToOffset(from), { y: center ? "center" : "nearest" }),
    });
  }

  focus(): void {
    this.cm.focus();
  }

  hasFocus(): boolean {
    return this.cm.contentDOM.isActiveElement();
  }

  undo(): void {
    undo(this.cm);
  }

  redo(): void {
    redo(this.cm);
  }

  posToOffset({ line, ch }: Position): number {
    const { doc } = this.cm.state;
    if (line >= doc.lines) return doc.length;
    const { from, to } = doc.line(Math.max(line, 0) + 1);
    return Math.min(from + ch, to);
  }

  offsetToPos(offset: number): Position {
    const { number, from } = this.cm.state.doc.lineAt(offset);
    return { line: number - 1, ch: offset - from };
  }
}
