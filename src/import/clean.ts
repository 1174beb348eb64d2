import { oneLine } from "../language/text";
import { parseIngredient } from "../measure/ingredient";
import { escapeProse } from "../note/markdown-text";
import type { Recipe } from "../recipe/recipe";
import { cleanAddress } from "./address";
import type { Draft, DraftLine } from "./draft";
import { Failure } from "./failure";
import { IMPORT_LIMITS } from "./limits";

export const NO_STEPS = "It has ingredients but no steps.";

/** One line, without control characters. Templater runs its tag wherever it stands, even in YAML or escaped. */
export function cleanText(text: string): string {
  return oneLine(
    text
      .normalize("NFC")
      .replace(/[\p{Cc}\u2028\u2029]/gu, " ")
      .replace(/[\u200b\u202a-\u202e\u2066-\u2069\ufeff\u00ad]/g, ""),
  ).replace(/<(?=\\*%)/g, "< ");
}

/** For a property, which other plugins may show as Markdown and where a backslash would show. */
export function inertText(text: string): string {
  return cleanText(text)
    .replace(/<(?=[a-z/!?])/gi, "< ")
    .replaceAll("`", "'")
    .replace(/\](?=\()|\[(?=\[)|%(?=%)/g, "$& ");
}

function cleanLines(lines: readonly DraftLine[], marker: RegExp): DraftLine[] {
  return lines
    .map(({ text, group }) => ({
      text: cleanText(text).replace(marker, ""),
      group: (group && cleanText(group)) || null,
    }))
    .filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
}

/** A draft that is fit to be written, or why it is not. */
export function cleanDraft(draft: Draft): Draft {
  const ingredients = cleanLines(draft.ingredients, /^(?:[-*] |[•▢□◦·‣] ?)/);
  // The note numbers its steps itself, but "1.5 hours later" starts with no step's number.
  const steps = cleanLines(
    draft.steps,
    /^(?:[-*•] |(?:step )?\d{1,2}[.):] (?=\D)|step \d{1,2} (?=\p{Lu}))/iu,
  );
  const title = inertText(draft.title).slice(0, 200) || "Imported recipe";
  if (ingredients.length === 0)
    throw new Failure("no_recipe", `${draft.title ? `"${title}"` : "It"} lists no ingredients.`);
  if (Math.max(ingredients.length, steps.length) > IMPORT_LIMITS.lines) {
    throw new Failure("too_large", `"${title}" has more than ${IMPORT_LIMITS.lines} ingredients or steps.`);
  }
  const minutes = (value?: number): number | undefined =>
    value !== undefined && value >= 0 && value < 1e6 ? Math.round(value) : undefined;
  const text = (value?: string): string | undefined => inertText(value ?? "") || undefined;
  const address = (value?: string): string | undefined =>
    value && cleanAddress(value).replace(/[<`]/g, encodeURIComponent);
  return {
    ...draft,
    ...{ title, ingredients, steps, equipment: cleanLines(draft.equipment ?? [], /^[-*•] /) },
    ...{ description: text(draft.description), yield: text(draft.yield), author: text(draft.author) },
    ...{ source: text(draft.source), cuisine: text(draft.cuisine), oldId: text(draft.oldId) },
    ...{ url: address(draft.url), oldUrl: address(draft.oldUrl), image: address(draft.image) },
    servings: Number.isInteger(draft.servings) && (draft.servings ?? 0) > 0 ? draft.servings : undefined,
    ...{
      prepMinutes: minutes(draft.prepMinutes),
      cookMinutes: minutes(draft.cookMinutes),
      totalMinutes: minutes(draft.totalMinutes),
    },
    notes: draft.notes?.map(cleanText).filter(Boolean),
    keywords: draft.keywords?.map(inertText).filter(Boolean),
    differences: draft.differences?.map(inertText),
    warnings: [...(draft.warnings ?? []), ...(steps.length === 0 ? [NO_STEPS] : [])],
  };
}

/** A line as Markdown. The mark of an estimate is the one emphasis that is meant. */
export function lineMarkdown(text: string): string {
  return escapeProse(text).replace(/\\\*\(estimated\)\\\*/g, "*(estimated)*");
}

/** A clean draft as a `Recipe`. Its kind and tags are settled when the note is written. */
export function recipeOf(draft: Draft): Recipe {
  const items = (lines: readonly DraftLine[] = []): Recipe["ingredients"] =>
    lines.map(({ text, group }) => parseIngredient(lineMarkdown(text), group));
  return {
    title: draft.title,
    description: draft.description ?? null,
    kind: null,
    status: "draft",
    servings: draft.servings ?? null,
    yield: draft.yield ?? null,
    prepMinutes: draft.prepMinutes ?? null,
    cookMinutes: draft.cookMinutes ?? null,
    statedTotalMinutes: draft.totalMinutes ?? null,
    macros: draft.macros ?? {},
    macrosPerServing: !draft.macrosUnsure,
    macrosEstimated: false,
    source: draft.url ?? draft.source ?? null,
    cuisine: draft.cuisine ?? null,
    tags: [],
    image: draft.image ?? null,
    programme: null,
    ingredients: items(draft.ingredients),
    equipment: items(draft.equipment),
    steps: draft.steps,
  };
}
