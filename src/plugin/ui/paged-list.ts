import { button } from "./controls";

/** Every open row is drawn again at each change, so there is a limit to them. */
const OPEN_PAGES = 3;
/** A link's row has suggestions to find and three buttons to lay out. */
export const LINKS_PAGE = 20;

/** A list that draws a page at a time, so that its length costs nothing. It remembers which pages are open. */
export class PagedList {
  private from = 0;
  private to: number;

  constructor(private readonly page = 40) {
    this.to = page;
  }

  reset(): void {
    [this.from, this.to] = [0, this.page];
  }

  draw<T>(parent: HTMLElement, items: readonly T[], row: (el: HTMLElement, item: T) => void): void {
    const { page } = this;
    const mostOpen = OPEN_PAGES * page;
    // The list may have shrunk to end before the open pages.
    while (this.from > 0 && this.from >= items.length) this.from -= page;
    this.to = Math.min(this.to, this.from + mostOpen);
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
      const added = rows(this.from - page, this.from);
      list.prepend(...added);
      this.from -= page;
      this.to = Math.min(this.to, this.from + mostOpen);
      while (list.childElementCount > mostOpen) list.lastElementChild?.remove();
      label();
      focus(added.at(-1));
    };
    const showMore = (): void => {
      const [first] = rows(this.to, this.to + page);
      this.to += page;
      for (; this.to - this.from > mostOpen; this.from++) list.firstElementChild?.remove();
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
