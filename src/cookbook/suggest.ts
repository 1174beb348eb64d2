import { distance } from "fastest-levenshtein";
import { compareText, nameKey } from "../language/text";
import { noteName } from "../note/paths";
import type { Catalogue } from "./catalogue";
import type { LinkTarget } from "./links";
import type { PantryNote } from "./pantry";

const keys = new WeakMap<PantryNote, string[]>();

function keysOf(note: PantryNote): string[] {
  const known = keys.get(note) ?? [note.name, ...note.aliases].map(nameKey);
  keys.set(note, known);
  return known;
}

/** From 1 for the same name down to 0 for nothing in common. Both are name keys. */
export function likeness(wanted: string, name: string): number {
  if (!wanted || !name) return 0;
  if (wanted === name) return 1;
  const longer = Math.max(wanted.length, name.length);
  const allowed = Math.min(3, Math.floor(longer / 5));
  const slips = Math.abs(wanted.length - name.length) <= allowed ? distance(wanted, name) : Infinity;
  if (slips <= allowed) return 0.9 - slips / longer / 2;
  const [short, long] = wanted.length < name.length ? [wanted, name] : [name, wanted];
  // The last word is the food: "red onion" is an onion, and "onion powder" is less of one.
  if (!long.includes(short) || !` ${long} `.includes(` ${short} `)) return 0;
  return (long.endsWith(short) ? 0.5 : 0.3) + short.length / longer / 5;
}

/** The notes that an unresolved link may have meant, the best first. */
export function suggestNotes(catalogue: Catalogue, { target, kind }: LinkTarget, limit = 3): string[] {
  const wanted = nameKey(noteName(target).slice(0, 200));
  const pantry = kind === "programme" ? [] : catalogue.pantry.all(kind);
  // A vault with no folder for these keeps them anywhere.
  const others =
    pantry.length > 0
      ? []
      : catalogue.files.notes().filter((path) => catalogue.scope.placeOf(path) !== "ignored");
  const initial = wanted.charAt(0);
  const scored = [
    ...pantry.map((note) => ({
      path: note.path,
      score: Math.max(...keysOf(note).map((key) => likeness(wanted, key))),
    })),
    ...others
      .filter((path) =>
        path
          .charAt(path.lastIndexOf("/") + 1)
          .toLowerCase()
          .normalize("NFD")
          .startsWith(initial),
      )
      .map((path) => ({ path, score: likeness(wanted, nameKey(noteName(path))) }))
      .filter(({ score }) => score > 0.7),
  ];
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || compareText(a.path, b.path))
    .slice(0, limit)
    .map(({ path }) => path);
}
