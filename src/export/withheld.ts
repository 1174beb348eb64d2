import { excerpt, squash, wordsOf } from "../base/text";
import { pattern, Pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";
import { textsAt } from "../note/frontmatter/properties";
import type { Note } from "../note/note";
import { tagKey } from "../recipe/tags";

export const DRAFT = "It is a draft.";

// With those of YAML 1.1.
const YES = pattern`^(?:${WORDS.yes}|on|1)$`;
const NO = pattern`^(?:${WORDS.no}|off|0)$`;
// "status:: draft", "**Status:** draft" or "[publish:: false]" in the text, also within a comment.
const FIELD =
  /(?:^|[[(]|%%)[ \t>*_-]{0,20}(status|publish|draft|private)[*_]{0,2} ?::?([^\r\n\])]{1,200})/gim;
// YAML takes the value of "status: #draft" for a comment.
const UNQUOTED_TAG = /^status *:\s*(?:- *)?(#\S+)/gim;

/** The values of a key in any spelling, wherever the note states them. */
function stated({ frontmatter, text }: Note, name: string): string[] {
  const keys = Object.keys(frontmatter.data).filter((key) => squash(key) === name);
  const fields = [...text.slice(frontmatter.bodyFrom).matchAll(FIELD)];
  return [
    ...keys.flatMap((key) => textsAt(frontmatter, [key])),
    ...fields.flatMap(([, key = "", value = ""]) =>
      key.toLowerCase() === name && squash(value) ? value : [],
    ),
  ];
}

/** The words of a note's status. Its tags count unless it states a status that Larder knows, since they may be stale. */
function statusWords(note: Note): string[] {
  const own = [
    ...stated(note, "status"),
    ...Array.from(note.frontmatter.source.matchAll(UNQUOTED_TAG), (match) => match[1] ?? ""),
  ];
  const isKnown = note.property("status").length > 0 && note.statuses.length > 0;
  const tags = note.tags
    .map(tagKey)
    .filter(
      (tag) =>
        /^(?:status\/)?private(?:\/|$)/.test(tag) ||
        (!isKnown && /^(?:status\/|(?:draft|archived?)$)/.test(tag)),
    );
  return [...own, ...tags].flatMap(wordsOf);
}

/** Why a note stays at home, or null. When in doubt, it stays. */
export function withheld(note: Note, includeDrafts: boolean): string | null {
  if (note.frontmatter.error) return `It may be private: ${note.frontmatter.error.message}`;
  const says = (name: string, answer: Pattern): boolean =>
    stated(note, name).some((value) => answer.test(wordsOf(value)[0] ?? ""));
  const refusal = stated(note, "publish").find((value) => !YES.test(wordsOf(value)[0] ?? ""));
  if (refusal !== undefined) return `It says publish: ${excerpt(refusal)}.`;
  // The keys of Jekyll and of the Digital Garden plugin.
  if (says("published", NO) || says("dgpublish", NO)) return "It says that it is not published.";
  const status = statusWords(note);
  const is = (word: RegExp): boolean => status.some((each) => word.test(each));
  if (is(/^private$/) || says("private", YES)) return "It is private.";
  if (is(/^archived?$/) || says("archived", YES)) return "It is archived.";
  if (!includeDrafts && (is(/^draft(?:s|ed|ing)?$/) || says("draft", YES))) return DRAFT;
  return note.body.ingredients.length + note.entries("ingredients").length === 0
    ? "It lists no ingredients."
    : null;
}
