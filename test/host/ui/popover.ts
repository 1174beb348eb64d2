import type * as Obsidian from "obsidian";
import type { App } from "../app";
import { guarded } from "../base/errors";
import type { LikeChooser } from "../base/like";
import type { TFile } from "../files/vault";
import type { Editor } from "../workspace/editor";
import { Chooser } from "./chooser";
import { Scope } from "./keymap";
import { placeBelow, type Anchor } from "./place";

export abstract class PopoverSuggest<T> implements LikeChooser<
  Obsidian.PopoverSuggest<unknown>,
  PopoverSuggest<unknown>
> {
  scope = new Scope();
  limit = 100;
  readonly #el = createDiv("suggestion-container");
  readonly #chooser: Chooser<T> = new Chooser(this, this.#el.createDiv("suggestion"), this.scope);

  constructor(public app: App) {
    this.scope.register([], "Escape", () => this.close());
  }

  abstract renderSuggestion(value: T, el: HTMLElement): void;
  abstract selectSuggestion(value: T, event: MouseEvent | KeyboardEvent): void;

  open(): void {
    document.body.append(this.#el);
    this.app.keymap.pushScope(this.scope);
  }

  close(): void {
    this.#el.detach();
    this.app.keymap.popScope(this.scope);
  }

  protected showPopoverBelow(anchor: Anchor | null, values: T[]): void {
    if (values.length === 0) return this.close();
    this.#chooser.show(values, this.limit);
    this.open();
    if (anchor) placeBelow(this.#el, anchor);
  }
}

export abstract class AbstractInputSuggest<T>
  extends PopoverSuggest<T>
  implements LikeChooser<Obsidian.AbstractInputSuggest<unknown>, AbstractInputSuggest<unknown>>
{
  readonly #input: HTMLInputElement | HTMLDivElement;
  #onSelect?: (value: T, event: MouseEvent | KeyboardEvent) => unknown;

  constructor(app: App, input: HTMLInputElement | HTMLDivElement) {
    super(app);
    this.#input = input;
    const update = async () => {
      const values = await this.getSuggestions(this.getValue());
      if (input.isActiveElement()) this.showPopoverBelow(input.getBoundingClientRect(), values);
    };
    for (const type of ["input", "focus"]) input.addEventListener(type, () => guarded(update));
    input.addEventListener("blur", () => this.close());
  }

  protected abstract getSuggestions(query: string): T[] | Promise<T[]>;

  getValue(): string {
    return "value" in this.#input ? this.#input.value : this.#input.getText();
  }

  /** Fires no `input` event, so a text component's `onChange` does not hear of it. */
  setValue(value: string): void {
    if ("value" in this.#input) this.#input.value = value;
    else this.#input.setText(value);
  }

  /** Neither fills the input nor closes the list: the plugin must. */
  selectSuggestion(value: T, event: MouseEvent | KeyboardEvent): void {
    this.#onSelect?.(value, event);
  }

  onSelect(callback: (value: T, event: MouseEvent | KeyboardEvent) => unknown): this {
    this.#onSelect = callback;
    return this;
  }
}

type Context = Obsidian.EditorSuggestTriggerInfo & { editor: Editor; file: TFile };

export abstract class EditorSuggest<T>
  extends PopoverSuggest<T>
  implements LikeChooser<Obsidian.EditorSuggest<unknown>, EditorSuggest<unknown>>
{
  context: Context | null = null;

  abstract onTrigger(
    cursor: Obsidian.EditorPosition,
    editor: Editor,
    file: TFile | null,
  ): Obsidian.EditorSuggestTriggerInfo | null;
  abstract getSuggestions(context: Context): T[] | Promise<T[]>;

  override close(): void {
    this.context = null;
    super.close();
  }

  /** Offers the cursor to each suggest in turn; the first that triggers is shown. */
  static async offer(suggests: Iterable<EditorSuggest<unknown>>, editor: Editor, file: TFile): Promise<void> {
    let taken = false;
    for (const suggest of suggests) {
      const info = taken ? null : suggest.onTrigger(editor.getCursor(), editor, file);
      if (!info) {
        if (suggest.context) suggest.close();
        continue;
      }
      taken = true;
      suggest.context = { ...info, editor, file };
      const values = await suggest.getSuggestions(suggest.context);
      suggest.showPopoverBelow(editor.cm.coordsAtPos(editor.posToOffset(info.start)), values);
    }
  }
}
