import type { Encoding } from "../base/encoding";
import { Listeners } from "../base/listeners";
import { isNotePath } from "../base/paths";
import { forEach, pauseIfDue, runInSlices, type Task } from "../base/task";
import { compareText } from "../base/text";
import { each, type LazyWork, sorted } from "../base/work";
import { Catalogue } from "../cookbook/catalogue";
import { linksIn } from "../cookbook/links";
import { Scope } from "../cookbook/scope";
import { NAMES } from "../food/names";
import { Note } from "../note/note";
import type { Options } from "../recipe/options";
import { checkNote, failedReport } from "../rules/engine";
import type { Report } from "../rules/rule";
import { type ShownReport, whileWriting } from "../rules/unwritten";
import { type Checked, Checks } from "./check-cache";
import { readFailure, type Vault } from "./vault";

/** Reads that wait for the disk at the same time. */
const READ_AHEAD = 8;

/** A vault's recipes and their reports. Each note is read once and checked once, until a face reports a change. */
export class Library {
  private current: Catalogue;
  /** The notes that have not been read since they changed. */
  private unread = new Set<string>();
  /** During a reset, the files that changed meanwhile, and whether each still exists. */
  private missed: Map<string, boolean> | null = null;
  /** Settles once the latest reset is done. */
  resetting: Promise<void> = Promise.resolve();
  /** Those of them for which the catalogue has a remembered text meanwhile. */
  private readonly presumed = new Set<string>();
  private readonly failures = new Map<string, string>();
  private readonly encodings = new Map<string, Encoding>();
  private checks: Checks;
  private readonly listeners = new Listeners<[path?: string]>();
  private readonly reading = new Map<string, Promise<void>>();

  constructor(
    readonly vault: Vault,
    /** The options of the latest reset, which may still be under way. */
    public wanted: Options,
    /** What is done in slices before the first check. */
    private readonly warmUp: Pick<LazyWork<object>, "steps"> = NAMES,
  ) {
    this.current = new Catalogue(wanted, { files: [], folders: [] });
    this.checks = new Checks(this.current);
  }

  get catalogue(): Catalogue {
    return this.current;
  }

  get options(): Options {
    return this.current.options;
  }

  /** Calls back after each change, with its file where it has one, until the returned function is called. */
  onChange(listener: (path?: string) => void): () => void {
    return this.listeners.add(listener);
  }

  /** Lists the vault afresh, reading no note: at the start, and after a change of options or folders. */
  reset(options = this.wanted): Promise<void> {
    this.wanted = options;
    return (this.resetting = this.rebuild(options));
  }

  private async rebuild(options: Options): Promise<void> {
    const missed = (this.missed = new Map<string, boolean>());
    // Listing cannot be divided, so it does not share a turn with what asked for it.
    await pauseIfDue(this.vault);
    const { files, folders } = await this.vault.list();
    const catalogue = new Catalogue(options, { files: [], folders });
    const unread = new Set<string>();
    const add = (path: string): void => {
      catalogue.add(path);
      if (catalogue.scope.placeOf(path) !== "ignored") unread.add(path);
    };
    await runInSlices(this.vault, each(files, add));
    // A later reset has taken over.
    if (this.missed !== missed) return this.resetting;
    for (const [path, exists] of missed) {
      if (exists) add(path);
      else catalogue.remove(path);
      if (!exists) unread.delete(path);
    }
    [this.current, this.unread, this.missed] = [catalogue, unread, null];
    this.checks = new Checks(catalogue);
    for (const known of [this.failures, this.encodings, this.reading, this.presumed]) known.clear();
    this.listeners.tell();
  }

  /** Takes in a change of folders. Notes are read again only when it moves the recipe or pantry folders. */
  async relist(): Promise<void> {
    await this.resetting;
    const { files, folders } = await this.vault.list();
    const { scope } = this.current;
    if (!scope.agreesWith(new Scope(this.options, folders))) return this.reset();
    scope.folders = folders;
    const listed = new Set(files);
    for (const path of this.current.files.all()) if (!listed.delete(path)) this.remove(path);
    for (const path of listed) this.touch(path);
  }

