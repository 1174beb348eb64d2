import * as z from "zod/mini";
import type { OutputFile } from "../export/cookbook";
import { reasonOf } from "../recipe/result";
import { forEach, type Skipped, type Task } from "./task";
import type { Vault } from "./vault";

export const LEDGER_VERSION = 1;

/** The folder that an export goes into. Paths are relative to it, and a failure gives its cause in plain words. */
export interface OutputFolder {
  /** Null where there is no such file. */
  read(path: string): Promise<Uint8Array | null>;
  /** Creates folders where needed. */
  write(path: string, bytes: Uint8Array): Promise<void>;
  /** Also removes the folders that this leaves empty. */
  remove(path: string): Promise<void>;
}

const ownPath = z
  .string()
  .check(
    z.refine((path) => !/[\\:]/.test(path) && path.split("/").every((part) => part && !part.startsWith("."))),
  );
const schema = z.object({
  version: z.literal(LEDGER_VERSION),
  files: z.array(ownPath),
  slugs: z.record(z.string(), z.string()),
});

/** What earlier exports wrote into a folder. Every other file there is someone else's. */
export type Ledger = z.infer<typeof schema>;

export interface Written {
  /** Without those that were current. */
  readonly written: readonly string[];
  readonly removed: readonly string[];
  readonly skipped: readonly Skipped[];
  readonly cancelled: boolean;
}

function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

export async function readLedger(folder: OutputFolder, name: string): Promise<Ledger> {
  const bytes = await folder.read(name);
  if (!bytes) return { version: LEDGER_VERSION, files: [], slugs: {} };
  try {
    return z.parse(schema, JSON.parse(new TextDecoder().decode(bytes)));
  } catch (error) {
    throw new Error(
      `${name} is damaged or from a newer Larder, so Larder cannot tell which files there are its own. Export into an empty folder.`,
      { cause: error },
    );
  }
}

/** Writes an export, and removes what an earlier one wrote and this one does not. It replaces no file of anyone else's. */
export async function writeOutput(
  vault: Vault,
  folder: OutputFolder,
  name: string,
  files: readonly OutputFile[],
  ledger: Ledger,
  task: Task,
): Promise<Written> {
  const own = new Set(ledger.files);
  const outcome = { written: [] as string[], removed: [] as string[], skipped: [] as Skipped[] };
  const record = (): Promise<void> =>
    folder.write(name, bytesOf(JSON.stringify({ ...ledger, files: [...own].sort() })));
  const each = <T extends { path: string }>(
    items: readonly T[],
    work: (item: T) => Promise<void>,
  ): Promise<boolean> =>
    forEach(vault, items, task, (item) =>
      work(item).catch(
        (error: unknown) => void outcome.skipped.push({ path: item.path, reason: reasonOf(error) }),
      ),
    );

  const wanted = new Set(files.map(({ path }) => path));
  // First what may have become private, since the rest can fail or be cancelled.
  const cleared = await each(
    ledger.files.filter((path) => !wanted.has(path)).map((path) => ({ path })),
    async ({ path }) => {
      await folder.remove(path);
      own.delete(path);
      outcome.removed.push(path);
    },
  );
  const claimed =
    cleared &&
    (await each(
      files.filter(({ path }) => !own.has(path)),
      async ({ path, content }) => {
        const old = await folder.read(path);
        if (old && !sameBytes(old, bytesOf(await content())))
          throw new Error("A file that Larder did not write is there already. Move it, and export again.");
        own.add(path);
      },
    ));
  // Before the files, so that an export that is cut off still knows them as its own.
  await record();
  const finished =
    claimed &&
    (await each(
      files.filter(({ path }) => own.has(path)),
      async ({ path, content }) => {
        const [old, bytes] = [await folder.read(path), bytesOf(await content())];
        if (old && sameBytes(old, bytes)) return;
        await folder.write(path, bytes);
        outcome.written.push(path);
      },
    ));
  return { ...outcome, cancelled: !finished };
}
