import { fold, squash } from "../../base/text";
import { WORDS } from "../../language/vocabulary";
import type { Block } from "../../markdown/blocks";
import { findImage, plainText } from "../../markdown/markup";
import { statementsIn } from "../facts/statements";
import type { Lexicon } from "../lexicon";
import { isLabel } from "../line-shapes";
import type { Body } from "./body";
import { titleText } from "./titles";

const TAG = /(?:^|\s)#((?=\d*[\p{L}_/-])[\p{L}\p{N}_/-]+)/gu;
const KEY_VALUE = /^(?:[^\s:：]+ ){0,2}[^\s:：]+ ?(?:::?(?: |$)|：)/;

/** The file's name, or the first heading where that is the same name better spelled. */
export function titleFrom(name: string, body: Body): string {
  const heading = body.blocks.find(({ type }) => type === "heading");
  const title = heading ? titleText(heading.text).replace(/ :[a-z_]+:$/, "") : "";
  return title && squash(title) === squash(name) ? title : name;
}

function isProse(block: Block, lexicon: Lexicon): boolean {
  if (block.type !== "text" || isLabel(block.text)) return false;
  const plain = plainText(block.text);
  const unlinked = plainText(
    block.text.replace(
      /!?\[\[[^[\]]*\]\]|!?\[[^[\]]{0,500}\]\([^()]{0,2000}\)|https?:\S+|`[^`]*`|\{\{[^{}]*\}\}/g,
      " ",
    ),
  );
  const hasWords = /\p{L}{2}/u.test(unlinked.replace(/(?:^|\s)#\S+/g, ""));
  const isMarkup = /^(?:<|\[\^|\[[^\]]+\]: )/.test(plain);
  if (!hasWords || isMarkup || KEY_VALUE.test(plain)) return false;
  // A line of RecipeMD tags, or a bare credit such as "Adapted from <address>".
  if (/^[*_][^*_].*[*_]$/.test(block.text) && !/[.!?]\W*$/.test(plain.slice(-4))) return false;
  if (/https?:/.test(block.text) && unlinked.split(" ").length < 5 && unlinked.length < 30) return false;
  return (
    !(plain.length < 100 && statementsIn(block.text, lexicon).length > 0) &&
    !/^\*\*\d[^*]*\*\*$/.test(block.text)
  );
}

/** The first paragraph of prose before the recipe itself, or under a heading that promises one. */
export function descriptionFrom(body: Body, lexicon: Lexicon): string | null {
  const start =
    body.sections.find(({ role }) => role !== null && role !== "other" && role !== "nutrition")?.from ??
    Infinity;
  for (const section of body.sections) {
    const promised =
      WORDS.introHeadings.has(fold(section.title)) || lexicon.label(section.title) === "description";
    if (!promised && (section.role !== null || section.from > start)) continue;
    const lines: string[] = [];
    let afterItem = false;
    for (const block of section.groups.flatMap(({ blocks }) => blocks)) {
      afterItem = block.type === "item" || (afterItem && (!block.spaced || block.depth > 1));
      const prose = !afterItem && isProse(block, lexicon);
      if (lines.length > 0 && (block.spaced || !prose)) break;
      if (prose) lines.push(block.text);
    }
    if (lines.length > 0) return plainText(lines.join(" "));
  }
  return null;
}

/** Tags written in the text. */
export function bodyTags({ blocks }: Body): string[] {
  return blocks.flatMap(({ text }) =>
    text.includes("#")
      ? Array.from(
          text
            .replace(/`[^`]*`|\[\[[^[\]]*\]\]/g, "")
            .slice(0, 5000)
            .matchAll(TAG),
          (match) => match[1] ?? "",
        )
      : [],
  );
}

export function bodyImage({ blocks }: Body): string | null {
  for (const { text } of blocks) {
    const image = findImage(text);
    if (image) return image;
  }
  return null;
}