  /** Gets ready for checking notes, without holding the interface. */
  async prepare(): Promise<void> {
    await runInSlices(this.vault, this.warmUp.steps());
  }

  /** One recipe as it is on disk, reading only it and what checking it needs. Null when it is not a recipe. */
  async open(path: string): Promise<Note | null> {
    do await this.readUnread(path);
    while (this.unread.has(path));
    const note = this.current.recipeNote(path);
    if (note) await this.loadFor(note);
    return note;
  }

  /** Reads the ingredient and equipment notes, and the notes that a recipe and its components link to. */
  async loadFor(recipe: Note): Promise<void> {
    await this.load({}, "pantry");
    await this.prepare();
    await this.readLinked(this.linkedFrom(recipe), recipe.path);
  }

  private linkedFrom(note: Note): string[] {
    return linksIn(note).flatMap(({ link }) => this.current.files.resolve(link.target, note.path) ?? []);
  }

  /** Reads some notes, and those that the recipes among them link to. Returns the recipes. */
  async readLinked(paths: readonly string[], from: string): Promise<string[]> {
    const wanted = new Set(paths);
    const recipes: string[] = [];
    for (const path of wanted) {
      if (path === from || this.current.pantry.get(path)) continue;
      await this.readUnread(path);
      const note = this.current.recipeNote(path);
      for (const further of note ? this.linkedFrom(note) : []) wanted.add(further);
      if (note) recipes.push(path);
    }
    return recipes;
  }

  /** Reads some notes, several at a time, and calls back after each. False when cancelled. */
  read(
    paths: readonly string[],
    task: Task = {},
    then?: (path: string) => void | Promise<void>,
  ): Promise<boolean> {
    let started = 0;
    return forEach(this.vault, paths, task, (path, at) => {
      for (const ahead of paths.slice(started, (started = at + READ_AHEAD))) void this.readUnread(ahead);
      const reading = this.readUnread(path);
      return reading && then ? reading.then(() => then(path)) : (reading ?? then?.(path));
    });
  }

  /** Lets a remembered text stand for a note. It stays unread, so whatever writes reads it first. */
  presume(path: string, text: string): void {
    if (!this.unread.has(path)) return;
    this.current.put(path, text);
    this.presumed.add(path);
  }

  /** The ingredient notes of which the catalogue has no text at all, or an outdated one. */
  missingReferences(): string[] {
    return this.current.referencePaths().filter((path) => this.unread.has(path) && !this.presumed.has(path));
  }

  /** The check of one note that has been read, for which it reads what that links to. Null when it is no recipe. */
  async checked(path: string): Promise<Checked | null> {
    const { checks } = this;
    const first = checks.of(path);
    if (!first?.linked.length) return first;
    // A change reaches a recipe only by way of components that have been checked.
    const unchecked = (await this.readLinked(first.linked, path)).filter((other) => !checks.has(other));
    for (const other of unchecked) checks.of(other);
    if (unchecked.length > 0) checks.forget(path);
    return checks.of(path);
  }

  /** Whether a note could be read. */
  isRead(path: string): boolean {
    return !this.unread.has(path) && !this.failures.has(path);
  }

  /** Reads the notes that are unread; with `only`, just the ingredient and equipment notes. False when cancelled. */
  async load(task: Task = {}, only?: "pantry"): Promise<boolean> {
    for (;;) {
      const paths = only
        ? this.current.referencePaths().filter((path) => this.unread.has(path))
        : [...this.unread];
      if (paths.length === 0) return true;
      if (!(await this.read(paths, task))) return false;
    }
  }

  /** A file was created or written. With its text at hand, it need not be read again. */
  touch(path: string, text?: string): void {
    this.missed?.set(path, true);
    const isNew = !this.current.files.has(path);
    if (!isNew && !isNotePath(path)) return;
    this.current.add(path);
    this.reading.delete(path);
    this.presumed.delete(path);
    if (text === undefined) this.markUnread(path);
    else this.put(path, text, "UTF-8");
    if (isNew) this.checks.forgetDependants(path);
    this.listeners.tell(path);
  }

