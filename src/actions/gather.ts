import { fingerprint } from "../base/fingerprint";
import type { Resizer } from "../base/resizer";
import { forEach, type Skipped, type Task } from "../base/task";
import { compareText } from "../base/text";
import { noteFor } from "../cookbook/refs";
import { type Candidate, candidateOf } from "../export/candidate";
import type { Cookbook } from "../export/cookbook";
import { type Picture, SITE_WIDTHS } from "../export/picture";
import type { Published } from "../export/published";
import { headingKey, headingKeys } from "../export/sections/outline";
import { withheld } from "../export/withheld";
import { withoutComments } from "../export/without-comments";
import { nameKey } from "../language/inflection";
import type { Library } from "../library/library";
import type { Note } from "../note/note";
import { describeUnread } from "../note/unread";
import { ExportPictures, type PictureSource } from "./pictures";
import { illustrated } from "./sections";
import { eachSelected } from "./select";
import { slugsFor } from "./slugs";

export interface GatherChoices {
  readonly title: string;
  readonly author: string;
  readonly includeDrafts: boolean;
  /** The headings of the sections that go out with each recipe. */
  readonly sections?: readonly string[];
  /** Without one, pictures go out at their own size. */
  readonly resizer?: Resizer;
}

export interface Gathered {
  readonly cookbook: Cookbook;
  /** By file name. */
  readonly pictures: ReadonlyMap<string, PictureSource>;
  /** By the fingerprint of a note's path, which gives no path away. */
  readonly slugs: Readonly<Record<string, string>>;
  readonly leftOut: readonly Skipped[];
  /** Notes that could not be opened or understood, and so may be missing by mistake. */
  readonly unreadable: number;
  /** Making the pictures may add to them. */
  readonly warnings: readonly string[];
}

async function publish(
  { catalogue, vault }: Library,
  candidate: Candidate,
  slugs: ReadonlyMap<string, string>,
  picture: Picture | null,
): Promise<Published> {
  const { path, ingredients, own } = candidate;
  return {
    ...own,
    slug: slugs.get(path) ?? "",
    modified: new Date(await vault.modified(path)).toISOString().replace(/\.\d+/, ""),
    picture,
    ingredients: ingredients.map(({ link, ...line }) => {
      const note = noteFor(catalogue, { ...line, link }, "ingredient", path) ?? "";
      // A note's name that the line does not show, as in [[name|other words]], stays at home.
      const name = catalogue.pantry.get(note)?.name;
      const isShown = name !== undefined && ` ${nameKey(line.text)} `.includes(` ${nameKey(name)} `);
      return {
        ...line,
        component: (note !== path && slugs.get(note)) || null,
        food: isShown ? name : line.name,
      };
    }),
  };
}

/** One recipe by itself, whatever its status: a person has asked for this very note. */
export function publishOne(library: Library, note: Note): Promise<Published> {
  return publish(library, candidateOf(withoutComments(note)), new Map(), null);
}

/** The recipes that may go out, and those that may not. Null when cancelled. */
export async function gather(
  library: Library,
  choices: GatherChoices,
  earlier: Readonly<Record<string, string>>,
  task: Task,
  widths: readonly number[] = SITE_WIDTHS,
): Promise<Gathered | null> {
  const { vault, options } = library;
  const candidates: Candidate[] = [];
  const leftOut: Skipped[] = [];
  const warnings: string[] = [];
  const warn = (path: string, message: string): void => void warnings.push(`${path}: ${message}`);
  const { sections = [] } = choices;
  let unreadable = 0;
  const unopened = await eachSelected(library, {}, task, (note) => {
    const clean = withoutComments(note);
    const reason =
      withheld(note, choices.includeDrafts) ??
      (clean === note ? null : withheld(clean, choices.includeDrafts));
    if (clean.frontmatter.error) unreadable++;
    if (reason) return void leftOut.push({ path: note.path, reason });
    const candidate = candidateOf(clean, sections);
    candidates.push(candidate);
    for (const warning of candidate.warnings) warn(note.path, warning);
    for (const unread of clean.body.unread) warn(note.path, describeUnread(unread));
    if (candidate.own.steps.length === 0)
      warn(note.path, "It goes out with no method, since Larder found no steps.");
  });
  if (!unopened) return null;

  const found = new Set(candidates.flatMap(({ asides }) => asides.flatMap(headingKeys)));
  for (const heading of sections.filter((each) => !found.has(headingKey(each))))
    warnings.push(`No published recipe has a section ${heading}, apart from its ingredients and method.`);

  const slugs = slugsFor(candidates, earlier, warn);
  const pictures = new ExportPictures(library, choices.resizer, widths, warn);
  const recipes: Published[] = [];
  const finished = await forEach(vault, candidates, task, async (candidate) => {
    const { path, image } = candidate;
    const picture = image ? await pictures.add(image, path, slugs.get(path) ?? "") : null;
    recipes.push({
      ...(await publish(library, candidate, slugs, picture)),
      ...(await illustrated(library, candidate, slugs, pictures, warn)),
    });
  });
  if (!finished) return null;
  recipes.sort((a, b) => compareText(a.title, b.title) || compareText(a.slug, b.slug));
  return {
    cookbook: {
      title: choices.title.trim() || "Cookbook",
      author: choices.author.trim() || null,
      kinds: options.kinds,
      region: options.region,
      recipes,
    },
    pictures: pictures.shownBy(recipes),
    slugs: Object.fromEntries([...slugs].map(([path, slug]) => [fingerprint(path), slug])),
    leftOut: [...leftOut, ...unopened],
    unreadable: unreadable + unopened.length,
    warnings,
  };
}
