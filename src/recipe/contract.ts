import * as z from "zod/mini";
import { listed } from "../base/text";
import type { FieldPath } from "../base/values";
import { parseWikilink } from "../markdown/markup";
import { type Field, FIELDS, STATUSES } from "./fields";
import { type Options, perOptions, requiredFields } from "./options";

/** A number that Obsidian's Properties, or a person, has put in quotes. */
export function quotedNumber(value: unknown): number | null {
  return typeof value === "string" && /^ *\d{1,9}(?:\.\d{1,9})? *$/.test(value) ? Number(value) : null;
}

const unquoted = z.transform((value) => quotedNumber(value) ?? value);
const whole = (least: number): z.ZodMiniType => z.pipe(unquoted, z.int().check(z.gte(least)));
const grams = z.pipe(unquoted, z.number().check(z.gte(0)));
const text = z.string().check(z.regex(/\S/));
const wikilink = z.string().check(z.refine((value) => parseWikilink(value) !== null));

const fieldSchemas = perOptions((options): Readonly<Record<Field, z.ZodMiniType>> => ({
  recipe_kind: z.enum([...options.kinds]),
  title: text,
  description: text,
  tags: z.array(z.string()),
  status: z.enum(STATUSES),
  para_type: z.literal("resource"),
  servings: whole(1),
  prep_time_min: whole(0),
  cook_time_min: whole(0),
  macros: z.strictObject({ calories: whole(0), protein_g: grams, carbs_g: grams, fat_g: grams }),
  ingredients: z.array(z.strictObject({ ref: wikilink, quantity: z.string() })).check(z.minLength(1)),
  equipment: z.array(wikilink),
  steps: z.array(text).check(z.minLength(1)),
  source: z.nullable(z.string()),
  cuisine: z.nullable(z.string()),
  programme: z.nullable(wikilink),
  aliases: z.array(z.string()),
}));

/** The whole contract for a note's frontmatter. Other keys are allowed. */
const contractSchema = perOptions((options): z.ZodMiniType => {
  const schemas = fieldSchemas(options);
  const inBody = (field: Field): boolean =>
    options.profile === "relaxed" && (field === "ingredients" || field === "steps");
  const required = (field: Field): boolean => requiredFields(options).includes(field) && !inBody(field);
  return z.looseObject(
    Object.fromEntries(
      FIELDS.map((field) => [field, required(field) ? schemas[field] : z.optional(schemas[field])]),
    ),
  );
});

/** A place where a value breaks the contract. */
export interface Breach {
  readonly path: FieldPath;
  /** The key itself does not belong there. */
  readonly unknownKey: boolean;
}

export function breaches(data: unknown, options: Options): Breach[] {
  const issues = z.safeParse(contractSchema(options), data).error?.issues ?? [];
  const found = issues.flatMap((issue): Breach[] => {
    const path = issue.path.filter((step) => typeof step !== "symbol");
    if (issue.code !== "unrecognized_keys") return [{ path, unknownKey: false }];
    return issue.keys.map((key) => ({ path: [...path, key], unknownKey: true }));
  });
  return [...new Map(found.map((breach) => [breach.path.join("."), breach])).values()];
}

export function fits(field: Field, value: unknown, options: Options): boolean {
  return z.safeParse(fieldSchemas(options)[field], value).success;
}

const WANTED: Readonly<Record<string, string>> = {
  title: "the recipe's name, as text",
  description: "a sentence about the dish",
  tags: "a list of tags",
  status: listed(STATUSES),
  para_type: "resource",
  servings: "a whole number above 0, such as 4",
  prep_time_min: "a whole number of minutes, such as 15",
  cook_time_min: "a whole number of minutes, such as 30",
  macros: "calories, protein_g, carbs_g and fat_g for one serving",
  "macros.calories": "a whole number, 0 or more",
  "macros.protein_g": "a number of grams, 0 or more",
  "macros.carbs_g": "a number of grams, 0 or more",
  "macros.fat_g": "a number of grams, 0 or more",
  ingredients: "a list of ingredients, each with a ref and a quantity",
  "ingredients.*": 'a ref and a quantity, such as ref: "[[Leek]]" and quantity: 200 g',
  "ingredients.*.ref": 'one link in quotes, such as "[[Leek]]"',
  "ingredients.*.quantity": 'text, such as 200 g, "2" or ""',
  equipment: 'a list of links in quotes, such as "[[Wok]]"',
  "equipment.*": 'one link in quotes, such as "[[Wok]]"',
  steps: "a list of steps",
  "steps.*": "text that is not blank, in quotes if it holds a colon",
  programme: 'one link in quotes, such as "[[Winter plan]]"',
  aliases: "a list of other names",
};

/** What would be right at a path, to end a sentence with. */
export function wanted(path: FieldPath, options: Options): string {
  if (path[0] === "recipe_kind") return listed(options.kinds);
  return WANTED[path.map((step) => (typeof step === "number" ? "*" : step)).join(".")] ?? "text";
}
