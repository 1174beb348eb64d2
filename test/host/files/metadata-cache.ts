import type * as Obsidian from "obsidian";
import { Events } from "../base/events";
import type { Like } from "../base/like";
import type { Disk } from "./disk";
import { frontmatterOf } from "./frontmatter";
import { nameOf, parentOf } from "./paths";
import { TFile, type TAbstractFile, type Vault } from "./vault";

const INDEXING_DELAY = 10;

function joined(folder: string, relative: string): string {
  const parts = folder.split("/").filter(Boolean);
  for (const part of relative.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

export class MetadataCache extends Events implements Like<Obsidian.MetadataCache, MetadataCache> {
  readonly #vault: Vault;
  readonly #disk: Disk;
  readonly #caches = new Map<TAbstractFile, Obsidian.CachedMetadata>();
  readonly #stale = new Set<TFile>();
  #byName?: Map<string, TFile[]>;

  constructor(vault: Vault, disk: Disk) {
    super();
    this.#vault = vault;
    this.#disk = disk;
    for (const event of ["create", "rename", "delete"]) vault.on(event, () => (this.#byName = undefined));
    vault.on("delete", (file: TAbstractFile) => {
      if (file instanceof TFile) this.trigger("deleted", file, this.#caches.get(file) ?? null);
      this.#caches.delete(file);
    });
  }

  /** Called after the vault's scan: the notes found then count as indexed already. */
  watch(): void {
    for (const file of this.#vault.getMarkdownFiles()) this.#index(file);
    for (const event of ["create", "modify"])
      this.#vault.on(event, (file: TAbstractFile) => this.#queue(file));
  }

  /** Lags behind a write until `changed` has fired. Holds `frontmatter` only. */
  getFileCache(file: TFile): Obsidian.CachedMetadata | null {
    return this.#caches.get(file) ?? null;
  }

  getCache(path: string): Obsidian.CachedMetadata | null {
    const file = this.#vault.getFileByPath(path);
    return file && this.getFileCache(file);
  }

  getFirstLinkpathDest(linkpath: string, sourcePath: string): TFile | null {
    if (linkpath === "") return this.#vault.getFileByPath(sourcePath);
    const link = linkpath.toLowerCase();
    const folder = parentOf(sourcePath).toLowerCase();
    return this.#resolve(link, folder) ?? this.#resolve(`${link}.md`, folder) ?? null;
  }

  fileToLinktext(file: TFile, _sourcePath: string, omitMdExtension = true): string {
    const text = this.#named(file.name.toLowerCase()).length > 1 ? file.path : file.name;
    return omitMdExtension ? text.replace(/\.md$/, "") : text;
  }

  #resolve(link: string, folder: string): TFile | undefined {
    const named = this.#named(nameOf(link));
    const at = (path: string) => named.find((file) => file.path.toLowerCase() === path);
    if (/^\.\.?\//.test(link)) return at(joined(folder, link));
    if (link.startsWith("/")) return at(link.slice(1));
    const endings = named.filter((file) => file.path.toLowerCase().endsWith(`/${link}`));
    return at(link) ?? at(joined(folder, link)) ?? endings.sort((a, b) => a.path.length - b.path.length)[0];
  }

  #named(name: string): TFile[] {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const file of this.#vault.getFiles()) {
        const key = file.name.toLowerCase();
        this.#byName.set(key, [...(this.#byName.get(key) ?? []), file]);
      }
    }
    return this.#byName.get(name) ?? [];
  }

  #queue(file: TAbstractFile): void {
    if (!(file instanceof TFile) || file.extension !== "md") return;
    if (this.#stale.size === 0) window.setTimeout(() => this.#flush(), INDEXING_DELAY);
    this.#stale.add(file);
  }

  #flush(): void {
    const files = [...this.#stale];
    this.#stale.clear();
    for (const file of files) {
      if (this.#vault.getFileByPath(file.path) === file) this.trigger("changed", file, ...this.#index(file));
    }
    this.trigger("resolved");
  }

  #index(file: TFile): [string, Obsidian.CachedMetadata] {
    const text = this.#disk.text(file.path);
    // Parsed on demand, so that the host adds little to a measurement on a large vault.
    const cache = {
      get frontmatter() {
        return frontmatterOf(text);
      },
    };
    this.#caches.set(file, cache);
    return [text, cache];
  }
}
