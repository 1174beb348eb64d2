import { oneLine } from "../language/text";
import { appendSection } from "../note/append";
import { applyChanges } from "../note/change";
import { applyEdits } from "../note/edit";
import { lineEnd, lineEnding } from "../note/lines";
import type { Note } from "../note/note";
import { findKey, frontmatterTags } from "../note/properties";
import { ok, type Result } from "../recipe/result";
import { tagKey } from "../recipe/tags";
import { dateText } from "./week";

const LOG = /^(?:cook log|debrief notes|comments)$/i;
const NEW_TAG = /(?:^| )#(?:[\p{L}\p{N}_-]+\/)*new(?![\p{L}\p{N}_/-])/giu;

/** The note with a dated remark at the end of its log, which it gets where it has none. */
export function withRemark({ text, body: { blocks } }: Note, remark: string, date: Date): string {
  const line = `- ${dateText(date)}: ${oneLine(remark)}`;
  const start = blocks.findIndex((block) => block.type === "heading" && LOG.test(block.text.trim()));
  const next = blocks.findIndex(
    (block, i) => i > start && (block.type === "heading" || block.type === "rule"),
  );
  const last = start < 0 ? undefined : blocks.at(next < 0 ? -1 : next - 1);
  if (!last) return appendSection(text, "## Cook log", line);
  const at = lineEnd(text, last.to);
  return text.slice(0, at) + lineEnding(text).repeat(last.type === "item" ? 1 : 2) + line + text.slice(at);
}

export function isNewTag(tag: string): boolean {
  return /(?:^|\/)new$/.test(tagKey(tag));
}

/** The note without its `new` tag, in the frontmatter and in the text. */
export function withoutNewTag({ text, body, frontmatter }: Note): Result<string> {
  const edits = body.blocks.flatMap(({ from, to }) => {
    const line = text
      .slice(from, to)
      .replace(/`[^`]*`|\[\[[^[\]]*\]\]|%%.*?(?:%%|$)/g, (hidden) => "x".repeat(hidden.length));
    return [...line.matchAll(NEW_TAG)].map(({ index, 0: tag }) => {
      const space = Number(index === 0 && line.charAt(tag.length) === " ");
      return { from: from + index, to: from + index + tag.length + space, text: "" };
    });
  });
  const tags = frontmatterTags(frontmatter);
  const key = findKey(frontmatter, "tags");
  const untagged = applyEdits(text, edits);
  return key && tags.some(isNewTag)
    ? applyChanges(untagged, [{ set: key, value: tags.filter((tag) => !isNewTag(tag)) }])
    : ok(untagged);
}
