import { SuggestModal } from "obsidian";
import type { Larder } from "../larder";
import { keepFocus } from "../ui/redraw";

/** A prompt that closes when the plugin unloads. */
export abstract class Picker<T> extends SuggestModal<T> {
  private returnFocus: (() => void) | undefined;

  constructor(
    protected readonly larder: Larder,
    placeholder: string,
  ) {
    super(larder.app);
    this.setPlaceholder(placeholder);
    this.inputEl.setAttr("aria-label", placeholder);
  }

  override open(): void {
    this.larder.overlays.add(this);
    this.returnFocus = keepFocus(activeDocument);
    super.open();
  }

  override close(): void {
    this.larder.overlays.delete(this);
    super.close();
    this.returnFocus?.();
  }

  protected row(el: HTMLElement, title: string, detail: string): void {
    el.createDiv({ text: title });
    el.createDiv({ cls: "larder-hint", text: detail });
  }
}
