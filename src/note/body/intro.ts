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

/** Whether a file's name is only a title made fit for an address: "roast-chicken" for "Sunday Roast Chicken". */
export function isSlugOf(name: string, title: string): boolean {
  if (!/^[a-z\d_-]+$|^[A-Za-z\d]+(?:[_-]+[A-Za-z\d]+)+$/.test(name)) return false;
  // A slug spells "ä" as "a" or as "ae".
  const plain = (text: string): string => squash(text.replace(/ß/g, "ss")).replace(/([aou])e/g, "$1");
  const words = name.split(/[_-]+/).filter((word) => /[a-z]/i.test(word));
  const said = words.filter((word) => plain(title).includes(plain(word)));
  return said.length > 0 && said.length * 3 >= words.length * 2;
}

/** The file's name, or the first heading where that is the same name better spelled, or the name is a slug of it. */
export function titleFrom(name: string, body: Body): string {
  const heading = body.blocks.find(({ type }) => type === "heading");
  const title = heading ? titleText(heading.text).replace(/ :[a-z_]+:$/, "") : "";
  if (!title || squash(title) === squash(name)) return title || name;
  const isOwn = !body.sections.some(
    ({ from, role, guessed }) => from === heading?.from && role !== null && !guessed,
  );
  const isTop = body.blocks.every(
    (block) => block === heading || block.type !== "heading" || block.depth >= (heading?.depth ?? 0),
  );
  return isOwn && isTop && !isUnfilled(title) && isSlugOf(name, title) ? title : name;
}

/** What a template leaves where nothing was filled in: "{tags}", "{{description}}", "<summary>", "TBD". */
export function isUnfilled(text: string): boolean {
  const rest = text.slice(0, 500).replace(/\$?\{+[^{}]*\}+|<[^<>]*>|\$\w+/g, " ");
  return (rest !== text.slice(0, 500) && !/\p{L}/u.test(rest)) || WORDS.unfilled.has(fold(text));
}

function isProse(block: Block, lexicon: Lexicon): boolean {
  if (block.type !== "text" || isLabel(block.text) || isUnfilled(block.text)) return false;
  const plain = plainText(block.text);
  const unlinked = plainText(
    block.text.replace(
      /!?\[\[[^[\]]*\]\]|!?\[[^[\]]{0,500}\]\([^()]{0,2000}\)|https?:\S+|`[^`]*`|\{\{[^{}]*\}\}/g,
      " ",
    ),
  );
  const hasWords = /\p{L}{2}/u.test(unlinked.replace(/(?:^|\s)#\S+/g, ""));
  const isMarkup =
    (plain.length < 60 && WORDS.cardNotices.isIn(fold(plain))) || /^(?:<|\[\^|\[[^\]]+\]: )/.test(plain);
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
  return blocks
    .filter(({ text }) => text.includes("#"))
    .flatMap(({ text }) =>
      Array.from(
        text
          .replace(/`[^`]*`|\[\[[^[\]]*\]\]/g, "")
          .slice(0, 5000)
          .matchAll(TAG),
        (match) => match[1] ?? "",
      ),
    );
}

export function bodyImage({ blocks }: Body): string | null {
  for (const { text } of blocks) {
    const image = findImage(text);
    if (image) return image;
  }
  return null;
}
