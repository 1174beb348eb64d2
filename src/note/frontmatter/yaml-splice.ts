import { isMap, isScalar, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from "yaml";
import type { Edit, Range } from "../../base/edit";
import { lineEnd, lineStart, nextLine } from "../../base/lines";
import { addTo, type Data, isList, isRecord, sameValue } from "../../base/values";
import { afterColon, contentEnd, entryEnd, isEmptyNode, type YamlPair } from "./yaml-ranges";
import { keyText } from "./yaml-read";
import { blockYaml, entryLines, inlineYaml, itemLines } from "./yaml-write";

/** Turns a new value into the smallest range edits, so that all it leaves alone keeps its spelling. */
export class Splicer {
  readonly edits: Edit[] = [];
  /** Comments that stood inside replaced text, and need a new place. */
  readonly displaced: string[] = [];

  constructor(
    private readonly source: string,
    private readonly comments: readonly Range[],
    private readonly eol: string,
  ) {}

  column(at: number): number {
    return at - lineStart(this.source, at);
  }

  lines(lines: readonly string[], indent: number): string {
    return lines.map((line) => " ".repeat(indent) + line + this.eol).join("");
  }

  replace(from: number, to: number, text: string): void {
    this.displace({ from, to });
    this.edits.push({ from, to, text });
  }

  /** The start of the line after a block entry or item, past the comments that are indented under it. */
  blockEnd(contentTo: number, indent: number): number {
    let at = nextLine(this.source, contentTo);
    while ((/^ *#/.exec(this.source.slice(at, lineEnd(this.source, at)))?.[0].length ?? 0) > indent + 1) {
      at = nextLine(this.source, at);
    }
    return at;
  }

  /** The start of the line at an offset, or of the comments right above it. */
  blockStart(at: number): number {
    let from = lineStart(this.source, at);
    while (from > 0) {
      const above = lineStart(this.source, from - (this.source.startsWith("\r\n", from - 2) ? 2 : 1));
      if (!/^ *#/.test(this.source.slice(above, from))) break;
      from = above;
    }
    return from;
  }

  append(map: YAMLMap.Parsed, key: string, value: unknown): void {
    const last = map.items.at(-1);
    if (map.flow) {
      const at = last ? entryEnd(last, this.source) : map.range[0] + 1;
      const json = this.source.charAt(last?.key.range[0] ?? 0) === '"';
      const pair = json
        ? `${JSON.stringify(key)}: ${JSON.stringify(value)}`
        : inlineYaml({ [key]: value }).slice(1, -1);
      this.replace(at, at, last ? `, ${pair}` : `${pair}, `);
    } else if (last) {
      const indent = this.column(last.key.range[0]);
      const at = this.blockEnd(entryEnd(last, this.source), indent);
      this.replace(at, at, this.lines(entryLines(key, value), indent));
    }
  }

  setEntry(entry: YamlPair, old: unknown, value: unknown, inFlow: boolean): void {
    if (sameValue(old, value) || this.setWithin(entry.value, old, value, inFlow)) return;
    const from = afterColon(entry, this.source);
    const to = entryEnd(entry, this.source);
    const block = inFlow ? null : blockYaml(value);
    const node = entry.value;
    if (block) {
      const end = lineEnd(this.source, to);
      this.replace(from, this.source.slice(to, end).trim() ? to : end, "");
      this.replace(end, end, this.eol + this.lines(block, this.column(entry.key.range[0]) + 2).trimEnd());
    } else if (isScalar(node) && !isEmptyNode(node) && !node.tag) {
      this.replace(node.range[0], to, inlineYaml(value, inFlow));
    } else {
      const rest = this.source.slice(to, lineEnd(this.source, to));
      this.replace(
        from,
        rest.trim() ? to : to + rest.length,
        `${from === entry.key.range[1] ? ":" : ""} ${inlineYaml(value, inFlow)}`,
      );
    }
  }

  private displace({ from, to }: Range): void {
    for (const comment of this.comments) {
      if (comment.from >= from && comment.from < to)
        this.displaced.push(this.source.slice(comment.from, comment.to));
    }
  }

  /** Edits inside a list or map that keeps its shape. False when it has to be replaced whole. */
  private setWithin(node: ParsedNode | null, old: unknown, value: unknown, inFlow: boolean): boolean {
    if (isMap(node) && isRecord(old) && isRecord(value)) return this.setMap(node, old, value, inFlow);
    if (!isSeq(node) || !isList(old) || !isList(value) || old.length === 0 || value.length === 0)
      return false;
    this.setList(node, old, value, inFlow || Boolean(node.flow));
    return true;
  }

  private setMap(map: YAMLMap.Parsed, old: Data, value: Data, inFlow: boolean): boolean {
    // A pair standing alone in brackets, as in [a: b], has no braces to add within.
    const braceless = map.flow && this.source.charAt(map.range[0]) !== "{";
    const keys = Object.keys(value);
    // A key that is gone, with a new one in its place, was respelled.
    const names = map.items.map((entry, i) => {
      const key = keyText(entry.key, this.source);
      return keys.includes(key) ? key : keys[i] === undefined || keys[i] in old ? null : keys[i];
    });
    if (braceless || names.length === 0 || names.includes(null)) return false;
    map.items.forEach((entry, i) => {
      const key = keyText(entry.key, this.source);
      const name = names[i] ?? key;
      if (name !== key) this.replace(entry.key.range[0], entry.key.range[1], inlineYaml(name));
      this.setEntry(entry, old[key], value[name], inFlow || Boolean(map.flow));
    });
    for (const key of keys) if (!names.includes(key)) this.append(map, key, value[key]);
    return true;
  }

  private setItem(node: ParsedNode, old: unknown, value: unknown, inFlow: boolean): void {
    if (sameValue(old, value) || this.setWithin(node, old, value, inFlow)) return;
    const block = inFlow ? null : blockYaml(value);
    const text = block ? this.lines(block, this.column(node.range[0])).trim() : inlineYaml(value, inFlow);
    this.replace(node.range[0], contentEnd(node, this.source), text);
  }

  private setList(
    list: YAMLSeq.Parsed,
    old: readonly unknown[],
    value: readonly unknown[],
    inFlow: boolean,
  ): void {
    // For each new item, the old one that it is.
    const unused = new Set(old.keys());
    const origins = value.map((item, i) =>
      i < old.length && sameValue(old[i], item) && unused.delete(i) ? i : undefined,
    );
    const byContent = new Map<string, number[]>();
    for (const at of [...unused].reverse()) addTo(byContent, JSON.stringify(old[at]), at);
    value.forEach((item, i) => {
      origins[i] ??= byContent.get(JSON.stringify(item))?.pop();
      unused.delete(origins[i] ?? -1);
    });

    const inPlace =
      value.length >= old.length && origins.every((origin, i) => origin === undefined || origin === i);
    if (inPlace && !list.items.some(isEmptyNode)) {
      list.items.forEach((item, i) => this.setItem(item, old[i], value[i], inFlow));
      const added = value.slice(old.length);
      const indent = this.column(list.range[0]);
      const end = contentEnd(list.items.at(-1) ?? list, this.source);
      if (added.length === 0) return;
      if (inFlow) return this.replace(end, end, `, ${inlineYaml(added).slice(1, -1)}`);
      const at = this.blockEnd(end, indent);
      return this.replace(at, at, this.lines(added.flatMap(itemLines), indent));
    }
    if (!inFlow) return this.rebuildBlock(list, value, origins, unused);
    const spelled = list.items.map((item) => this.source.slice(item.range[0], contentEnd(item, this.source)));
    const items = value.map((item, i) => spelled[origins[i] ?? -1] ?? inlineYaml(item, true));
    this.replace(list.range[0], list.range[1], `[${items.join(", ")}]`);
  }

  private rebuildBlock(
    list: YAMLSeq.Parsed,
    value: readonly unknown[],
    origins: (number | undefined)[],
    gone: Set<number>,
  ): void {
    const indent = this.column(list.range[0]);
    const start = this.blockStart(list.range[0]);
    let at = start;
    const chunks = list.items.map((item) => ({
      from: at,
      to: (at = this.blockEnd(contentEnd(item, this.source), indent)),
    }));
    chunks.forEach((chunk, i) => gone.has(i) && this.displace(chunk));
    const items = value.map((item, i) => {
      const chunk = chunks[origins[i] ?? -1];
      return chunk ? this.source.slice(chunk.from, chunk.to) : this.lines(itemLines(item), indent);
    });
    this.edits.push({ from: start, to: at, text: items.join("") });
  }
}
