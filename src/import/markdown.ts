import { plainText } from "../markdown/markup";
import { statementsIn } from "../note/facts/statements";
import { Note } from "../note/note";
import { readRecipe } from "../note/read-recipe";
import type { Options } from "../recipe/options";
import type { Recipe } from "../recipe/recipe";
import type { Draft } from "./draft";
import { draftFacts, isHeld } from "./plain-text";

/** The lines that no field of the recipe holds. Those under a heading of the writer's own start with it. */
function leftovers({ body, lexicon }: Note, recipe: Recipe): string[] {
  const lines = [...recipe.ingredients, ...recipe.equipment, ...recipe.steps].map(({ text }) =>
    plainText(text),
  );
  const held = [recipe.description ?? "", ...lines].join("\n");
  const isLeft = (text: string): boolean =>
    !held.includes(text) && !(statementsIn(text, lexicon).length > 0 && isHeld(text, recipe, lexicon));
  return body.sections.flatMap(({ role, title, level, groups }) =>
    groups.flatMap(({ name, blocks }) => {
      const label = name ?? (role === null && level > 1 ? title : "");
      return blocks
        .filter(({ type }) => role === null || role === "other" || type === "text")
        .map(({ text }) => plainText(text))
        .filter(isLeft)
        .map((text, i) => (label && i === 0 ? `${label}: ${text}` : text));
    }),
  );
}

/** A recipe note from elsewhere, in any dialect that Larder reads. Null when it lists no ingredients. */
export function readMarkdown(name: string, text: string, options: Options): Draft | null {
  const note = new Note(name, text, options);
  const recipe = readRecipe(note);
  if (recipe.ingredients.length === 0) return null;
  const heading = note.body.blocks.find(({ type }) => type === "heading");
  return {
    ...draftFacts(recipe),
    title:
      note.property("title")[0] ??
      (heading?.depth === 1 && !note.lexicon.heading(heading.text) ? plainText(heading.text) : recipe.title),
    description: recipe.description ?? undefined,
    ingredients: recipe.ingredients,
    equipment: recipe.equipment,
    steps: recipe.steps.map(({ text: step, group }) => ({ text: plainText(step), group })),
    notes: leftovers(note, recipe),
    author: note.property("author")[0],
    categories: [
      ...(recipe.kind ? [recipe.kind] : []),
      ...recipe.tags.filter((tag) => !/^(?:status|type|recipe-kind)\//.test(tag)),
    ],
    image: /^https?:/.test(recipe.image ?? "") ? (recipe.image ?? undefined) : undefined,
    warnings: note.frontmatter.error ? [note.frontmatter.error.message] : [],
  };
}
