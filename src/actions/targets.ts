import { noteName } from "../base/paths";
import { forEach, type Task } from "../base/task";
import type { Catalogue } from "../cookbook/catalogue";
import { needsOf } from "../cookbook/foods";
import { namesFood, Targets } from "../cookbook/targets";
import { identify } from "../food/identify";
import type { Library } from "../library/library";
import { findLinks } from "../markdown/markup";
import { bareLine } from "../measure/ingredient/ingredient";
import type { Note } from "../note/note";
import { itemsOf } from "../note/read-recipe";

/** A `ref`, or an item or a row with a link. Parsing every recipe for its links would cost as much as the fix. */
const LINKED_LINE = /^[ \t]*(?:-? *\{? *ref:|[-*+|] ).*\[\[.*$/gm;

function addLinks(catalogue: Catalogue, targets: Targets, path: string): void {
  const text = catalogue.text(path) ?? "";
  for (const line of text.match(LINKED_LINE) ?? []) {
    const target = findLinks(line)[0]?.target.replace(/\.md$/i, "") ?? "";
    const food = identify(bareLine(noteName(target)), text)?.food;
    const file = food ? catalogue.files.resolve(target, path) : null;
    // "- [[Pasta]]" may lead to an index, and a link to a recipe is a component.
    const isForFood =
      file === null || (catalogue.isRecipe(file) !== true && /\bref:|\d/.test(line.split("[[")[0] ?? ""));
    if (food && isForFood && namesFood(noteName(target), food)) targets.addLink(food, target);
  }
}

function addNames(catalogue: Catalogue, targets: Targets, note: Note): void {
  const needs = itemsOf(note, "ingredients").flatMap((line) => needsOf(catalogue, line, note.path));
  for (const { said, line } of needs) if (said) targets.addName(said, line.name);
}

/**
 * Finds out what the vault's recipes call each food, before a fix or an import writes refs: by all their links, and by
 * the words of those that have no refs yet and pass the filter. False when cancelled.
 */
export async function learnTargets(
  library: Library,
  filter: (path: string) => boolean,
  task: Task = {},
): Promise<boolean> {
  if (library.options.profile !== "strict") return true;
  if (!(await library.load(task))) return false;
  await library.prepare();
  const { catalogue } = library;
  const targets = new Targets();
  const finished = await forEach(library.vault, catalogue.candidates().sort(), task, (path) => {
    addLinks(catalogue, targets, path);
    const note =
      filter(path) && !/\bref:/.test(catalogue.text(path) ?? "") ? catalogue.recipeNote(path) : null;
    if (note) addNames(catalogue, targets, note);
  });
  if (finished) catalogue.targets = targets;
  return finished;
}
