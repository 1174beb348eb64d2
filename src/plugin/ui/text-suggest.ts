import { AbstractInputSuggest } from "obsidian";
import { compareText, fold } from "../../base/text";
import type { Larder } from "../larder";

/** The texts that hold a query, those that start with it first. */
export function matching(texts: readonly string[], query: string): string[] {
  const wanted = fold(query.trim());
  const found = texts.filter((text) => fold(text).includes(wanted));
  const later = (text: string): number => Number(!fold(text).startsWith(wanted));
  return found.sort((a, b) => later(a) - later(b) || compareText(a, b));
}

/** Offers texts below a field. Choosing one is the same as typing it. */
export class TextSuggest extends AbstractInputSuggest<string> {
  constructor(
    private readonly larder: Larder,
    private readonly field: HTMLInputElement,
    private readonly texts: () => readonly string[],
  ) {
    super(larder.app, field);
  }

  protected getSuggestions(query: string): string[] {
    const found = matching(this.texts(), query);
    // A field that already holds a whole answer needs no list over what is below it.
    return found.includes(query) ? [] : found;
  }

  renderSuggestion(text: string, el: HTMLElement): void {
    el.setText(text);
  }

  override selectSuggestion(text: string): void {
    this.field.value = text;
    this.field.trigger("input");
    this.field.trigger("change");
    this.close();
  }

  override open(): void {
    this.larder.overlays.add(this);
    super.open();
  }

  override close(): void {
    this.larder.overlays.delete(this);
    super.close();
  }
}

export function suggestFolders(larder: Larder, field: HTMLInputElement): void {
  new TextSuggest(larder, field, () => larder.app.vault.getAllFolders().map(({ path }) => path));
}
