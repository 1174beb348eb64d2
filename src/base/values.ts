/** Keys and list positions that lead to a value: `["ingredients", 2, "ref"]`. */
export type FieldPath = readonly (string | number)[];

/** Frontmatter as plain values. */
export type Data = Readonly<Record<string, unknown>>;

export function isRecord(value: unknown): value is Data {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** Absent, or left empty as Obsidian's Properties leaves a key. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  return value === undefined || value === null || (isList(value) && value.length === 0);
}

export function valueAt(data: unknown, path: FieldPath): unknown {
  let value = data;
  for (const step of path) {
    value = isList(value) ? value[Number(step)] : isRecord(value) && step in value ? value[step] : undefined;
  }
  return value;
}

/** Equal in content, whatever the order of keys. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (isList(a)) return isList(b) && a.length === b.length && a.every((item, i) => sameValue(item, b[i]));
  if (!isRecord(a) || !isRecord(b)) return Object.is(a, b);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && sameValue(a[key], b[key]));
}

/** A copy of a value with one part of it replaced. */
export function withValueAt(data: unknown, path: FieldPath, value: unknown): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return value;
  if (isList(data)) return data.map((item, i) => (i === step ? withValueAt(item, rest, value) : item));
  return { ...(isRecord(data) ? data : {}), [step]: withValueAt(valueAt(data, [step]), rest, value) };
}

/** Undefined where the text is not JSON. */
export function parseJson(text: string, reviver?: (key: string, value: unknown) => unknown): unknown {
  try {
    return JSON.parse(text, reviver);
  } catch {
    return undefined;
  }
}

/** `flatMap`, for what runs on every line of every note. V8's own takes several times as long. */
export function flatMapped<T, U>(items: readonly T[], map: (item: T, at: number) => readonly U[]): U[] {
  const all: U[] = [];
  items.forEach((item, at) => {
    for (const each of map(item, at)) all.push(each);
  });
  return all;
}

const NOTHING: object = Object.freeze(Object.create(null) as object);

/** A record in which any key is only a key, even `constructor`. One with no prototype at all would be a slow hash table. */
export function emptyRecord(): Record<string, unknown> {
  return Object.create(NOTHING) as Record<string, unknown>;
}

/** The items up to the first that `ends` them. */
export function until<T>(items: readonly T[], ends: (item: T, at: number) => boolean): T[] {
  const end = items.findIndex(ends);
  return items.slice(0, end < 0 ? undefined : end);
}

/** Adds an item to the list under a key. */
export function addTo<K, T>(lists: Map<K, T[]>, key: K, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
