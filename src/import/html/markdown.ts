import { oneLine } from "../../base/text";
import { escapeAddress, escapeMarkdown, escapeProse } from "../../markdown/escape";
import { webAddress } from "../net/address";
import { largestPicture } from "../web/largest-picture";
import { isBlock, isUnseen } from "./lines";
import { cellRows } from "./table";
import { attribute, findTags, rawText, type Tag } from "./tree";

interface Context {
  /** The address that relative ones start from. */
  readonly base?: string;
  readonly skips?: (tag: Tag) => boolean;
  /** A stranger's pictures become links, so that opening the note asks no host for anything. */
  readonly embeds?: boolean;
  /** How many lists and quotations are open. */
  readonly depth?: number;
}

type Node = Tag | string;

const EMPHASIS = new Map(Object.entries({ b: "**", strong: "**", i: "*", em: "*" }));
/** Each level indents all that it holds, so the deeper ones are only paragraphs. */
const DEEPEST = 6;
const PLAYERS = ["iframe", "video", "audio"];
/** Level with the line, the digits of 1¹/₂ would read as 11/2. */
const SMALL_DIGITS = new Map([
  ["sup", "⁰¹²³⁴⁵⁶⁷⁸⁹"],
  ["sub", "₀₁₂₃₄₅₆₇₈₉"],
]);
/** Stands for a line break within a paragraph, until that is finished. */
const BREAK = "\u2028";

/** Marks go around the words, and the spaces beside them stay outside. */
function around(text: string, wrap: (words: string) => string): string {
  const words = text.trim();
  const start = text.indexOf(words);
  return words ? text.slice(0, start) + wrap(words) + text.slice(start + words.length) : text;
}

function addressOf(tag: Tag, { base }: Context, ...keys: string[]): string | undefined {
  return keys
    .map((key) => attribute(tag, key))
    .filter((text) => text && !text.startsWith("#"))
    .map((text) => webAddress(text, base)?.href)
    .find(Boolean);
}

function isEmoji(tag: Tag): boolean {
  return /\b(?:emoji|wp-smiley)\b/.test(attribute(tag, "class"));
}

function mediumOf(tag: Tag, context: Context): string {
  // A page that loads lazily has a stand-in as its `src`.
  const [source = tag] = findTags(tag, ({ name }) => name === "source");
  const address = addressOf(source, context, "data-lazy-src", "data-src", "src");
  const words = escapeMarkdown(attribute(tag, "alt") || attribute(tag, "title"));
  if (isEmoji(tag)) return words;
  if (!address) return "";
  if (tag.name !== "img") return `[${words || "Video"}](${escapeAddress(address)})`;
  const picture = escapeAddress(largestPicture([{ url: address }]) ?? address);
  return context.embeds ? `![${words}](${picture})` : `[${words || "Picture"}](${picture})`;
}

function inlineTag(tag: Tag, context: Context): string {
  if (tag.name === "br") return BREAK;
  if (tag.name === "img" || PLAYERS.includes(tag.name)) return mediumOf(tag, context);
  const inner = inline(tag.children, context);
  const address = tag.name === "a" && addressOf(tag, context, "href");
  // A link around a picture only leads to its larger self.
  if (address && !inner.includes("]("))
    return around(inner.replaceAll(BREAK, " "), (words) => `[${words}](${escapeAddress(address)})`);
  const [, mailbox] = /^mailto:([^?]+)/i.exec(attribute(tag, "href")) ?? [];
  if (mailbox && !rawText(tag).includes(mailbox)) return `${inner} (${escapeProse(mailbox)})`;
  const mark = EMPHASIS.get(tag.name);
  if (!mark || inner.includes(BREAK) || /(?:^|[^\\])\*/.test(inner))
    return isBlock(tag) ? ` ${inner} ` : inner;
  return around(inner, (words) => mark + words + mark);
}

function isLeftOut(tag: Tag, { skips }: Context): boolean {
  // A button in a heading, or one that unfolds its answer, is a question.
  const isControl =
    tag.name === "button" && !tag.attributes.has("aria-expanded") && !/^h\d$/.test(tag.parent?.name ?? "");
  return (isUnseen(tag) && !PLAYERS.includes(tag.name)) || isControl || skips?.(tag) === true;
}

/** Tags that mean nothing in Markdown are unwrapped, so that their texts are escaped as one. */
function flattened(nodes: readonly Node[], context: Context, flat: Node[] = []): Node[] {
  for (const node of nodes) {
    const last = flat.at(-1);
    if (typeof node === "string") {
      if (typeof last === "string") flat[flat.length - 1] = last + node;
      else flat.push(node);
      continue;
    }
    if (isLeftOut(node, context)) continue;
    const [mark, digits] = [EMPHASIS.get(node.name), SMALL_DIGITS.get(node.name)];
    if (mark || isBlock(node) || ["a", "img", ...PLAYERS].includes(node.name)) flat.push(node);
    else if (digits && /^\s*\d+\s*$/.test(rawText(node)))
      flattened([rawText(node).replace(/\d/g, (digit) => digits.charAt(Number(digit)))], context, flat);
    else flattened(node.children, context, flat);
  }
  return flat;
}

