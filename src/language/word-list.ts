/**
 * Words or phrases with commas between them. Case and accents do not matter.
 * Brackets with a bar hold endings: `picad(o|a)` is "picado, picada", and `egg(|s)` is "egg, eggs".
 */
export type Words = string;

const CHOICE = /\(([^()]*\|[^()]*)\)/;

function spelledOut(entry: string): string[] {
  const choices = CHOICE.exec(entry)?.[1]?.split("|");
  return choices ? choices.flatMap((choice) => spelledOut(entry.replace(CHOICE, choice))) : [entry];
}

export function splitWords(list: Words | undefined): string[] {
  return list ? list.split(",").flatMap((entry) => spelledOut(entry.trim())) : [];
}

/** A table as pairs of a word and the key that it stands under. */
export function pairsOf<K extends string>(
  table: Readonly<Partial<Record<K, Words>>> | undefined,
): [string, K][] {
  return (Object.entries(table ?? {}) as [K, Words][]).flatMap(([key, list]) =>
    splitWords(list).map((word): [string, K] => [word, key]),
  );
}
