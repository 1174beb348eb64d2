import type * as Obsidian from "obsidian";
import type { App } from "../app";
import { Component } from "../base/component";
import type { Like } from "../base/like";
import type { TFile } from "../files/vault";
import { iconButton } from "../ui/icons";
import type { Scope } from "../ui/keymap";
import type { WorkspaceLeaf } from "./leaf";

export abstract class View extends Component implements Like<Obsidian.View, View> {
  app: App;
  icon = "file";
  navigation = false;
  scope: Scope | null = null;
  // Asked before a subclass has set its own fields, as in the app.
  containerEl: HTMLElement = createDiv({
    cls: "workspace-leaf-content",
    attr: { "data-type": this.getViewType() },
  });

  constructor(public leaf: WorkspaceLeaf) {
    super();
    this.app = leaf.app;
  }

  abstract getViewType(): string;
  abstract getDisplayText(): string;

  async onOpen(): Promise<void> {}

  async onClose(): Promise<void> {}

  getIcon(): string {
    return this.icon;
  }

  getState(): Record<string, unknown> {
    return {};
  }

  async setState(_state: unknown, _result: Obsidian.ViewStateResult): Promise<void> {}

  setEphemeralState(_state: unknown): void {}
}

export abstract class ItemView extends View implements Like<Obsidian.ItemView, ItemView> {
  readonly #actionsEl = this.containerEl.createDiv("view-header").createDiv("view-actions");
  contentEl = this.containerEl.createDiv("view-content");

  addAction(icon: string, title: string, callback: (event: MouseEvent) => unknown): HTMLElement {
    const el = iconButton(this.#actionsEl, "view-action", icon, title);
    el.addEventListener("click", callback);
    return el;
  }
}

export abstract class FileView extends ItemView implements Like<Obsidian.FileView, FileView> {
  file: TFile | null = null;
  override navigation = true;

  getDisplayText(): string {
    return this.file?.basename ?? "No file";
  }
}

/** An empty tab, or the stand-in for a view that is deferred or whose plugin is off. */
export class Placeholder extends View {
  constructor(
    leaf: WorkspaceLeaf,
    private saved: Obsidian.ViewState = { type: "empty" },
  ) {
    super(leaf);
    this.navigation = saved.type === "empty";
  }

  // `saved` is not set yet when the base class asks.
  getViewType(): string {
    return this.saved?.type ?? "empty";
  }

  getDisplayText(): string {
    return this.saved.type;
  }

  override getState(): Record<string, unknown> {
    return this.saved.state ?? {};
  }
}
