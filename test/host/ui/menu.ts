import type * as Obsidian from "obsidian";
import { Component } from "../base/component";
import { guarded } from "../base/errors";
import type { Like } from "../base/like";
import { setIcon } from "./icons";
import { placeBelow } from "./place";

export class MenuItem implements Like<Obsidian.MenuItem, MenuItem> {
  readonly dom = createDiv("menu-item tappable");
  readonly #iconEl = this.dom.createDiv("menu-item-icon");
  readonly #titleEl = this.dom.createDiv("menu-item-title");

  setTitle(title: string | DocumentFragment): this {
    this.#titleEl.setText(title);
    return this;
  }

  setIcon(icon: string | null): this {
    if (icon) setIcon(this.#iconEl, icon);
    else this.#iconEl.empty();
    return this;
  }

  setChecked(checked: boolean | null): this {
    this.dom.toggleClass("mod-checked", checked === true);
    return this;
  }

  setDisabled(disabled: boolean): this {
    this.dom.toggleClass("is-disabled", disabled);
    return this;
  }

  setIsLabel(isLabel: boolean): this {
    this.dom.toggleClass("is-label", isLabel);
    return this;
  }

  setSection(section: string): this {
    this.dom.setAttr("data-section", section);
    return this;
  }

  onClick(callback: (event: MouseEvent | KeyboardEvent) => unknown): this {
    this.dom.onclick = (event) => {
      if (!this.dom.hasClass("is-disabled")) guarded(() => callback(event));
    };
    return this;
  }
}

export class Menu extends Component implements Like<Obsidian.Menu, Menu> {
  readonly #dom = createDiv("menu");

  addItem(build: (item: MenuItem) => unknown): this {
    const item = new MenuItem();
    this.#dom.append(item.dom);
    build(item);
    return this;
  }

  addSeparator(): this {
    this.#dom.createDiv("menu-separator");
    return this;
  }

  showAtMouseEvent(event: MouseEvent): this {
    return this.showAtPosition({ x: event.clientX, y: event.clientY });
  }

  showAtPosition({ x, y }: Obsidian.MenuPositionDef): this {
    placeBelow(document.body.appendChild(this.#dom), { left: x, top: y, bottom: y });
    void this.load();
    this.registerDomEvent(this.#dom, "click", () => this.hide());
    this.registerDomEvent(
      document,
      "keydown",
      (event: KeyboardEvent) => event.key === "Escape" && this.hide(),
    );
    this.registerDomEvent(
      document,
      "mousedown",
      (event: Event) => event.composedPath().includes(this.#dom) || this.hide(),
    );
    return this;
  }

  hide(): this {
    this.#dom.detach();
    this.unload();
    return this;
  }

  close(): void {
    this.hide();
  }

  onHide(callback: () => unknown): void {
    this.register(callback);
  }
}
