import type { Ingredient } from "../../measure/ingredient/ingredient";
import type { Step } from "../../recipe/recipe";
import type { Larder } from "../larder";
import { heading } from "../ui/controls";
import { drawNoteLink, linkedText } from "../ui/links";

/** A line's text, with its food as a link where it has one. */
function ingredientText(
  el: HTMLElement,
  larder: Larder,
  { text, name, link }: Ingredient,
  from: string,
): void {
  const at = link ? text.indexOf(name) : -1;
  if (!link || at < 0) return el.appendText(text);
  el.appendText(text.slice(0, at));
  drawNoteLink(el, larder, link, from, name);
  el.appendText(text.slice(at + name.length));
}

/** A list with a label wherever its group changes. */
export function groupedList<T extends { readonly group: string | null }>(
  parent: HTMLElement,
  tag: "ul" | "ol",
  items: readonly T[],
  row: (el: HTMLElement, item: T, at: number) => void,
): void {
  let list: HTMLElement | null = null;
  items.forEach((item, i) => {
    if (!list || item.group !== items[i - 1]?.group) {
      if (item.group) parent.createDiv({ cls: "larder-group", text: item.group });
      list = parent.createEl(tag, { attr: { start: tag === "ol" ? i + 1 : null } });
    }
    row(list.createEl("li"), item, i);
  });
}

export function itemList(
  parent: HTMLElement,
  larder: Larder,
  title: string,
  items: readonly (Ingredient & { unscaled?: boolean })[],
  from: string,
): void {
  if (items.length === 0) return;
  heading(parent, title);
  groupedList(parent, "ul", items, (el, item) => {
    ingredientText(el, larder, item, from);
    if (item.unscaled) el.createSpan({ cls: "larder-hint", text: " (not scaled)" });
  });
}

export function stepList(parent: HTMLElement, larder: Larder, steps: readonly Step[], from: string): void {
  if (steps.length === 0) return;
  heading(parent, "Steps");
  groupedList(parent, "ol", steps, (el, { text }) => linkedText(el, larder, text, from));
}
