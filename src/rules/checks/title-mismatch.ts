import { excerpt, squash, wordsOf } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import { isSlugOf } from "../../note/body/intro";
import type { Rule } from "../rule";

export const titleMismatch: Rule = {
  id: "title-mismatch",
  name: "Title differs from file name",
  description:
    "The title and the file name differ by more than case, accents and punctuation, and the name is no slug of the title.",
  severity: "warning",
  examples: [{ before: "title: Stock" }],
  check({ note }) {
    const { title } = note.frontmatter.data;
    // File names often spell "&" out, or leave it out.
    const key = (name: string): string =>
      wordsOf(name)
        .filter((word) => !WORDS.and.has(word))
        .join("");
    if (
      typeof title !== "string" ||
      !title.trim() ||
      title === note.name ||
      squash(title) === squash(note.name) ||
      key(title) === key(note.name) ||
      isSlugOf(note.name, title)
    )
      return [];
    return [
      {
        path: ["title"],
        message: `The title is "${excerpt(title)}" but the file is named "${excerpt(note.name)}". They should match.`,
        suggestions: [{ label: "Use the file name", changes: [{ set: "title", value: note.name }] }],
      },
    ];
  },
};
