import { excerpt } from "../../base/text";
import { type FieldPath, flatMapped, isBlank, isList, isRecord, valueAt } from "../../base/values";
import { commentedTags } from "../../note/frontmatter/properties";
import { rangeAt, sourceAt } from "../../note/frontmatter/yaml-ranges";
import { readYield } from "../../note/read-recipe";
import { type Breach, wanted } from "../../recipe/contract";
import { type Field, FIELDS, STATUSES } from "../../recipe/fields";
import { kindLabel } from "../../recipe/recipe";
import { replaceValue } from "../replace-value";
import { respell } from "../respell";
import type { Context, Finding, Rule, Suggestion } from "../rule";

/** More faults than this in one list are one fault of its form. */
const SHOWN = 5;

/** A path as a person counts: "The ref of item 3 of ingredients". */
function nameOf(path: FieldPath): string {
  const [field, item, key] = path;
  if (typeof item !== "number") return path.join(".");
  return `${key === undefined ? "Item" : `The ${key} of item`} ${item + 1} of ${String(field)}`;
}

/** A value as it was written, and what YAML made of it where that may surprise. */
function asRead(value: unknown, source: string, should: string): string {
  if (value === undefined) return "missing";
  if (isBlank(value)) return "empty";
  const shape = isList(value) ? "a list" : isRecord(value) ? "a map" : null;
  if (shape) return source.includes("\n") ? shape : `${excerpt(source)}, which YAML reads as ${shape}`;
  return excerpt(source) + (typeof value === "number" && /text/.test(should) ? ", a number" : "");
}

function describe({ note: { frontmatter }, options }: Context, { path, unknownKey }: Breach): string {
  const name = nameOf(path);
  if (unknownKey)
    return `${name} does not belong there. ${nameOf(path.slice(0, -1))} holds only ${wanted(path.slice(0, -1), options)}.`;
  const value = valueAt(frontmatter.data, path);
  const source = sourceAt(frontmatter, path) ?? "";
  const should = wanted(path, options);
  return `${name} is ${asRead(value, source, should)}. It should be ${should}.`;
}

function choices({ note, options }: Context, field: Field): Suggestion[] {
  const values = field === "recipe_kind" ? options.kinds : field === "status" ? STATUSES : [];
  return values.map((value) => ({ label: kindLabel(value), changes: replaceValue(note, field, value) }));
}

/** "1 loaf" says what the recipe makes. */
function isYield({ note }: Context, field: Field): boolean {
  return field === "servings" && readYield(note, null) !== null;
}

function check(context: Context, field: Field): Finding[] {
  const { frontmatter } = context.note;
  const value = frontmatter.data[field];
  const comments = field === "tags" && field in frontmatter.data ? commentedTags(frontmatter) : [];
  if (comments.length > 0) {
    const ranges = comments.map(({ from, to }) => ({
      from: frontmatter.from + from,
      to: frontmatter.from + to,
    }));
    return [
      {
        path: [field],
        ranges,
        message: "YAML takes tags that start with # for a comment. They should be a list, without #.",
        fix: respell(context, field),
      },
    ];
  }
  const breaches = isBlank(value) ? [] : context.breaches.filter(({ path }) => path[0] === field);
  if (breaches.length === 0) return [];
  const fix = respell(context, field);
  const untyped =
    field === "ingredients" && isList(value) && !value.some((item) => isRecord(item) && "ref" in item);
  if (untyped)
    return [
      {
        path: [field],
        fix,
        isReadable: true,
        message: `ingredients is a list of plain lines. Each should be ${wanted([field, 0], context.options)}.`,
      },
    ];
  const suggestions = fix ? [] : choices(context, field);
  return breaches.slice(0, fix ? SHOWN : undefined).map((breach) => ({
    path: breach.path,
    ranges: [rangeAt(frontmatter, breach.path, breach.unknownKey ? "key" : "value")],
    message: describe(context, breach),
    fix,
    suggestions,
    isReadable: fix !== null || isYield(context, field),
  }));
}

export const invalidValue: Rule = {
  id: "invalid-value",
  name: "Ill-fitting value",
  description:
    "A contract key has a value of the wrong form. A fix respells it, and keeps the old value under `<key>_original` where that said more.",
  severity: { strict: "error", relaxed: "warning" },
  examples: [
    { before: "prep_time_min: 1 hr 15 min", after: "prep_time_min: 75" },
    { before: "servings: 4-6", after: 'servings: 4\nservings_original: "4-6"' },
    { before: "servings: 24 cookies" },
  ],
  check: (context) => flatMapped(FIELDS, (field) => check(context, field)),
};
