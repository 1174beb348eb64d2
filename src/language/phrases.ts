import { fold } from "../base/text";

export interface Match<T> {
  readonly value: T;
  readonly from: number;
  readonly to: number;
}

// Chinese has no spaces, so its characters never continue a word.
const LETTER = /[a-z\u00df-\u024f\u0370-\u04ff]/;

function splitsWord(text: string, at: number): boolean {
  return LETTER.test(text.charAt(at - 1)) && LETTER.test(text.charAt(at));
}

interface Table<T> {
  readonly values: ReadonlyMap<string, T>;
  /** The longest first. */
  readonly byInitial: ReadonlyMap<string, readonly string[]>;
}

function tableOf<T>(entries: Iterable<readonly [string, T]>): Table<T> {
  const values = new Map<string, T>();
  const byInitial = new Map<string, string[]>();
  for (const [spelling, value] of entries) {
    const phrase = fold(spelling);
    if (!phrase || values.has(phrase)) continue;
    values.set(phrase, value);
    const alike = byInitial.get(phrase.charAt(0)) ?? [];
    alike.push(phrase);
    byInitial.set(phrase.charAt(0), alike);
  }
  for (const phrases of byInitial.values()) phrases.sort((a, b) => b.length - a.length);
  return { values, byInitial };
}

/** Finds whole phrases in folded text, longest first. Its entries are asked for at its first use. */
export class Phrases<T> {
  private built: Table<T> | undefined;

  constructor(private readonly entries: () => Iterable<readonly [string, T]>) {}

  private get table(): Table<T> {
    return (this.built ??= tableOf(this.entries()));
  }

  get(folded: string): T | undefined {
    return this.table.values.get(folded);
  }

  /** The phrase that starts at an offset. */
  at(folded: string, from: number): Match<T> | null {
    const phrases = this.table.byInitial.get(folded.charAt(from));
    if (!phrases || splitsWord(folded, from)) return null;
    for (const phrase of phrases) {
      const to = from + phrase.length;
      if (folded.startsWith(phrase, from) && !splitsWord(folded, to)) {
        return { value: this.get(phrase) as T, from, to };
      }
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

  all(folded: string): Match<T>[] {
    const matches: Match<T>[] = [];
    for (let match = this.find(folded); match; match = this.find(folded, match.to)) matches.push(match);
    return matches;
  }
}
