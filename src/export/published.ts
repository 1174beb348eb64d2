import { sourceAddress } from "../cookbook/index-sections";
import { fold } from "../language/text";
import type { Ingredient } from "../measure/ingredient";
import { plainText } from "../measure/markup";
import type { Note } from "../note/note";
import { frontmatterTags } from "../note/properties";
import { readRecipe } from "../note/read-recipe";
import type { Macros, Step } from "../recipe/recipe";
import { isManagedTag, isRecipeTag, tagKey } from "../recipe/tags";
import { withoutComments } from "./without-comments";

export interface Picture {
  /** Its name among the site's or the book's files. */
  readonly file: string;
  readonly mime: string;
  readonly width: number;
  readonly height: number;
}

export interface PublishedIngredient extends Omit<Ingredient, "link"> {
  /** The slug of the published recipe that it stands for. */
  readonly component: string | null;
  /** What an index calls it: its ingredient note's name, else its own. */
  readonly food: string;
}

/** All that may leave the vault of one recipe. Every text is plain, and a template gets nothing but this. */
export interface Published {
  readonly slug: string;
  readonly title: string;
  readonly description: string | null;
  readonly kind: string | null;
  readonly tags: readonly string[];
  readonly servings: number | null;
  readonly yield: string | null;
  readonly prepMinutes: number | null;
  readonly cookMinutes: number | null;
  /** As stated, else prep plus cook where both are. */
  readonly totalMinutes: number | null;
  /** For one serving. */
  readonly macros: Partial<Macros>;
  readonly macrosEstimated: boolean;
  readonly cuisine: string | null;
  readonly author: string | null;
  /** `url` is http or https. */
  readonly source: { readonly text: string; readonly url: string | null } | null;
  /** As in "2024-03-01". */
  readonly published: string | null;
  /** When its note last changed, in ISO 8601. */
  readonly modified: string;
  readonly oldUrls: readonly string[];
  readonly picture: Picture | null;
  /** A picture on another host. Pages name it to search engines, but never load it. */
  readonly remotePicture: string | null;
  readonly ingredients: readonly PublishedIngredient[];
  readonly equipment: readonly string[];
  readonly steps: readonly Step[];
}

/** A recipe before its slug, picture and components are known. */
export interface Candidate {
  readonly own: Omit<Published, "slug" | "modified" | "picture" | "ingredients">;
  readonly path: string;
  /** A picture in the vault, as the note names it. */
  readonly image: string | null;
  readonly ingredients: readonly Ingredient[];
}

/** Why a note stays at home, or null. When in doubt, it stays. */
export function withheld(note: Note, includeDrafts: boolean): string | null {
  if (note.frontmatter.error) return `It may be private: ${note.frontmatter.error.message}`;
  if (note.property("publish").some((value) => /^(?:false|no|off|0|n)$/i.test(value.trim())))
    return "It says publish: false.";
  if (note.statuses.includes("archived")) return "It is archived.";
  if (note.statuses.includes("draft") && !includeDrafts) return "It is a draft.";
  return note.body.ingredients.length + note.entries("ingredients").length === 0
    ? "It lists no ingredients."
    : null;
}

/** Tags in the text are often private remarks, so only those that the index knows go out. */
function publicTags(note: Note): string[] {
  const known = [...note.options.indexTags, "vegetarian", "quick"].map(tagKey);
  const own = frontmatterTags(note.frontmatter).map(tagKey);
  const tags = note.tags.map(tagKey).filter((tag) => own.includes(tag) || known.includes(tag));
  const workflow = (tag: string): boolean =>
    isManagedTag(tag, note.options.kinds) ||
    isRecipeTag(tag) ||
    /^(?:new$|(?:status|type|recipe-kind)\/)/.test(tag);
  return [...new Set(tags.filter((tag) => !workflow(tag) && /\p{L}/u.test(tag)))];
}

export function candidateOf(original: Note): Candidate {
  const note = withoutComments(original);
  const recipe = readRecipe(note);
  const plain = (text: string | null | undefined): string | null => plainText(text ?? "") || null;
  const { prepMinutes, cookMinutes, image } = recipe;
  const url = sourceAddress(/\]\((https?:[^\s)]+)\)/.exec(recipe.source ?? "")?.[1] ?? recipe.source ?? "");
  if (url) url.username = url.password = "";
  const source =
    url && /^https?:/i.test(recipe.source ?? "") ? url.hostname.replace(/^www\./, "") : plain(recipe.source);
  const remote = sourceAddress(image ?? "")?.href ?? null;
  const own = {
    title: plain(recipe.title) ?? note.name,
    description: plain(recipe.description),
    kind: recipe.kind,
    tags: publicTags(note),
    servings: recipe.servings,
    yield: plain(recipe.yield),
    prepMinutes,
    cookMinutes,
    totalMinutes:
      recipe.statedTotalMinutes ??
      (prepMinutes !== null && cookMinutes !== null ? prepMinutes + cookMinutes : null),
    macros: recipe.macrosPerServing ? recipe.macros : {},
    macrosEstimated: recipe.macrosEstimated,
    cuisine: plain(recipe.cuisine),
    author: plain(note.property("author").join(", ")),
    source: source ? { text: source, url: url?.href ?? null } : null,
    published: /^\d{4}-\d\d-\d\d/.exec(note.property("published")[0] ?? "")?.[0] ?? null,
    oldUrls: note.property("old_url").flatMap((old) => sourceAddress(old.trim())?.href ?? []),
    remotePicture: remote,
    equipment: recipe.equipment.map(({ text }) => text).filter(Boolean),
    steps: recipe.steps
      .map(({ text, group }) => ({ text: plainText(text), group: plain(group) }))
      .filter(({ text }) => text),
  };
  return {
    own,
    path: note.path,
    image: remote ? null : image,
    ingredients: recipe.ingredients.filter(({ text }) => text),
  };
}

/** A name for an address and a file. Letters of any script stay; Latin ones lose their accents. */
export function slugOf(name: string): string {
  const words =
    fold(name.normalize("NFC"))
      .replace(/ß/g, "ss")
      .replace(/'/g, "")
      .match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
  const slug = [...words.join("-")].slice(0, 60).join("").replace(/-$/, "") || "recipe";
  return slug.replace(/^(?:con|prn|aux|nul|com\d|lpt\d)$/, "$&-recipe");
}
