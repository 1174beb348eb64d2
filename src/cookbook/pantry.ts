import { noteName } from "../base/paths";
import { rememberedFor } from "../base/remember";
import { compareText, fold } from "../base/text";
import { addTo, type Data, isBlank, isList } from "../base/values";
import { identifyName } from "../food/identify";
import { foodById, type KnownFood } from "../food/known";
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

/** The texts of a key that may hold one or a list. */
export function textsOf(note: PantryNote | undefined, key: string): string[] {
  if (note?.data[key] === undefined) return [];
  return [note.data[key]]
    .flat(3)
    .flatMap((value) => (typeof value === "string" && value.trim() ? value.trim() : []));
}

/** The food that a note says it is, by id or by name. */
export function statedFood(note: PantryNote): KnownFood | null {
  const [stated] = textsOf(note, "food");
  return stated ? (foodById(stated.toLowerCase()) ?? identifyName(stated)?.food ?? null) : null;
}

/** How well a note stands for a food: the lower, the better. */
interface Claim {
  readonly food: KnownFood;
  readonly rank: number;
}

function readClaim(note: PantryNote): Claim | null {
  // Another plugin's `food`, or one that only USDA has, leaves the name to decide.
  const stated = statedFood(note);
  if (stated) return { food: stated, rank: 0 };
  for (const [i, name] of [note.name, ...note.aliases].entries()) {
    const found = identifyName(name);
    // A note on "Frozen leeks" or "Butter or ghee" is not the one for every leek or all butter.
    if (found && (found.state ?? found.food.state) === found.food.state && found.alternatives.length === 0)
      return { food: found.food, rank: (i === 0 ? 1 : 3) + Number(found.sureness !== "exact") };
  }
  return null;
}

const claimOf = rememberedFor((note: PantryNote) => (note.kind === "ingredient" ? readClaim(note) : null));

/** The food that a note is about: by its `food`, else its name, else an alias. */
export function foodOfNote(note: PantryNote): KnownFood | null {
  return claimOf(note)?.food ?? null;
}

/** Ingredient and equipment notes, by path, by any of their names, and by food. */
export class Pantry {
  private readonly notes = new Map<string, PantryNote>();
  private byName: Map<string, PantryNote[]> | null = null;
  private byFood: Map<KnownFood, PantryNote> | null = null;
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
    this.byName = this.byFood = this.counts = null;
  }

  remove(path: string): void {
    if (this.notes.delete(path)) this.byName = this.byFood = this.counts = null;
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

  /** The note that stands best for a food. Of equals, one with figures. */
  forFood(food: KnownFood): PantryNote | null {
    if (!this.byFood) {
      const rank = (note: PantryNote): number =>
        2 * (claimOf(note)?.rank ?? 0) + Number(isBlank(note.data.calories));
      const bestLast = this.all("ingredient").sort(
        (a, b) => rank(b) - rank(a) || compareText(b.path, a.path),
      );
      this.byFood = new Map(
        bestLast.flatMap((note) => [foodOfNote(note) ?? []].flat().map((own) => [own, note] as const)),
      );
    }
    return this.byFood.get(food) ?? null;
  }

  private names(): Map<string, PantryNote[]> {
    if (this.byName) return this.byName;
    const byName = new Map<string, PantryNote[]>();
    for (const note of this.notes.values()) {
      for (const key of new Set([note.name, ...note.aliases].map(nameKey))) {
        if (key) addTo(byName, key, note);
      }
    }
    return (this.byName = byName);
  }
}
