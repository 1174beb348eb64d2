import { encodingRefusal } from "../base/encoding";
import { fail } from "../base/result";
import type { Skipped, Task } from "../base/task";
import { excerpt, listed } from "../base/text";
import type { RollUp } from "../kitchen/nutrition/nutrition";
import type { Library } from "../library/library";
import { readMacros } from "../note/read-recipe";
import { completeMacros, type Macros } from "../recipe/recipe";
import type { Rewrite } from "./batch";
import { rollUp, withMacros } from "./nutrition";
import { eachSelected } from "./select";

export interface PlannedEstimate extends Rewrite {
  readonly result: RollUp;
  /** The cook's own figures, which it would replace. An earlier estimate is none of those. */
  readonly own: Macros | null;
}

export interface EstimatePlan {
  readonly estimates: readonly PlannedEstimate[];
  readonly skipped: readonly Skipped[];
}

const NAMED_LINES = 3;

function lackOf({ shares }: RollUp): string | null {
  const lines = shares
    .filter(({ state }) => state === "missing")
    .map(({ line }) => `"${excerpt(line.text)}"`);
  const more = lines.length > NAMED_LINES ? [`${lines.length - NAMED_LINES} more`] : [];
  return lines.length > 0
    ? `Not counted: ${listed([...lines.slice(0, NAMED_LINES), ...more], "and")}.`
    : null;
}

/** Works out the macros of every recipe whose sum is complete, and writes nothing. Null when cancelled. */
export async function planEstimates(library: Library, task: Task = {}): Promise<EstimatePlan | null> {
  const estimates: PlannedEstimate[] = [];
  const skipped: Skipped[] = [];
  const unopened = await eachSelected(library, {}, task, (note) => {
    const { path, text, frontmatter } = note;
    const result = rollUp(library, note, true);
    const refusal = frontmatter.error?.message ?? encodingRefusal(library.encoding(path)) ?? lackOf(result);
    const after = refusal ? fail(refusal) : withMacros(library, note, result);
    const own = frontmatter.data.macros_estimated === true ? null : completeMacros(readMacros(note).macros);
    if (after.ok && after.value.text !== text)
      estimates.push({ path, before: text, after: after.value.text, result, own });
    else if (!after.ok && !own) skipped.push({ path, reason: after.reason });
  });
  return unopened && { estimates, skipped: [...skipped, ...unopened] };
}
