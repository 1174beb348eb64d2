import type * as Obsidian from "obsidian";
import type { App } from "../app";
import { guarded } from "../base/errors";
import { Events } from "../base/events";
import type { Like } from "../base/like";
import type { TFile } from "../files/vault";
import { Placeholder, type View } from "./view";

/** The main area or a sidebar: a group of tabs, one of them in front. */
export class Split implements Like<Obsidian.WorkspaceSidedock, Split> {
  front: WorkspaceLeaf | null = null;

  constructor(readonly el: HTMLElement) {}

  get collapsed(): boolean {
    return this.el.hasClass("is-sidedock-collapsed");
  }

  collapse(): void {
    this.el.addClass("is-sidedock-collapsed");
  }

  expand(): void {
    this.el.removeClass("is-sidedock-collapsed");
  }

  bringToFront(leaf: WorkspaceLeaf): void {
    this.front?.containerEl.hide();
    this.front = leaf;
    leaf.containerEl.show();
  }
}

export class WorkspaceLeaf extends Events implements Like<Obsidian.WorkspaceLeaf, WorkspaceLeaf> {
  readonly containerEl = createDiv("workspace-leaf");
  view: View;

  constructor(
    readonly app: App,
    readonly split: Split,
  ) {
    super();
    split.el.append(this.containerEl);
    this.containerEl.hide();
    this.view = new Placeholder(this);
    // A click in a sidebar makes its leaf the active one, and the note's editor is then no longer active.
    this.containerEl.addEventListener("mousedown", () => app.workspace.setActiveLeaf(this), true);
  }

  get isDeferred(): boolean {
    return this.view instanceof Placeholder && this.app.viewCreators.has(this.view.getViewType());
  }

  getRoot(): Split {
    return this.split;
  }

  getViewState(): Obsidian.ViewState {
    return { type: this.view.getViewType(), state: this.view.getState() };
  }

  async setViewState({ type, state = {}, active }: Obsidian.ViewState, eState?: unknown): Promise<void> {
    const create = this.app.viewCreators.get(type);
    if (!create) this.defer({ type, state });
    else if (this.view instanceof Placeholder || this.view.getViewType() !== type)
      await this.#open(create(this));
    await this.view.setState(state, { history: false });
    if (active) this.app.workspace.setActiveLeaf(this, { focus: true });
    if (eState) this.view.setEphemeralState(eState);
    this.app.workspace.announce();
    this.app.workspace.trigger("layout-change");
  }

  openFile(file: TFile, { state, eState, active }: Obsidian.OpenViewState = {}): Promise<void> {
    const type = file.extension === "md" ? "markdown" : file.extension;
    active ??= this === this.app.workspace.activeLeaf;
    return this.setViewState({ type, state: { ...state, file: file.path }, active }, eState);
  }

  async loadIfDeferred(): Promise<void> {
    if (this.isDeferred) await this.setViewState(this.getViewState());
  }

  setEphemeralState(state: unknown): void {
    this.view.setEphemeralState(state);
  }

  /** Closes the view and keeps only its state, until the leaf is revealed. */
  defer(state = this.getViewState()): void {
    guarded(() => this.#open(new Placeholder(this, state)));
  }

  detach(): void {
    this.defer({ type: "empty" });
    this.containerEl.detach();
    this.app.workspace.forget(this);
  }

  async #open(view: View): Promise<void> {
    const old = this.view;
    this.view = view;
    old.containerEl.detach();
    old.unload();
    guarded(() => old.onClose());
    this.containerEl.append(view.containerEl);
    await view.load();
    await view.onOpen();
  }
}
