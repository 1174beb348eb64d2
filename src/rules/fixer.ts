import { fail, ok, type Result } from "../base/result";
import { sameValue } from "../base/values";
import type { Catalogue } from "../cookbook/catalogue";
import { type Change, changedKeys, changeText, keysOf, type Parsed } from "../note/frontmatter/change";
import { Note } from "../note/note";
import { RULES } from "./all";
import { keyOrder } from "./checks/key-order";
import { managedTags } from "./checks/managed-tags";
import { staleTag } from "./checks/stale-tag";
import { contextFor, fieldOf, type RuleFinding, runRules } from "./engine";
import type { Problem, Rule } from "./rule";

const MAX_PASSES = 12;

/** The fixes of one pass: the first for each key. */
function compatible(found: readonly RuleFinding[]): (readonly Change[])[] {
  const touched = new Set<string>();
  return found.flatMap(({ finding: { fix } }) => {
    const keys = fix?.flatMap(changedKeys) ?? [];
    if (!fix || keys.some((key) => touched.has(key))) return [];
    keys.forEach((key) => touched.add(key));
    return [fix];
  });
}

/** Applies all that can be applied of one pass. The reason is that of a fix that could not. */
function applyPass(note: Note, found: readonly RuleFinding[]): { result: Parsed; reason: string | null } {
  const fixes = compatible(found);
  const together = fixes.length > 0 ? changeText(note.text, fixes.flat(), note.frontmatter) : ok(note);
  if (together.ok) return { result: together.value, reason: null };
  let result: Parsed = note;
  for (const fix of fixes) {
    const alone = changeText(result.text, fix, result.frontmatter);
    if (alone.ok) result = alone.value;
  }
  return { result, reason: together.reason };
}

/** Applies every safe fix until none is left, and returns the note as it would then be. */
export function fixNote(original: Note, catalogue: Catalogue, rules: readonly Rule[] = RULES): Result<Note> {
  if (original.frontmatter.error) return fail(original.frontmatter.error.message);
  let note = original;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const found = runRules(contextFor(note, catalogue), rules);
    const [first, last] = [found.filter(({ rule }) => !rule.last), found.filter(({ rule }) => rule.last)];
    const early = applyPass(note, first);
    const { text, frontmatter } = (early.result.text === note.text ? applyPass(note, last) : early).result;
    // Half a fix would hide that the rest was refused, until the next run said so.
    if (text === note.text) return early.reason ? fail(early.reason) : ok(note);
    note = new Note(note.path, text, note.options, frontmatter);
  }
  return fail("The fixes did not settle, so the note was left alone.");
}

/** Makes a person's own changes, and keeps the managed tags and the key order in step with them. */
export function changeNote(note: Note, catalogue: Catalogue, changes: readonly Change[]): Result<Note> {
  const changed = changeText(note.text, changes, note.frontmatter);
  if (!changed.ok) return changed;
  const retagged = changes
    .flatMap(changedKeys)
    .some((key) => key === "recipe_kind" || key === "status" || key === "tags");
  const wasOrdered = runRules(contextFor(note, catalogue), [keyOrder]).length === 0;
  const next = new Note(note.path, changed.value.text, note.options, changed.value.frontmatter);
  const followed = fixNote(next, catalogue, [
    ...(retagged ? [managedTags, staleTag] : []),
    ...(wasOrdered ? [keyOrder] : []),
  ]);
  return followed.ok ? followed : ok(next);
}

/** Applies one problem's fix, or the suggestion with a label, as it is for the note's text now. */
export function resolveProblem(
  note: Note,
  catalogue: Catalogue,
  problem: Pick<Problem, "rule" | "field">,
  label?: string,
): Result<Note> {
  if (note.frontmatter.error) return fail(note.frontmatter.error.message);
  const changes = runRules(contextFor(note, catalogue))
    .filter(({ rule, finding }) => rule.id === problem.rule && fieldOf(finding) === problem.field)
    .map(({ finding }) =>
      label === undefined ? finding.fix : finding.suggestions?.find((each) => each.label === label)?.changes,
    )
    .find(Boolean);
  return changes
    ? changeNote(note, catalogue, changes)
    : fail("The note has changed, and this no longer applies.");
}

/** The top-level keys whose value differs between two versions of a note. */
export function changedFields(before: Note, after: Note): string[] {
  const keys = new Set([...keysOf(after.frontmatter), ...keysOf(before.frontmatter)]);
  const changed = [...keys].filter(
    (key) => !sameValue(before.frontmatter.data[key], after.frontmatter.data[key]),
  );
  // A respelled key is one change, not two.
  return changed.filter(
    (key) =>
      key in after.frontmatter.data || key === key.toLowerCase() || !changed.includes(key.toLowerCase()),
  );
}
