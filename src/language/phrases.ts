import { fold } from "../base/text";
import { addTo } from "../base/values";

export interface Match<T> {
  readonly value: T;
  readonly from: number;
  readonly to: number;
}

/** Those that continue a word. Chinese has no spaces, so its characters never do. */
export const LETTERS = String.raw`a-z\u00df-\u00f6\u00f8-\u024f\u0370-\u04ff`;

function isLetter(code: number): boolean {
  if (code < 0xdf) return code >= 0x61 && code <= 0x7a;
  return code <= 0x24f ? code !== 0xf7 : code >= 0x370 && code <= 0x4ff;
}

/** Whether an offset of folded text is inside a word. */
export function splitsWord(folded: string, at: number): boolean {
  return (
    at > 0 && at < folded.length && isLetter(folded.charCodeAt(at - 1)) && isLetter(folded.charCodeAt(at))
  );
}

/** The phrases that share their first `depth` characters. It is divided further only when a text gets this far. */
class Branch {
  /** The phrase that ends here. */
  readonly end: string | undefined;
  private next: Map<number, Branch> | undefined;

  constructor(
    private readonly phrases: readonly string[],
    private readonly depth: number,
  ) {
    this.end = phrases.find(({ length }) => length === depth);
  }

  after(code: number): Branch | undefined {
    return (this.next ??= this.divided()).get(code);
  }

  private divided(): Map<number, Branch> {
    const groups = new Map<number, string[]>();
    for (const phrase of this.phrases)
      if (phrase.length > this.depth) addTo(groups, phrase.charCodeAt(this.depth), phrase);
    return new Map([...groups].map(([code, group]) => [code, new Branch(group, this.depth + 1)]));
  }
}

interface Table<T> {
  readonly values: ReadonlyMap<string, T>;
  readonly root: Branch;
  readonly longest: number;
}

function tableOf<T>(entries: Iterable<readonly [string, T]>): Table<T> {
  const values = new Map<string, T>();
  let longest = 0;
  for (const [spelling, value] of entries) {
    const phrase = fold(spelling);
    if (phrase && !values.has(phrase)) values.set(phrase, value);
    longest = Math.max(longest, phrase.length);
  }
  return { values, root: new Branch([...values.keys()], 0), longest };
}

/** Finds whole phrases in folded text, longest first. Its entries are asked for at its first use. */
export class Phrases<T> {
  private built: Table<T> | undefined;

  constructor(private readonly entries: () => Iterable<readonly [string, T]>) {}

  private get table(): Table<T> {
    return (this.built ??= tableOf(this.entries()));
  }

  /** Folded. */
  get spellings(): string[] {
    return [...this.table.values.keys()];
  }

  get(folded: string): T | undefined {
    return this.table.values.get(folded);
  }

  has(folded: string): boolean {
    return this.table.values.has(folded);
  }

  /** The phrase that starts at an offset. With `joined`, its word may go on, as in "hundertzwanzig". */
  at(folded: string, from: number, joined = false): Match<T> | null {
    if (splitsWord(folded, from)) return null;
    let branch: Branch | undefined = this.table.root;
    let found: string | undefined;
    for (let to = from + 1; branch && to <= folded.length; to++) {
      branch = branch.after(folded.charCodeAt(to - 1));
      if (branch?.end !== undefined && (joined || !splitsWord(folded, to))) found = branch.end;
    }
    return found === undefined ? null : { value: this.get(found) as T, from, to: from + found.length };
  }

  /** The phrase that stands before an offset, with or without a space between. */
  before(folded: string, at: number): Match<T> | null {
    const to = folded.charAt(at - 1) === " " ? at - 1 : at;
    if (splitsWord(folded, to)) return null;
    for (let from = Math.max(0, to - this.table.longest); from < to; from++) {
      const value = splitsWord(folded, from) ? undefined : this.get(folded.slice(from, to));
      if (value !== undefined) return { value, from, to };
    }
    return null;
  }

  /** The first phrase at or after an offset. */
  find(folded: string, from = 0): Match<T> | null {
    const { root } = this.table;
    let isInWord = isLetter(folded.charCodeAt(from - 1));
    for (let at = from; at < folded.length; at++) {
      const code = folded.charCodeAt(at);
      const letter = isLetter(code);
      const match = (letter && isInWord) || !root.after(code) ? null : this.at(folded, at);
      if (match) return match;
      isInWord = letter;
    }
    return null;
  }

  isIn(folded: string): boolean {
    return this.find(folded) !== null;
  }

  all(folded: string): Match<T>[] {
    const matches: Match<T>[] = [];
    for (let match = this.find(folded); match; match = this.find(folded, match.to)) matches.push(match);
    return matches;
  }
}
