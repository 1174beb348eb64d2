import { oneLine } from "../../base/text";
import { parseJson } from "../../base/values";
import { attribute, findTags, rawText, type Tag } from "../html/tree";
import { webAddress } from "../net/address";

export interface Head {
  readonly title: string;
  readonly url?: string;
  readonly image?: string;
  readonly author?: string;
  readonly caption?: string;
}

/** A video page's `og:description` is cut short. The whole text is in the data of its player. */
const EMBEDDED = /"(?:shortDescription|description|desc|caption|text)" ?: ?("[^"\\]*(?:\\.[^"\\]*)*")/g;

function unquoted(json: string): string {
  const text = parseJson(json);
  return typeof text === "string" ? text : "";
}

function captionOf(short: string, scripts: readonly Tag[]): string {
  // Posts are described as: 12 likes, 3 comments - someone on May 1, 2024: "…".
  const caption = /^[^"\n]{0,60}\d[^"\n]{0,140}: "([^]*)"\.?\s*$/.exec(short)?.[1] ?? short;
  const start = oneLine(caption)
    .replace(/(?:\.\.\.|…)$/, "")
    .replaceAll(" ", "")
    .slice(0, 40);
  let longest = caption;
  for (const script of start.length < 10 ? [] : scripts) {
    for (const [, json = ""] of rawText(script).matchAll(EMBEDDED)) {
      const text = json.length > longest.length ? unquoted(json) : "";
      // Only a text that starts the same is this video's, and not a suggested one's.
      if (text.length >= longest.length && text.slice(0, 200).replace(/\s/g, "").startsWith(start))
        longest = text;
    }
  }
  return longest;
}

/** What a page says of itself. `base` is where it was fetched from. */
export function readHead(root: Tag, base?: string): Head {
  const tags = findTags(root, ({ name }) => /^(?:meta|link|title|script|h1)$/.test(name), true);
  const named = (name: string): Tag[] => tags.filter((tag) => tag.name === name);
  const meta = (key: string): string =>
    named("meta")
      .filter((tag) => [attribute(tag, "property"), attribute(tag, "name")].includes(key))
      .map((tag) => attribute(tag, "content").trim())
      .find(Boolean) ?? "";
  const address = (text: string, from?: string): string | undefined =>
    text ? webAddress(text, from)?.href : undefined;
  const canonical = named("link").find((tag) => attribute(tag, "rel") === "canonical");
  const url = address(canonical ? attribute(canonical, "href") : "", base) ?? address(meta("og:url"), base);
  const [tab = ""] = named("title").map((tag) => oneLine(rawText(tag)));
  const full = oneLine(meta("og:title")) || tab;
  const site = meta("og:site_name").toLowerCase();
  const headings = named("h1")
    .slice(0, 10)
    .map((tag) => oneLine(rawText(tag)))
    .filter((text) => text && text.toLowerCase() !== site);
  // The tab's title adds the site's name to the heading.
  const heading = headings.find((text) => `${full} ${tab}`.toLowerCase().includes(text.toLowerCase()));
  const parts = full.split(/ [|–—»-] /).filter((part) => part.toLowerCase() !== site);
  return {
    title:
      heading ??
      (headings.length === 1 && !meta("og:title") ? headings[0] : undefined) ??
      (parts[0] || headings[0] || full),
    url,
    image: address(meta("og:image") || meta("twitter:image"), base ?? url),
    author: meta("author") || undefined,
    caption: captionOf(meta("og:description") || meta("description"), named("script")) || undefined,
  };
}
