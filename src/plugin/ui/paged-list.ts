import { button } from "./controls";

const PAGE = 40;
/** Every open row is drawn again at each change, so there is a limit to them. */
const MOST_OPEN = 3 * PAGE;

/** A list that draws a page at a time, so that its length costs nothing. It remembers which pages are open. */
export class PagedList {
  private from = 0;
  private to = PAGE;

  reset(): void {
    [this.from, this.to] = [0, PAGE];
  }

  draw<T>(parent: HTMLElement, items: readonly T[], row: (el: HTMLElement, item: T) => void): void {
    // The list may have shrunk to end before the open pages.
    while (this.from > 0 && this.from >= items.length) this.from -= PAGE;
    this.to = Math.min(this.to, this.from + MOST_OPEN);
    const rows = (from: number, to: number): HTMLElement[] =>
      items.slice(from, to).map((item) => {
        const el = list.createEl("li");
        row(el, item);
        return el;
      });
    const label = (): void => {
      earlier.setText(`Show earlier (${this.from})`);
      earlier.toggle(this.from > 0);
      more.setText(`Show more (${Math.max(items.length - this.to, 0)} left)`);
      more.toggle(items.length > this.to);
    };
    const focus = (el: HTMLElement | undefined): void =>
      el?.querySelector<HTMLElement>("button, input, summary, a")?.focus();
    const showEarlier = (): void => {
      const added = rows(this.from - PAGE, this.from);
      list.prepend(...added);
      this.from -= PAGE;
      this.to = Math.min(this.to, this.from + MOST_OPEN);
      while (list.childElementCount > MOST_OPEN) list.lastElementChild?.remove();
      label();
      focus(added.at(-1));
    };
    const showMore = (): void => {
      const [first] = rows(this.to, this.to + PAGE);
      this.to += PAGE;
      for (; this.to - this.from > MOST_OPEN; this.from++) list.firstElementChild?.remove();
      label();
      focus(first);
    };
    const earlier = button(parent, "", showEarlier, { cls: "larder-more", key: "earlier" });
    const list = parent.createEl("ul", "larder-list");
    const more = button(parent, "", showMore, { cls: "larder-more", key: "more" });
    rows(this.from, this.to);
    label();
  }
}
