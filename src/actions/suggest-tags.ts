import type { Result } from "../base/result";
import type { Skipped, Task } from "../base/task";
import { tagsFor } from "../kitchen/diets";
import type { Library } from "../library/library";
import { frontmatterTags } from "../note/frontmatter/properties";
import type { Note } from "../note/note";
import { itemsOf } from "../note/read-recipe";
import { unreadFoods } from "../note/unread";
import { changeNote } from "../rules/fixer";
import type { Rewrite } from "./batch";
import { eachSelected } from "./select";

export interface PlannedTags extends Rewrite {
  readonly tags: readonly string[];
}

export function suggestedTags({ catalogue }: Library, note: Note): string[] {
  return note.frontmatter.error
    ? []
    : tagsFor(catalogue, note.path, itemsOf(note, "ingredients"), note.tags, unreadFoods(note));
}

export function withTags({ catalogue }: Library, note: Note, tags: readonly string[]): Result<Note> {
  return changeNote(note, catalogue, [
    { set: "tags", value: [...frontmatterTags(note.frontmatter), ...tags] },
  ]);
}

/** Works out the tags that each recipe's foods speak for, and writes nothing. Null when cancelled. */
export async function planTags(
  library: Library,
  task: Task = {},
): Promise<{ planned: PlannedTags[]; skipped: Skipped[] } | null> {
  const planned: PlannedTags[] = [];
  const skipped: Skipped[] = [];
  const unopened = await eachSelected(library, {}, task, (note) => {
    const tags = suggestedTags(library, note);
    const after = tags.length > 0 ? withTags(library, note, tags) : null;
    if (after?.ok) planned.push({ path: note.path, before: note.text, after: after.value.text, tags });
    else if (after) skipped.push({ path: note.path, reason: after.reason });
  });
  return unopened && { planned, skipped: [...skipped, ...unopened] };
}
