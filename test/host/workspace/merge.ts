import { ChangeSet, type ChangeSpec } from "@codemirror/state";
import { diffWordsWithSpace } from "diff";

function changesBetween(before: string, after: string): ChangeSet {
  const changes: ChangeSpec[] = [];
  let from = 0;
  for (const { value, added, removed } of diffWordsWithSpace(before, after)) {
    if (added) changes.push({ from, insert: value });
    if (removed) changes.push({ from, to: from + value.length });
    if (!added) from += value.length;
  }
  return ChangeSet.of(changes, before.length);
}

/** The changes that bring what happened on disk into an editor, around what was typed since the last save. */
export function mergeFromDisk(saved: string, typed: string, disk: string): ChangeSet {
  if (typed === disk) return ChangeSet.empty(typed.length);
  return changesBetween(saved, disk).map(changesBetween(saved, typed));
}
