import { encodingRefusal } from "../base/encoding";
import { joinPath, safeName } from "../base/paths";
import { fail, ok, type Result } from "../base/result";
import { forEach, type Skipped, type Task } from "../base/task";
import { excerpt } from "../base/text";
import type { Data } from "../base/values";
import { needOf } from "../cookbook/foods";
import { lineOfLink } from "../cookbook/links";
import { relink } from "../cookbook/relink";
import { namesFood } from "../cookbook/targets";
import { identifyName } from "../food/identify";
import { foodById } from "../food/known";
import { figureOf } from "../kitchen/nutrition/note-figures";
import { blanksFilled, foodKeys, foodNote } from "../kitchen/pantry/food-note";
import { type PantryRow, PantryRows, rowKey } from "../kitchen/pantry/rows";
import { nameKey } from "../language/inflection";
import type { Library } from "../library/library";
import { readFailure } from "../library/vault";
import { applyChanges } from "../note/frontmatter/change";
import { noteText } from "../note/frontmatter/yaml-write";
import { applyBatch, type NewNote, type Outcome, type Rewrite } from "./batch";
import { type Edited, editNote } from "./edit-note";
import { blankNote } from "./resolve-links";

const MOST_ALIASES = 12;

/** A new note, with the rows that it is for. */
export interface PlannedNote extends NewNote {
  readonly food: string | null;
  readonly usedBy: readonly string[];
}

export interface PantryPlan {
  readonly created: readonly PlannedNote[];
  /** Ingredient notes that had blanks. */
  readonly filled: readonly Rewrite[];
  readonly relinked: readonly Rewrite[];
  readonly skipped: readonly Skipped[];
}

/** The foods that the recipes use and that lack a note, a figure or a link. Null when cancelled. */
export async function pantryRows(library: Library, task: Task = {}): Promise<PantryRow[] | null> {
  const rows = new PantryRows(library.catalogue);
  return (await library.eachRecipe(task, (note) => rows.add(note))) ? rows.rows() : null;
}

/** Why a new note cannot have a name, or null. */
export function nameRefusal({ catalogue }: Library, name: string): string | null {
  if (!name || safeName(name) !== name)
    return `A note cannot be named "${excerpt(name)}". Leave out / \\ : * ? " < > | # ^ [ and ].`;
  const other = catalogue.files.resolve(name, "");
  return other && `${other} has that name. Choose another.`;
}

