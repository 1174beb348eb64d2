import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Where a path really leads, also when its end does not exist yet. */
export function realPath(path: string): string {
  if (fs.lstatSync(path, { throwIfNoEntry: false })) return fs.realpathSync(path);
  const parent = dirname(path);
  return parent === path ? path : join(realPath(parent), relative(parent, path));
}

/** Writes beside a file and then renames, so that the file is either old or new whenever the process stops. */
export function writeAtomically(path: string, content: string | Uint8Array, flush = true): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A rename would replace a read-only file without asking.
  if (old && (old.mode & 0o222) === 0) throw new Error("The file is read-only.");
  if (old) fs.accessSync(path, fs.constants.W_OK);
  else fs.mkdirSync(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.larder-${randomBytes(6).toString("hex")}.tmp`);
  try {
    fs.writeFileSync(temporary, content, { flag: "wx", flush });
    if (old) fs.chmodSync(temporary, old.mode);
    if (old && process.getuid?.() === 0) fs.chownSync(temporary, old.uid, old.gid);
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** A file's bytes, up to a limit. */
export function readAtMost(path: string, limit: number): Uint8Array {
  const file = fs.openSync(path, "r");
  try {
    if (fs.fstatSync(file).size <= limit) return fs.readFileSync(file);
    const bytes = new Uint8Array(limit);
    return bytes.subarray(0, fs.readSync(file, bytes));
  } finally {
    fs.closeSync(file);
  }
}

export async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
