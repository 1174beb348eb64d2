import { nameKey } from "../language/text";
import type { Region } from "../measure/convert";
import { plainText } from "../measure/markup";
import { fingerprint } from "../note/fingerprint";
import { generatedBlock, withGeneratedBlock } from "../note/generated-block";
import { escapeMarkdown } from "../note/markdown-text";
import { noteName } from "../note/paths";
import { fail, type Result } from "../recipe/result";
import { itemAmounts, type Shopping } from "./shopping";

export const LIST_VERSION = 1;
/** The last line of the block names the lines that Larder wrote. Every other line is the cook's. */
const LEDGER = /^%% larder:lines v(\d+) ([\w ]*)%%$/;
const BOX = /^\s*[-*+] \[(.)\] /;

function markOf(line: string): string {
  return fingerprint(line.replace(BOX, "").trim()).split("-")[1] ?? "";
}

function itemKey(line: string): string {
  return nameKey(plainText(line.replace(BOX, "").split(": ")[0] ?? ""));
}

interface Earlier {
  readonly ticks: Map<string, string>;
  /** The cook's lines, by the heading of ours that they stood under. */
  readonly own: Map<string, string[]>;
  /** Lines of ours that are no longer there as we wrote them. */
  readonly gone: Set<string>;
}

function readEarlier(lines: readonly string[]): Earlier | null {
  const ledger = lines.map((line) => LEDGER.exec(line.trim())).find(Boolean);
  if (Number(ledger?.[1]) > LIST_VERSION) return null;
  const earlier: Earlier = { ticks: new Map(), own: new Map(), gone: new Set(ledger?.[2]?.split(" ")) };
  let heading = "";
  for (const line of lines.filter((each) => each.trim() && !LEDGER.test(each.trim()))) {
    const tick = BOX.exec(line)?.[1];
    if (!earlier.gone.delete(markOf(line)))
      earlier.own.set(heading, [...(earlier.own.get(heading) ?? []), line]);
    else if (line.startsWith("## ")) heading = line;
    else if (tick) earlier.ticks.set(itemKey(line), tick);
  }
  return earlier;
}

function sectionsOf(
  { items, inStock, skipped }: Shopping,
  about: string,
  region: Region,
): Map<string, string[]> {
  const sections = new Map<string, string[]>([["", [about]]]);
  const add = (heading: string, line: string): void =>
    void sections
      .set(heading, sections.get(heading) ?? [])
      .get(heading)
      ?.push(line);
  const rest = items.some(({ aisle }) => aisle) ? "Other" : "To buy";
  for (const item of items) {
    const text = [item.name.replaceAll(": ", " "), itemAmounts(item, region)].filter(Boolean).join(": ");
    add(`## ${escapeMarkdown(item.aisle ?? rest)}`, `- [ ] ${escapeMarkdown(text)}`);
  }
  if (inStock.length > 0) add("## Left out", `- In stock: ${escapeMarkdown(inStock.join(", "))}`);
  for (const { path, reason } of skipped)
    add("## Left out", `- ${escapeMarkdown(`${noteName(path)}: ${reason}`)}`);
  return sections;
}

/** A shopping list's note, brought up to date. Totals are worked out afresh; ticks and the cook's own lines stay. */
export function writeShoppingNote(
  text: string,
  shopping: Shopping,
  about: string,
  region: Region,
): Result<string> {
  const block = generatedBlock(text);
  if (!block.ok) return block;
  const earlier = readEarlier(
    block.value ? text.slice(block.value.from, block.value.to).split(/\r\n?|\n/) : [],
  );
  if (!earlier) return fail("This list was written by a newer Larder. Update Larder to regenerate it.");
  const ours = sectionsOf(shopping, about, region);
  const ownKeys = new Set([...earlier.own.values()].flat().map(itemKey));
  const marks = new Set<string>();
  const parts = [...new Set([...ours.keys(), ...earlier.own.keys()])].flatMap((heading) => {
    const lines = (ours.get(heading) ?? []).flatMap((line) => {
      marks.add(markOf(line));
      // The cook has reworded this very line, so it is on the list already.
      if (earlier.gone.has(markOf(line)) && ownKeys.has(itemKey(line))) return [];
      return line.replace(BOX, () => `- [${earlier.ticks.get(itemKey(line)) ?? " "}] `);
    });
    if (heading) marks.add(markOf(heading));
    return [heading, [...lines, ...(earlier.own.get(heading) ?? [])].join("\n")].filter(Boolean);
  });
  return withGeneratedBlock(
    text,
    [...parts, `%% larder:lines v${LIST_VERSION} ${[...marks].join(" ")} %%`].join("\n\n"),
  );
}