/** Rows that the cook has given one food share a note, and so do those with one name. */
function grouped(rows: readonly PantryRow[]): PantryRow[][] {
  const groups = new Map<string, PantryRow[]>();
  for (const row of rows) {
    const key = row.food ?? `name ${row.name.toLowerCase()}`;
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return [...groups.values()];
}

/** The words that should find a note. Of a row that Larder matched, only those that mean the food by themselves. */
function aliasesOf(rows: readonly PantryRow[], name: string): string[] {
  const spellings = rows.flatMap(({ key, food, spellings: all }) => {
    const known = key === `food ${food ?? ""}` ? foodById(food ?? "") : null;
    const isPlain = (words: string): boolean =>
      known !== null && namesFood(words, known) && identifyName(words)?.sureness === "exact";
    return known ? all.filter(isPlain).slice(0, MOST_ALIASES) : all;
  });
  return [...new Map([name, ...spellings].reverse().map((words) => [nameKey(words), words])).entries()]
    .filter(([key]) => key !== nameKey(name))
    .map(([, words]) => words)
    .reverse();
}

/** The text of a new note for some rows of one food. */
export function newNoteText({ options }: Library, rows: readonly PantryRow[]): string {
  const [{ name, food } = { name: "", food: null }] = rows;
  const aliases = aliasesOf(rows, name);
  return food
    ? foodNote(food, aliases, options.region)
    : noteText({ aliases: aliases.length > 0 ? aliases : undefined, ...blankNote("ingredient") }, "");
}

function withKeys(text: string, keys: Data): Result<string> {
  return applyChanges(
    text,
    Object.entries(keys).map(([set, value]) => ({ set, value })),
  );
}

/** Works out the notes for some rows and the links to them, and writes nothing. Null when cancelled. */
export async function planPantry(
  library: Library,
  rows: readonly PantryRow[],
  task: Task = {},
): Promise<PantryPlan | null> {
  const { catalogue, options, vault } = library;
  const [created, filled, relinked, skipped]: [PlannedNote[], Rewrite[], Rewrite[], Skipped[]] = [
    [],
    [],
    [],
    [],
  ];
  const targets = new Map<string, string>();
  const rewrite = (list: Rewrite[], path: string, before: string, change: () => Result<string>): void => {
    const refusal = encodingRefusal(library.encoding(path));
    const after = refusal ? fail(refusal) : change();
    if (!after.ok) skipped.push({ path, reason: after.reason });
    else if (after.value !== before) list.push({ path, before, after: after.value });
  };

  const fill = async ({ key, path, food }: PantryRow): Promise<void> => {
    if (path) targets.set(key, catalogue.files.targetFor(path));
    const note = catalogue.pantry.get(path ?? "");
    if (!note || !food) return;
    try {
      const { text } = await vault.read(note.path);
      const keys = blanksFilled(note.data, food, options);
      if (Object.keys(keys).length > 0) rewrite(filled, note.path, text, () => withKeys(text, keys));
    } catch (error) {
      skipped.push({ path: note.path, reason: readFailure(error) });
    }
  };
  const create = (group: PantryRow[]): void => {
    const [{ name, food } = { name: "", food: null }] = group;
    const path = joinPath(catalogue.scope.folderFor("ingredient"), `${name}.md`);
    const isTaken = created.some((other) => other.path.toLowerCase() === path.toLowerCase());
    const refusal = nameRefusal(library, name) ?? (isTaken ? "Another food was given that name." : null);
    if (refusal) return void skipped.push({ path: name || (group[0]?.spellings[0] ?? ""), reason: refusal });
    const text = newNoteText(library, group);
    created.push({ path, text, food, usedBy: [...new Set(group.flatMap(({ usedBy }) => usedBy))] });
    for (const { key } of group) targets.set(key, name);
  };
  if (
    !(await forEach(
      vault,
      rows.filter(({ path }) => path),
      { signal: task.signal },
      fill,
    ))
  )
    return null;
  if (!(await forEach(vault, grouped(rows.filter(({ path }) => !path)), { signal: task.signal }, create)))
    return null;

  const users = new Set(rows.flatMap(({ usedBy }) => usedBy));
  const finished = await library.eachRecipe(
    task,
    (note) => {
      const lineOf = lineOfLink(note);
      const needsChange = (): Result<string> =>
        relink(note, (use) => {
          const isOpen =
            use.kind === "ingredient" && catalogue.files.resolve(use.link.target, note.path) === null;
          const target = isOpen
            ? targets.get(rowKey(catalogue, needOf(catalogue, lineOf(use), note.path)) ?? "")
            : undefined;
          // A link that the new note resolves as it stands is left as the cook wrote it.
          return target === undefined ||
            target.toLowerCase() === use.link.target.normalize("NFC").toLowerCase()
            ? null
            : target;
        });
      if (note.text.includes("[[") || note.text.includes("]("))
        rewrite(relinked, note.path, note.text, needsChange);
    },
    (path) => users.has(path),
  );
  return finished ? { created, filled, relinked, skipped } : null;
}

/** One batch, so that one undo takes it all back. */
export function buildPantry(
  library: Library,
  { created, filled, relinked }: PantryPlan,
  task: Task = {},
): Promise<Result<Outcome>> {
  return applyBatch(library, "Build my pantry", [...filled, ...relinked], task, created);
}

/** Gives an ingredient note a food's figures, and records which food that was. Its own weights and aisle stay. */
export function fillFromTable(library: Library, path: string, food: string): Promise<Result<Edited>> {
  const { figures, others } = foodKeys(food, library.options.region);
  return editNote(
    library,
    path,
    ({ text, frontmatter }) => {
      const isOwn = (key: string): boolean =>
        key === "aisle"
          ? Boolean(frontmatter.data.aisle)
          : key !== "food" && figureOf(frontmatter, key) !== null;
      const lent = Object.entries(others).filter(
        ([key, value]) => (value !== undefined || key in frontmatter.data) && !isOwn(key),
      );
      const values = { ...figures, ...Object.fromEntries(lent.map(([key, value]) => [key, value ?? null])) };
      const after = withKeys(
        text,
        Object.fromEntries(
          Object.entries(values).filter(([key, value]) => value !== null || key in frontmatter.data),
        ),
      );
      return after.ok ? ok(library.note(path, after.value)) : after;
    },
    "Fill from food table",
  );
}
