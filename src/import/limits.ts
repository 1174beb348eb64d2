import { Failure } from "./failure";

const MB = 1_000_000;

export const IMPORT_LIMITS = {
  pageBytes: 20 * MB,
  pictureBytes: 15 * MB,
  /** A file or an archive, as it is on disk. */
  fileBytes: 500 * MB,
  /** One file within an archive, and all of them, unpacked. */
  entryBytes: 50 * MB,
  unpackedBytes: 1000 * MB,
  entries: 50_000,
  /** Plain text, which is read as one recipe. */
  characters: 100_000,
  /** One recipe's ingredients, and its steps. */
  lines: 500,
  requestMs: 30_000,
  /** A longer `Retry-After` ends as "rate limited". */
  longestWaitMs: 120_000,
  retries: 3,
} as const;

/** Refuses a file by its size, before it is read. */
export function requireFileSize(bytes: number): void {
  if (bytes > IMPORT_LIMITS.fileBytes)
    throw new Failure("too_large", `It is over ${IMPORT_LIMITS.fileBytes / MB} MB.`);
}
