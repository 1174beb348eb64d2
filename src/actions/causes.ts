import { reasonOf } from "../base/result";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "The file no longer exists.",
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied.",
  EROFS: "The disk is read-only.",
  ENOSPC: "The disk is full.",
  EDQUOT: "The disk is full.",
  EFBIG: "The file is larger than the system allows.",
  EBUSY: "Another program is using the file.",
  EISDIR: "A folder has that name.",
  ENOTDIR: "A file stands where a folder should be.",
  EEXIST: "A file of that name is in the way.",
  ENAMETOOLONG: "The name is too long.",
  ELOOP: "It is a symbolic link that leads in a circle.",
  EIO: "The disk reports an error.",
};

/** A file system's error in plain words. Node and desktop Obsidian both start the message with its code. */
export function plainCause(error: unknown): string {
  const message = reasonOf(error);
  return CAUSES[/^(E[A-Z]+)\b/.exec(message)?.[1] ?? ""] ?? message;
}

/** Runs file operations, and gives a failure its cause in plain words. */
export async function withPlainErrors<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new Error(plainCause(error), { cause: error });
  }
}

/** `withPlainErrors` for synchronous work. */
export function withPlainErrorsSync<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(plainCause(error), { cause: error });
  }
}
