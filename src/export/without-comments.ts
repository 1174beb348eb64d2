import { isNode, isScalar, type Scalar, visit } from "yaml";
import { Note } from "../note/note";

const COMMENT = /%%[^]*?%%|<!--[^]*?-->|<%[^]*?%>/g;
const UNCLOSED = /(?:%%|<!--|<%(?=[\s*_=+-]*tp\.))[^\0]*/g;
// What Obsidian does not show, or shows as private, and the reader would take for text.
const UNSEEN = [
  /<(script|style|template)\b(?:(?!<\1)[^])*?<\/\1>/gi,
  /<(\w+)(?=\s)[^<>]{0,500}?(?:\shidden(?=[\s=>])|display: *none)[^<>]{0,500}>[^]*?<\/\1>/gi,
  /^[ \t]*\[[^\]\r\n]{0,50}\]: *(?:#|<>)(?: .*)?$/gm,
  /^[ \t>]*> ?\[!(?:private|secret|personal|hidden|comment|todo)\b.*(?:\r?\n[ \t]*>.*)*/gim,
];

/** Takes a text away but for the comment marks in it, which may pair with others. */
function unseenRemoved(text: string): string {
  return UNSEEN.reduce(
    (rest, pattern) =>
      rest.replace(
        pattern,
        (part) =>
          part
            .replace(COMMENT, "")
            .match(/%%|<!--|-->/g)
            ?.join("") ?? "",
      ),
    text,
  );
}

/** The reader hides a comment that is closed. One that is not hides the rest of its line, or all below if it starts the line. */
function cleanBody(body: string): string {
  const text = unseenRemoved(body);
  const closed = text.lastIndexOf("-->") + 1;
  const inCode = (before: string): boolean => before.split("`").length % 2 === 0;
  return (
    text.slice(0, closed) +
    text
      .slice(closed)
      .replace(/^[ \t]*<!--[^]*/m, "")
      .replace(/^(.*?)<!--(.*)/gm, (line, before: string, after: string) =>
        inCode(before) ? line : before + (after.replace(COMMENT, "").includes("%%") ? "%%" : ""),
      )
  );
}

/** The texts of one property without comments, also one that starts in an item and ends in a later one. */
function cleanTexts(texts: readonly string[]): string[] {
  const seams = (comment: string): string => comment.replace(/[^\0]/g, "");
  return texts
    .map((text) => unseenRemoved(text.replaceAll("\0", "")))
    .join("\0")
    .replace(COMMENT, seams)
    .replace(UNCLOSED, "")
    .split("\0");
}

/** Only the values that change are written again, so that `1.50` and an unquoted link stay what they were. */
function cleanProperties({ frontmatter: { source, root } }: Note): string {
  let clean = "";
  let at = 0;
  for (const { value: property } of /%%|<|\]:|\[!/.test(source) ? (root?.items ?? []) : []) {
    const scalars: Scalar[] = [];
    if (isNode(property))
      visit(property, (key, node) => {
        // An item's own keys, such as `ref`, must outlast a comment around it.
        if (
          isScalar(node) &&
          typeof node.value === "string" &&
          !(key === "key" && /^(?:ref|quantity)$/.test(node.value))
        )
          scalars.push(node);
      });
    const texts = cleanTexts(scalars.map(({ value }) => String(value)));
    scalars.forEach(({ value, range }, i) => {
      if (!range || texts[i] === value) return;
      // A block of text ends with its line.
      clean +=
        source.slice(at, range[0]) + JSON.stringify(texts[i]) + (source[range[1] - 1] === "\n" ? "\n" : "");
      at = range[1];
    });
  }
  return clean + source.slice(at);
}

/** A note without what its writer hid. Its frontmatter has an error where that could not be done. */
export function withoutComments(note: Note): Note {
  const { source, from, bodyFrom, error } = note.frontmatter;
  if (error) return note;
  const { text } = note;
  const clean =
    text.slice(0, from) +
    cleanProperties(note) +
    text.slice(from + source.length, bodyFrom) +
    cleanBody(text.slice(bodyFrom));
  return clean === text ? note : new Note(note.path, clean, note.options);
}
