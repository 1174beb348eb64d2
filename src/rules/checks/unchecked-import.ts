import type { Finding, Rule } from "../rule";

export const uncheckedImport: Rule = {
  id: "unchecked-import",
  name: "Unchecked import",
  description:
    "An import read the amounts from a picture or from speech, or a language model's numbers were not those of the source.",
  severity: "warning",
  examples: [
    { before: "amounts_unchecked: true" },
    { before: "import_differences: [The source has 200 g but the recipe does not.]" },
  ],
  check({ note }) {
    const flag = (key: string, message: string): Finding => ({
      path: [key],
      message,
      suggestions: [{ label: "I have checked this", changes: [{ remove: key }] }],
    });
    const differences = note.property("import_differences");
    return [
      ...(note.frontmatter.data.amounts_unchecked === true
        ? [
            flag(
              "amounts_unchecked",
              "The amounts were read from a picture or from speech. Check them against the original.",
            ),
          ]
        : []),
      ...(differences.length > 0
        ? [
            flag(
              "import_differences",
              `${differences.slice(0, 10).join(" ")} Check these against the source.`,
            ),
          ]
        : []),
    ];
  },
};
