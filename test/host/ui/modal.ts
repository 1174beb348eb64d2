import type * as Obsidian from "obsidian";
import type { App } from "../app";
import { guarded } from "../base/errors";
import type { Like, LikeChooser } from "../base/like";
import { prepareFuzzySearch, renderMatches } from "../base/search";
import { Chooser } from "./chooser";
import { Scope } from "./keymap";

export class Modal implements Like<Obsidian.Modal, Modal> {
  scope = new Scope();
  containerEl = createDiv("modal-container mod-dim");
  modalEl = this.containerEl.createDiv("modal");
  titleEl = this.modalEl.createDiv("modal-header").createDiv("modal-title");
  contentEl = this.modalEl.createDiv("modal-content");
  #focused: Element | null = null;

  constructor(public app: App) {
    this.containerEl.createDiv({ cls: "modal-bg", prepend: true }).onclick = () => this.close();
    this.modalEl.createDiv({ cls: "modal-close-button", prepend: true }).onclick = () => this.close();
    this.scope.register([], "Escape", () => this.close());
  }

  open(): void {
    if (this.containerEl.isConnected) return;
    this.#focused = document.activeElement;
    this.app.keymap.pushScope(this.scope);
    document.body.append(this.containerEl);
    guarded(() => this.onOpen());
    if (!this.modalEl.contains(document.activeElement))
      this.modalEl.find("input, select, textarea, button")?.focus();
  }

  close(): void {
    if (!this.containerEl.isConnected) return;
    this.app.keymap.popScope(this.scope);
    this.containerEl.detach();
    this.onClose();
    if (this.#focused instanceof HTMLElement) this.#focused.focus();
  }

  onOpen(): Promise<void> | void {}

  onClose(): void {}

  setTitle(title: string): this {
    this.titleEl.setText(title);
    return this;
  }

  setContent(content: string | DocumentFragment): this {
    this.contentEl.setText(content);
    return this;
  }
}

export abstract class SuggestModal<T>
  extends Modal
  implements LikeChooser<Obsidian.SuggestModal<unknown>, SuggestModal<unknown>>
{
  limit = 100;
  emptyStateText = "No results found.";
  inputEl = createEl("input", { cls: "prompt-input", type: "text" });
  resultContainerEl = createDiv("prompt-results");
  readonly #instructionsEl = createDiv("prompt-instructions");
  readonly #chooser: Chooser<T> = new Chooser(this, this.resultContainerEl, this.scope);

  constructor(app: App) {
    super(app);
    this.modalEl.className = "prompt";
    this.modalEl.empty();
    this.modalEl.createDiv("prompt-input-container").append(this.inputEl);
    this.modalEl.append(this.resultContainerEl, this.#instructionsEl);
    this.inputEl.addEventListener("input", () => guarded(() => this.#update()));
  }

  abstract getSuggestions(query: string): T[] | Promise<T[]>;
  abstract renderSuggestion(value: T, el: HTMLElement): void;
  abstract onChooseSuggestion(item: T, event: MouseEvent | KeyboardEvent): void;

  override onOpen(): Promise<void> | void {
    this.inputEl.value = "";
    this.inputEl.trigger("input");
  }

  setPlaceholder(placeholder: string): void {
    this.inputEl.placeholder = placeholder;
  }

  setInstructions(instructions: Obsidian.Instruction[]): void {
    this.#instructionsEl.empty();
    for (const { command, purpose } of instructions) {
      const el = this.#instructionsEl.createDiv("prompt-instruction");
      el.createSpan({ cls: "prompt-instruction-command", text: command });
      el.createSpan({ text: purpose });
    }
  }

  onNoSuggestion(): void {
    const attr = { role: "option", "aria-disabled": true };
    this.resultContainerEl.createDiv({ cls: "suggestion-empty", text: this.emptyStateText, attr });
  }

  /** Closes first, so `onClose` runs before the choice is known. */
  selectSuggestion(value: T, event: MouseEvent | KeyboardEvent): void {
    this.close();
    guarded(() => this.onChooseSuggestion(value, event));
  }

  selectActiveSuggestion(event: MouseEvent | KeyboardEvent): void {
    this.#chooser.choose(event);
  }

  async #update(): Promise<void> {
    const values = await this.getSuggestions(this.inputEl.value);
    this.#chooser.show(values, this.limit);
    if (values.length === 0) this.onNoSuggestion();
  }
}

export abstract class FuzzySuggestModal<T> extends SuggestModal<Obsidian.FuzzyMatch<T>> {
  abstract getItems(): T[];
  abstract getItemText(item: T): string;
  abstract onChooseItem(item: T, event: MouseEvent | KeyboardEvent): void;

  getSuggestions(query: string): Obsidian.FuzzyMatch<T>[] {
    const search = prepareFuzzySearch(query);
    const found = this.getItems().flatMap((item) => {
      const match = search(this.getItemText(item));
      return match ? [{ item, match }] : [];
    });
    return found.sort((a, b) => b.match.score - a.match.score);
  }

  renderSuggestion({ item, match }: Obsidian.FuzzyMatch<T>, el: HTMLElement): void {
    renderMatches(el, this.getItemText(item), match.matches);
  }

  onChooseSuggestion({ item }: Obsidian.FuzzyMatch<T>, event: MouseEvent | KeyboardEvent): void {
    guarded(() => this.onChooseItem(item, event));
  }
}
