import { baseName, cleanPath, folderOf, isNotePath, joinPath } from "../base/paths";
import { remembered } from "../base/remember";
import { fold } from "../base/text";
import { addTo } from "../base/values";

function keyOf(path: string): string {
  return (/^[ -~]*$/.test(path) ? path : cleanPath(path)).toLowerCase();
}

const noteKey = remembered((name) => `${keyOf(name)}.md`);

/** What a file's name and every link that could reach it have in common. */
export function linkKey(pathOrTarget: string): string {
  return baseName(keyOf(pathOrTarget)).replace(/\.md$/, "");
}

function relative(folder: string, target: string): string | null {
  const parts = folder ? folder.split("/") : [];
  for (const part of target.split("/")) {
    if (part === ".." && parts.pop() === undefined) return null;
    if (part !== ".." && part !== "." && part) parts.push(part);
  }
  return parts.join("/");
}

/** A vault's files by name. It resolves links as Obsidian does, so that both faces agree. */
export class FileIndex {
  private readonly byName = new Map<string, string[]>();

  private byInitial: Map<string, string[]> | null = null;

  /** The notes whose name starts with a letter, whatever its case and accent. */
  startingWith(initial: string): readonly string[] {
    if (!this.byInitial) {
      this.byInitial = new Map();
      for (const [name, paths] of this.byName) {
        const key = fold(name.charAt(0));
        if (name.endsWith(".md")) for (const path of paths) addTo(this.byInitial, key, path);
      }
    }
    return this.byInitial.get(initial) ?? [];
  }

  has(path: string): boolean {
    return this.byName.get(baseName(keyOf(path)))?.includes(path) ?? false;
  }

  /** The file at a path, whatever its letter case. */
  find(path: string): string | null {
    const key = keyOf(path);
    return this.byName.get(baseName(key))?.find((other) => keyOf(other) === key) ?? null;
  }

  add(path: string): void {
    const name = baseName(keyOf(path));
    const paths = this.byName.get(name);
    if (paths?.includes(path)) return;
    this.byInitial = null;
    if (paths) paths.push(path);
    else this.byName.set(name, [path]);
  }

  remove(path: string): void {
    const name = baseName(keyOf(path));
    const rest = this.byName.get(name)?.filter((other) => other !== path) ?? [];
    this.byInitial = null;
    if (rest.length > 0) this.byName.set(name, rest);
    else this.byName.delete(name);
  }

  all(): string[] {
    const all: string[] = [];
    // Quicker than `flat`, which a vault of 50,000 files notices.
    for (const paths of this.byName.values()) for (const path of paths) all.push(path);
    return all;
  }

  notes(): string[] {
    return this.all().filter(isNotePath);
  }

  resolve(target: string, from: string): string | null {
    const [only, other] = target.includes("/") ? [] : (this.byName.get(noteKey(target)) ?? []);
    if (only && !other) return only;
    const anchored = /^(?:\.\.?)?\//.test(target);
    const full = anchored ? relative(target.startsWith("/") ? "" : folderOf(from), target) : target;
    if (full === null) return null;
    const key = keyOf(full);
    return this.pick(`${key}.md`, from, anchored) ?? this.pick(key, from, anchored);
  }

  /** The shortest link target that reaches a note from anywhere. */
  targetFor(path: string): string {
    const shared = (this.byName.get(baseName(keyOf(path)))?.length ?? 0) > 1;
    return (shared ? path : baseName(path)).replace(/\.md$/i, "").normalize("NFC");
  }

  private pick(key: string, from: string, exact: boolean): string | null {
    const named = this.byName.get(baseName(key));
    if (!named) return null;
    if (named.length === 1 && !exact && !key.includes("/")) return named[0] ?? null;
    const beside = joinPath(folderOf(keyOf(from)), key);
    const rank = (path: string): number => (keyOf(path) === key ? 0 : keyOf(path) === beside ? 1 : 2);
    const matches = named.filter(
      (path) => keyOf(path) === key || (!exact && keyOf(path).endsWith(`/${key}`)),
    );
    return matches.sort((a, b) => rank(a) - rank(b) || a.length - b.length || (a < b ? -1 : 1))[0] ?? null;
  }
}
