import { folderOf, joinPath, noteName, safeName } from "../base/paths";
import { reasonOf } from "../base/result";
import { cleanDraft, recipeOf } from "../import/clean";
import type { Draft } from "../import/draft";
import { Duplicates, importId } from "../import/duplicates";
import { Failure, type FailureCode, failureOf } from "../import/failure";
import { IMPORT_LIMITS } from "../import/limits";
import { pictureType } from "../import/picture";
import { type ImportTools, Reader, type Source } from "../import/reader";
import { writeNote } from "../import/write-note";
import type { Library } from "../library/library";
import { isTooLarge } from "../note/limits";
import type { Note } from "../note/note";
import { readRecipe } from "../note/read-recipe";
import type { Recipe } from "../recipe/recipe";
import { fixNote } from "../rules/fixer";
import { newRecipeFolder } from "./new-recipe";
import { learnTargets } from "./targets";

interface ImportChoices {
  /** Whether to save pictures into the vault. */
  readonly images?: boolean;
  /** The language to translate into. */
  readonly translate?: string;
  readonly signal?: AbortSignal;
}

/** A recipe that has been read, and not yet saved. */
export interface Ready {
  readonly source: Source;
  readonly draft: Draft;
}

interface Imported {
  readonly source: string;
  readonly path: string;
  readonly recipe: Recipe;
  readonly warnings: readonly string[];
}

export interface ImportReport {
  readonly imported: Imported[];
  readonly skipped: { source: string; reason: string }[];
  readonly failed: { source: string; code: FailureCode; message: string }[];
}

export const UNCHECKED = "Its amounts were read from a picture or from speech, and have not been checked.";

export const PICTURE_LEFT = "It comes with a picture, which is saved only when you ask for pictures.";

/** One import, from sources to notes. It never overwrites, and what the vault has is skipped, so running it again resumes it. */
export class Importer {
  readonly report: ImportReport = { imported: [], skipped: [], failed: [] };
  private readonly duplicates = new Duplicates();
  private readonly reader: Reader;
  /** Names given out in this run, which a dry run does not create. */
  private readonly taken = new Set<string>();
  /** The recipes that the vault had before this run. */
  private known: string[] | undefined;
  private folder: string | undefined;

  constructor(
    private readonly library: Library,
    private readonly tools: ImportTools,
    private readonly choices: ImportChoices,
  ) {
    this.reader = new Reader(tools, library.options, (url) => this.duplicates.ofOldUrl(url), choices.signal);
  }

  /** Finds out which recipes the vault has. Reading starts with it. */
  async learnVault(): Promise<void> {
    const { signal } = this.choices;
    // A change of folders cuts a pass short.
    while (!signal?.aborted) {
      const paths: string[] = [];
      const finished = await this.library.eachRecipe({ signal }, (note) => {
        this.duplicates.add(note);
        paths.push(note.path);
      });
      if (finished && (await learnTargets(this.library, () => false, { signal })))
        return void (this.known = paths);
    }
  }

  /** Yields each new recipe as it is read. All else goes into the report. */
  async *read(sources: readonly Source[]): AsyncIterable<Ready> {
    const { library, choices } = this;
    const { signal } = choices;
    await this.learnVault();
    for (const source of sources) {
      if (signal?.aborted) return;
      try {
        for await (const found of this.reader.read(source)) {
          if (signal?.aborted) return;
          if (found instanceof Failure) this.fail(source, found);
          else if ("knownAs" in found) this.skip(source, found.name, found.knownAs);
          else yield* await this.prepare(source, found);
          await library.vault.pause();
        }
      } catch (error) {
        this.fail(source, failureOf(error));
      }
    }
  }

  /** The note that a recipe would become. */
  private compose({ draft }: Ready, path: string, picture: string | null): { note: Note; recipe: Recipe } {
    const { catalogue } = this.library;
    const recipe = recipeOf(draft);
    const written = writeNote(path, draft, recipe, catalogue, picture);
    const fixed = fixNote(written, catalogue);
    const note = fixed.ok ? fixed.value : written;
    const { kind, tags, ingredients } = readRecipe(note);
    const links = ingredients.length === recipe.ingredients.length ? ingredients : [];
    return {
      note,
      recipe: {
        ...recipe,
        kind,
        tags,
        ingredients: recipe.ingredients.map((line, i) => ({ ...line, link: links[i]?.link ?? null })),
      },
    };
  }

