import { fold } from "./text";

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

/** Finds whole phrases in folded text, longest first. */
export class Phrases<T> {
  private readonly values = new Map<string, T>();
  private readonly byInitial = new Map<string, string[]>();

  constructor(entries: Iterable<readonly [string, T]>) {
    for (const [spelling, value] of entries) {
      const phrase = fold(spelling);
      if (!phrase || this.values.has(phrase)) continue;
      this.values.set(phrase, value);
      const initial = phrase.charAt(0);
      this.byInitial.set(initial, [...(this.byInitial.get(initial) ?? []), phrase]);
    }
    for (const phrases of this.byInitial.values()) phrases.sort((a, b) => b.length - a.length);
  }

  get(folded: string): T | undefined {
    return this.values.get(folded);
  }

  /** The phrase that starts at an offset. */
  at(folded: string, from: number): Match<T> | null {
    const phrases = this.byInitial.get(folded.charAt(from));
    if (!phrases || splitsWord(folded, from)) return null;
    for (const phrase of phrases) {
      const to = from + phrase.length;
      if (folded.startsWith(phrase, from) && !splitsWord(folded, to)) {
        return { value: this.values.get(phrase) as T, from, to };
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
