import { Modal } from "obsidian";
import { reasonOf } from "../../base/result";
import type { Skipped, Task } from "../../base/task";
import type { Larder } from "../larder";
import { button, heading, hint } from "../ui/controls";
import { PagedList } from "../ui/paged-list";
import { progressBar } from "../ui/progress";
import { keepFocus } from "../ui/redraw";
import { withProperties } from "../words";

/**
 * A dialog of a few pages. Closing it, or unloading the plugin, stops its work.
 * Obsidian sets `isOpen`, `selection` and `win` on a modal without declaring them, so no member may have these names.
 */
export abstract class Dialog extends Modal {
  /** Such a dialog does not start on damaged settings, since its preview would be wrong and its work in vain. */
  protected readonly writes: boolean = false;
  private returnFocus: (() => void) | undefined;
  private running: AbortController | null = null;

  constructor(
    protected readonly larder: Larder,
    title: string,
  ) {
    super(larder.app);
    this.setTitle(title);
    this.titleEl.id = `larder-dialog-${larder.overlays.size}`;
    this.modalEl.addClass("larder-dialog");
    this.modalEl.setAttrs({ role: "dialog", "aria-modal": "true", "aria-labelledby": this.titleEl.id });
  }

  protected abstract start(): void | Promise<void>;

  override open(): void {
    this.returnFocus = keepFocus(activeDocument);
    super.open();
  }

  override close(): void {
    super.close();
    this.returnFocus?.();
  }

  override onOpen(): void {
    this.larder.overlays.add(this);
    this.attempt(() => {
      if (this.writes) this.larder.store.requireSound();
      return this.start();
    });
  }

  override onClose(): void {
    this.larder.overlays.delete(this);
    this.running?.abort();
    this.contentEl.empty();
  }

  protected get isShowing(): boolean {
    return this.larder.overlays.has(this);
  }

  protected attempt(work: () => void | Promise<void>): void {
    this.larder.whenReady(async () => {
      try {
        await work();
      } catch (error) {
        this.finish(reasonOf(error));
      }
    });
  }

  /** Clears the dialog for its next page. */
  protected page(): { body: HTMLElement; buttons: HTMLElement } {
    this.contentEl.empty();
    return {
      body: this.contentEl.createDiv("larder-dialog-body"),
      buttons: this.contentEl.createDiv("modal-button-container"),
    };
  }

  /** Shows progress, with Cancel, while work runs. */
  protected busy<T>(label: string, work: (task: Task & { signal: AbortSignal }) => Promise<T>): Promise<T> {
    const running = (this.running = new AbortController());
    if (!this.isShowing) running.abort();
    const { body, buttons } = this.page();
    button(buttons, "Cancel", () => running.abort()).focus();
    return work({ signal: running.signal, onProgress: progressBar(body, label) });
  }

  /** The last page. When the dialog was closed meanwhile, the message is a notice instead. */
  protected finish(
    message: string,
    skipped: readonly Skipped[] = [],
  ): { body: HTMLElement; buttons: HTMLElement } {
    if (!this.isShowing)
      this.larder.warn(
        [message, ...skipped.slice(0, 5).map(({ path, reason }) => `${path}: ${reason}`)].join("\n"),
      );
    const { body, buttons } = this.page();
    body.createEl("p", { text: message, attr: { role: "status" } });
    listSkipped(body, skipped);
    button(buttons, "Close", () => this.close(), { cls: "mod-cta" }).focus();
    return { body, buttons };
  }
}

export function listSkipped(parent: HTMLElement, skipped: readonly Skipped[], title = "Left alone"): void {
  if (skipped.length === 0) return;
  heading(parent, `${title} (${skipped.length})`);
  new PagedList().draw(parent, skipped, (el, { path, reason }) => {
    el.createDiv({ cls: "larder-name", text: path });
    hint(el, withProperties(reason));
  });
}