  /** Writes a recipe's note, or in a dry run only reports it. */
  async save(ready: Ready, dry = false): Promise<void> {
    const { library } = this;
    const { source, draft } = ready;
    const known = this.duplicates.of(draft);
    if (known) return this.skip(source, draft.title, known);
    const path = await this.freePath(draft.title);
    const warnings = [
      ...(draft.warnings ?? []),
      ...(draft.differences ?? []),
      ...(draft.unchecked ? [UNCHECKED] : []),
    ];
    let picture: string | null = null;
    try {
      const lacksPicture = (error: unknown): null => {
        // A note that was written without its picture would be skipped by the next run.
        if (error instanceof Failure && error.code === "cancelled") throw error;
        warnings.push(`Its picture was not saved. ${reasonOf(error)}`);
        return null;
      };
      picture = dry ? null : await this.savePicture(ready, path).catch(lacksPicture);
      const target = picture && library.catalogue.files.targetFor(picture);
      const { note, recipe } = this.compose(ready, path, target);
      if (isTooLarge(note.text) || note.frontmatter.error)
        throw new Failure("too_large", `"${draft.title}" is too long for a note.`);
      if (!dry) await library.vault.create(path, note.text);
      if (!dry) library.touch(path, note.text);
      this.taken.add(path.toLowerCase());
      this.duplicates.add(note);
      this.report.imported.push({ source: source.name, path, recipe, warnings });
    } catch (error) {
      // The next run would save it again, under another name. The note's failure is the one to report.
      if (picture) await library.vault.discard(picture).catch(() => undefined);
      this.fail(
        source,
        error instanceof Failure
          ? error
          : new Failure("not_written", `${path} cannot be written. ${reasonOf(error)}`),
      );
    }
  }

  private async prepare(source: Source, found: Draft): Promise<Ready[]> {
    const { translate } = this.choices;
    try {
      let draft = cleanDraft(found);
      const known = this.duplicates.of(draft);
      if (known) this.skip(source, draft.title, known);
      if (known) return [];
      if (translate && !this.tools.model)
        throw new Failure("needs_model", "Translating needs a language model, and none is in use.");
      // The id is the original's, so that a second run knows it before paying for a translation.
      const oldId = draft.oldId ?? importId({ ...draft, url: undefined });
      if (translate && this.tools.model)
        draft = cleanDraft({ ...(await this.tools.model.translate(found, translate)), oldId });
      const drops = draft.picture !== undefined && !this.choices.images;
      return [
        {
          source,
          draft: drops
            ? { ...draft, picture: undefined, warnings: [...(draft.warnings ?? []), PICTURE_LEFT] }
            : draft,
        },
      ];
    } catch (error) {
      this.fail(source, failureOf(error));
      return [];
    }
  }

  /** Returns its path. A picture that came with the source is saved too only when pictures are asked for. */
  private async savePicture({ source, draft }: Ready, notePath: string): Promise<string | null> {
    const { library } = this;
    if (!this.choices.images) return null;
    const bytes =
      draft.picture ??
      (draft.image &&
        (await this.reader.clientFor(source).get(draft.image, { maxBytes: IMPORT_LIMITS.pictureBytes }))
          .bytes);
    if (!bytes) return null;
    const type = pictureType(bytes);
    if (!type) throw new Error("It is not a JPEG, PNG, GIF, WebP or AVIF file.");
    const folder = library.catalogue.scope.spelled(joinPath(folderOf(notePath), "Images"));
    const path = this.free(folder, noteName(notePath), type.extension);
    await library.vault.create(path, bytes);
    library.touch(path);
    return path;
  }

  private async freePath(title: string): Promise<string> {
    this.folder ??= await newRecipeFolder(this.library, this.known);
    return this.free(this.folder, safeName(title.replaceAll("`", "")) || "Imported recipe", "md");
  }

  private free(folder: string, name: string, extension: string): string {
    const { files, scope } = this.library.catalogue;
    for (let n = 1; ; n++) {
      const path = joinPath(folder, `${name}${n > 1 ? ` ${n}` : ""}.${extension}`);
      if (!files.find(path) && !this.taken.has(path.toLowerCase()) && !scope.isIndex(path)) return path;
    }
  }

  private skip({ name }: Source, title: string, path: string): void {
    this.report.skipped.push({ source: name, reason: `"${title}" is in the vault already, as ${path}.` });
  }

  private fail({ name }: Source, { code, message, item }: Failure): void {
    if (code !== "cancelled")
      this.report.failed.push({ source: name, code, message: item ? `${item}: ${message}` : message });
  }
}
