import type * as Obsidian from "obsidian";
import { guarded } from "../base/errors";
import type { Like } from "../base/like";
import { BaseComponent } from "./controls";
import { setIcon, setTooltip } from "./icons";

abstract class Clickable extends BaseComponent {
  readonly #el: HTMLElement;

  constructor(el: HTMLElement) {
    super(el);
    this.#el = el;
  }

  setTooltip(tooltip: string, options?: Obsidian.TooltipOptions): this {
    setTooltip(this.#el, tooltip, options);
    return this;
  }

  setIcon(icon: string): this {
    setIcon(this.#el, icon);
    return this;
  }

  onClick(callback: (event: MouseEvent) => unknown): this {
    this.#el.onclick = (event) => {
      if (!this.disabled) guarded(() => callback(event));
    };
    return this;
  }
}

export class ButtonComponent extends Clickable implements Like<Obsidian.ButtonComponent, ButtonComponent> {
  constructor(
    parent: HTMLElement,
    public buttonEl = parent.createEl("button"),
  ) {
    super(buttonEl);
  }

  setButtonText(text: string): this {
    this.buttonEl.setText(text);
    return this;
  }

  setClass(cls: string): this {
    this.buttonEl.addClass(cls);
    return this;
  }

  setCta(): this {
    return this.setClass("mod-cta");
  }

  removeCta(): this {
    this.buttonEl.removeClass("mod-cta");
    return this;
  }

  setWarning(): this {
    return this.setClass("mod-warning");
  }
}

export class ExtraButtonComponent
  extends Clickable
  implements Like<Obsidian.ExtraButtonComponent, ExtraButtonComponent>
{
  constructor(
    parent: HTMLElement,
    public extraSettingsEl: HTMLElement = parent.createDiv("clickable-icon extra-setting-button"),
  ) {
    super(extraSettingsEl);
  }
}
