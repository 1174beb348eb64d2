import { squash, wordsOf } from "../../base/text";
import { parseIngredient } from "../../measure/ingredient/ingredient";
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

/** Whether a page's line is the data's with what that forgot: "600 g plums" for "600 plums", or for "plums". */
function completes(theirs: string, own: string): boolean {
  const words = new Set(wordsOf(theirs));
  if (!wordsOf(own).every((word) => words.has(word))) return false;
  const [full, bare] = [parseIngredient(theirs), parseIngredient(own)];
  return bare.amount === null || (bare.amount === full.amount && full.unit !== null);
}

/** The page's own lines, where the data runs them together or has no unit in any. */
export function spelledOut(ingredients: readonly DraftLine[], lists: readonly List[]): readonly DraftLine[] {
  const [only] = ingredients.length === 1 ? ingredients.map(({ text }) => squash(text)) : [];
  const whole = lists.find(({ lines }) => only && only === squash(lines.map(({ text }) => text).join(" ")));
  const twin = lists.find(({ lines }) => lines.length === ingredients.length)?.lines;
  if (whole || !twin) return whole?.lines ?? ingredients;
  const measured = ingredients.filter(({ text }) => /\p{N}/u.test(text));
  const units = (lines: readonly DraftLine[]): number =>
    lines.filter(({ text }) => parseIngredient(text).unit).length;
  if (units(measured) * 2 >= units(twin)) return ingredients;
  return ingredients.map((line, i) => {
    const text = twin[i]?.text ?? "";
    return completes(text, line.text) ? { ...line, text } : line;
  });
}
