import { fail, ok, orThrow, reasonOf, type Result } from "../base/result";
import { Journal, undoing } from "../library/journal";
import type { Library } from "../library/library";
import type { Change } from "../note/frontmatter/change";
import type { Note } from "../note/note";
import { changedFields, changeNote, fixNote, resolveProblem } from "../rules/fixer";
import { replaceValue } from "../rules/replace-value";
import type { Problem } from "../rules/rule";
import { learnTargets } from "./targets";

export interface Edited {
  readonly changed: boolean;
  readonly fields: readonly string[];
  readonly note: Note;
  /** The note's text before the edit. */
  readonly before: string;
}

/** Rewrites one note from the text that the vault hands over. With a label, "Undo last fix" can take it back. */
export async function editNote(
  library: Library,
  path: string,
  edit: (note: Note) => Result<Note>,
  undoLabel?: string,
): Promise<Result<Edited>> {
  // Ingredient notes' aliases decide which links a fix writes.
  await library.load({}, "pantry");
  let versions: [Note, Note] | undefined;
  try {
    await library.vault.update(path, (text) => {
      const before = library.note(path, text);
      const after = orThrow(edit(before));
      versions = [before, after];
      return after.text;
    });
  } catch (error) {
    return fail(`${path}: ${reasonOf(error)}`);
  }
  if (!versions) return fail(`${path}: The note could not be opened.`);
  const [before, note] = versions;
  const changed = note.text !== before.text;
  if (changed) library.touch(path, note.text);
  if (changed && undoLabel) {
    try {
      await new Journal(library.vault.store).add(undoLabel, [undoing(path, before.text, note.text)]);
    } catch (error) {
      return fail(`${path} was changed, but its undo data cannot be saved: ${reasonOf(error)}`);
    }
  }
  return ok({ changed, fields: changedFields(before, note), note, before: before.text });
}

/** Lets "Undo last fix" take back, as one change, edits that were made without a label. */
export async function recordEdits(library: Library, label: string, edits: readonly Edited[]): Promise<void> {
  const versions = new Map<string, { before: string; after: string }>();
  for (const { note, before } of edits.filter(({ changed }) => changed)) {
    const earlier = versions.get(note.path);
    // What someone else wrote between two edits is not ours to take back.
    versions.set(note.path, {
      before: earlier?.after === before ? earlier.before : before,
      after: note.text,
    });
  }
  if (versions.size === 0) return;
  await new Journal(library.vault.store, library.vault).add(
    label,
    [...versions].map(([path, { before, after }]) => undoing(path, before, after)),
  );
}

/** Reads the rest of the vault only for a note that may be given refs. */
async function prepareRefs(library: Library, path: string): Promise<void> {
  const note = await library.open(path);
  const isSettled = note?.isTyped("ingredients") === true && note.drift("ingredients") === null;
  if (!isSettled) await learnTargets(library, (other) => other === path);
}

export async function fixOne(library: Library, path: string): Promise<Result<Edited>> {
  await prepareRefs(library, path);
  return editNote(library, path, (note) => fixNote(note, library.catalogue), "Fix");
}

/** Applies one problem's fix or, with a label, that suggestion. */
export async function resolveOne(
  library: Library,
  path: string,
  problem: Pick<Problem, "rule" | "field">,
  label?: string,
): Promise<Result<Edited>> {
  if (problem.field?.startsWith("ingredients")) await prepareRefs(library, path);
  return editNote(
    library,
    path,
    (note) => resolveProblem(note, library.catalogue, problem, label),
    label ?? "Fix",
  );
}

/** Writes values that a person chose. */
export function changeOne(
  library: Library,
  path: string,
  changes: readonly Change[] | ((note: Note) => readonly Change[]),
  undoLabel?: string,
): Promise<Result<Edited>> {
  return editNote(
    library,
    path,
    (note) => changeNote(note, library.catalogue, typeof changes === "function" ? changes(note) : changes),
    undoLabel,
  );
}

/** Sets a recipe's kind. A value that is none of the kinds is the cook's own word, and is kept. */
export function setKind(library: Library, path: string, kind: string): Promise<Result<Edited>> {
  return changeOne(library, path, (note) => replaceValue(note, "recipe_kind", kind));
}
