import { matchAt } from "../base/scan";
import { LETTERS, type Phrases, splitsWord } from "./phrases";

type Part = string | Pick<Phrases<unknown>, "spellings">;

/** Any of a list's phrases, as whole words. `\b` stands in for a lookbehind, which older iPhones lack. */
function sourceOf(part: Part): string {
  if (typeof part === "string") return part;
  // The boundaries stand once for all the phrases that share them. Those with none at the end, as "de l'", go first.
  const groups = [false, true].flatMap((hasEnd) =>
    [false, true].flatMap((hasStart) => {
      const phrases = part.spellings
        .filter(
          (phrase) =>
            /^[a-z]/.test(phrase) === hasStart && splitsWord(`${phrase}a`, phrase.length) === hasEnd,
        )
        .sort((a, b) => b.length - a.length)
        .map((phrase) => phrase.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&"));
      return phrases.length > 0
        ? `${hasStart ? "\\b" : ""}(?:${phrases.join("|")})${hasEnd ? `(?![${LETTERS}])` : ""}`
        : [];
    }),
  );
  return `(?:${groups.join("|") || "(?!)"})`;
}

/** A regular expression for folded text that takes its words from the tables. It is compiled at its first use. */
export class Pattern {
  private readonly compiled = new Map<string, RegExp>();

  constructor(private readonly source: () => string) {}

  test(folded: string): boolean {
    return this.regExp("").test(folded);
  }

  exec(folded: string): RegExpExecArray | null {
    return this.regExp("").exec(folded);
  }

  /** What it matches at an offset. */
  at(folded: string, from: number): RegExpExecArray | null {
    return matchAt(this.regExp("y"), folded, from);
  }

  /** The end of what it matches at an offset, or the offset. */
  skip(folded: string, from: number): number {
    return from + (this.at(folded, from)?.[0].length ?? 0);
  }

  /** The text without any match. */
  strip(folded: string): string {
    return folded.replace(this.regExp("g"), "");
  }

  replace(folded: string, replacement: (groups: readonly (string | undefined)[]) => string): string {
    return folded.replace(this.regExp("g"), (...groups: (string | undefined)[]) => replacement(groups));
  }

  split(folded: string): string[] {
    return folded.split(this.regExp(""));
  }

  private regExp(flag: string): RegExp {
    let compiled = this.compiled.get(flag);
    if (!compiled) this.compiled.set(flag, (compiled = new RegExp(this.source(), `u${flag}`)));
    return compiled;
  }
}

/** pattern`^${WORDS.step} \d+` matches "step 2" and "schritt 2". */
export function pattern(strings: TemplateStringsArray, ...parts: readonly Part[]): Pattern {
  return new Pattern(() => String.raw(strings, ...parts.map(sourceOf)));
}
