import { guarded } from "../base/errors";
import type { Scope } from "./keymap";

interface Owner<T> {
  renderSuggestion(value: T, el: HTMLElement): void;
  selectSuggestion(value: T, event: MouseEvent | KeyboardEvent): void;
}

/** The list of suggestions in a prompt or a popover, with its arrow keys and Enter. */
export class Chooser<T> {
  #values: T[] = [];
  #selected = 0;

  constructor(
    private owner: Owner<T>,
    private listEl: HTMLElement,
    scope: Scope,
  ) {
    const bind = (key: string, act: (event: KeyboardEvent) => void) =>
      scope.register([], key, (event) => {
        act(event);
        return false;
      });
    bind("ArrowDown", () => this.#select(this.#selected + 1));
    bind("ArrowUp", () => this.#select(this.#selected - 1));
    bind("Enter", (event) => this.choose(event));
    listEl.setAttrs({ role: "listbox", "aria-label": "Suggestions", tabindex: 0 });
    // A click on a suggestion must not take the focus from the input.
    listEl.addEventListener("mousedown", (event) => event.preventDefault());
  }

  show(values: T[], limit: number): void {
    this.#values = limit > 0 ? values.slice(0, limit) : values;
    this.listEl.empty();
    this.#values.forEach((value, index) => {
      const el = this.listEl.createDiv({ cls: "suggestion-item", attr: { role: "option" } });
      el.addEventListener("click", (event) => this.choose(event, index));
      this.owner.renderSuggestion(value, el);
    });
    this.#select(0);
  }

  choose(event: MouseEvent | KeyboardEvent, index = this.#selected): void {
    if (index in this.#values) guarded(() => this.owner.selectSuggestion(this.#values[index] as T, event));
  }

  #select(index: number): void {
    this.#selected = (index + this.#values.length) % this.#values.length;
    [...this.listEl.children].forEach((el, at) => el.toggleClass("is-selected", at === this.#selected));
    this.listEl.children[this.#selected]?.scrollIntoView({ block: "nearest" });
  }
}
