import { fail, ok, type Result } from "../base/result";
import { applyChanges } from "../note/frontmatter/change";
import { frontmatterTags } from "../note/frontmatter/properties";
import { historyOf, isYes, keysFor } from "../note/history";
import type { Note } from "../note/note";
import { withTag } from "../note/with-tag";
import { TAG_PART, withoutTag } from "../note/without-tag";
import { FAVOURITE_TAGS } from "../recipe/history";
import { hasTag } from "../recipe/tags";

const ENDING = `(?:${FAVOURITE_TAGS.join("|")})(?:/${TAG_PART})*`;
const ADDED_ITEM = new RegExp(String.raw`(^tags:.*)\r?\n +- ${FAVOURITE_TAGS[0]}$`, "im");

/** The text from which adding the tag makes this one, where that had no properties, no `tags` or an empty one. */
function beforeTagging({ text, frontmatter }: Note): string | undefined {
  if (frontmatterTags(frontmatter).join() !== FAVOURITE_TAGS[0]) return undefined;
  const keyless = applyChanges(text, [{ remove: "tags" }], frontmatter);
  return [
    (text.startsWith("\ufeff") ? "\ufeff" : "") + text.slice(frontmatter.bodyFrom),
    ...(keyless.ok ? [keyless.value] : []),
    text.replace(ADDED_ITEM, "$1"),
  ].find((earlier) => {
    const tagged = withTag(earlier, FAVOURITE_TAGS[0]);
    return tagged.ok && tagged.value === text;
  });
}

function withoutFavourite(note: Note): Result<string> {
  const untagged = withoutTag(note, ENDING, (tag) => FAVOURITE_TAGS.some((name) => hasTag([tag], name)));
  if (!untagged.ok) return untagged;
  const changes = keysFor(note, "favourite")
    .filter((key) => isYes(note.frontmatter.data[key]))
    .map((key) => ({ set: key, value: false }));
  return changes.length > 0 ? applyChanges(untagged.value, changes) : untagged;
}

/** Another plugin's own switch is used where the note has one, so that the two never disagree. */
function withFavourite(note: Note): Result<string> {
  const key = keysFor(note, "favourite").find((each) => note.frontmatter.data[each] === false);
  return key ? applyChanges(note.text, [{ set: key, value: true }]) : withTag(note.text, FAVOURITE_TAGS[0]);
}

/** The note as a favourite, or as none in any of the ways that it said so. `read` makes a note of a text. */
export function asFavourite(note: Note, isFavourite: boolean, read: (text: string) => Note): Result<Note> {
  if (historyOf(note).isFavourite === isFavourite) return ok(note);
  const text = isFavourite ? withFavourite(note) : withoutFavourite(read(beforeTagging(note) ?? note.text));
  if (!text.ok) return text;
  const changed = read(text.value);
  return historyOf(changed).isFavourite === isFavourite
    ? ok(changed)
    : fail("Its tags are written in a way that Larder cannot change safely. Edit them by hand.");
}
