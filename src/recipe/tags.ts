import { STATUSES } from "./fields";

/** Tags ignore case, and may be written with their `#`. */
export function tagKey(tag: string): string {
  return tag.trim().replace(/^#/, "").toLowerCase();
}

/** Whether a tag is there, alone or as a part of a nested one: `breakfast` and `meal/breakfast`. */
export function hasTag(tags: readonly string[], wanted: string): boolean {
  const part = `/${tagKey(wanted)}/`;
  return tags.some((tag) => `/${tagKey(tag)}/`.includes(part));
}

export function isRecipeTag(tag: string): boolean {
  return /^(?:type\/)?recipe(?:\/|$)/.test(tagKey(tag));
}

/** The tags that Larder keeps in step with a recipe's kind and status, as far as those are known. */
export function managedTags(kind: string | null, status: string | null): string[] {
  return ["type/recipe", ...(kind ? [`recipe-kind/${kind}`] : []), ...(status ? [`status/${status}`] : [])];
}

export function isManagedTag(tag: string, kinds: readonly string[]): boolean {
  const managed = [
    ...kinds.flatMap((kind) => managedTags(kind, null)),
    ...STATUSES.map((status) => `status/${status}`),
  ];
  return managed.some((each) => tagKey(each) === tagKey(tag));
}

/** Managed tags that name another kind or status. While either is unknown, its tags are evidence and stay. */
export function staleTags(
  tags: readonly string[],
  kinds: readonly string[],
  kind: string | null,
  status: string | null,
): string[] {
  const others = [
    ...(kind
      ? kinds.filter((other) => other !== kind).map((other) => `recipe-kind/${other.toLowerCase()}`)
      : []),
    ...(status ? STATUSES.filter((other) => other !== status).map((other) => `status/${other}`) : []),
  ];
  return tags.filter((tag) => others.includes(tagKey(tag)));
}

/** Tags typed as one text: "a, b" or "#a #b". */
export function splitTags(text: string): string[] {
  const pieces = text.includes(",") ? text.split(/,|\s(?=#)/) : text.split(/\s/);
  return pieces.map((piece) => piece.trim().replace(/^#/, "")).filter(Boolean);
}
