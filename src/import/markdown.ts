import { plainText } from "../measure/markup";
import { Note } from "../note/note";
import { readRecipe } from "../note/read-recipe";
import type { Options } from "../recipe/options";
import type { Draft } from "./draft";
import { factsOf } from "./plain-text";

/** A recipe note from elsewhere, in any dialect that Larder reads. Null when it lists no ingredients. */
export function readMarkdown(name: string, text: string, options: Options): Draft | null {
  const note = new Note(name, text, options);
  const recipe = readRecipe(note);
  if (recipe.ingredients.length === 0) return null;
  const { sections, blocks } = note.body;
  const heading = blocks.find(({ type }) => type === "heading");
  const remarks = sections
    .filter(({ role }) => role === "other")
    .flatMap(({ groups }) => groups.flatMap((group) => group.blocks));
  return {
    ...factsOf(recipe),
    title:
      note.property("title")[0] ??
      (heading?.depth === 1 && !note.lexicon.heading(heading.text) ? plainText(heading.text) : recipe.title),
    description: recipe.description ?? undefined,
    ingredients: recipe.ingredients,
    equipment: recipe.equipment,
    steps: recipe.steps.map(({ text: step, group }) => ({ text: plainText(step), group })),
    notes: remarks.map((block) => plainText(block.text)),
    author: note.property("author")[0],
    categories: [
      ...(recipe.kind ? [recipe.kind] : []),
      ...recipe.tags.filter((tag) => !/^(?:status|type|recipe-kind)\//.test(tag)),
    ],
    image: /^https?:/.test(recipe.image ?? "") ? (recipe.image ?? undefined) : undefined,
    warnings: note.frontmatter.error ? [note.frontmatter.error.message] : [],
  };
}
