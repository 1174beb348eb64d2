import { squash, wordsOf } from "../../language/text";
import type { DraftLine } from "../draft";
import type { List } from "./lists";

function similar(a: string, b: string): boolean {
  const [ours = [], theirs = []] = [a, b].map((text) => wordsOf(text).filter((word) => /\p{L}/u.test(word)));
  const known = new Set(theirs);
  return (
    ours.filter((word) => known.has(word)).length * 2 >= Math.max(1, Math.min(ours.length, theirs.length))
  );
}

/** Structured data has no groups. A list on the page lends its own where it has the same lines in the same order. */
export function withGroups(ingredients: readonly DraftLine[], lists: readonly List[]): readonly DraftLine[] {
  if (ingredients.some(({ group }) => group)) return ingredients;
  for (const { lines } of lists) {
    const names = new Set(lines.map(({ group }) => squash(group ?? "")));
    if (names.size < 2) continue;
    // Some sites put the groups' names among the ingredients.
    const own =
      ingredients.length === lines.length
        ? ingredients
        : ingredients.filter(({ text }) => !names.has(squash(text)));
    const matches =
      own.length === lines.length ? own.filter(({ text }, i) => similar(text, lines[i]?.text ?? "")) : [];
    if (matches.length >= lines.length * 0.9)
      return own.map(({ text }, i) => ({ text, group: lines[i]?.group ?? null }));
  }
  return ingredients;
}
