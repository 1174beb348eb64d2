import { button } from "./controls";

const PAGE = 40;

/** A list that draws a page at a time, so that its length costs nothing. It remembers how far it was opened. */
export class PagedList {
  private shown = PAGE;

  reset(): void {
    this.shown = PAGE;
  }

  draw<T>(parent: HTMLElement, items: readonly T[], row: (el: HTMLElement, item: T) => void): void {
    const list = parent.createEl("ul", "larder-list");
    const fill = (): void => {
      for (const item of items.slice(list.childElementCount, this.shown)) row(list.createEl("li"), item);
      const left = items.length - list.childElementCount;
      more.setText(`Show more (${left} left)`);
      more.toggle(left > 0);
    };
    const more = button(
      parent,
      "",
      () => {
        const first = list.childElementCount;
        this.shown = first + PAGE;
        fill();
        list.children[first]?.querySelector<HTMLElement>("button, input, summary, a")?.focus();
      },
      { cls: "larder-more", key: "more" },
    );
    fill();
  }
}
