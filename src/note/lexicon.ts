import { distance } from "fastest-levenshtein";
import { once, remembered } from "../base/remember";
import { isUnspaced, squash, wordsOf } from "../base/text";
import type { ColumnRole, Label, SectionRole } from "../language/ids";
import { Phrases } from "../language/phrases";
import { entries, words, WORDS } from "../language/vocabulary";
import { plainText } from "../markdown/markup";
import { type HeadingChoice, type Options, perOptions } from "../recipe/options";

export interface HeadingRole {
  readonly role: SectionRole;
  /** The heading's other words: "for the sauce" in "Ingredients for the sauce". */
  readonly rest: string;
}

const COLUMNS = new Phrases(() => entries((language) => language.columns));
/** The unit that a key may end in: `prep_time_min`, `protein_g`, `prepTimeInMinutes`. */
const unitEndings = once(() => words((language) => language.keyUnits).map(squash));
/** The same for what it is for: `caloriesPerServing`. */
const basisEndings = once(() =>
  words((language) => language.perPerson)
    .map(squash)
    .filter(({ length }) => length > 8),
);

/** A key without each of some endings that it has. */
function without(key: string, endings: readonly string[]): string[] {
  return endings.filter((ending) => key.endsWith(ending)).map((ending) => key.slice(0, -ending.length));
}

function extras<K extends string>(table: Readonly<Partial<Record<K, readonly string[]>>>): [string, K][] {
  return (Object.entries(table) as [K, readonly string[]][]).flatMap(([key, list]) =>
    list.map((word): [string, K] => [word, key]),
  );
}

/** Words only, so that emoji, emphasis and punctuation make no difference. */
function bare(text: string): string {
  return wordsOf(text.replace(/:[a-z_]+:|\ufe0f/g, " ")).join(" ");
}

export function columnRole(header: string): ColumnRole | null {
  return COLUMNS.at(bare(plainText(header)), 0)?.value ?? null;
}

/** The words of every language, with those that settings add. */
export class Lexicon {
  private readonly headings: Phrases<SectionRole>;
  private readonly labels = new Map<string, Label>();
  private readonly choices: ReadonlyMap<string, HeadingChoice>;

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
    this.choices = new Map(Object.entries(options.headingChoices).map(([title, to]) => [squash(title), to]));
  }

  /** What a person said of a heading. */
  choice(title: string): HeadingChoice | null {
    return (this.choices.size > 0 && squash(title) && this.choices.get(squash(title))) || null;
  }

  private findHeading(text: string): HeadingRole | null {
    if (text.length > 120) return null;
    const plain = plainText(text);
    const words = bare(plain.replace(/\([^()]*\)|（[^（）]*）/g, " ")).replace(/^\d+ /, "");
    const matches = this.headings.all(words);
    const unspaced = [...words].some(isUnspaced);
    const match = matches.find(({ from, to }) => from === 0 || to === words.length || unspaced);
    if (!match) return null;
    const rest = `${words.slice(0, match.from)} ${words.slice(match.to)}`.trim();
    if (match.value === "recipe" && rest) return matches.length > 1 ? this.heading(rest) : null;
    // "Ingredient notes" are notes.
    if (match.value === "ingredients" && match.from === 0 && this.headings.get(rest) === "other")
      return { role: "other", rest: "" };
    const phase = WORDS.phase.at(words, 0) !== null;
    return rest.split(" ").length > 5 && !phase ? null : { role: match.value, rest };
  }

  private findLabel(text: string): Label | null {
    if (text.length > 60) return null;
    const words = bare(text.replace(/\([^()]*\)|（[^（）]*）/g, " "));
    const basis = WORDS.perPerson.find(words) ?? WORDS.perServing.find(words) ?? WORDS.wholeBatch.find(words);
    const written = squash(basis ? words.slice(0, basis.from) + words.slice(basis.to) : words);
    const [key = written] = without(written, basisEndings());
    const known = [key, ...without(key, unitEndings())].map((each) => this.labels.get(each)).find(Boolean);
    if (known || key.length < 12) return known ?? null;
    // A slip in a long key, copied from note to note by a template.
    for (const [word, label] of this.labels) if (word.length >= 12 && distance(word, key) === 1) return label;
    return null;
  }
}

export const lexiconFor = perOptions((options) => new Lexicon(options));
