/** A vault path as Obsidian spells it: forward slashes, none at either end, composed accents. */
export function cleanPath(path: string): string {
  return path
    .replace(/[\u00a0\u202f]/g, " ")
    .normalize("NFC")
    .split(/[\\/]/)
    .filter((part) => part && part !== ".")
    .join("/");
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** The last part of a path. */
export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The file's name without `.md`. */
export function noteName(path: string): string {
  return baseName(path).replace(/\.md$/i, "").normalize("NFC");
}

export function isNotePath(path: string): boolean {
  return /\.md$/i.test(path);
}

/** A path that ends in `.md`, whether or not it was given with it. */
export function asNotePath(path: string): string {
  return path.replace(/(?:\.md)?$/i, ".md");
}

export function joinPath(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

/** A name that every system and every link can hold. Empty when nothing of it is left. */
export function safeName(name: string): string {
  const words = name
    .normalize("NFC")
    .replace(/[\p{Cc}/\\:*?"<>|#^[\]]|%%/gu, " ")
    .replace(/\s+/g, " ");
  // File systems count bytes, and a character may take four.
  let kept = [...words.replace(/^[. ]+/, "")].slice(0, 120);
  while (kept.length > 50 && new TextEncoder().encode(kept.join("")).length > 200) kept = kept.slice(0, -1);
  const safe = kept.join("").replace(/[. ]+$/, "");
  return safe.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "$1_");
}

/** An empty folder is the whole vault. */
export function isInFolder(path: string, folder: string): boolean {
  return !folder || path.startsWith(`${folder}/`);
}

/** The deepest folder that holds all of some notes; empty for the whole vault. */
export function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? "");
  for (const path of paths) while (!isInFolder(path, folder)) folder = folderOf(folder);
  return folder;
}
