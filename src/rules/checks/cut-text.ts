import { isScalar } from "yaml";
import { lineEnd } from "../../base/lines";
import { excerpt } from "../../base/text";
import { type FieldPath, withValueAt } from "../../base/values";
import { locate } from "../../note/frontmatter/yaml-ranges";
import type { Rule } from "../rule";

/** The most findings for one list, since each one's fix holds a copy of the whole list. */
const SHOWN = 20;

export const cutText: Rule = {
  id: "cut-text",
  name: "Text cut short by #",
  description: "YAML ends unquoted text at a `#`, so `pan #2` loses its number.",
  severity: "warning",
  examples: [{ before: "steps:\n  - Simmer in pan #2" }],
  check({ note }) {
    const { frontmatter } = note;
    const { source, data } = frontmatter;
    if (!/ #[^\s#]/.test(source)) return [];
    const quantities = note
      .entries("ingredients")
      .filter(({ path }) => path.at(-1) === "ref")
      .map(({ path }) => [...path.slice(0, -1), "quantity"]);
    const paths: FieldPath[] = [
      ["title"],
      ["description"],
      ["source"],
      ...quantities,
      ...note.entries("steps").map(({ path }) => path),
    ];
    let found = 0;
    return paths.flatMap((path) => {
      const { node, exact } = locate(frontmatter, path);
      if (!exact || !isScalar(node) || node.type !== "PLAIN" || typeof node.value !== "string") return [];
      const end = node.range[1];
      const cut = source.slice(end, lineEnd(source, end)).trimEnd();
      if (!/^ #[^\s#]/.test(cut) || ++found > SHOWN) return [];
      const [key = "", ...rest] = path;
      return {
        path,
        ranges: [{ from: frontmatter.from + end + 1, to: frontmatter.from + end + cut.length }],
        message: `YAML takes "${excerpt(cut)}" for a comment. If it is part of the text, the text should be in quotes.`,
        suggestions: [
          {
            label: "Make it part of the text",
            changes: [
              { set: String(key), value: withValueAt(data[key], rest, node.value + cut), absorbs: path },
            ],
          },
        ],
      };
    });
  },
};
