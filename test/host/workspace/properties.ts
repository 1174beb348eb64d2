// A read-only stand-in for Obsidian's Properties.
import type { EditorState, Extension, StateField } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { frontmatterOf, getFrontMatterInfo } from "../files/frontmatter";
import { setIcon } from "../ui/icons";

const isNested = (value: unknown) => typeof value === "object" && value !== null;

function iconFor(value: unknown): string {
  if (Array.isArray(value)) return "list";
  return typeof value === "number" ? "binary" : typeof value === "boolean" ? "check-square" : "text";
}

function drawText(el: HTMLElement, value: unknown): void {
  const text = value === null ? "" : `${value as string}`;
  const link = /^\[\[(?:[^\]|]*\|)?([^\]]+)\]\]$/.exec(text)?.[1];
  el.createSpan({ cls: link && "metadata-link", text: link ?? text });
}

function drawRow(parent: HTMLElement, key: string, value: unknown): void {
  const unknown = Array.isArray(value) ? value.some(isNested) : isNested(value);
  const row = parent.createDiv({ cls: "metadata-property", attr: { "data-property-key": key } });
  const name = row.createDiv("metadata-property-key");
  setIcon(name.createSpan("metadata-property-icon"), unknown ? "file-question" : iconFor(value));
  name.createSpan({ cls: "metadata-property-key-input", text: key });
  const cell = row.createDiv("metadata-property-value");
  if (unknown) cell.createSpan({ cls: "mod-unknown", text: JSON.stringify(value) });
  else if (!Array.isArray(value)) drawText(cell, value);
  else for (const item of value) drawText(cell.createSpan("multi-select-pill"), item);
}

/** What stands above a note's text: its name, and the properties that the text has. */
export function drawHeader(el: HTMLElement, title: string, text: string): void {
  el.empty();
  el.createDiv({ cls: "inline-title", text: title });
  const frontmatter = frontmatterOf(text);
  if (!frontmatter) return;
  const container = el.createDiv("metadata-container");
  const heading = container.createDiv({ cls: "metadata-properties-heading", text: "Properties" });
  heading.onclick = () => el.classList.toggle("is-collapsed");
  const rows = container.createDiv("metadata-content").createDiv("metadata-properties");
  for (const [key, value] of Object.entries(frontmatter)) drawRow(rows, key, value);
}

/** Where the text that Properties replaces ends; 0 when it cannot show the block, which then stays in view. */
export function propertiesEnd(text: string): number {
  return frontmatterOf(text) ? getFrontMatterInfo(text).contentStart : 0;
}

export function hiddenFrontmatter(livePreview: StateField<boolean>): Extension {
  const hidden = (state: EditorState) => {
    const end = state.field(livePreview) ? propertiesEnd(state.doc.toString()) : 0;
    if (end === 0) return Decoration.none;
    return Decoration.set(Decoration.replace({ block: true }).range(0, state.doc.lineAt(end - 1).to));
  };
  return EditorView.decorations.compute(["doc", livePreview], hidden);
}
