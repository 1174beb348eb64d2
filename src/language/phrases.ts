import { fold } from "../base/text";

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

/** A phrase's characters, one a level. */
interface Branch<T> {
  next?: Map<number, Branch<T>>;
  end?: { readonly value: T };
}

interface Table<T> {
  readonly values: ReadonlyMap<string, T>;
  readonly root: Branch<T>;
  readonly longest: number;
}

function tableOf<T>(entries: Iterable<readonly [string, T]>): Table<T> {
  const values = new Map<string, T>();
  const root: Branch<T> = {};
  let longest = 0;
  for (const [spelling, value] of entries) {
    const phrase = fold(spelling);
    if (!phrase || values.has(phrase)) continue;
    values.set(phrase, value);
    longest = Math.max(longest, phrase.length);
    let branch = root;
    for (let at = 0; at < phrase.length; at++) {
      branch.next ??= new Map();
      const next = branch.next.get(phrase.charCodeAt(at)) ?? {};
      branch.next.set(phrase.charCodeAt(at), next);
      branch = next;
    }
    branch.end = { value };
  }
  return { values, root, longest };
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
    let branch: Branch<T> | undefined = this.table.root;
    let found: Match<T> | null = null;
    for (let to = from + 1; to <= folded.length; to++) {
      branch = branch.next?.get(folded.charCodeAt(to - 1));
      if (!branch) break;
      if (branch.end && (joined || !splitsWord(folded, to))) found = { value: branch.end.value, from, to };
    }
    return found;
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
    for (let at = from; at < folded.length; at++) {
      const match = this.at(folded, at);
      if (match) return match;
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