  /** A file was deleted, or renamed to something else. */
  remove(path: string): void {
    this.missed?.set(path, false);
    this.current.remove(path);
    for (const known of [this.unread, this.failures, this.encodings, this.reading]) known.delete(path);
    this.checks.forget(path);
    this.checks.forgetDependants(path);
    this.listeners.tell(path);
  }

  /** Reads a text as the note at a path, whether or not it is a recipe. */
  note(path: string, text: string): Note {
    return new Note(path, text, this.options);
  }

  /** Checks a text that need not be saved yet. Null when it is not a recipe. */
  check(path: string, text: string): Report | null {
    const note = this.current.asRecipe(path, text);
    return note && checkNote(note, this.current);
  }

  /** The check of a note for someone who is at it. */
  shownCheck(note: Note): ShownReport {
    return whileWriting(note, checkNote(note, this.current));
  }

  encoding(path: string): Encoding {
    return this.encodings.get(path) ?? "UTF-8";
  }

  /** Why notes among the recipes could not be opened, by path. */
  get unopened(): ReadonlyMap<string, string> {
    return this.failures;
  }

  /** The same, as reports. */
  failed(): Report[] {
    return [...this.failures].map(([path, reason]) => failedReport(path, reason));
  }

  /** Hands over each recipe, parsed, in the order of their paths. Nothing is kept. False when cancelled. */
  async eachRecipe(
    task: Task,
    work: (note: Note) => void,
    filter?: (path: string) => boolean,
  ): Promise<boolean> {
    return this.eachCandidate(task, (path) => {
      const note = !filter || filter(path) ? this.current.recipeNote(path) : null;
      if (note) work(note);
    });
  }

  /** Every recipe, checking only those that changed. Null when cancelled. */
  async recipes(task: Task = {}): Promise<Checked[] | null> {
    while (!task.signal?.aborted) {
      const recipes: Checked[] = [];
      const finished = await this.eachCandidate(task, (path) => {
        const checked = this.checks.of(path);
        if (checked) recipes.push(checked);
      });
      if (finished) return recipes;
    }
    return null;
  }

  /** False also when a reset came between, since part of the vault was then passed over. */
  private async eachCandidate(task: Task, work: (path: string) => void): Promise<boolean> {
    await this.resetting;
    const catalogue = this.current;
    if (!(await this.load(task))) return false;
    await this.prepare();
    const paths = await runInSlices(this.vault, sorted(catalogue.candidates(), compareText));
    const finished = await forEach(this.vault, paths, task, work);
    return finished && catalogue === this.current;
  }

  private markUnread(path: string): void {
    if (this.current.scope.placeOf(path) !== "ignored") this.unread.add(path);
  }

  /** Two loads may run at once; they share each read, and a read that a change overtook is dropped. */
  private readUnread(path: string): Promise<void> | undefined {
    if (!this.unread.has(path)) return undefined;
    const isCurrent = (): boolean => this.reading.get(path) === read && this.reading.delete(path);
    const read: Promise<void> =
      this.reading.get(path) ??
      this.vault.read(path).then(
        ({ text, encoding }) => void (isCurrent() && this.put(path, text, encoding)),
        (error: unknown) => {
          if (!isCurrent()) return;
          this.put(path, "", "UTF-8");
          if (this.current.scope.placeOf(path) === "recipes") this.failures.set(path, readFailure(error));
        },
      );
    this.reading.set(path, read);
    return read;
  }

  private put(path: string, text: string, encoding: Encoding): void {
    const isKnown = this.current.text(path) === text;
    for (const known of [this.unread, this.failures, this.encodings]) known.delete(path);
    if (encoding !== "UTF-8") this.encodings.set(path, encoding);
    if (isKnown || !isNotePath(path)) return;
    this.current.put(path, text);
    this.checks.forget(path);
    // Its aliases, or its being a recipe, matter to those that link to it.
    this.checks.forgetDependants(path);
  }
}
