import { type Data, isBlank } from "../base/values";
import type { Change } from "../note/frontmatter/change";
import { findKey } from "../note/frontmatter/properties";
import type { Note } from "../note/note";
import { fits } from "../recipe/contract";
import type { Field } from "../recipe/fields";

/** A free key for a field's old value. */
export function originalKey(data: Data, field: string): string {
  let original = `${field}_original`;
  for (let n = 2; original in data; n++) original = `${field}_original_${n}`;
  return original;
}

/** Sets a field to what a person chose. An old value outside the contract said something else, so it is kept. */
export function replaceValue({ frontmatter, options }: Note, field: Field, value: unknown): Change[] {
  const key = findKey(frontmatter, field) ?? field;
  const old = frontmatter.data[key];
  const set = { set: field, value };
  if (!isBlank(old) && !fits(field, old, options))
    return [{ rename: key, to: originalKey(frontmatter.data, field) }, set];
  return key === field ? [set] : [{ rename: key, to: field }, set];
}
