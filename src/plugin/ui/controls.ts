import { setIcon } from "obsidian";

/** Something that a person can do, wherever it is offered. */
export interface Choice {
  readonly label: string;
  readonly run: () => void;
}

interface ButtonStyle {
  readonly cls?: string;
  /** Names it across redraws, so that it keeps the focus. The label does where that is unique. */
  readonly key?: string;
}

export function button(
  parent: HTMLElement,
  label: string,
  run: (event: MouseEvent) => void,
  { cls, key }: ButtonStyle = {},
): HTMLButtonElement {
  const el = parent.createEl("button", {
    text: label,
    cls,
    attr: { type: "button", "data-key": key ?? label },
  });
  el.addEventListener("click", run);
  return el;
}

export function iconButton(
  parent: HTMLElement,
  icon: string,
  label: string,
  run: (event: MouseEvent) => void,
  key = label,
): HTMLButtonElement {
  const el = button(parent, "", run, { cls: "clickable-icon larder-icon-button", key });
  el.setAttr("aria-label", label);
  setIcon(el, icon);
  return el;
}

export function choiceButtons(parent: HTMLElement, choices: readonly Choice[], key: string): void {
  if (choices.length === 0) return;
  const row = parent.createDiv("larder-choices");
  for (const { label, run } of choices) button(row, label, run, { key: `${key}:${label}` });
}

export function heading(parent: HTMLElement, text: string): HTMLElement {
  return parent.createDiv({ cls: "larder-heading", text, attr: { role: "heading", "aria-level": 3 } });
}

export function hint(parent: HTMLElement, text: string): HTMLElement {
  return parent.createDiv({ cls: "larder-hint", text });
}

export function emptyState(parent: HTMLElement, icon: string, title: string, text: string): HTMLElement {
  const el = parent.createDiv("larder-empty");
  setIcon(el.createDiv("larder-empty-icon"), icon);
  el.createDiv({ cls: "larder-empty-title", text: title });
  hint(el, text);
  return el;
}

export function checkbox(
  parent: HTMLElement,
  text: string,
  checked: boolean,
  change: (checked: boolean) => void,
): HTMLLabelElement {
  const label = parent.createEl("label", "larder-check");
  const input = label.createEl("input", { type: "checkbox", attr: { "data-key": text } });
  input.checked = checked;
  input.addEventListener("change", () => change(input.checked));
  label.createSpan({ text });
  return label;
}

/** A label above the control that is added to it. */
export function labelled(parent: HTMLElement, text: string): HTMLLabelElement {
  const label = parent.createEl("label", "larder-field");
  label.createSpan({ cls: "larder-field-name", text });
  return label;
}

export function dropdown(
  parent: HTMLElement,
  options: readonly (readonly [value: string, text: string])[],
  value: string,
  change: (value: string) => void,
): HTMLSelectElement {
  const select = parent.createEl("select", "dropdown");
  for (const [each, text] of options) select.createEl("option", { text, attr: { value: each } });
  select.value = value;
  select.addEventListener("change", () => change(select.value));
  return select;
}

/** Where a reason for refusing what was typed goes. A screen reader says it at once. */
export function refusalLine(parent: HTMLElement): HTMLElement {
  return parent.createDiv({ cls: "larder-refusal", attr: { role: "alert" } });
}

export function recipeSearch(parent: HTMLElement): HTMLInputElement {
  return parent.createEl("input", {
    type: "search",
    placeholder: "Name or ingredient",
    attr: { "aria-label": "Search by name or ingredient" },
  });
}

/** Enter in a field, but not the one that ends an input method's word, nor a key that is held down. */
export function onEnter(input: HTMLElement, run: () => void): void {
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    if (!event.repeat) run();
  });
}

/** A note's name with a remark beside it, for a row of a list. */
export function namedRow(row: HTMLElement, name: string, remark: string): void {
  const text = row.createSpan("larder-row-text");
  text.createSpan({ cls: "larder-name", text: name });
  text.createSpan({ cls: "larder-hint", text: ` ${remark}` });
}
