import { fold } from "../base/text";
import { sourceAddress } from "../cookbook/index-sections";
import { plainText } from "../markdown/markup";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { longestTimes } from "../note/facts/time-ranges";
import { frontmatterTags } from "../note/frontmatter/properties";
import type { Note } from "../note/note";
import { readRecipe } from "../note/read-recipe";
import type { Macros, Step } from "../recipe/recipe";
import { isManagedTag, isRecipeTag, tagKey } from "../recipe/tags";
import { type Longest, totalMinutes } from "../recipe/times";

export interface Picture {
  /** Its name among the site's or the book's files. */
  readonly file: string;
  readonly mime: string;
  readonly width: number;
  readonly height: number;
  /** Exif's, where a JPEG is not stored upright. `width` and `height` are as it is shown. */
  readonly orientation?: number;
}

export interface PublishedIngredient extends Omit<Ingredient, "link"> {
  /** The slug of the published recipe that it stands for. */
  readonly component: string | null;
  /** What an index calls it: its ingredient note's name where the line shows that, else its own. */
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
  readonly totalMinutes: number | null;
  readonly longest?: Longest;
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

/** A place on the writer's own device. */
const LOCAL = /^(?:file:|obsidian:|[a-z]:[\\/]|[~.]{0,2}[\\/])/i;
/** Tags after a sentence's end, and a block's id, are the writer's bookkeeping. */
const BOOKKEEPING = /([.!?。])(?: #\p{L}[\p{L}\p{N}_/-]*)+(?: \^[\w-]+)?$| \^[a-z\d]{6}$/u;

function plain(text: string | null | undefined): string | null {
  return plainText(text ?? "") || null;
}

function prose(text: string | null): string {
  return plainText(text ?? "").replace(BOOKKEEPING, "$1");
}

/** An http or https address, without a login. */
function address(text: string): URL | null {
  const url = sourceAddress(text.trim());
  if (url) url.username = url.password = "";
  return url;
}

function sourceOf(source: string): Published["source"] {
  const url = address(/\]\((https?:[^\s)]+)\)/.exec(source)?.[1] ?? source);
  const text = url && /^https?:/i.test(source) ? url.hostname.replace(/^www\./, "") : plain(source);
  return text && !LOCAL.test(text)
    ? { text: text.replace(/(https?:\/\/)[^\s/]*@/gi, "$1"), url: url?.href ?? null }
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

/** `note` has been through `withoutComments`. */
export function candidateOf(note: Note): Candidate {
  const recipe = readRecipe(note);
  const { prepMinutes, cookMinutes, image } = recipe;
  const remote = address(image ?? "")?.href ?? null;
  const own = {
    title: plain(recipe.title) ?? note.name,
    description: prose(recipe.description) || null,
    kind: recipe.kind,
    tags: publicTags(note),
    servings: recipe.servings,
    yield: plain(recipe.yield),
    prepMinutes,
    cookMinutes,
    totalMinutes: totalMinutes(recipe),
    longest: longestTimes(note),
    macros: recipe.macrosPerServing ? recipe.macros : {},
    macrosEstimated: recipe.macrosEstimated,
    cuisine: plain(recipe.cuisine),
    author: plain(note.property("author").join(", ")),
    source: sourceOf(recipe.source ?? ""),
    published: /^\d{4}-\d\d-\d\d/.exec(note.property("published")[0] ?? "")?.[0] ?? null,
    oldUrls: note.property("old_url").flatMap((old) => address(old)?.href ?? []),
    remotePicture: remote,
    equipment: recipe.equipment.map(({ text }) => text).filter(Boolean),
    steps: recipe.steps
      .map(({ text, group }) => ({ text: prose(text), group: plain(group) }))
      .filter(({ text }) => text),
  };
  return {
    own,
    path: note.path,
    image: remote ? null : image,
    ingredients: recipe.ingredients
      .filter(({ text }) => text)
      .map((line) => ({ ...line, quantity: plainText(line.quantity), group: plain(line.group) })),
  };
}

/** A name for an address and a file. Letters of any script stay; Latin ones lose their accents. */
export function slugOf(name: string): string {
  const words =
    fold(name.normalize("NFC").toLowerCase())
      .replace(/ß/g, "ss")
      .replace(/'/g, "")
      .match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
  const slug = [...words.join("-")].slice(0, 60).join("").replace(/-$/, "") || "recipe";
  return slug.replace(/^(?:con|prn|aux|nul|com\d|lpt\d)$/, "$&-recipe");
}
