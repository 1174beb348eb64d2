import type { Range } from "../base/edit";
import { wordsOf } from "../base/text";
import { until } from "../base/values";
import { WORDS } from "../language/vocabulary";
import { type Block, cellsOf } from "../markdown/blocks";
import type { Note } from "./note";

/** The step that a remark is about. Its words find it again after steps were added above it. */
export interface Pin {
  /** From 1. */
  readonly number: number;
  readonly words: string;
}

/** One item or paragraph of a log: `2026-12-24: Cooked ★★★★. Less salt`. Any of its parts may be missing. */
export interface LogEntry extends Range {
  readonly date: string | null;
  readonly pin: Pin | null;
  /** It starts with the word that "Mark as cooked" writes. */
  readonly isMark: boolean;
  readonly stars: number | null;
  readonly text: string;
}

export const COOKED = "Cooked";

const DATE = /^[[*]*(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]))[\]*]*[,:]? *(?:[-–—] *)?/;
const PIN = /^step (\d{1,3})(?: [“"]([^”"]*)[”"])?: */i;
const MARK = new RegExp(`^${COOKED}(?=$|\\.| [★⭐^]) *`);
const STARS = /^((?:[★⭐]\ufe0f?){1,5})☆* */;

/** A note's logs, each from its heading on. */
export function logBlocks({ body: { blocks } }: Note): Block[][] {
  return blocks.flatMap((heading, start) => {
    if (heading.type !== "heading" || !WORDS.logHeadings.has(wordsOf(heading.text).join(" "))) return [];
    // Some give each day a heading of its own.
    const ends = ({ type, depth, text }: Block): boolean =>
      type === "rule" || (type === "heading" && !(depth > heading.depth && DATE.test(text)));
    return [[heading, ...until(blocks.slice(start + 1), ends)]];
  });
}

function entryOf(line: string, { from, to }: Range): LogEntry {
  let text = line;
  const take = (part: RegExp): RegExpExecArray | null => {
    const match = part.exec(text);
    text = text.slice(match?.[0].length ?? 0);
    return match;
  };
  const [date, pin, mark, stars] = [take(DATE), take(PIN), take(MARK), take(STARS)];
  return {
    date: date?.[1] ?? null,
    pin: pin && { number: Number(pin[1]), words: pin[2] ?? "" },
    isMark: mark !== null,
    stars: stars?.[1]?.replaceAll("\ufe0f", "").length ?? null,
    text: mark || stars ? text.replace(/^\. */, "") : text,
    from,
    to,
  };
}

export function logOf(note: Note): LogEntry[] {
  const runs: Block[][] = [];
  for (const blocks of logBlocks(note)) {
    blocks.slice(1).forEach((block, i) => {
      if (block.header) return;
      const isRunOn = !block.spaced || blocks[i]?.type === "heading";
      const goesOn = i > 0 && block.type === "text" && isRunOn && !DATE.test(block.text);
      if (goesOn) runs.at(-1)?.push(block);
      else runs.push([block]);
    });
  }
  const said = ({ type, text }: Block): string =>
    type === "row" ? cellsOf(text).filter(Boolean).join(" ") : text;
  return runs.map((run) =>
    entryOf(run.map(said).join(" "), { from: run[0]?.from ?? 0, to: run.at(-1)?.to ?? 0 }),
  );
}
