import type { Rule } from "../rule";

export const unreadable: Rule = {
  id: "unreadable",
  name: "Unreadable frontmatter",
  description:
    "The frontmatter is not valid YAML, does not start on the first line, or is beyond Larder's limits. Such a note is never fixed.",
  severity: "error",
  locked: true,
  examples: [{ before: 'title: "Broth' }],
  check({ note }) {
    const { error } = note.frontmatter;
    return error ? [{ path: [], message: error.message, ranges: [error.range] }] : [];
  },
};
