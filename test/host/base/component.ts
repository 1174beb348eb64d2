import type * as Obsidian from "obsidian";
import { guarded } from "./errors";
import type { Subscription } from "./events";
import type { Like } from "./like";

// Private names (#) throughout the classes that plugins extend, so that a plugin's own fields cannot collide.
export class Component implements Like<Obsidian.Component, Component> {
  #loaded = false;
  #children: Component[] = [];
  #cleanups: (() => unknown)[] = [];

  /** Resolves when an asynchronous `onload` has finished. */
  load(): Promise<void> | void {
    if (this.#loaded) return;
    this.#loaded = true;
    const loading = this.onload();
    for (const child of [...this.#children]) guarded(() => child.load());
    return loading;
  }

  unload(): void {
    if (!this.#loaded) return;
    this.#loaded = false;
    for (const child of this.#children.splice(0).reverse()) child.unload();
    for (const cleanup of this.#cleanups.splice(0).reverse()) guarded(cleanup);
    this.onunload();
  }

  onload(): Promise<void> | void {}

  onunload(): void {}

  addChild<T extends Component>(child: T): T {
    this.#children.push(child);
    if (this.#loaded) guarded(() => child.load());
    return child;
  }

  removeChild<T extends Component>(child: T): T {
    this.#children.remove(child);
    child.unload();
    return child;
  }

  register(cleanup: () => unknown): void {
    this.#cleanups.push(cleanup);
  }

  registerEvent(ref: Obsidian.EventRef): void {
    this.register(() => (ref as Subscription).source.offref(ref));
  }

  registerDomEvent(
    el: EventTarget,
    type: string,
    callback: (event: never) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void {
    el.addEventListener(type, callback as EventListener, options);
    this.register(() => el.removeEventListener(type, callback as EventListener, options));
  }

  registerInterval(id: number): number {
    this.register(() => window.clearInterval(id));
    return id;
  }
}

export class MarkdownRenderChild extends Component {
  constructor(public containerEl: HTMLElement) {
    super();
  }
}
