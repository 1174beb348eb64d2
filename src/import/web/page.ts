import { Parser } from "htmlparser2";
import type { Options } from "../../recipe/options";
import type { Draft } from "../draft";
import { readSchemaOrg } from "../schema-org";
import { parseJsonLd } from "./json-ld";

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

export function readPage(html: string, url: string | undefined, _options: Options): Page {
  const scripts: string[] = [];
  let inside = false;
  new Parser({
    onopentag(name, { type }) {
      inside = name === "script" && /ld\+json/i.test(type ?? "");
      if (inside) scripts.push("");
    },
    ontext(text) {
      if (inside) scripts.push(`${scripts.pop() ?? ""}${text}`);
    },
    onclosetag: () => void (inside = false),
  }).end(html);
  const drafts = readSchemaOrg(scripts.map(parseJsonLd), url).filter((each) => each.ingredients.length > 0);
  return { drafts, title: drafts[0]?.title ?? "", url, text: "" };
}
