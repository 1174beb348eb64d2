import { safeName } from "../../base/paths";
import { reasonOf } from "../../base/result";
import { cleanDraft } from "../../import/clean";
import type { Draft } from "../../import/draft";
import { Duplicates, importId, recordKey } from "../../import/duplicates";
import { Failure, failureOf } from "../../import/failure";
import { linkedPages } from "../../import/places";
import { type ImportTools, Reader, type Source } from "../../import/reader";
import { marksOf } from "../../import/update";
import { writeImportRecord } from "../../library/import-records";
import { Journal, undoing } from "../../library/journal";
import type { Library } from "../../library/library";
import { withoutMarker } from "../../markdown/markers";
import { plainText } from "../../markdown/markup";
import { newRecipeFolder, templating } from "../new-recipe";
import { learnTargets } from "../targets";
import { compose, type Composing } from "./compose";
import { FreePaths } from "./free-paths";
import { linksLeftBehind, relink } from "./links";
import { type AttachmentFolder, PictureSaver, unsavedPictures } from "./pictures";
import { applyRefresh, type Preview, refreshOf, standingOf } from "./refresh";
import { type ImportReport, PICTURE_LEFT, type Ready, warningsOf } from "./report";

interface ImportChoices {
  /** Whether to save pictures into the vault. */
  readonly images?: boolean;
  readonly attachmentFolder?: AttachmentFolder;
  /** Whether to refresh the recipes that the vault has, instead of skipping them. */
  readonly update?: boolean;
  /** Instead of the recipe folder. */
  readonly folder?: string;
  /** The language to translate into. */
  readonly translate?: string;
  readonly signal?: AbortSignal;
}

/** One import, from sources to notes. It overwrites nothing of the cook's, and running it again resumes it. */
export class Importer {
  readonly report: ImportReport = { imported: [], updated: [], skipped: [], failed: [], notices: [] };
  private readonly duplicates = new Duplicates();
  private readonly paths: FreePaths;
  private readonly reader: Reader;
  private composing: Composing;
  /** The notes that this run has written or refreshed. */
  private readonly done = new Set<string>();
  /** Notes that link to pages, which a later recipe of this run may turn out to be. */
  private readonly linking: { source: Source; draft: Draft; path: string }[] = [];
  /** The recipes that the vault had before this run. */
  private known: string[] | undefined;
  private folder: string | undefined;

  constructor(
    private readonly library: Library,
    private readonly tools: ImportTools,
    private readonly choices: ImportChoices,
  ) {
    const knownAs = (url: string): string | undefined =>
      choices.update ? undefined : this.duplicates.ofOldUrl(url);
    this.reader = new Reader(tools, library.options, knownAs, choices.signal);
    this.paths = new FreePaths(library);
    this.composing = { library, duplicates: this.duplicates };
    this.folder = choices.folder;
  }

