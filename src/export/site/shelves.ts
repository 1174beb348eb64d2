import { compareText } from "../../base/text";
import { kindLabel } from "../../recipe/recipe";
import type { Cookbook } from "../cookbook";
import { type Published, slugOf } from "../published";

/** Recipes that are listed together: all of them, those of a kind, or those with a tag. */
export interface Shelf {
  readonly label: string;
  readonly slug: string;
  readonly address: string;
  readonly recipes: readonly Published[];
}

/** One page of a shelf. */
export interface Listing {
  readonly shelf: Shelf;
  readonly number: number;
  readonly pages: number;
  readonly address: string;
  readonly recipes: readonly Published[];
}

/** What every page is made from. */
export interface Site {
  readonly cookbook: Cookbook;
  readonly baseUrl: URL;
  readonly bySlug: ReadonlyMap<string, Published>;
  readonly all: Shelf;
  readonly kinds: ReadonlyMap<string, Shelf>;
  readonly tags: ReadonlyMap<string, Shelf>;
}

export const PAGE_SIZE = 60;

function shelves(
  { recipes }: Cookbook,
  folder: string,
  namesOf: (recipe: Published) => readonly string[],
  order: readonly string[],
): Map<string, Shelf> {
  const members = new Map<string, Published[]>();
  for (const recipe of recipes)
    for (const name of namesOf(recipe)) (members.get(name) ?? members.set(name, []).get(name))?.push(recipe);
  const names = [...new Set([...order, ...[...members.keys()].sort(compareText)])].filter((name) =>
    members.has(name),
  );
  // Of "creme" and "crème", the one that is spelt as its address keeps it.
  const taken = new Set(names.filter((name) => slugOf(name) === name));
  return new Map(
    names.map((name) => {
      const base = slugOf(name);
      let slug = base;
      for (let n = 2; base !== name && taken.has(slug); n++) slug = `${base}-${n}`;
      taken.add(slug);
      const address = `${folder}/${slug}/`;
      return [name, { label: kindLabel(name), slug, address, recipes: members.get(name) ?? [] }];
    }),
  );
}

export function siteOf(cookbook: Cookbook, baseUrl: URL): Site {
  const { recipes, title } = cookbook;
  return {
    cookbook,
    baseUrl,
    bySlug: new Map(recipes.map((recipe) => [recipe.slug, recipe])),
    all: { label: title, slug: "", address: "", recipes },
    kinds: shelves(cookbook, "kinds", ({ kind }) => (kind ? [kind] : []), cookbook.kinds),
    tags: shelves(cookbook, "tags", ({ tags }) => tags, []),
  };
}

export function listingAddress({ address }: Shelf, number: number): string {
  return number > 1 ? `${address}page/${number}/` : address;
}

export function listingsOf(shelf: Shelf): Listing[] {
  const pages = Math.max(1, Math.ceil(shelf.recipes.length / PAGE_SIZE));
  return Array.from({ length: pages }, (_, i) => ({
    shelf,
    number: i + 1,
    pages,
    address: listingAddress(shelf, i + 1),
    recipes: shelf.recipes.slice(i * PAGE_SIZE, (i + 1) * PAGE_SIZE),
  }));
}

// Tomato, olive, saffron, china blue, pumpkin and plum.
const HUES = [10, 85, 40, 208, 24, 340];

/** Each kind has a tablecloth of its own colour. */
export function hueOf({ kinds }: Site, kind: string | null): number {
  return HUES[[...kinds.keys()].indexOf(kind ?? "") % HUES.length] ?? 32;
}
