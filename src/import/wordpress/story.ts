import { counted } from "../../base/text";
import { isFolded } from "../html/lines";
import { markdownOf } from "../html/markdown";
import { attribute, findTags, hasClass, parseHtml, rawText, type Tag } from "../html/tree";
import { webAddress } from "../net/address";
import { isCard } from "../web/card";
import { isChrome } from "../web/outline";
import type { Post } from "./post";
import { withoutShortcodes } from "./shortcodes";

/** Buttons that lead to the card, and tables of contents. */
const AIDS =
  /(?:^|\s)(?:wprm-recipe-snippets?|wprm-recipe-(?:jump|print)\S*|tasty-recipes-(?:quick-links|jump\S*)|ez-toc\S*)(?:\s|$)/;
/** Of other plugins: `[gallery ids="4,5"]`, `[/box]`. */
const SHORTCODE = /\[(\/?)([a-z][\w-]{0,60})( [\w-]+=[^[\]]{1,2000})?(?: ?\/)?\]/g;
/** A block that the site draws afresh for each reader has no HTML in an export. */
const EMPTY_BLOCK = /<!-- wp:([\w/-]+) (?:\{[^<>]{0,20000}\} )?\/-->/g;
/** As Tasty Pins and Hubbub mark the pictures that only Pinterest is to see. */
const FOR_PINTEREST = /pin[\w-]{0,40}hidden|hidden[\w-]{0,40}pin(?:terest|s?\b)/;
const CARD_BLOCK = /^(?:wp-recipe-maker|wp-tasty)\//;

function isNoStory(tag: Tag): boolean {
  // A heading's id is made of its words, such as "Share", and a quotation's footer names who said it.
  const isWritten = /^(?:h\d|figcaption)$/.test(tag.name) || tag.parent?.name === "blockquote";
  return (
    isCard(tag) || AIDS.test(attribute(tag, "class")) || (!isWritten && isChrome(tag)) || tag.name === "form"
  );
}

/** A post's text as Markdown. Folded text is a part of it, but a picture that no reader saw is not. */
function told(root: Tag, base?: string): { story: string; leftOut: string[] } {
  const hidden = new Set<Tag>();
  const skips = (tag: Tag): boolean => {
    if (isNoStory(tag)) return true;
    if (!isFolded(tag) && !FOR_PINTEREST.test(attribute(tag, "class"))) return false;
    const pictures = tag.name === "img" ? [tag] : findTags(tag, ({ name }) => name === "img");
    if (pictures.length === 0 || rawText(tag).trim()) return false;
    for (const picture of pictures) hidden.add(picture);
    return true;
  };
  const story = markdownOf(root, { base, skips, embeds: true });
  return { story, leftOut: hidden.size > 0 ? [`its post's ${counted(hidden.size, "hidden picture")}`] : [] };
}

/** "[sic]" is a word, but what has a paragraph to itself, or asks for a table of contents, is a shortcode. */
function isBareShortcode(name: string, before: string, after: string): boolean {
  const isAlone = /(?:^|\n|<p\b[^<>]*>|-->) *$/.test(before) && /^ *(?:$|[\r\n]|<\/p>|<!--)/.test(after);
  return isAlone || /(?:^|[-_]|lwp)toc$/.test(name);
}

function withBreaks(parent: Tag): Tag {
  const tag = (name: string): Tag => ({ name, attributes: new Map(), children: [], parent });
  const children = parent.children.flatMap((child, i): (Tag | string)[] => {
    if (typeof child !== "string") return [withBreaks(child)];
    const before = parent.children[i - 1];
    const text = typeof before === "object" && before.name === "br" ? child.trimStart() : child;
    return text
      .split(/(\n(?:\s*\n)?)/)
      .map((part, at) => (at % 2 ? tag(part.length > 1 ? "p" : "br") : part));
  });
  return { ...parent, children };
}

/** Rich text as WordPress stores it, where an empty line ends a paragraph and a line break is one. */
function storedHtml(html: string): Tag {
  return withBreaks(parseHtml(html));
}

/** A post's text without its recipe cards. */
export function storyOf(html: string, base?: string): Pick<Post, "story" | "leftOut"> {
  const whole = withoutShortcodes(html);
  const closed = new Set([...whole.matchAll(SHORTCODE)].flatMap(([, slash, name]) => (slash ? name : [])));
  const names = new Set<string>();
  const text = whole.replace(SHORTCODE, (all, _, name: string, attributes: unknown, at: number) => {
    const [before, after] = [
      whole.slice(Math.max(0, at - 100), at),
      whole.slice(at + all.length).slice(0, 100),
    ];
    if (!attributes && !closed.has(name) && !isBareShortcode(name, before, after)) return all;
    names.add(`its post's "${name}" shortcode`);
    return "";
  });
  for (const [, name = ""] of html.matchAll(EMPTY_BLOCK))
    if (!CARD_BLOCK.test(name)) names.add(`its post's "${name}" block`);
  const { story, leftOut } = told(storedHtml(text), base);
  return { story, leftOut: [...names, ...leftOut] };
}

/** A card's notes, and then the links and pictures within its `lines`, which become plain text. */
export function cardNotesOf(notes: string, lines: readonly unknown[]): string {
  const root = parseHtml(lines.map((text) => withoutShortcodes(text)).join("\n"));
  const found = findTags(root, ({ name }) => name === "a" || name === "img", true);
  const pieces = [...new Set(found.map((tag) => markdownOf({ ...root, children: [tag] }, { embeds: true })))];
  const links = pieces.filter((piece) => piece.startsWith("["));
  const parts = [
    markdownOf(storedHtml(notes), { embeds: true }),
    links.length > 0 && `Links in the recipe: ${links.join(", ")}`,
    ...pieces.filter((piece) => piece.startsWith("![")),
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** What a blogger's own page says of its post. */
export function postOnPage(root: Tag, link: string): Post {
  const first = (test: (tag: Tag) => boolean): Tag | undefined => findTags(root, test, true)[0];
  const valueOf = (name: string, key: string, wanted: string, part: string): string => {
    const tag = first((each) => each.name === name && attribute(each, key) === wanted);
    return tag ? attribute(tag, part) : "";
  };
  const content = first((tag) => hasClass(tag, "entry-content", "wp-block-post-content", "post-content"));
  const comments = findTags(root, (tag) => /^(?:li-)?comment-\d+$/.test(attribute(tag, "id"))).length;
  const short = webAddress(valueOf("link", "rel", "shortlink", "href"), link);
  const text = content && told(content, link);
  return {
    id: short?.searchParams.get("p") ?? "",
    home: short?.pathname,
    link,
    terms: [],
    story: text?.story,
    description: valueOf("meta", "name", "description", "content"),
    leftOut: [
      ...(text?.leftOut ?? ["its post's text, which Larder could not tell from the rest of the page"]),
      ...(comments > 0 ? [counted(comments, "comment")] : []),
    ],
  };
}
