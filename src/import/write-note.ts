import { fold } from "../base/text";
import type { Catalogue } from "../cookbook/catalogue";
import { refFor } from "../cookbook/refs";
import type { PantryKind } from "../cookbook/scope";
import { tagsFor } from "../kitchen/diets";
import { plainText } from "../markdown/markup";
import { type Ingredient } from "../measure/ingredient/ingredient";
import { kindNamed } from "../note/facts/kind";
import { noteText } from "../note/frontmatter/yaml-write";
import { Note } from "../note/note";
import { managesTags } from "../recipe/options";
import { completeMacros, type Recipe } from "../recipe/recipe";
import { inertText, lineMarkdown } from "./clean";
import { type Draft } from "./draft";
import { lastingId } from "./duplicates";
import { bodiesOf } from "./note-body";
import { NO_PLACES, type Places } from "./places";

const MOST_TAGS = 12;

/** The categories that can be tags, as such, and the others, which become keywords. */
function sortedCategories({ categories = [] }: Draft): { tags: string[]; others: string[] } {
  const found: ReturnType<typeof sortedCategories> = { tags: [], others: [] };
  for (const name of categories) {
    const slug = name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_]+/gu, "-")
      .replace(/^-|-$/g, "");
    if (/\p{L}/u.test(slug) && slug.length < 40 && found.tags.length < MOST_TAGS) found.tags.push(slug);
    else if (inertText(name)) found.others.push(inertText(name));
  }
  return found;
}

function tagsOf(draft: Draft, recipe: Recipe, catalogue: Catalogue): string[] {
  const { options } = catalogue;
  return [
    ...new Set([
      ...(managesTags(options) ? [] : ["recipe"]),
      "new",
      ...(draft.isFavourite ? ["favourite"] : []),
      ...sortedCategories(draft).tags,
      ...tagsFor(catalogue, "", recipe.ingredients),
    ]),
  ];
}

function properties(
  draft: Draft,
  recipe: Recipe,
  catalogue: Catalogue,
  picture: string | null,
): Record<string, unknown> {
  const { options } = catalogue;
  const macros = recipe.macrosPerServing ? completeMacros(recipe.macros) : null;
  const kinds = new Set(draft.categories?.flatMap((name) => kindNamed(name, options) ?? []));
  const some = <T>(list: readonly T[] | undefined): readonly T[] | undefined =>
    list?.length ? list : undefined;
  const ref = (line: Ingredient, kind: PantryKind): string =>
    refFor(
      catalogue,
      { ...line, link: null, name: inertText(line.name), text: inertText(line.text) },
      kind,
      "",
    );
  const lists = options.profile === "strict" && {
    ingredients: recipe.ingredients.map((line) => ({
      ref: ref(line, "ingredient"),
      quantity: inertText(line.quantity),
    })),
    equipment: some(recipe.equipment.map((line) => ref(line, "equipment"))),
    steps: some(recipe.steps.map(({ text }) => lineMarkdown(text))),
  };
  return {
    recipe_kind: kinds.size === 1 ? [...kinds][0] : undefined,
    title: draft.title,
    description: draft.description,
    tags: tagsOf(draft, recipe, catalogue),
    status: "draft",
    servings: draft.servings,
    prep_time_min: draft.prepMinutes,
    cook_time_min: draft.cookMinutes,
    macros: macros ?? undefined,
    ...lists,
    source: recipe.source ?? undefined,
    cuisine: draft.cuisine,
    ...(macros ? {} : recipe.macros),
    yield: draft.yield,
    total_time_min: draft.totalMinutes,
    author: draft.author,
    published: draft.published,
    keywords: some(
      [...(draft.keywords ?? []), ...sortedCategories(draft).others].filter(
        (word) => fold(word) !== fold(draft.title),
      ),
    ),
    image: picture ? `[[${picture}]]` : draft.image,
    video: draft.video,
    diet: some(draft.diets),
    rating: draft.rating,
    source_rating: draft.sourceRating,
    meta_description: draft.metaDescription,
    permalink: draft.permalink,
    old_url: draft.earlierUrls?.length ? [draft.oldUrl, ...draft.earlierUrls] : draft.oldUrl,
    publish: draft.unpublished ? false : undefined,
    import_id: lastingId(draft),
    amounts_unchecked: draft.unchecked ? true : undefined,
    import_differences: some(draft.differences),
  };
}

function readsBack({ body }: Note, { ingredients, steps }: Recipe): boolean {
  return (
    body.ingredients.length === ingredients.length &&
    body.ingredients.every(({ ingredient }, i) => ingredient.text === ingredients[i]?.text) &&
    body.steps.length === steps.length &&
    body.steps.every(({ text }, i) => plainText(text) === plainText(lineMarkdown(steps[i]?.text ?? "")))
  );
}

/** A new note for a clean draft. `picture` is the link target of a picture in the vault; a remote one is never embedded. */
export function writeNote(
  path: string,
  draft: Draft,
  recipe: Recipe,
  catalogue: Catalogue,
  picture: string | null,
  places: Places = NO_PLACES,
): Note {
  const data = properties(draft, recipe, catalogue, picture);
  const noteOf = (body: string): Note => new Note(path, noteText(data, body), catalogue.options);
  let best: string | undefined;
  for (const body of bodiesOf(draft, recipe, catalogue, picture, places)) {
    const note = noteOf(body);
    if (readsBack(note, recipe)) return note;
    best ??= body;
  }
  return noteOf(best ?? "");
}
