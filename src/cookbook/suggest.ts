import { distance } from "fastest-levenshtein";
import { noteName } from "../base/paths";
import { rememberedFor } from "../base/remember";
import { compareText } from "../base/text";
import { identifyName } from "../food/identify";
import { nameKey } from "../language/inflection";
import type { Catalogue } from "./catalogue";
import type { LinkTarget } from "./links";
import { foodOfNote, type PantryNote } from "./pantry";

/** Just below the same name. */
const SAME_FOOD = 0.95;

const keysOf = rememberedFor((note: PantryNote) => [note.name, ...note.aliases].map(nameKey));

/** How many slips of the hand turn one name into another. Null when they are different names. */
function slipsBetween(a: string, b: string): number | null {
  if (Math.abs(a.length - b.length) > 3) return null;
  // Words that the two share excuse no slip: "bay leaf" is not "basil leaf".
  const [own, other] = [a.split(" "), b.split(" ")];
  const these = own.filter((word) => !other.includes(word)).join("");
  const those = other.filter((word) => !own.includes(word)).join("");
  const edits = distance(these, those);
  const swapped =
    edits === 2 && these.length === those.length && [...these].sort().join() === [...those].sort().join();
  const slips = swapped ? 1 : edits;
  return these && those && slips <= Math.min(3, Math.floor((Math.max(these.length, those.length) + 1) / 5))
    ? slips
    : null;
}

/** From 1 for the same name down to 0 for nothing in common. Both are name keys. */
export function likeness(wanted: string, name: string): number {
  if (!wanted || !name) return 0;
  if (wanted === name) return 1;
  const longer = Math.max(wanted.length, name.length);
  const slips = slipsBetween(wanted, name);
  if (slips !== null) return 0.9 - slips / longer / 2;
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
  const others = pantry.length > 0 ? [] : catalogue.files.startingWith(wanted.charAt(0));
  const isAsLong = (path: string): boolean =>
    Math.abs(path.length - path.lastIndexOf("/") - 4 - wanted.length) <= 5;
  const food = kind === "ingredient" ? identifyName(noteName(target))?.food : undefined;
  const scored = [
    ...pantry.map((note) => ({
      path: note.path,
      score: Math.max(
        food && food === foodOfNote(note) ? SAME_FOOD : 0,
        ...keysOf(note).map((key) => likeness(wanted, key)),
      ),
    })),
    ...others
      .filter((path) => isAsLong(path) && catalogue.scope.placeOf(path) !== "ignored")
      .map((path) => ({ path, score: likeness(wanted, nameKey(noteName(path))) }))
      .filter(({ score }) => score > 0.7),
  ];
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || compareText(a.path, b.path))
    .slice(0, limit)
    .map(({ path }) => path);
}
