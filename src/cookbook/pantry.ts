import { noteName } from "../base/paths";
import { fold } from "../base/text";
import { type Data, isBlank, isList } from "../base/values";
import { nameKey } from "../language/inflection";
import { WORDS } from "../language/vocabulary";
import { readFrontmatter } from "../note/frontmatter/frontmatter";
import { findKey, textsAt } from "../note/frontmatter/properties";
import type { PantryKind } from "./scope";

/** An ingredient or equipment note. */
export interface PantryNote {
  readonly path: string;
  readonly kind: PantryKind;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly data: Data;
  /** Why its frontmatter cannot be read. */
  readonly error: string | null;
}

export function readPantryNote(path: string, kind: PantryKind, text: string): PantryNote {
  const frontmatter = readFrontmatter(text);
  // Obsidian has dropped `alias`, but years of notes still say it.
  const aliases = ["aliases", "alias"].flatMap((name) => {
    const key = findKey(frontmatter, name);
    const texts = key ? textsAt(frontmatter, [key]) : [];
    return key && isList(frontmatter.data[key]) ? texts : texts.flatMap((alias) => alias.split(","));
  });
  return {
    path,
    kind,
    name: noteName(path),
    aliases: aliases.map((alias) => alias.trim()),
    data: frontmatter.data,
    error: frontmatter.error?.message ?? null,
  };
}

/** A checkbox property, also as people type it. Null where the note is silent. */
export function flagOf(note: PantryNote | undefined, key: "in_stock" | "available"): boolean | null {
  const value = note?.data[key];
  if (typeof value === "boolean") return value;
  if (typeof value === "number") return value > 0;
  const word = typeof value === "string" ? fold(value.trim()) : "";
  if (word === "x" || WORDS.yes.has(word)) return true;
  return WORDS.no.has(word) ? false : null;
}

/** Ingredient and equipment notes, by path and by any of their names. */
export class Pantry {
  private readonly notes = new Map<string, PantryNote>();
  private byName: Map<string, PantryNote[]> | null = null;

  private counts: boolean | null = null;

  /** Whether any note states calories. */
  get hasFigures(): boolean {
    return (this.counts ??= [...this.notes.values()].some(({ data }) => !isBlank(data.calories)));
  }

  get(path: string): PantryNote | undefined {
    return this.notes.get(path);
  }

  paths(): string[] {
    return [...this.notes.keys()];
  }

  all(kind: PantryKind): PantryNote[] {
    return [...this.notes.values()].filter((note) => note.kind === kind);
  }

  put(note: PantryNote): void {
    this.notes.set(note.path, note);
    this.byName = this.counts = null;
  }

  remove(path: string): void {
    if (this.notes.delete(path)) this.byName = this.counts = null;
  }

  /** The one note whose name, or else alias, matches, ignoring case and plural. */
  match(name: string, kind: PantryKind): PantryNote | null {
    const key = nameKey(name);
    const found =
      this.names()
        .get(key)
        ?.filter((note) => note.kind === kind) ?? [];
    const levels = [
      found.filter((note) => note.name.toLowerCase() === name.toLowerCase()),
      found.filter((note) => nameKey(note.name) === key),
      found,
    ];
    const best = levels.find((notes) => notes.length > 0);
    return best?.length === 1 ? (best[0] ?? null) : null;
  }

  private names(): Map<string, PantryNote[]> {
    if (this.byName) return this.byName;
    const byName = new Map<string, PantryNote[]>();
    for (const note of this.notes.values()) {
      for (const key of new Set([note.name, ...note.aliases].map(nameKey))) {
        if (key) byName.set(key, [...(byName.get(key) ?? []), note]);
      }
    }
    return (this.byName = byName);
  }
}
