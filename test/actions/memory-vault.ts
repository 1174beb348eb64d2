import { Library } from "../../src/library/library";
import type { Store, Vault } from "../../src/library/vault";
import type { Listing } from "../../src/cookbook/catalogue";
import { type Encoding, encodingRefusal } from "../../src/base/encoding";
import { DEFAULT_OPTIONS, type Options } from "../../src/recipe/options";
import { listingOf } from "../cookbook/fixtures";

export type Operation = "read" | "update" | "create" | `store.${keyof Store}`;
type Hook = (path: string) => void | Promise<void>;

/** A vault held in maps. It records each operation, and any of them can be made to fail or wait. */
export class MemoryVault implements Vault {
  readonly files: Map<string, string>;
  /** Larder's own files. */
  readonly stored = new Map<string, string>();
  readonly encodings = new Map<string, Encoding>();
  /** The notes that were read, and those whose bytes were written, in order. */
  reads: string[] = [];
  writes: string[] = [];
  private hooks: { operation: Operation; hook: Hook }[] = [];

  readonly store: Store = {
    list: async (folder) => {
      await this.enter("store.list", folder);
      const inside = [...this.stored.keys()].filter((path) => path.startsWith(`${folder}/`));
      return inside.map((path) => path.slice(folder.length + 1));
    },
    read: async (path) => {
      await this.enter("store.read", path);
      return existing(this.stored, path);
    },
    write: async (path, text) => {
      await this.enter("store.write", path);
      this.stored.set(path, text);
    },
    remove: async (path) => {
      await this.enter("store.remove", path);
      this.stored.delete(path);
    },
  };

  constructor(files: Record<string, string> = {}) {
    this.files = new Map(Object.entries(files));
  }

  /** Runs a hook as each such operation starts. The operation waits for it, and fails if it throws. */
  on(operation: Operation, hook: Hook): void {
    this.hooks.push({ operation, hook });
  }

  /** Makes an operation fail, on one path or on all. */
  fail(operation: Operation, cause: string, only?: string): void {
    this.on(operation, (path) => {
      if (only === undefined || path === only) throw new Error(cause);
    });
  }

  /** Takes every hook and fault away. */
  mend(): void {
    this.hooks = [];
  }

  text(path: string): string {
    return existing(this.files, path);
  }

  snapshot(): Record<string, string> {
    return Object.fromEntries(this.files);
  }

  list(): Promise<Listing> {
    return Promise.resolve(listingOf([...this.files.keys()].filter((path) => !/(?:^|\/)\./.test(path))));
  }

  async read(path: string): Promise<{ text: string; encoding: Encoding }> {
    // Taken first, so that a read which is held up hands over an old text.
    const text = this.files.get(path);
    this.reads.push(path);
    await this.enter("read", path);
    return { text: text ?? this.text(path), encoding: this.encodings.get(path) ?? "UTF-8" };
  }

  async update(path: string, change: (text: string) => string): Promise<void> {
    await this.enter("update", path);
    const text = this.text(path);
    const refusal = encodingRefusal(this.encodings.get(path) ?? "UTF-8");
    if (refusal) throw new Error(refusal);
    const next = change(text);
    if (next !== text) this.write(path, next);
  }

  /** One character a byte. */
  async bytes(path: string): Promise<Uint8Array> {
    return Buffer.from((await this.read(path)).text, "latin1");
  }

  modified(): Promise<number> {
    return Promise.resolve(Date.UTC(2026, 0, 2));
  }

  async create(path: string, content: string | Uint8Array): Promise<void> {
    const text = typeof content === "string" ? content : Buffer.from(content).toString("latin1");
    await this.enter("create", path);
    if (this.files.has(path)) throw new Error("A file of that name exists already.");
    this.write(path, text);
  }

  discard(path: string): Promise<void> {
    this.files.delete(path);
    return Promise.resolve();
  }

  /** It has no folders but those of its files. */
  discardIfEmpty(): Promise<void> {
    return Promise.resolve();
  }

  pause(): Promise<void> {
    return Promise.resolve();
  }

  private write(path: string, text: string): void {
    this.files.set(path, text);
    this.writes.push(path);
  }

  private async enter(operation: Operation, path: string): Promise<void> {
    for (const each of this.hooks) if (each.operation === operation) await each.hook(path);
  }
}

function existing(files: ReadonlyMap<string, string>, path: string): string {
  const text = files.get(path);
  if (text === undefined) throw new Error("The file no longer exists.");
  return text;
}

/** A library that has listed a vault and read nothing. Passing the same vault again is a restart. */
export async function openLibrary(
  source: MemoryVault | Record<string, string>,
  options: Partial<Options> = {},
): Promise<{ vault: MemoryVault; library: Library }> {
  const vault = source instanceof MemoryVault ? source : new MemoryVault(source);
  const library = new Library(vault, { ...DEFAULT_OPTIONS, ...options });
  await library.reset();
  return { vault, library };
}
