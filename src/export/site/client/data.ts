// What the code that writes the site and its scripts agree on. Tuples keep the pages light.

/** What a list shows of a recipe. The search fills the same card from the same values. */
export type Card = readonly [
  href: string,
  title: string,
  facts: string,
  description: string,
  hue: number,
  picture: readonly [src: string, width: number, height: number] | 0,
];

/** The letter that stands in for a card's picture. */
export function initialOf(title: string): string {
  return /[\p{L}\p{N}]/u.exec(title)?.[0] ?? "";
}

export const SEARCH_INDEX = "search.json";

/** One recipe in the search index. Its kind and tags are slugs, and its minutes are 0 if unknown. */
export type SearchRow = readonly [
  words: string,
  kind: string,
  tags: readonly string[],
  minutes: number,
  ...card: Card,
];

/** How many characters of a line stay at its start and at its end, and which of the `middles` go between. */
export type Cut = readonly [head: number, tail: number, middles: number];

/** Every line for every batch and in every system of units, so that a page needs no scaler of its own. */
export interface Variants {
  /** One text a batch, each after the same mark: "|1|2|3". Lines with the same amounts share these. */
  readonly middles: readonly string[];
  /** As written, metric and US. 0 is the same as written. */
  readonly lines: readonly (readonly (Cut | 0)[])[];
}

export interface ScalerData extends Variants {
  /** The position of the batch that the recipe is written for. */
  readonly own: number;
  /** What goes before the yield in each batch: "2 × ". Null without a yield. */
  readonly times: readonly string[] | null;
}

/** The script that redirects old addresses of the home page. */
export const MOVED_FILE = "moved.js";

export type Query = readonly (readonly [key: string, value: string])[];

/** Where an old address with this query leads. */
export type Destination = readonly [query: Query, link: string];
