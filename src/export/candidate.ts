import { sourceAddress } from "../cookbook/index-sections";
import { WORDS } from "../language/vocabulary";
import type { Block } from "../markdown/blocks";
import { plainText } from "../markdown/markup";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { longestTimes } from "../note/facts/time-ranges";
import { frontmatterTags } from "../note/frontmatter/properties";
import type { Note } from "../note/note";
import { listSource, readRecipe } from "../note/read-recipe";
import { isManagedTag, isRecipeTag, tagKey } from "../recipe/tags";
import { totalMinutes } from "../recipe/times";
import type { Published } from "./published";
import { type Aside, asidesOf, chosenAsides, headingKey } from "./sections/outline";
import { BOOKKEEPING } from "./sections/passages";
import { Unchosen } from "./sections/unchosen";

/** A recipe before its slug, picture and components are known. */
export interface Candidate {
  readonly own: Omit<Published, "slug" | "modified" | "picture" | "ingredients">;
  readonly path: string;
  /** The one that its note asks for, as written. */
  readonly slug: string | null;
  readonly asides: readonly Aside[];
  /** For each step, its lines that may hold pictures. */
  readonly stepLines: readonly (readonly Block[])[];
  /** A picture in the vault, as the note names it. */
  readonly image: string | null;
  readonly ingredients: readonly Ingredient[];
  readonly warnings: readonly string[];
}

/** A place on the writer's own device. */
const LOCAL = /^(?:file:|obsidian:|[a-z]:[\\/]|[~.]{0,2}[\\/])/i;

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

/** Without a key for it, the first paragraph is the description. It must not come from a section that stays at home. */
function descriptionOf(
  note: Note,
  description: string | null,
  asides: readonly Aside[],
  chosen: readonly Aside[],
): Pick<Published, "description" | "descriptionRepeats"> {
  const text = prose(description);
  const holds = ({ blocks }: Aside): boolean =>
    plainText(blocks.map((block) => block.text).join(" ")).includes(text);
  if (!text) return { description: null };
  if (chosen.some(holds)) return { description: text, descriptionRepeats: true };
  const isIntro = ({ title }: Aside): boolean =>
    WORDS.introHeadings.has(headingKey(title)) || note.lexicon.label(title) === "description";
  const isStated = note.facts.texts("description").includes(description ?? "");
  const sources = isStated ? [] : asides.filter(holds);
  return { description: sources.length === 0 || sources.some(isIntro) ? text : null };
}

/** The lines of a step that embed something, with the indented ones right below it. */
function embedsOf({ body }: Note, at: number): Block[] {
  const [step, next] = [body.steps[at], body.steps[at + 1]];
  if (!step) return [];
  const lines = body.blocks.filter(({ from, to }) => to > step.from && from < (next?.from ?? Infinity));
  const end = lines.findIndex(
    ({ from, type, depth, quoted }) => from >= step.to && (type !== "text" || quoted || depth < 2),
  );
  return lines.slice(0, end < 0 ? undefined : end).filter(({ text }) => text.includes("!["));
}

/** `note` has been through `withoutComments`. `headings` name the sections that go out with it. */
export function candidateOf(note: Note, headings: readonly string[] = []): Candidate {
  const recipe = readRecipe(note);
  const asides = asidesOf(note);
  const chosen = chosenAsides(asides, headings);
  const hasEmbeds = note.text.includes("![") && listSource(note, "steps") === "body";
  const steps = recipe.steps
    .map(({ text, group }, i) => ({
      text: prose(text),
      group: plain(group),
      lines: hasEmbeds ? embedsOf(note, i) : [],
    }))
    .filter(({ text }) => text);
  const { prepMinutes, cookMinutes } = recipe;
  const unchosen = new Unchosen(note, asides, chosen);
  const image = unchosen.picture(recipe.image);
  const remote = address(image ?? "")?.href ?? null;
  const own = {
    title: plain(recipe.title) ?? note.name,
    ...descriptionOf(note, unchosen.fact("description", recipe.description), asides, chosen),
    metaDescription: plain(note.property("meta_description")[0]) ?? undefined,
    permalink: note.property("permalink")[0]?.trim(),
    video: address(note.property("video")[0] ?? "")?.href,
    kind: recipe.kind,
    tags: publicTags(note),
    servings: recipe.servings,
    yield: plain(unchosen.fact("yield", recipe.yield)),
    prepMinutes,
    cookMinutes,
    totalMinutes: totalMinutes(recipe),
    longest: longestTimes(note),
    macros: recipe.macrosPerServing ? recipe.macros : {},
    macrosEstimated: recipe.macrosEstimated,
    cuisine: plain(unchosen.fact("cuisine", recipe.cuisine)),
    author: plain(note.property("author").join(", ")),
    source: sourceOf(unchosen.fact("source", recipe.source) ?? ""),
    published: /^\d{4}-\d\d-\d\d/.exec(note.property("published")[0] ?? "")?.[0] ?? null,
    oldUrls: note.property("old_url").flatMap((old) => address(old)?.href ?? []),
    remotePicture: remote,
    equipment: recipe.equipment.map(({ text }) => text).filter(Boolean),
    steps: steps.map(({ text, group }) => ({ text, group })),
  };
  return {
    own,
    path: note.path,
    slug: note.property("slug")[0]?.trim() || null,
    asides: chosen,
    stepLines: steps.map(({ lines }) => lines),
    image: remote ? null : image,
    ingredients: recipe.ingredients
      .filter(({ text }) => text)
      .map((line) => ({ ...line, quantity: plainText(line.quantity), group: plain(line.group) })),
    warnings: unchosen.warnings,
  };
}