  /** Finds out which recipes the vault has. Reading starts with it. */
  async learnVault(): Promise<void> {
    const { signal } = this.choices;
    this.composing = { ...this.composing, inTemplate: await templating(this.library, false) };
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

  async defaultFolder(): Promise<string> {
    return (this.folder ??= await newRecipeFolder(this.library, this.known));
  }

  /** Yields each recipe to save as it is read. All else goes into the report. */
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
          else if ("passedOver" in found)
            this.report.notices.push({ source: source.name, message: found.passedOver });
          else yield* await this.prepare(source, found);
          await library.vault.pause();
        }
      } catch (error) {
        this.fail(source, failureOf(error));
      }
    }
  }

  /** Writes or refreshes a recipe's note, or in a dry run only reports it. */
  async save(ready: Ready, dry = false): Promise<void> {
    const { source, draft, original = draft, updates } = ready;
    const known = updates ?? this.duplicates.of(original);
    if (known && (!updates || this.done.has(known))) return this.skip(source, draft.title, known);
    const name = safeName(draft.title.replaceAll("`", "")) || "Imported recipe";
    const path = updates ?? this.paths.free(await this.defaultFolder(), name, "md");
    const { images, attachmentFolder } = this.choices;
    const saver =
      images && !dry
        ? new PictureSaver(this.library, this.paths, this.reader.clientFor(source), attachmentFolder)
        : null;
    try {
      await (updates ? this.refresh(ready, path, dry, saver) : this.create(ready, path, dry, saver));
      this.done.add(path);
      if (linkedPages(draft).length > 0)
        this.linking.push({ source, draft: { ...original, picture: undefined }, path });
    } catch (error) {
      await saver?.discard();
      this.fail(
        source,
        error instanceof Failure
          ? error
          : new Failure("not_written", `${path} cannot be written. ${reasonOf(error)}`),
      );
    }
  }

  /** After the last `save`: links the new notes to each other, and lets the updates be undone. */
  async finish(dry = false): Promise<void> {
    const { composing, duplicates, report, library } = this;
    for (const { source, draft, path } of this.linking.splice(0)) {
      const notice = (message: string): void => void report.notices.push({ source: source.name, message });
      const left = linksLeftBehind(draft, path, duplicates);
      if (left) notice(left);
      if (dry || !linkedPages(draft).some((url) => this.done.has(duplicates.ofOldUrl(url) ?? ""))) continue;
      await relink(composing, draft, path, report.updated).catch((error: unknown) =>
        notice(`${path} still links to the old site. ${reasonOf(error)}`),
      );
      await library.vault.pause();
    }
    const changed = dry ? [] : report.updated.filter(({ before, after }) => before !== after);
    const notes = changed.map(({ path, before, after }) => undoing(path, before, after));
    if (notes.length > 0)
      await new Journal(library.vault.store, library.vault).add("Update imported recipes", notes);
  }

  /** What `save` would do to a recipe that the vault has, and how many pictures it would save besides. */
  async preview({ draft }: Ready, path: string): Promise<Preview> {
    const standing = await standingOf(this.composing, draft, path);
    const newPictures = this.choices.images ? unsavedPictures(draft, standing.pictures).length : 0;
    return { ...refreshOf(this.composing, draft, standing), newPictures };
  }

  private async create(
    { source, draft, original }: Ready,
    path: string,
    dry: boolean,
    saver: PictureSaver | null,
  ): Promise<void> {
    const { library, composing } = this;
    const pictures = new Map<string, string>();
    const lacking = (await saver?.save(draft, path, pictures)) ?? [];
    const { note, bare, recipe, warnings } = compose(composing, draft, path, pictures);
    const all = [...warningsOf(draft), ...lacking, ...warnings];
    if (!dry) {
      await library.vault.create(path, note.text);
      library.touch(path, note.text);
      // What was changed in the preview is the cook's edit too.
      const marks = marksOf(original ? compose(composing, original, path, pictures).bare : bare);
      await writeImportRecord(library.vault.store, recordKey(note, draft), {
        marks,
        pictures: Object.fromEntries(pictures),
      }).catch((error: unknown) => all.push(`A later update can only add to it. ${reasonOf(error)}`));
    }
    this.paths.take(path);
    this.duplicates.add(note);
    this.report.imported.push({ source: source.name, path, recipe, warnings: all });
  }

  private async refresh(
    { source, draft }: Ready,
    path: string,
    dry: boolean,
    saver: PictureSaver | null,
  ): Promise<void> {
    const standing = await standingOf(this.composing, draft, path);
    const warnings = [...warningsOf(draft), ...((await saver?.save(draft, path, standing.pictures)) ?? [])];
    const refresh = refreshOf(this.composing, draft, standing);
    if (!dry) await applyRefresh(this.composing, refresh);
    const { before, after, kept } = refresh;
    this.report.updated.push({
      source: source.name,
      path,
      before,
      after,
      kept,
      warnings: before === after ? [] : warnings,
    });
  }

  private async prepare(source: Source, found: Draft): Promise<Ready[]> {
    const { translate, update } = this.choices;
    try {
      let draft = cleanDraft(found);
      const namesake = update ? this.duplicates.namesake(draft) : undefined;
      const known =
        this.duplicates.of(draft) ?? (namesake && !this.done.has(namesake) ? namesake : undefined);
      if (known && !update) {
        this.skip(source, draft.title, known);
        return [];
      }
      if (translate) draft = await this.translated(found, draft, translate);
      const drops = draft.picture !== undefined && !this.choices.images;
      if (drops)
        draft = { ...draft, picture: undefined, warnings: [...(draft.warnings ?? []), PICTURE_LEFT] };
      return [{ source, draft, updates: known }];
    } catch (error) {
      this.fail(source, failureOf(error));
      return [];
    }
  }

  private async translated(found: Draft, clean: Draft, language: string): Promise<Draft> {
    const { model } = this.tools;
    if (!model) throw new Failure("needs_model", "Translating needs a language model, and none is in use.");
    const notes = [
      ...(found.cardNotes ?? "").split("\n").map((line) => plainText(withoutMarker(line))),
      ...(found.notes ?? []),
    ];
    const given = await model.translate(
      { ...found, cardNotes: undefined, notes: notes.filter(Boolean) },
      language,
    );
    const warnings = [...(given.warnings ?? []), ...(found.story ? ["Its story was not translated."] : [])];
    // The id is the original's, so that a second run knows it before paying for a translation.
    return cleanDraft({ ...given, warnings, oldId: clean.oldId ?? importId({ ...clean, url: undefined }) });
  }

  private skip({ name }: Source, title: string, path: string): void {
    this.report.skipped.push({ source: name, reason: `"${title}" is in the vault already, as ${path}.` });
  }

  private fail({ name }: Source, { code, message, item }: Failure): void {
    if (code !== "cancelled")
      this.report.failed.push({ source: name, code, message: item ? `${item}: ${message}` : message });
  }
}
