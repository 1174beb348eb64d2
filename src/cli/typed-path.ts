// Paths as people and scripts type them: with Windows' backslashes, or with accents composed otherwise than on disk.
import fs from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { cleanPath } from "../base/paths";

export function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    // Whoever uses the path reports what is wrong with it.
    return [];
  }
}

function spelledOnDisk(path: string): string {
  if (fs.existsSync(path) || dirname(path) === path) return path;
  const folder = spelledOnDisk(dirname(path));
  const name = basename(path);
  const alike = namesIn(folder).filter((other) => cleanPath(other) === cleanPath(name));
  return join(folder, alike.includes(name) ? name : (alike[0] ?? name));
}

/** The path that was meant, from a folder or the current one. As far as it exists, it is spelled as on disk. */
export function meantPath(typed: string, from?: string): string {
  const place = (path: string): string => (from === undefined || isAbsolute(path) ? path : join(from, path));
  // Outside Windows, a name may really hold a backslash.
  return fs.existsSync(place(typed)) ? place(typed) : spelledOnDisk(place(withSlashes(typed)));
}

/** A path on disk as a path in the vault. */
export function vaultPath(root: string, file: string): string {
  return relative(root, file).split(sep).join("/");
}

/** An absolute path or pattern without the vault's own path, which it may spell through a link. Any other is left as it is. */
export function withoutRoot(root: string, path: string): string {
  if (!isAbsolute(path)) return path;
  for (const { index } of path.matchAll(/\//g)) {
    const folder = spelledOnDisk(path.slice(0, index + 1));
    if (!fs.existsSync(folder)) break;
    if (cleanPath(fs.realpathSync(folder)) === cleanPath(root)) return path.slice(index + 1);
  }
  return path;
}
