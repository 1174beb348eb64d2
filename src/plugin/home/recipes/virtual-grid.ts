import { Component } from "obsidian";
import { sameValue } from "../../../base/values";
import { redraw } from "../../ui/redraw";

/** Where a person is in a grid. */
export interface Place {
  /** How many items are above the top of the screen, so that it holds for any number of columns. */
  scrolled: number;
  /** The path of the one item that Tab stops at. */
  current: string | null;
}

interface Cells<Item, Face> {
  /** All that a cell shows. It is drawn again only when this changes, so that its picture does not blink. */
  readonly faceOf: (item: Item) => Face;
  readonly draw: (el: HTMLElement, face: Face) => void;
}

/** Rows drawn beyond each edge of the screen. */
const SPARE_ROWS = 2;

/** A list of any length that draws only what is on screen. The style sheet decides its columns and the height of a row. */
export class VirtualGrid<Item extends { readonly path: string }, Face> extends Component {
  readonly el = createEl("ul", { cls: "larder-gallery", attr: { "aria-label": "Recipes" } });
  private readonly cells = new Map<string, { readonly el: HTMLElement; at: number; face?: Face }>();
  private items: readonly Item[] = [];
  private current = 0;
  private nextFrame = 0;
  private size = { width: 0, columns: 1, row: 100 };

  constructor(
    private readonly scroller: HTMLElement,
    private readonly place: Place,
    private readonly content: Cells<Item, Face>,
  ) {
    super();
  }

  override onload(): void {
    const { el, scroller } = this;
    this.registerDomEvent(scroller, "scroll", () => this.follow(), { passive: true });
    this.registerDomEvent(el, "keydown", (event) => this.onKey(event));
    this.registerDomEvent(el, "focusin", () => {
      const cell = [...this.cells.values()].find((each) => each.el.contains(el.doc.activeElement));
      if (cell && cell.at !== this.current) this.moveTo(cell.at);
    });
    this.register(() => el.win.cancelAnimationFrame(this.nextFrame));
    if (typeof ResizeObserver === "undefined") return;
    // In the next frame, since a new height may bring a scroll bar, and so another change of size.
    const observer = new ResizeObserver(() => el.win.requestAnimationFrame(() => this.resized()));
    observer.observe(scroller);
    // Its height follows the font, which can change while the width does not.
    observer.observe(el);
    this.register(() => observer.disconnect());
    this.register(() => (this.items = []));
  }

  /** Keeps the scroll and the focus. Where the item with the focus is gone, the next one takes it. */
  show(items: readonly Item[]): void {
    const hadFocus = this.hasFocus;
    const at = items.findIndex(({ path }) => path === this.place.current);
    this.items = items;
    this.current = at < 0 ? Math.max(0, Math.min(this.current, items.length - 1)) : at;
    this.layOut();
    if (hadFocus && !this.hasFocus) this.focus();
  }

  /** For when the style of the rows has changed, or what they show. */
  layOut(): void {
    const { el, scroller, place, items } = this;
    this.measure();
    const { width, columns, row } = this.size;
    el.setCssStyles({ height: `calc(${Math.ceil(items.length / columns)} * var(--larder-pitch))` });
    if (width && place.scrolled > 0 && items.length > 0) {
      const by = (place.scrolled / columns) * row - this.hiddenHeight;
      // Setting it stops a phone's glide.
      if (Math.abs(by) >= 1) scroller.scrollTop += by;
    }
    this.note();
    this.draw(true);
  }

  toStart(): void {
    this.scroller.scrollTop = this.current = this.place.scrolled = 0;
    this.place.current = null;
  }

  focus(): void {
    const cell = this.cells.get(this.items[this.current]?.path ?? "")?.el;
    cell?.find("button").focus({ preventScroll: true });
    cell?.scrollIntoView({ block: "nearest" });
  }

  private get hasFocus(): boolean {
    return this.el.contains(this.el.doc.activeElement);
  }

  private get hiddenHeight(): number {
    return this.scroller.getBoundingClientRect().top - this.el.getBoundingClientRect().top;
  }

  private get screenRows(): number {
    return (this.scroller.clientHeight || this.el.win.innerHeight) / this.size.row;
  }

  private measure(): void {
    const { el } = this;
    const { gridTemplateColumns, gridTemplateRows } = el.win.getComputedStyle(el);
    const width = el.clientWidth;
    // A hidden tab has no size, and keeps its last.
    this.size = width
      ? { width, columns: gridTemplateColumns.split(" ").length, row: parseFloat(gridTemplateRows) }
      : { ...this.size, width };
  }

  private note(): void {
    const { width, columns, row } = this.size;
    if (width && this.items.length > 0)
      this.place.scrolled = Math.max(0, (this.hiddenHeight / row) * columns);
  }

