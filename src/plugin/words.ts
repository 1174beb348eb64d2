// The core names properties by their keys, as the command line must. The plugin says them in a cook's words.
import { isMacro } from "../actions/form";
import { capitalised } from "../base/text";
import { FIELD_LABELS, FIELDS, isField } from "../recipe/fields";
import { MACRO_KEYS, MACRO_LABELS } from "../recipe/recipe";
import { keyCase } from "../rules/checks/key-case";
import { keyOrder } from "../rules/checks/key-order";
import { missingField } from "../rules/checks/missing-field";
import { oldKeys } from "../rules/checks/old-keys";
import type { Problem } from "../rules/rule";

/** These are about the keys themselves. */
const ABOUT_KEYS = [keyCase.id, keyOrder.id, oldKeys.id];
const KEYS = [...FIELDS, ...MACRO_KEYS].join("|");
/** A key, but not within a path, a tag or a longer key. */
const KEY = new RegExp(`(^|[ (])(?:macros\\.)?(${KEYS})(?![\\w/-]|\\.\\w)`, "g");
/** A key takes "is", which these names cannot. */
const GRAMMAR: readonly (readonly [RegExp, string])[] = [
  [/^Servings is\b/, "The number of servings is"],
  [/^Calories is\b/, "The figure for calories is"],
  [/^Carbs is\b/, "The figure for carbs is"],
  [/^(Macros|Tags|Ingredients|Steps|Aliases) is\b(.*?)\. It should be/, "$1 are$2. They should be"],
  [/^(Macros|Tags|Ingredients|Steps|Aliases) is\b/, "$1 are"],
];
const QUOTED = /("[^"]*")/;

/** "prep time" for `prep_time_min`. A key of the cook's own stays as it is. */
export function fieldName(key: string): string {
  if (isMacro(key)) return MACRO_LABELS[key].toLowerCase();
  if (!isField(key)) return key;
  return key === "para_type" ? FIELD_LABELS[key] : FIELD_LABELS[key].toLowerCase();
}

/** What is in quotes is the cook's own text. */
function outsideQuotes(text: string, change: (part: string) => string): string {
  return text
    .split(QUOTED)
    .map((part, i) => (i % 2 === 0 ? change(part) : part))
    .join("");
}

/** Says "properties" for "frontmatter", and leaves keys alone. */
export function withProperties(text: string): string {
  return outsideQuotes(text, (part) =>
    part
      .replace(/ frontmatter has\b/g, " properties have")
      .replace(/ frontmatter(?= (?:is|does|would)\b)/g, " block of properties")
      .replace(/ frontmatter\b(?!\.md)/g, " properties"),
  );
}

/** A sentence of the core's, with names for its keys. */
export function inCooksWords(text: string): string {
  const named = outsideQuotes(withProperties(text), (part) =>
    part.replace(KEY, (_, before: string, key: string) => before + fieldName(key)),
  );
  const startsWithKey = new RegExp(`^(?:${KEYS})\\b`).test(text);
  return GRAMMAR.reduce(
    (said, [from, to]) => said.replace(from, to),
    startsWithKey ? capitalised(named) : named,
  );
}

export function problemText({ rule, field, message }: Pick<Problem, "rule" | "field" | "message">): string {
  if (ABOUT_KEYS.includes(rule)) return withProperties(message);
  const text = inCooksWords(message);
  // The kinds that it lists are picked with a button, so nobody types their underscores.
  return rule === missingField.id && field === "recipe_kind" ? text.replaceAll("_", " ") : text;
}
