import { counted } from "../base/text";
import { isBlank, isList, isRecord } from "../base/values";
import type { Note } from "../note/note";

/** A key that a query or another plugin may read, and that a fix gives another form. */
export interface Reshaped {
  readonly key: string;
  /** Ends the sentence that the key begins. */
  readonly change: string;
}

function shapeOf(value: unknown): string {
  if (isList(value)) return value.some(isRecord) ? "a list of nested values" : "a plain list";
  return isRecord(value) ? "nested values" : typeof value === "number" ? "a number" : "text";
}

export function reshapedKeys(before: Note, after: Note): Reshaped[] {
  const { data } = after.frontmatter;
  return Object.entries(before.frontmatter.data).flatMap(([key, value]) => {
    if (isBlank(value)) return [];
    if (!(key in data))
      return { key, change: key.toLowerCase() in data ? `is renamed ${key.toLowerCase()}` : "is removed" };
    const [from, to] = [shapeOf(value), shapeOf(data[key])];
    return from === to ? [] : { key, change: `changes from ${from} to ${to}` };
  });
}

/** What a preview says before several fixes: one line for each change, the commonest first. None where nothing changes shape. */
export function reshapingNotice(fixes: readonly { readonly reshaped: readonly Reshaped[] }[]): string[] {
  const counts = new Map<string, number>();
  for (const { key, change } of fixes.flatMap(({ reshaped }) => reshaped))
    counts.set(`${key} ${change}`, (counts.get(`${key} ${change}`) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([what, count]) => `${what} in ${counted(count, "note")}.`);
}

export const RESHAPING_LEAD =
  "Queries, templates or other plugins that read these properties may need a change:";
