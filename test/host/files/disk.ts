import type * as Obsidian from "obsidian";
import { Events } from "../base/events";
import { parentOf } from "./paths";

export type Content = string | Uint8Array;

interface Entry extends Obsidian.Stat {
  path: string;
  bytes: Uint8Array;
}

const missing = (path: string) => new Error(`ENOENT: no such file or directory, '${path}'`);

/**
 * The bytes under a vault; they outlive a restart. Case is ignored, as on macOS and Windows.
 * A test that changes the disk directly plays another program, such as a sync client.
 * Events: `written` (path), `removed` (path), `moved` (path, old path).
 */
export class Disk extends Events {
  /** The path of each read and write made through the adapter, in order. */
  readonly reads: string[] = [];
  readonly writes: string[] = [];
  /** Run before each of those: throw to make it fail, or change the disk to stage a race. */
  beforeRead?: (path: string) => void;
  beforeWrite?: (path: string) => void;

  readonly #entries = new Map<string, Entry>();
  #clock = 0;

  constructor(files: Record<string, Content> = {}) {
    super();
    this.#set("/", "folder");
    for (const [path, content] of Object.entries(files)) {
      if (path.endsWith("/")) this.mkdir(path.slice(0, -1));
      else this.put(path, content);
    }
  }

  entry(path: string): Entry | undefined {
    return this.#entries.get(path.toLowerCase());
  }

  /** Everything below a folder, parents before their children. */
  below(folder: string): Entry[] {
    const prefix = folder === "/" ? "" : `${folder.toLowerCase()}/`;
    return [...this.#entries]
      .filter(([key]) => key !== "/" && key.startsWith(prefix))
      .map(([, entry]) => entry);
  }

  bytes(path: string): Uint8Array {
    const entry = this.entry(path);
    if (entry?.type !== "file") throw missing(path);
    return entry.bytes;
  }

  /** Bytes that are not UTF-8 become U+FFFD, as in Obsidian. */
  text(path: string, keepBom = false): string {
    return new TextDecoder("utf-8", { ignoreBOM: keepBom }).decode(this.bytes(path));
  }

  /** Writes a file, and makes its folders first. */
  put(path: string, content: Content): void {
    this.mkdir(parentOf(path));
    this.write(path, content);
  }

  write(path: string, content: Content): void {
    if (this.entry(path)?.type === "folder") throw new Error(`EISDIR: is a directory, '${path}'`);
    this.#requireParent(path);
    this.#set(
      path,
      "file",
      new Uint8Array(typeof content === "string" ? new TextEncoder().encode(content) : content),
    );
  }

  mkdir(path: string): void {
    if (this.entry(path)?.type === "folder") return;
    if (this.entry(path)) throw new Error(`EEXIST: file already exists, '${path}'`);
    this.mkdir(parentOf(path));
    this.#set(path, "folder");
  }

  remove(path: string): void {
    for (const entry of this.#tree(path).reverse()) {
      this.#entries.delete(entry.path.toLowerCase());
      this.trigger("removed", entry.path);
    }
  }

  move(from: string, to: string): void {
    const tree = this.#tree(from);
    if (this.entry(to) && this.entry(to) !== tree[0]) throw new Error("Destination file already exists!");
    this.#requireParent(to);
    for (const entry of tree) {
      const old = entry.path;
      this.#entries.delete(old.toLowerCase());
      entry.path = to + old.slice(from.length);
      this.#entries.set(entry.path.toLowerCase(), entry);
      this.trigger("moved", entry.path, old);
    }
  }

  #tree(path: string): Entry[] {
    const entry = this.entry(path);
    if (!entry) throw missing(path);
    return entry.type === "folder" ? [entry, ...this.below(path)] : [entry];
  }

  #requireParent(path: string): void {
    if (this.entry(parentOf(path))?.type !== "folder") throw missing(path);
  }

  #set(wanted: string, type: Entry["type"], bytes = new Uint8Array()): void {
    const mtime = (this.#clock = Math.max(this.#clock + 1, Date.now()));
    const { path, ctime } = this.entry(wanted) ?? { path: wanted, ctime: mtime };
    this.#entries.set(path.toLowerCase(), { path, type, bytes, ctime, mtime, size: bytes.length });
    this.trigger("written", path);
  }
}
