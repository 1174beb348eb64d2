import { distance } from "fastest-levenshtein";
import { remembered } from "../base/remember";
import { fold, squash, wordsOf } from "../base/text";
import type { ColumnRole, Label, SectionRole } from "../language/language";
import { Phrases } from "../language/phrases";
import { entries, phrases } from "../language/vocabulary";
import { plainText } from "../markdown/markup";
import { type Options, perOptions } from "../recipe/options";

/** What a figure is for. `other` is per 100 g, per slice and the like. */
export type Basis = "serving" | "batch" | "other";

export interface HeadingRole {
  readonly role: SectionRole;
  /** The heading's other words: "for the sauce" in "Ingredients for the sauce". */
  readonly rest: string;
}

const PER_SERVING = phrases((language) => language.perServing);
const WHOLE_BATCH = phrases((language) => language.wholeBatch);
const COLUMNS = new Phrases(() => entries((language) => language.columns));
const CHINESE = /[\u4e00-\u9fff]/;
const UNIT_SUFFIX = /(?:min|mins|minutes|g|grams|kcal)$/;

function extras<K extends string>(table: Readonly<Partial<Record<K, readonly string[]>>>): [string, K][] {
  return (Object.entries(table) as [K, readonly string[]][]).flatMap(([key, list]) =>
    list.map((word): [string, K] => [word, key]),
  );
}

/** Words only, so that emoji, emphasis and punctuation make no difference. */
function bare(text: string): string {
  return wordsOf(text.replace(/:[a-z_]+:|\ufe0f/g, " ")).join(" ");
}

export const basisOf = remembered((text): Basis | null => {
  const words = bare(text);
  if (PER_SERVING.find(words)) return "serving";
  if (WHOLE_BATCH.find(words) || /^totals?$|\((?:total|whole)\)/.test(fold(text.trim()))) return "batch";
  return /(?:^| )(?:per|pro|par|por|pour|je) (?:100|[a-z])|每 ?100|^100 ?(?:g|ml)$/.test(words)
    ? "other"
    : null;
});

export function columnRole(header: string): ColumnRole | null {
  return COLUMNS.at(bare(plainText(header)), 0)?.value ?? null;
}

/** The words of every language, with those that settings add. */
export class Lexicon {
  private readonly headings: Phrases<SectionRole>;
  private readonly labels = new Map<string, Label>();

  /** What a heading opens, when it starts or ends with a known word and says little else. */
  readonly heading = remembered((text) => this.findHeading(text));
  /** What a key or a label names, in any spelling: `prepTime`, `Prep time (min)`, `calories-per-serving`. */
  readonly label = remembered((text) => this.findLabel(text));

  constructor(options: Options) {
    const headings = [...extras(options.extraHeadings), ...entries((language) => language.headings)];
    this.headings = new Phrases(() => headings.map(([word, role]) => [bare(word), role]));
    for (const [word, label] of [...extras(options.extraKeys), ...entries((language) => language.labels)]) {
      if (!this.labels.has(squash(word))) this.labels.set(squash(word), label);
    }
  }

  private findHeading(text: string): HeadingRole | null {
    if (text.length > 120) return null;
    const plain = plainText(text);
    const words = bare(plain.replace(/\([^()]*\)|（[^（）]*）/g, " ")).replace(/^\d+ /, "");
    const matches = this.headings.all(words);
    const chinese = CHINESE.test(words);
    const match = matches.find(({ from, to }) => from === 0 || to === words.length || chinese);
    if (!match) return null;
    const rest = `${words.slice(0, match.from)} ${words.slice(match.to)}`.trim();
    if (match.value === "recipe" && rest) return matches.length > 1 ? this.heading(rest) : null;
    const phase = words.startsWith("phase");
    return rest.split(" ").length > 5 && !phase ? null : { role: match.value, rest };
  }

  private findLabel(text: string): Label | null {
    if (text.length > 60) return null;
    const words = bare(text.replace(/\([^()]*\)|（[^（）]*）/g, " "));
    const basis = PER_SERVING.find(words) ?? WHOLE_BATCH.find(words);
    const key = squash(basis ? words.slice(0, basis.from) + words.slice(basis.to) : words).replace(
      /perserving$/,
      "",
    );
    const unitless = key.replace(UNIT_SUFFIX, "");
    const known =
      this.labels.get(key) ??
      this.labels.get(unitless) ??
      (unitless === key ? undefined : this.labels.get(unitless.replace(/in$/, "")));
    if (known || key.length < 12) return known ?? null;
    // A slip in a long key, copied from note to note by a template.
    for (const [word, label] of this.labels) if (word.length >= 12 && distance(word, key) === 1) return label;
    return null;
  }
}

export const lexiconFor = perOptions((options) => new Lexicon(options));
