import { Component } from "obsidian";
import type { Larder } from "../larder";
import { button } from "./controls";
import { redraw } from "./redraw";
import type { Tab } from "./tab";

export interface TabKind<Id extends string> {
  readonly id: Id;
  readonly name: string;
  readonly Page: new (larder: Larder, el: HTMLElement, part?: string) => Tab;
}

/** A row of tabs, and the page of the one in front. */
export class Tabs<Id extends string> extends Component {
  readonly bar = createDiv({ cls: "larder-tabs", attr: { role: "tablist", "aria-label": "Larder" } });
  readonly pages = createDiv({ cls: "larder-scroll", attr: { role: "tabpanel" } });
  private shown: { id: Id; page: Tab } | null = null;

  constructor(
    private readonly larder: Larder,
    private readonly kinds: readonly TabKind<Id>[],
    private readonly changed?: () => void,
  ) {
    super();
  }

  get front(): Id | null {
    return this.shown?.id ?? null;
  }

  override onload(): void {
    this.registerDomEvent(this.bar, "keydown", (event) => this.onArrow(event));
  }

  /** Does nothing for an id that is none of its tabs'. */
  show(id: unknown, part?: string): void {
    const kind = this.kinds.find((each) => each.id === id);
    if (!kind || (this.front === id && part === undefined)) return;
    if (this.shown) this.removeChild(this.shown.page);
    this.pages.empty();
    this.pages.setAttr("aria-label", kind.name);
    this.drawBar(kind.id);
    this.shown = {
      id: kind.id,
      page: this.addChild(new kind.Page(this.larder, this.pages.createDiv("larder-page"), part)),
    };
    this.changed?.();
  }

  private drawBar(front: Id): void {
    redraw(this.bar, () => {
      for (const { id, name } of this.kinds) {
        const selected = id === front;
        button(this.bar, name, () => this.show(id), { cls: "larder-tab" }).setAttrs({
          role: "tab",
          "aria-selected": selected,
          tabindex: selected ? 0 : -1,
        });
      }
    });
  }

  private onArrow({ key }: KeyboardEvent): void {
    const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
    if (step === 0) return;
    const at = this.kinds.findIndex(({ id }) => id === this.front);
    this.show(this.kinds.at((at + step) % this.kinds.length)?.id);
    this.bar.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  }
}
