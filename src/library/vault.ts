import type { Encoding } from "../base/encoding";
import { reasonOf } from "../base/result";
import type { Listing } from "../cookbook/catalogue";

/** Larder's own files, kept in its plugin folder. Both faces use the same ones. */
export interface Store {
  /** The names of the files in a subfolder; none when it does not exist. */
  list(folder: string): Promise<string[]>;
  read(path: string): Promise<string>;
  /** Creates the subfolder where needed. */
  write(path: string, text: string): Promise<void>;
  remove(path: string): Promise<void>;
}

/**
 * All that an action needs of a vault. Paths are relative to it, with `/`. Texts have no byte-order
 * mark, and a file that had one keeps it. A failure is an `Error` whose message gives the cause in
 * plain words; the action adds the note's name.
 */
export interface Vault {
  /** Without hidden files and folders. Reads no note. */
  list(): Promise<Listing>;
  read(path: string): Promise<{ readonly text: string; readonly encoding: Encoding }>;
  bytes(path: string): Promise<Uint8Array>;
  /** In milliseconds since 1970. */
  modified(path: string): Promise<number>;
  /**
   * Replaces a note's text in one step, so that it is either old or new. `change` gets the text as it is
   * now, and may throw to refuse. An unchanged text is not written, and a note that is not UTF-8 is refused.
   */
  update(path: string, change: (text: string) => string): Promise<void>;
  /** Creates folders where needed, and refuses when the file exists. */
  create(path: string, content: string | Uint8Array): Promise<void>;
  /** Takes back a file that `create` made. */
  discard(path: string): Promise<void>;
  discardIfEmpty(folder: string): Promise<void>;
  /** Lets the interface, or a signal, have its turn. */
  pause(): Promise<void>;
  readonly store: Store;
}

/** What to say of a note that `Vault.read` refused. */
export function readFailure(error: unknown): string {
  return `The note cannot be read: ${reasonOf(error)}`;
}
