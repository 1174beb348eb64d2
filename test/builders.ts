import { parse } from "yaml";
import { Catalogue } from "../src/cookbook/catalogue";
import { Note } from "../src/note/note";
import { readRecipe } from "../src/note/read-recipe";
import { DEFAULT_OPTIONS, type Options } from "../src/recipe/options";
import type { Result } from "../src/base/result";
import { checkNote } from "../src/rules/engine";
import { fixNote } from "../src/rules/fixer";

export const RECIPES = DEFAULT_OPTIONS.recipeFolder;
export const INGREDIENTS = DEFAULT_OPTIONS.ingredientFolder;
export const EQUIPMENT = DEFAULT_OPTIONS.equipmentFolder;

export const PROFILES = ["strict", "relaxed"] as const;

/** Options that differ from the defaults, the note's path, and the vault's other notes by path. */
export type Setup = Partial<Options> & { path?: string; files?: Record<string, string> };

const VALID = `recipe_kind: soup
title: Broth
description: A clear broth.
tags: [type/recipe, recipe-kind/soup, status/draft]
status: draft
para_type: resource
servings: 4
prep_time_min: 10
cook_time_min: 40
macros: {calories: 100, protein_g: 4, carbs_g: 12, fat_g: 4}
ingredients:
  - ref: "[[Leek]]"
    quantity: 200 g
steps:
  - Simmer.`;

const PANTRY = {
  [`${INGREDIENTS}/Butter.md`]: noteText("calories: 717\nprotein_g: 1\ncarbs_g: 0\nfat_g: 81"),
  [`${INGREDIENTS}/Leek.md`]: "",
  [`${EQUIPMENT}/Stockpot.md`]: "",
};

export function noteText(yaml: string, body = "") {
  return `---\n${yaml}\n---\n${body}`;
}

/** Top-level keys, each with all its lines. */
export function entriesOf(yaml: string) {
  const entries = yaml.split(/\n(?=\S)/).filter(Boolean);
  return new Map(entries.map((entry) => [entry.slice(0, entry.indexOf(":")), entry]));
}

/** A note with no problem. `lines` replace its keys or follow them; a key with the value `<none>` is dropped. */
export function validNote(lines = "", body = "") {
  const entries = new Map([...entriesOf(VALID), ...entriesOf(lines)]);
  return noteText([...entries.values()].filter((entry) => !entry.endsWith(": <none>")).join("\n"), body);
}

/** A catalogue of notes by path, with the folders that they imply. */
export function catalogueOf(files: Record<string, string>, options: Partial<Options> = {}) {
  const paths = Object.keys(files);
  const folders = paths.flatMap((path) =>
    Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index)),
  );
  const catalogue = new Catalogue(
    { ...DEFAULT_OPTIONS, ...options },
    { files: paths, folders: [...new Set(folders)] },
  );
  for (const [path, text] of Object.entries(files)) catalogue.put(path, text);
  return catalogue;
}

/** A text as `Broth.md`, in a vault that has the ingredient Leek and a Stockpot. */
export function open(text: string, { path = `${RECIPES}/Broth.md`, files, ...options }: Setup = {}) {
  const catalogue = catalogueOf({ ...PANTRY, ...files, [path]: text }, options);
  return { note: new Note(path, text, catalogue.options), catalogue };
}

export function read(text: string, setup?: Setup) {
  return readRecipe(open(text, setup).note);
}

export function check(text: string, setup?: Setup) {
  const { note, catalogue } = open(text, setup);
  return checkNote(note, catalogue);
}

/** Each problem as "severity rule field". */
export function problems(text: string, setup?: Setup) {
  return check(text, setup).problems.map(({ severity, rule, field }) => `${severity} ${rule} ${field}`);
}

export function unwrap<T>(result: Result<T>) {
  if (!result.ok) throw new Error(result.reason);
  return result.value;
}

export function tryFix(text: string, setup?: Setup) {
  const { note, catalogue } = open(text, setup);
  return fixNote(note, catalogue);
}

/** The text after a fix. Throws when the fix refuses. */
export function fix(text: string, setup?: Setup) {
  return unwrap(tryFix(text, setup)).text;
}

/** A note's two parts, found without Larder's own reader. */
export function split(text: string) {
  const match = /^\ufeff?(?:---[ \t]*\r?\n((?:.*\r?\n)*?)---[ \t]*(?:\r?\n|$))?/.exec(text);
  return { yaml: match?.[1] ?? "", body: text.slice(match?.[0].length) };
}

/** The frontmatter's values, as another program would read them. */
export function dataOf(text: string, version: "1.1" | "1.2" = "1.2") {
  return parse(split(text).yaml, { version, logLevel: "error" }) ?? {};
}
