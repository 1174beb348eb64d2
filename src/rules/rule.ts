import type { Range } from "../base/edit";
import type { FieldPath } from "../base/values";
import type { Catalogue } from "../cookbook/catalogue";
import type { LinkTarget, LinkUse } from "../cookbook/links";
import type { Change } from "../note/frontmatter/change";
import type { Note } from "../note/note";
import type { Breach } from "../recipe/contract";
import type { Options, Profile, Severity } from "../recipe/options";

export interface Context {
  readonly note: Note;
  readonly options: Options;
  readonly catalogue: Catalogue;
  readonly breaches: readonly Breach[];
  /** Each link in the lists, with the file that it reaches. */
  readonly links: readonly { readonly use: LinkUse; readonly file: string | null }[];
}

/** Needs a person's choice. */
export interface Suggestion {
  readonly label: string;
  readonly changes: readonly Change[];
}

export interface Finding {
  /** The field, and where to underline unless `ranges` says. Empty for the note as a whole. */
  readonly path: FieldPath;
  /** What is wrong, and what would be right. */
  readonly message: string;
  readonly ranges?: readonly Range[];
  /** Safe to apply unseen. */
  readonly fix?: readonly Change[] | null;
  readonly suggestions?: readonly Suggestion[];
  /** Nothing is wrong, but a fix has something to add. */
  readonly quiet?: boolean;
  /** Larder reads it without doubt, so the relaxed profile keeps quiet about it. */
  readonly isReadable?: boolean;
  readonly link?: LinkTarget;
  /** A heading whose meaning a person can settle for the whole vault. */
  readonly heading?: string;
}

/** Both a test of its rule and its documentation. The note is `Broth.md`; `Leek` is an ingredient note, and so is `Butter`, with figures. */
export interface Example {
  /** Frontmatter lines that replace, or follow, those of a valid note. A key with the value `<none>` is dropped. */
  readonly before: string;
  readonly body?: string;
  /** Lines that the frontmatter holds after a fix. */
  readonly after?: string;
}

export interface Rule {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly severity: Severity | "off" | Readonly<Record<Profile, Severity>>;
  /** Settings cannot change its severity. */
  readonly locked?: boolean;
  /** Its fix waits until no other is left. */
  readonly last?: boolean;
  readonly examples: readonly Example[];
  check(context: Context): readonly Finding[];
}

export interface Problem {
  readonly rule: string;
  readonly severity: Severity;
  /** A dotted path, such as `ingredients.2.ref`. */
  readonly field: string | null;
  /** Counts from 1 in the file. */
  readonly line: number;
  /** Every place to underline; `line` is that of the first. Offsets count in the text that was checked. */
  readonly ranges: readonly Range[];
  readonly message: string;
  readonly fixable: boolean;
  /** The labels of its suggestions. */
  readonly suggestions: readonly string[];
  /** Set for an unresolved link. */
  readonly link: LinkTarget | null;
  /** Set for text that was not read. */
  readonly heading?: string;
}

export interface Report {
  readonly path: string;
  /** It has no error. */
  readonly ok: boolean;
  /** Errors first, each in the order of the note. */
  readonly problems: readonly Problem[];
  /** A fix has something to do, which it may have with no problem to show. */
  readonly fixable: boolean;
  readonly unresolved: readonly LinkTarget[];
}
