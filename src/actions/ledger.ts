import * as z from "zod/mini";
import { fingerprint } from "../base/fingerprint";

const VERSION = 1;

/** Whether an export may have a file there: inside its folder, and neither a note nor hidden, but for a host's own files. */
export function isOutputPath(path: string): boolean {
  return (
    /^\.(?:nojekyll|htaccess)$/.test(path) ||
    (!/[\\:\0]|\.md$/i.test(path) && path.split("/").every((part) => part && !part.startsWith(".")))
  );
}

const schema = z.object({
  version: z.literal(VERSION),
  /** Each path with the mark of its content: two while it is being replaced. */
  files: z.array(z.tuple([z.string().check(z.refine(isOutputPath)), z.array(z.string())])),
  slugs: z.record(z.string(), z.string()),
});

/** What earlier exports wrote into a folder. Every other file there, and one that has changed since, is someone else's. */
export type Ledger = z.infer<typeof schema>;

/** Tells a file's contents apart, but for the line endings that git changes. */
export function markOf(bytes: Uint8Array): string {
  return fingerprint(new TextDecoder().decode(bytes).replaceAll("\r", ""));
}

/** `bytes` is null where there is no ledger yet. */
export function parseLedger(bytes: Uint8Array | null, name: string): Ledger {
  if (!bytes) return { version: VERSION, files: [], slugs: {} };
  try {
    return z.parse(schema, JSON.parse(new TextDecoder().decode(bytes)));
  } catch (error) {
    throw new Error(
      `${name} is damaged or from a newer Larder, so Larder cannot tell which files there are its own. Export into an empty folder.`,
      { cause: error },
    );
  }
}
