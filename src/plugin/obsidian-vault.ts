import { type App, normalizePath, type Plugin, type TFile, TFolder } from "obsidian";
import { plainCause, withPlainErrors } from "../actions/causes";
import { decode, type Encoding, encodingRefusal } from "../base/encoding";
import { folderOf } from "../base/paths";
import type { Listing } from "../cookbook/catalogue";
import type { Store, Vault } from "../library/vault";
import { unsavedViews } from "./editors";
import { storeOf } from "./plugin-folder";

const BOM = "\ufeff";
const SAVE_ATTEMPTS = 3;

/** Thrown out of `Vault.process` so that nothing is written. */
class NoWrite extends Error {}

function withoutBom(text: string): string {
  return text.startsWith(BOM) ? text.slice(1) : text;
}

export class ObsidianVault implements Vault {
  readonly store: Store;
  private readonly app: App;

  constructor(
    plugin: Plugin,
    /** Throws while nothing may be written. */
    private readonly requireWritable: () => void,
  ) {
    this.app = plugin.app;
    this.store = storeOf(plugin);
  }

  list(): Promise<Listing> {
    const listing = { files: [] as string[], folders: [] as string[] };
    for (const file of this.app.vault.getAllLoadedFiles()) {
      if (!(file instanceof TFolder)) listing.files.push(file.path);
      else if (!file.isRoot()) listing.folders.push(file.path);
    }
    return Promise.resolve(listing);
  }

  read(path: string): Promise<{ text: string; encoding: Encoding }> {
    return withPlainErrors(async () => {
      const file = this.file(path);
      const text = await this.app.vault.cachedRead(file);
      // Obsidian reads every file as UTF-8, which leaves these marks in any other.
      if (!text.includes("\ufffd") && !text.includes("\0"))
        return { text: withoutBom(text), encoding: "UTF-8" };
      return decode(await this.bytes(path));
    });
  }

  bytes(path: string): Promise<Uint8Array> {
    return withPlainErrors(async () => new Uint8Array(await this.app.vault.readBinary(this.file(path))));
  }

  modified(path: string): Promise<number> {
    return withPlainErrors(() => this.file(path).stat.mtime);
  }

  update(path: string, change: (text: string) => string): Promise<void> {
    return withPlainErrors(async () => {
      this.requireWritable();
      const file = this.file(path);
      const { encoding, bom } = decode(await this.bytes(path));
      const refusal = encodingRefusal(encoding);
      if (refusal) throw new Error(refusal);
      for (let attempt = 1; ; attempt++) {
        let unsaved: ReturnType<typeof unsavedViews> = [];
        let writing: { old: string; next: string } | undefined;
        try {
          await this.app.vault.process(file, (data) => {
            const text = withoutBom(data);
            // That Obsidian merges a write with unsaved typing is unconfirmed, so the typing is saved first.
            if (attempt < SAVE_ATTEMPTS) unsaved = unsavedViews(this.app, path, text);
            const next = unsaved.length > 0 ? text : change(text);
            if (next === text) throw new NoWrite();
            writing = { old: bom ? BOM + text : text, next };
            return bom ? BOM + next : next;
          });
        } catch (error) {
          if (writing) await this.restoreIfCut(file, writing.old, writing.next);
          if (!(error instanceof NoWrite)) throw error;
        }
        if (unsaved.length === 0) return;
        for (const view of unsaved) await view.save();
      }
    });
  }

  create(path: string, content: string | Uint8Array): Promise<void> {
    return withPlainErrors(async () => {
      this.requireWritable();
      await this.ensureFolder(folderOf(path));
      const { vault } = this.app;
      await (typeof content === "string"
        ? vault.create(normalizePath(path), content)
        : vault.createBinary(normalizePath(path), new Uint8Array(content).buffer));
    });
  }

  discard(path: string): Promise<void> {
    return withPlainErrors(() => this.app.fileManager.trashFile(this.file(path)));
  }

  discardIfEmpty(path: string): Promise<void> {
    return withPlainErrors(async () => {
      const folder = this.app.vault.getFolderByPath(path);
      // Obsidian does not list hidden files among a folder's children.
      const listed = folder && (await this.app.vault.adapter.list(path));
      if (listed && listed.files.length + listed.folders.length === 0)
        await this.app.fileManager.trashFile(folder);
    });
  }

  pause(): Promise<void> {
    return new Promise((resolve) => {
      // Unlike a timer, this lets all other work go first and does not idle for 4 ms. iOS does not have it.
      if (typeof window.scheduler === "undefined") window.setTimeout(resolve, 0);
      else void window.scheduler.postTask(resolve, { priority: "background" });
    });
  }

  /** A write that fills the disk may leave only its start. The old text fitted before, so it goes back. */
  private async restoreIfCut(file: TFile, old: string, next: string): Promise<void> {
    const { vault } = this.app;
    const left = await vault.read(file).then(withoutBom, () => null);
    if (left === null || left === withoutBom(old) || left === next) return;
    const isCutShort = next.startsWith(left.replace(/\ufffd$/, ""));
    if (!isCutShort) return;
    await vault.modify(file, old).catch((error: unknown) => {
      throw new Error(`It was cut short: ${plainCause(error)} Restore it with Obsidian's File recovery.`, {
        cause: error,
      });
    });
  }

  private async ensureFolder(path: string): Promise<void> {
    const { vault } = this.app;
    const folder = normalizePath(path);
    // The folder may be there in other letter case.
    if (path && !vault.getFolderByPath(folder) && !(await vault.adapter.exists(folder)))
      await vault.createFolder(folder);
  }

  private file(path: string): TFile {
    const file = this.app.vault.getFileByPath(path);
    if (!file) throw new Error("The file no longer exists.");
    return file;
  }
}
