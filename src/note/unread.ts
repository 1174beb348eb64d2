import { excerpt } from "../base/text";
import type { Unread } from "./body/layout";
import type { Note } from "./note";

/** What was passed over, in one sentence that is the same beside a note, a sum, a list and an export. */
export function describeUnread({ heading, looksLike }: Unread): string {
  const name = `"${excerpt(heading)}"`;
  if (looksLike === "recipe") return `${name} looks like a second recipe, and was not read.`;
  return `${heading ? `The list under ${name}` : "A list with no heading"} looks like ${looksLike}, and was not read.`;
}

/** A sentence for each passage that may hold more ingredients. */
export function unreadFoods({ body }: Note): string[] {
  return body.unread.filter(({ looksLike }) => looksLike !== "steps").map(describeUnread);
}