  private resized(): void {
    const before = this.size;
    this.measure();
    if (sameValue(before, this.size)) this.follow();
    else this.layOut();
  }

  private follow(): void {
    if (this.el.clientWidth !== this.size.width) return this.layOut();
    this.note();
    this.draw(false);
  }

  private moveTo(at: number): void {
    this.current = at;
    this.place.current = this.items[at]?.path ?? null;
    this.draw(false, true);
  }

  /** The positions on screen, and those of the spare rows below and above. */
  private inReach(): [seen: number[], spare: number[]] {
    const { columns } = this.size;
    const rows = (from: number, to: number): number[] => {
      const [first, end] = [Math.max(0, from) * columns, Math.min(this.items.length, to * columns)];
      return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
    };
    const top = this.place.scrolled / columns;
    const [from, to] = [Math.floor(top), Math.ceil(top + this.screenRows)];
    return [rows(from, to), [...rows(to, to + SPARE_ROWS), ...rows(from - SPARE_ROWS, from).reverse()]];
  }

  private draw(mayHaveChanged: boolean, keepsCurrent = this.hasFocus): void {
    const { items, cells, place } = this;
    const { columns } = this.size;
    const [seen, spare] = this.inReach();
    // Tab enters where the eye is. The item with the focus stays drawn however far away that is.
    if (!keepsCurrent && ![...seen, ...spare].includes(this.current))
      this.current = Math.min(Math.ceil(place.scrolled / columns) * columns, items.length - 1);
    const isNew = (at: number): boolean => !cells.has(items[at]?.path ?? "");
    // What is out of sight comes a row a frame, and not at all while each frame brings a new screenful.
    const later = spare.filter(isNew).slice(Math.max(0, columns - seen.filter(isNew).length));
    const shown = new Set([this.current, ...seen, ...spare.filter((at) => !later.includes(at))]);
    this.el.win.cancelAnimationFrame(this.nextFrame);
    if (later.length > 0) this.nextFrame = this.el.win.requestAnimationFrame(() => this.draw(false));
    const paths = new Set([...shown].map((at) => items[at]?.path));
    for (const [path, { el }] of cells) if (!paths.has(path) && cells.delete(path)) el.detach();
    const els = [...shown].sort((a, b) => a - b).flatMap((at) => this.cellAt(at, mayHaveChanged) ?? []);
    // In reading order. Moving the one with the focus would take that away, so the others move around it.
    const fixed = els.find((el) => el.contains(el.doc.activeElement));
    let next = this.el.firstChild;
    for (const el of els)
      if (el === next || el === fixed) next = el.nextSibling;
      else this.el.insertBefore(el, next);
  }

  private cellAt(at: number, mayHaveChanged: boolean): HTMLElement | null {
    const { items, cells, content } = this;
    const { columns } = this.size;
    const item = items[at];
    if (!item) return null;
    const cell = cells.get(item.path) ?? { el: createEl("li"), at };
    const { el } = cell;
    cells.set(item.path, cell);
    if (mayHaveChanged || !cell.face) {
      const face = content.faceOf(item);
      if (!sameValue(face, cell.face)) {
        // A cell's size is fixed, so there is only the focus to keep.
        if (!el.contains(el.doc.activeElement)) el.empty();
        redraw(el, () => content.draw(el, face));
      }
      Object.assign(cell, { at, face });
      el.setAttrs({ "aria-posinset": at + 1, "aria-setsize": items.length });
      // In the row's own height, so that no rounding adds up. A variable would restyle all that is inside.
      el.setCssStyles({
        top: `${Math.floor(at / columns) * 100}%`,
        gridColumnStart: String((at % columns) + 1),
      });
    }
    const tabIndex = at === this.current ? 0 : -1;
    for (const control of el.findAll("button"))
      if (control.tabIndex !== tabIndex) control.tabIndex = tabIndex;
    return el;
  }

  private onKey(event: KeyboardEvent): void {
    const { current, items } = this;
    const { columns } = this.size;
    const forward = this.el.win.getComputedStyle(this.el).direction === "rtl" ? -1 : 1;
    const page = Math.max(1, Math.floor(this.screenRows)) * columns;
    const steps: Partial<Record<string, number>> = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      ArrowDown: columns,
      ArrowUp: current < columns ? 0 : -columns,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[event.key];
    // An open menu has used the key, though the focus is still here.
    if (step === undefined || event.altKey || event.metaKey || event.defaultPrevented) return;
    event.preventDefault();
    this.moveTo(Math.max(0, Math.min(current + step, items.length - 1)));
    this.focus();
  }
}