/** Markdown sees no emphasis in `**Note:**now`. Where its marks touch a word, the punctuation goes outside them. */
function fitted(piece: string, before = "", after = ""): string {
  const [, lead = "", mark, inner = "", trail = ""] = /^( ?)(\*\*?)(.+)\2( ?)$/.exec(piece) ?? [];
  if (!mark) return piece;
  const start =
    (!lead && /[\p{L}\p{N}]$/u.test(before.slice(-2)) && /^[^\p{L}\p{N}]+/u.exec(inner)?.[0]) || "";
  const rest = inner.slice(start.length);
  const end = (!trail && /^[\p{L}\p{N}]/u.test(after) && /[^\p{L}\p{N}\p{M}]{1,40}$/u.exec(rest)?.[0]) || "";
  if (!start && !end) return piece;
  const words = rest.slice(0, rest.length - end.length);
  // A link cannot be parted from its brackets.
  return lead + (words && !inner.includes("](") ? start + mark + words + mark + end : inner) + trail;
}

function inline(nodes: readonly Node[], context: Context): string {
  const escaped = (words: string): string =>
    escapeProse(words).replace(/\\.|\$|!$/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`));
  const pieces = flattened(nodes, context).map((node) =>
    typeof node === "string" ? around(node.replace(/\s+/g, " "), escaped) : inlineTag(node, context),
  );
  return pieces.map((piece, i) => fitted(piece, pieces[i - 1], pieces[i + 1])).join("");
}

function paragraphs(nodes: readonly Node[], context: Context): string[] {
  const said = nodes.filter((node) => (typeof node === "string" ? node.trim() : node.name !== "br"));
  const [only] = said.length === 1 ? said : [];
  // WordPress shows an address on a line of its own as that video or post.
  const alone = typeof only === "string" && /^\S+$/.test(only.trim()) && webAddress(only);
  if (alone) return [`[${escapeProse(alone.host)}](${escapeAddress(alone.href)})`];
  const lines = inline(nodes, context).split(BREAK).map(oneLine);
  return lines
    .join("\n")
    .split(/\n{2,}/)
    .flatMap((text) => text.trim().replaceAll("\n", "  \n") || []);
}

function listOf(tag: Tag, context: Context): string {
  const items = findTags(tag, ({ name }) => name === "li", true).filter((item) => !isLeftOut(item, context));
  const start = Number(/^\d{1,3}$/.exec(attribute(tag, "start"))?.[0] ?? 1);
  return items
    .map((item) => blocks(item.children, context).join("\n"))
    .filter(Boolean)
    .map((text, i) => `${tag.name === "ol" ? `${start + i}.` : "-"} ${text.replaceAll("\n", "\n    ")}`)
    .join("\n");
}

function tableOf(tag: Tag, context: Context): string {
  const rows = cellRows(tag, (cell) =>
    oneLine(inline(cell.children, context).replaceAll(BREAK, " ")).replace(/\\.|\|/g, (mark) =>
      mark === "|" ? "\\|" : mark,
    ),
  );
  const [head, ...rest] = rows;
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const columns = Array.from({ length: width }, (_, i) => head?.[i] ?? "");
  return width ? [columns, columns.map(() => "---"), ...rest].map(line).join("\n") : "";
}

function block(tag: Tag, context: Context): string[] {
  const { name, children } = tag;
  const level = Number(/^h([1-6])$/.exec(name)?.[1]);
  if (name === "hr") return [];
  const { depth = 0 } = context;
  const inner = { ...context, depth: depth + 1 };
  if (depth >= DEEPEST) return blocks(children, context);
  if (name === "ul" || name === "ol") return [listOf(tag, inner)];
  if (name === "table") {
    const captions = findTags(tag, (each) => each.name === "caption", true);
    return [...blocks(captions, context), tableOf(tag, context)];
  }
  if (name === "blockquote")
    return [
      blocks(children, inner)
        .join("\n\n")
        .replace(/^(?=[^])/gm, "> "),
    ];
  if (!level) return blocks(children, context);
  const isPicture = (each: Tag): boolean => each.name === "img" && !isEmoji(each);
  const skips = (each: Tag): boolean => isPicture(each) || context.skips?.(each) === true;
  const words = oneLine(inline(children, { ...context, skips }).replaceAll(BREAK, " "));
  // They stand below one of the note's own headings.
  return [
    ...blocks(findTags(tag, isPicture), context),
    words && `${"#".repeat(Math.min(6, Math.max(3, level + 1)))} ${words}`,
  ];
}

function blocks(nodes: readonly Node[], context: Context): string[] {
  const found: string[] = [];
  let run: Node[] = [];
  for (const node of flattened(nodes, context)) {
    if (typeof node === "string" || node.name === "br" || !isBlock(node)) run.push(node);
    else {
      found.push(...paragraphs(run, context), ...block(node, context));
      run = [];
    }
  }
  return [...found, ...paragraphs(run, context)].filter(Boolean);
}

/** What a tag holds, as Markdown in which only the source's own links, pictures and emphasis are live. */
export function markdownOf(tag: Tag, context: Context = {}): string {
  // Only before a link would an exclamation mark make a picture.
  return blocks(tag.children, context)
    .join("\n\n")
    .replace(/\\(?:(!)(?!\[)|.)/g, (all, mark?: string) => mark ?? all);
}
