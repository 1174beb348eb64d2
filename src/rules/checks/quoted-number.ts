import { valueAt, withValueAt } from "../../base/values";
import { quotedNumber } from "../../recipe/contract";
import { MACRO_KEYS } from "../../recipe/recipe";
import type { Rule } from "../rule";

const PATHS = [
  ["servings"],
  ["prep_time_min"],
  ["cook_time_min"],
  ...MACRO_KEYS.map((key) => ["macros", key]),
];

export const quotedNumbers: Rule = {
  id: "quoted-number",
  name: "Number in quotes",
  description: "A number is stored as text, so tables cannot sort or add it.",
  severity: "warning",
  examples: [{ before: 'servings: "4"', after: "servings: 4" }],
  check({ note: { frontmatter }, breaches }) {
    return PATHS.flatMap((path) => {
      const number = quotedNumber(valueAt(frontmatter.data, path));
      if (number === null || breaches.some((breach) => breach.path.join() === path.join())) return [];
      const [field = "", ...rest] = path;
      return {
        path,
        message: `${path.join(".")} is in quotes, which makes it text. It should be ${number} without them.`,
        isReadable: true,
        fix: [{ set: field, value: withValueAt(frontmatter.data[field], rest, number) }],
      };
    });
  },
};
