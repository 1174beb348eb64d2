import { debounce } from "../../host/base/debounce";
import { TFile, TFolder, type TAbstractFile } from "../../host/files/vault";
import { setIcon } from "../../host/ui/icons";
import { Keymap } from "../../host/ui/keymap";
import { Menu } from "../../host/ui/menu";
import { ItemView } from "../../host/workspace/view";

/** More than this, and the quick switcher is the way to a note. */
const PER_FOLDER = 300;

const foldersFirst = (a: TAbstractFile, b: TAbstractFile) =>
  Number(b instanceof TFolder) - Number(a instanceof TFolder) || a.name.localeCompare(b.name);

export class FileExplorer extends ItemView {
  static readonly type = "file-explorer";
  override icon = "folder-closed";
  readonly #expanded = new Set<TAbstractFile>();

  getViewType(): string {
    return FileExplorer.type;
  }

  getDisplayText(): string {
    return "Files";
  }

  override onload(): void {
    const { vault, workspace } = this.app;
    const soon = debounce(() => this.#draw(), 50);
    for (const event of ["create", "rename", "delete"]) this.registerEvent(vault.on(event, soon));
    this.registerEvent(
      workspace.on("file-open", (file: TFile | null) => {
        for (let folder = file?.parent; folder; folder = folder.parent) this.#expanded.add(folder);
        this.#draw();
      }),
    );
    this.#draw();
  }

  #draw(): void {
    const focused = this.contentEl.querySelector(":focus")?.getAttr("data-path");
    const tree = createDiv("nav-files-container");
    this.#drawChildren(tree, this.app.vault.getRoot());
    this.contentEl.replaceChildren(tree);
    if (focused) tree.find(`[data-path="${CSS.escape(focused)}"]`)?.focus();
  }

  #drawChildren(parent: HTMLElement, { children }: TFolder): void {
    for (const file of [...children].sort(foldersFirst).slice(0, PER_FOLDER)) this.#drawItem(parent, file);
    if (children.length > PER_FOLDER)
      parent.createDiv({ cls: "tree-item-self", text: `${children.length - PER_FOLDER} more (Ctrl+O)` });
  }

  #drawItem(parent: HTMLElement, file: TAbstractFile): void {
    const { workspace } = this.app;
    const el = parent.createEl("button", {
      cls: "clickable-icon tree-item-self",
      attr: { "data-path": file.path },
    });
    el.createSpan({ text: file.name.replace(/\.md$/, "") });
    el.toggleClass("is-active", file === workspace.getActiveFile());
    el.oncontextmenu = (event) => this.#showMenu(event, file);
    if (file instanceof TFile && file.extension === "md")
      el.onclick = (event) => workspace.getLeaf(Keymap.isModEvent(event)).openFile(file, { active: true });
    if (!(file instanceof TFolder)) return;
    const open = this.#expanded.has(file);
    setIcon(el.createSpan({ cls: "collapse-icon", prepend: true }), open ? "chevron-down" : "chevron-right");
    el.setAttr("aria-expanded", open);
    el.onclick = () => {
      if (!this.#expanded.delete(file)) this.#expanded.add(file);
      this.#draw();
    };
    if (open) this.#drawChildren(parent.createDiv("tree-item-children"), file);
  }

  #showMenu(event: MouseEvent, file: TAbstractFile): void {
    const { fileManager, workspace } = this.app;
    event.preventDefault();
    const menu = new Menu();
    workspace.trigger("file-menu", menu, file, "file-explorer-context-menu");
    menu.addItem((item) =>
      item
        .setTitle("Delete")
        .setIcon("trash-2")
        .onClick(() => fileManager.trashFile(file)),
    );
    menu.showAtMouseEvent(event);
  }
}
