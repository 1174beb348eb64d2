import type { Options } from "../../recipe/options";
import type { Draft } from "../draft";

export interface Page {
  /** Those with ingredients, each once, the page's main one first. */
  readonly drafts: readonly Draft[];
  readonly title: string;
  /** Its canonical address. */
  readonly url?: string;
  readonly image?: string;
  /** The text that a post or a video comes with. */
  readonly caption?: string;
  /** Its main text, without menus and comments, for a model to read. */
  readonly text: string;
}

export function readPage(html: string, url: string | undefined, options: Options): Page {
  throw new Error("Not written yet.");
}
