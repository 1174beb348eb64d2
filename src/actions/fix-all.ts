import { encodingRefusal } from "../base/encoding";
import { fail } from "../base/result";
import type { Skipped, Task } from "../base/task";
import type { Library } from "../library/library";
import { checkNote } from "../rules/engine";
import { changedFields, fixNote } from "../rules/fixer";
import { type Reshaped, reshapedKeys } from "../rules/reshaped";
import type { Report } from "../rules/rule";
import type { Rewrite } from "./batch";
import { eachSelected, type Selection } from "./select";
import { learnTargets } from "./targets";

export interface PlannedFix extends Rewrite {
  /** Empty when only the order of keys changes. */
  readonly fields: readonly string[];
  readonly reshaped: readonly Reshaped[];
  /** The note as it would be. */
  readonly report: Report;
}

export interface FixPlan {
  readonly fixes: readonly PlannedFix[];
  readonly unchanged: readonly Report[];
  readonly skipped: readonly Skipped[];
}

/** Works out what a fix would do, and writes nothing. Hand its `fixes` to `applyBatch`. Null when cancelled. */
export async function planFix(
  library: Library,
  selection: Selection = {},
  task: Task = {},
): Promise<FixPlan | null> {
  const fixes: PlannedFix[] = [];
  const unchanged: Report[] = [];
  const skipped: Skipped[] = [];
  const { named, filter } = selection;
  if (
    !(await learnTargets(
      library,
      (path) => named?.includes(path) === true || (filter?.(path) ?? !named),
      task,
    ))
  )
    return null;
  const unopened = await eachSelected(library, selection, task, (note) => {
    const { path } = note;
    const refusal = encodingRefusal(library.encoding(path));
    const fixed = refusal ? fail(refusal) : fixNote(note, library.catalogue);
    if (!fixed.ok) return void skipped.push({ path, reason: fixed.reason });
    const report = checkNote(fixed.value, library.catalogue);
    if (fixed.value === note) unchanged.push(report);
    else
      fixes.push({
        path,
        before: note.text,
        after: fixed.value.text,
        fields: changedFields(note, fixed.value),
        reshaped: reshapedKeys(note, fixed.value),
        report,
      });
  });
  return unopened && { fixes, unchanged, skipped: [...skipped, ...unopened] };
}
