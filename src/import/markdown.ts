import { capitalised } from "../base/text";
import { plainText } from "../markdown/markup";
import { statementsIn } from "../note/facts/statements";
import { Note } from "../note/note";
import { readRecipe } from "../note/read-recipe";
import type { Options } from "../recipe/options";
import type { Recipe } from "../recipe/recipe";
import { spacedKey } from "./apps/app-fields";
import { picturesInText } from "./apps/left-out";
import type { Draft } from "./draft";
import { remark } from "./fields";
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

/** The properties that are read here, and those that only tell a program how to treat the note. */
const READ_KEYS =
  /^(?:author|image|cover|banner|thumbnail|photo|favou?rite|publish|status|type|recipe_kind|macros|times|layout|cssclass(?:es)?|import_id)$/i;

/** The writer's own properties, as remarks. */
function otherProperties(note: Note, hasRating: boolean): string[] {
  const { lexicon, frontmatter } = note;
  const isRead = (key: string): boolean =>
    READ_KEYS.test(key) ||
    (hasRating && key === "rating") ||
    lexicon.label(key) !== null ||
    /^(?:ingredients|equipment|steps|nutrition)$/.test(lexicon.heading(key)?.role ?? "");
  return Object.keys(frontmatter.data)
    .filter((key) => !isRead(key))
    .flatMap((key) => remark(capitalised(spacedKey(key)), note.property(key).map(plainText).join(", ")));
}

/** A recipe note from elsewhere, in any dialect that Larder reads. Null when it lists no ingredients. */
export function readMarkdown(name: string, text: string, options: Options): Draft | null {
  const note = new Note(name, text, options);
  const recipe = readRecipe(note);
  if (recipe.ingredients.length === 0) return null;
  const heading = note.body.blocks.find(({ type }) => type === "heading");
  const image = /^https?:/.test(recipe.image ?? "") ? (recipe.image ?? undefined) : undefined;
  const isInText = image !== undefined && text.includes(`](${image}`);
  const [stars = ""] = note.property("rating");
  const isStars = /^[1-5](?:\.\d)?$/.test(stars);
  return {
    ...draftFacts(recipe),
    title:
      note.property("title")[0] ??
      (heading?.depth === 1 && !note.lexicon.heading(heading.text) ? plainText(heading.text) : recipe.title),
    description: recipe.description ?? undefined,
    ingredients: recipe.ingredients,
    equipment: recipe.equipment,
    steps: recipe.steps.map(({ text: step, group }) => ({ text: plainText(step), group })),
    notes: [...leftovers(note, recipe), ...otherProperties(note, isStars)],
    author: note.property("author")[0],
    categories: [
      ...(recipe.kind ? [recipe.kind] : []),
      ...recipe.tags.filter((tag) => !/^(?:status|type|recipe-kind)\//.test(tag)),
    ],
    image,
    rating: isStars ? Number(stars) : undefined,
    isFavourite: ["favorite", "favourite"].some((key) => note.frontmatter.data[key] === true),
    unpublished: note.frontmatter.data.publish === false,
    leftOut: picturesInText([text], isInText ? 1 : 0).concat(
      recipe.image && !image && !isInText && !/!\[|<img/.test(text) ? [`the picture ${recipe.image}`] : [],
    ),
    warnings: note.frontmatter.error ? [note.frontmatter.error.message] : [],
  };
}
