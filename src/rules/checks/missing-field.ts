import { listed } from "../../base/text";
import { isBlank } from "../../base/values";
import { commentedTags, findKey } from "../../note/frontmatter/properties";
import { readMacros } from "../../note/read-recipe";
import { wanted } from "../../recipe/contract";
import { type Field, FIELDS, PLACEHOLDER } from "../../recipe/fields";
import { requiredFields } from "../../recipe/options";
import { kindLabel, MACRO_KEYS } from "../../recipe/recipe";
import { derive } from "../derive";
import type { Context, Finding, Rule } from "../rule";

const ALWAYS_DERIVED: readonly Field[] = [
  "recipe_kind",
  "servings",
  "prep_time_min",
  "cook_time_min",
  "macros",
];
const LISTS: Readonly<Partial<Record<Field, string>>> = {
  ingredients: "The recipe has no ingredients. List them under an Ingredients heading.",
  equipment: "The recipe has no equipment. List it under an Equipment heading.",
  steps: "The recipe has no steps. Write them under a heading such as Steps or Method.",
};

function message({ note, options }: Context, field: Field, derivable: boolean): string {
  if (derivable) return `${field} is missing from the frontmatter. A fix fills it in from the note.`;
  if (field === "recipe_kind" && note.kinds.length > 1)
    return `recipe_kind is missing, and the note could be ${listed(note.kinds)}. Choose one.`;
  if (field === "macros") {
    const { macros } = readMacros(note);
    const absent = MACRO_KEYS.filter((key) => macros[key] === undefined);
    if (absent.length === 0)
      return "macros is missing. The note has figures but does not say they are per serving. Add servings.";
    if (absent.length < 4)
      return `macros is missing, because the note does not state ${listed(absent)}. All four figures are needed.`;
  }
  return LISTS[field] ?? `${field} is missing. It should be ${wanted([field], options)}.`;
}

function check(context: Context, field: Field): Finding | null {
  const { note, options } = context;
  const value = note.frontmatter.data[field];
  if (!isBlank(value) || (field === "tags" && commentedTags(note.frontmatter).length > 0)) return null;
  const strict = options.profile === "strict";
  const required = requiredFields(options).includes(field);
  if (!strict && (field === "ingredients" || field === "equipment" || field === "steps")) {
    const absent = required && note.body[field].length === 0 && note.entries(field).length === 0;
    return absent ? { path: [field], message: message(context, field, false) } : null;
  }
  // An empty list of equipment is an answer.
  if (!required && (Array.isArray(value) || !(strict || ALWAYS_DERIVED.includes(field)))) return null;
  // The key is there in other letter case, and respelling it comes first.
  const respelled = value === undefined && note.property(field).length > 0;
  const derived = respelled ? undefined : derive(context, field);
  const filled =
    derived ?? (field === "description" && strict && required && !respelled ? PLACEHOLDER : undefined);
  const fix = filled === undefined ? null : [{ set: field, value: filled }];
  if (!required) return fix && { path: [field], message: "", quiet: true, fix };
  const kinds = field === "recipe_kind" && !fix ? (note.kinds.length > 1 ? note.kinds : options.kinds) : [];
  return {
    path: [field],
    message: respelled
      ? `${field} is missing: its key has to be in lower case.`
      : message(context, field, derived !== undefined),
    fix: respelled ? [{ rename: findKey(note.frontmatter, field) ?? field, to: field }] : fix,
    suggestions: kinds.map((kind) => ({ label: kindLabel(kind), changes: [{ set: field, value: kind }] })),
  };
}

export const missingField: Rule = {
  id: "missing-field",
  name: "Missing field",
  description:
    "A required field is absent or empty. A fix fills in what the note states elsewhere, and nothing more.",
  severity: "error",
  examples: [
    { before: "servings: <none>", body: "Serves 6", after: "servings: 6" },
    { before: "prep_time_min: <none>" },
  ],
  check: (context) => FIELDS.map((field) => check(context, field)).filter((finding) => finding !== null),
};
