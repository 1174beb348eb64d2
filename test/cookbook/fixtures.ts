import { parse, stringify } from "yaml";
import { Catalogue, type Listing } from "../../src/cookbook/catalogue";
import { type Summary, summarise } from "../../src/cookbook/summary";
import { readRecipe } from "../../src/note/read-recipe";
import { DEFAULT_OPTIONS, type Options } from "../../src/recipe/options";
import type { Result } from "../../src/base/result";

export const RECIPES = "20 Resources/Nutrition";
export const INGREDIENTS = "20 Resources/Ingredients";
export const EQUIPMENT = "20 Resources/Kitchen Equipment";

export function withKeys(keys: object, body = ""): string {
  return `---\n${stringify(keys, { lineWidth: 0 })}---\n${body}`;
}

/** A note that meets the strict contract, given an ingredient note Leek. An undefined key is left out. */
export function typed(title: string, keys: object = {}, body = ""): string {
  return withKeys(
    {
      recipe_kind: "soup",
      title,
      description: "Good on a cold day.",
      tags: ["type/recipe", "recipe-kind/soup", "status/active"],
      status: "active",
      para_type: "resource",
      servings: 4,
      prep_time_min: 10,
      cook_time_min: 20,
      macros: { calories: 205, protein_g: 10, carbs_g: 30, fat_g: 5 },
      ingredients: [{ ref: "[[Leek]]", quantity: "2" }],
      steps: ["Simmer."],
      ...keys,
    },
    body,
  );
}

/** A recipe as people write one, with no frontmatter. */
export function loose(...ingredients: string[]): string {
  return `## Ingredients\n\n${ingredients.map((line) => `- ${line}\n`).join("")}\n## Method\n\n1. Simmer.\n`;
}

export function keysOf(text: string) {
  return parse(/^---\r?\n([^]*?)^---/m.exec(text)?.[1] ?? "");
}

export function listingOf(files: readonly string[]): Listing {
  const folders = files.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index)));
  return { files, folders: [...new Set(folders)] };
}

export function catalogueOf(files: Record<string, string>, options: Partial<Options> = {}): Catalogue {
  const catalogue = new Catalogue({ ...DEFAULT_OPTIONS, ...options }, listingOf(Object.keys(files)));
  for (const [path, text] of Object.entries(files)) catalogue.put(path, text);
  return catalogue;
}

export function summariesOf(catalogue: Catalogue): Summary[] {
  return catalogue.candidates().flatMap((path) => {
    const note = catalogue.recipeNote(path);
    return note ? [summarise(path, readRecipe(note))] : [];
  });
}

export function valueOf<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(result.reason);
  return result.value;
}

export function refusal(reason: RegExp) {
  return { ok: false, reason: expect.stringMatching(reason) };
}
