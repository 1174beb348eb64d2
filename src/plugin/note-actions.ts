import { type Edited, fixOne, resolveOne } from "../actions/edit-note";
import { noteName } from "../base/paths";
import type { Result } from "../base/result";
import { listed } from "../base/text";
import type { Note } from "../note/note";
import { HEADING_CHOICES, type HeadingChoice } from "../recipe/options";
import { checkNote } from "../rules/engine";
import type { Problem } from "../rules/rule";
import { saveTyping } from "./editors";
import type { Larder } from "./larder";
import { linkChoices } from "./link-actions";
import { showPanel } from "./panel/show";
import type { Choice } from "./ui/controls";
import { tally } from "./verdict";
import { fieldName } from "./words";

export const WHAT_MAKES_A_RECIPE =
  "A recipe is a note in the recipe folder with a list of ingredients or a recipe tag, or any note that has been given a kind.";

/** Shows a failed edit, and brings the verdict up to date. Null when it failed. */
export async function settle(larder: Larder, edit: Promise<Result<Edited>>): Promise<Edited | null> {
  const result = await edit;
  if (!result.ok) larder.warn(result.reason);
  await larder.active.refresh();
  return result.ok ? result.value : null;
}

export async function validateRecipe(larder: Larder, path: string): Promise<void> {
  const report = (await larder.active.checkNow())?.report;
  if (!report) return larder.say(`${noteName(path)} is not a recipe. ${WHAT_MAKES_A_RECIPE}`);
  larder.say(`${noteName(path)}: ${tally(report).toLowerCase()}.`);
  if (report.problems.length > 0) showPanel(larder, "note");
}

/** The recipe at a path with what has been typed into it. Null, after saying why, for any other note. */
export async function openRecipe(larder: Larder, path: string): Promise<Note | null> {
  const { library } = larder;
  await saveTyping(larder.app);
  const note = await library.open(path);
  const failure = library.unopened.get(path);
  if (!note)
    larder.warn(
      failure ? `${path}: ${failure}` : `${noteName(path)} is not a recipe. ${WHAT_MAKES_A_RECIPE}`,
    );
  return note;
}

export async function fixRecipe(larder: Larder, path: string): Promise<void> {
  const { library } = larder;
  const name = noteName(path);
  // A stray hotkey must not turn a diary page into a recipe.
  if (!(await openRecipe(larder, path))) return;
  const edited = await settle(larder, fixOne(library, path));
  if (!edited) return;
  const report = checkNote(edited.note, library.catalogue);
  const done = edited.changed
    ? `Fixed ${name}: ${listed(edited.fields.map(fieldName), "and") || "order of properties"}.`
    : `Nothing to fix in ${name}.`;
  larder.say(report.problems.length > 0 ? `${done} Left for you: ${tally(report)}.` : done);
}

const HEADING_LABELS: Readonly<Record<HeadingChoice, string>> = {
  ingredients: "Read this as ingredients",
  steps: "Read this as steps",
  ignore: "Ignore",
};

function headingChoices(larder: Larder, heading: string): Choice[] {
  const choose = async (choice: HeadingChoice): Promise<void> => {
    larder.store.update({ headingChoices: { ...larder.settings.headingChoices, [heading]: choice } });
    await larder.active.refresh();
    larder.say(
      `"${heading}" is ${choice === "ignore" ? "ignored" : `read as ${choice}`} in every note. The settings can undo that.`,
    );
  };
  return HEADING_CHOICES.map((choice) => ({
    label: HEADING_LABELS[choice],
    run: () => larder.whenReady(() => choose(choice)),
  }));
}

/** What a person can do about a problem, in the panel and in the editor alike. */
export function problemChoices(larder: Larder, path: string, problem: Problem): Choice[] {
  const resolve = (label?: string): void =>
    larder.whenReady(() => settle(larder, resolveOne(larder.library, path, problem, label)));
  return [
    ...(problem.fixable ? [{ label: "Fix", run: () => resolve() }] : []),
    ...problem.suggestions.map((label) => ({ label, run: () => resolve(label) })),
    ...(problem.link ? linkChoices(larder, problem.link) : []),
    ...(problem.heading ? headingChoices(larder, problem.heading) : []),
  ];
}
