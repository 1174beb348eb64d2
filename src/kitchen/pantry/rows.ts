import { noteName, safeName } from "../../base/paths";
import { capitalised, compareText } from "../../base/text";
import type { Catalogue } from "../../cookbook/catalogue";
import { type Need, needsOf } from "../../cookbook/foods";
import { foodOfNote } from "../../cookbook/pantry";
import { Tally, Targets } from "../../cookbook/targets";
import type { Identity } from "../../food/identify";
import type { Note } from "../../note/note";
import { itemsOf } from "../../note/read-recipe";
import { blanksFilled } from "./food-note";

/** One food that the recipes use, or one name that Larder does not know. */
export interface PantryRow {
  /** As `rowKey` gives it. */
  readonly key: string;
  /** The id of its food. */
  readonly food: string | null;
  /** Of its note. */
  readonly name: string;
  /** The note that it has already. */
  readonly path: string | null;
  /** The cook's words for it, the commonest first. */
  readonly spellings: readonly string[];
  readonly usedBy: readonly string[];
}

interface Gathered {
  readonly identity: Identity | null;
  readonly spellings: Tally;
  readonly usedBy: Set<string>;
  path: string | null;
  /** Some link for it leads to no note. */
  isUnresolved: boolean;
}

/** The row that a line belongs to. Null for a component, whose note is a recipe. */
export function rowKey(catalogue: Catalogue, need: Need): string | null {
  const { linked, note, identity, line } = need;
  if (linked && !note && catalogue.isRecipe(linked)) return null;
  // "1 tin tomatoes" is not for the note on fresh ones, unless the cook linked it.
  if (note) return `note ${note.path}`;
  if (identity) return `food ${identity.food.id}`;
  return linked || !(line.name || line.link) ? null : need.key;
}

/** Gathers the foods of a vault's recipes, a recipe at a time. */
export class PantryRows {
  private readonly gathered = new Map<string, Gathered>();
  private readonly names = new Targets();

  constructor(private readonly catalogue: Catalogue) {}

  add(recipe: Note): void {
    const { catalogue } = this;
    for (const need of itemsOf(recipe, "ingredients").flatMap((line) =>
      needsOf(catalogue, line, recipe.path),
    )) {
      const key = rowKey(catalogue, need);
      if (key === null) continue;
      const { line, identity, linked, note } = need;
      const row = this.gathered.get(key) ?? {
        identity,
        spellings: new Tally(),
        usedBy: new Set(),
        path: null,
        isUnresolved: false,
      };
      this.gathered.set(key, row);
      row.spellings.add(line.name || line.text);
      row.usedBy.add(recipe.path);
      row.path ??= note?.path ?? linked;
      row.isUnresolved ||= line.link !== null && linked === null;
      if (identity) this.names.addName(identity, line.name);
    }
  }

  /** Those that leave something to do, the most used first. */
  rows(): PantryRow[] {
    const { files, pantry, options } = this.catalogue;
    const taken = new Set<string>();
    const isFree = (name: string): boolean =>
      files.resolve(name, "") === null && !taken.has(name.toLowerCase());
    const mostUsedFirst = [...this.gathered].sort(([, a], [, b]) => b.usedBy.size - a.usedBy.size);
    const rows = mostUsedFirst.flatMap(
      ([key, { identity, spellings, usedBy, path, isUnresolved }]): PantryRow[] => {
        const note = pantry.get(path ?? "");
        const food = (note ? foodOfNote(note) : identity?.food)?.id ?? null;
        const hasBlanks =
          note && food && !note.error && Object.keys(blanksFilled(note.data, food, options)).length > 0;
        if (path && !isUnresolved && !hasBlanks) return [];
        const words = spellings.ranked();
        const name = path
          ? noteName(path)
          : capitalised(identity ? this.names.nameFor(identity, isFree) : safeName(words[0] ?? ""));
        if (identity) taken.add(name.toLowerCase());
        return [{ key, food, name, path, spellings: words, usedBy: [...usedBy] }];
      },
    );
    return rows.sort((a, b) => b.usedBy.length - a.usedBy.length || compareText(a.name, b.name));
  }
}
