import type * as Obsidian from "obsidian";
import { guarded } from "../base/errors";
import type { Like } from "../base/like";
import { setTooltip } from "./icons";

export abstract class BaseComponent implements Like<Obsidian.BaseComponent, BaseComponent> {
  disabled = false;
  readonly #el: HTMLElement;

  constructor(el: HTMLElement = createDiv()) {
    this.#el = el;
  }

  then(callback: (component: this) => unknown): this {
    callback(this);
    return this;
  }

  setDisabled(disabled: boolean): this {
    this.disabled = disabled;
    if ("disabled" in this.#el) this.#el.disabled = disabled;
    else this.#el.toggleClass("is-disabled", disabled);
    return this;
  }
}

export abstract class ValueComponent<T> extends BaseComponent {
  #callback?: (value: T) => unknown;

  abstract getValue(): T;
  abstract setValue(value: T): this;

  onChange(callback: (value: T) => unknown): this {
    this.#callback = callback;
    return this;
  }

  onChanged(): void {
    guarded(() => this.#callback?.(this.getValue()));
  }
}

export class AbstractTextComponent<
  T extends HTMLInputElement | HTMLTextAreaElement,
> extends ValueComponent<string> {
  constructor(public inputEl: T) {
    super(inputEl);
    inputEl.addEventListener("input", () => this.onChanged());
  }

  getValue(): string {
    return this.inputEl.value;
  }

  setValue(value: string): this {
    this.inputEl.value = value;
    return this;
  }

  setPlaceholder(placeholder: string): this {
    this.inputEl.placeholder = placeholder;
    return this;
  }
}

export class TextComponent
  extends AbstractTextComponent<HTMLInputElement>
  implements Like<Obsidian.TextComponent, TextComponent>
{
  constructor(parent: HTMLElement) {
    super(parent.createEl("input", { type: "text" }));
  }
}

export class TextAreaComponent
  extends AbstractTextComponent<HTMLTextAreaElement>
  implements Like<Obsidian.TextAreaComponent, TextAreaComponent>
{
  constructor(parent: HTMLElement) {
    super(parent.createEl("textarea"));
  }
}

export class SearchComponent
  extends AbstractTextComponent<HTMLInputElement>
  implements Like<Obsidian.SearchComponent, SearchComponent>
{
  clearButtonEl = createDiv("search-input-clear-button");

  constructor(parent: HTMLElement) {
    super(parent.createDiv("search-input-container").createEl("input", { type: "search" }));
    this.inputEl.after(this.clearButtonEl);
    this.clearButtonEl.onclick = () => this.setValue("").onChanged();
  }
}

export class DropdownComponent
  extends ValueComponent<string>
  implements Like<Obsidian.DropdownComponent, DropdownComponent>
{
  constructor(
    parent: HTMLElement,
    public selectEl = parent.createEl("select", "dropdown"),
  ) {
    super(selectEl);
    selectEl.addEventListener("change", () => this.onChanged());
  }

  addOption(value: string, text: string): this {
    this.selectEl.createEl("option", { value, text });
    return this;
  }

  addOptions(options: Record<string, string>): this {
    for (const [value, text] of Object.entries(options)) this.addOption(value, text);
    return this;
  }

  getValue(): string {
    return this.selectEl.value;
  }

  setValue(value: string): this {
    this.selectEl.value = value;
    return this;
  }
}

export class ToggleComponent
  extends ValueComponent<boolean>
  implements Like<Obsidian.ToggleComponent, ToggleComponent>
{
  constructor(
    parent: HTMLElement,
    public toggleEl: HTMLElement = parent.createDiv("checkbox-container"),
  ) {
    super(toggleEl);
    toggleEl.createEl("input", { type: "checkbox" });
    toggleEl.addEventListener("click", () => this.onClick());
  }

  getValue(): boolean {
    return this.toggleEl.hasClass("is-enabled");
  }

  /** Unlike the other controls, a toggle reports a change made by code. */
  setValue(on: boolean): this {
    if (on === this.getValue()) return this;
    this.toggleEl.toggleClass("is-enabled", on);
    this.toggleEl.querySelector("input")!.checked = on;
    this.onChanged();
    return this;
  }

  setTooltip(tooltip: string, options?: Obsidian.TooltipOptions): this {
    setTooltip(this.toggleEl, tooltip, options);
    return this;
  }

  onClick(): void {
    if (!this.disabled) this.setValue(!this.getValue());
  }
}

export class ProgressBarComponent
  extends ValueComponent<number>
  implements Like<Obsidian.ProgressBarComponent, ProgressBarComponent>
{
  readonly #line = createDiv("setting-progress-bar-inner");

  constructor(parent: HTMLElement) {
    super();
    parent.createDiv("setting-progress-bar").append(this.#line);
  }

  getValue(): number {
    return parseFloat(this.#line.style.width) || 0;
  }

  setValue(percent: number): this {
    this.#line.setCssProps({ width: `${percent}%` });
    return this;
  }
}
