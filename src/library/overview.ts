import { fingerprint } from "../base/fingerprint";
import { Listeners } from "../base/listeners";
import { forEach, runInSlices, type Task } from "../base/task";
import { compareText } from "../base/text";
import { each, sorted } from "../base/work";
import type { Catalogue } from "../cookbook/catalogue";
import { isChoicesPath } from "../cookbook/choices";
import { OPTION_KEYS } from "../recipe/options";
import type { Checked } from "./check-cache";
import { Dependants } from "./dependants";
import type { Library } from "./library";
import { type DeviceCache, type Known, packed, partOf, PARTS, unpacked } from "./remembered";

export interface OverviewTask extends Task {
  /** Called with each recipe that had to be checked, and all that were found before it. */
  readonly onFound?: (recipes: readonly Checked[]) => void;
}

/**
 * The vault's recipes, for showing. It remembers them across restarts, and asks the library only about files that have
 * changed. Whatever writes asks the library itself, which knows nothing of this.
 */
export class Overview {
  /** Told when there is something to save. */
  readonly unsaved = new Listeners<[]>();
  private known = new Map<string, Known>();
  private dependants = new Dependants();
  private readonly changedParts = new Set<number>();
  private opened: { readonly catalogue: Catalogue; readonly key: Promise<string> } | undefined;
  /** Counts changes of the vault, so that work which one overtook is not kept. */
  private revision = 0;
  /** The recipes, in order, when every file was last known. Only such a state tells, after a restart, which files are gone. */
  private whole: { readonly revision: number; readonly recipes: readonly Checked[] } | null = null;
  private hasProspects = false;

  constructor(
    private readonly library: Library,
    private readonly cache: DeviceCache,
  ) {
    library.onChange((path) => (path === undefined ? this.revision++ : this.forget(path)));
  }

  /** Every recipe, in the order of their paths. Null when cancelled. */
  async recipes(task: OverviewTask = {}): Promise<Checked[] | null> {
    const { library } = this;
    while (!task.signal?.aborted) {
      await this.open();
      const { revision } = this;
      if (this.whole?.revision === revision) return [...this.whole.recipes];
      const { catalogue } = library;
      const found: Checked[] = [];
      const finished = await this.gather(found, task);
      if (!finished || catalogue !== library.catalogue) continue;
      await runInSlices(
        library.vault,
        each(found, ({ linked }) => linked.forEach((path) => this.keepText(path))),
      );
      const recipes = await runInSlices(
        library.vault,
        sorted(found, (a, b) => compareText(a.summary.path, b.summary.path)),
      );
      if (revision === this.revision) this.whole = { revision, recipes: [...recipes] };
      if (this.changedParts.size > 0) this.unsaved.tell();
      return recipes;
    }
    return null;
  }

  /** Something more about a file, which is kept for as long as the rest. */
  async detail<K extends "prospect" | "nearMiss">(
    path: string,
    key: K,
    workOut: () => Promise<Known[K]>,
  ): Promise<Known[K]> {
    const { revision } = this;
    const known = this.known.get(path);
    if (known?.[key] !== undefined) return known[key];
    const value = await workOut();
    if (!known || revision !== this.revision) return value;
    known[key] = value;
    this.hasProspects ||= key === "prospect";
    if (!this.changedParts.has(partOf(path))) this.unsaved.tell();
    this.changedParts.add(partOf(path));
    return value;
  }

  isKnownAsNoRecipe(path: string): boolean {
    return this.known.has(path) && !this.known.get(path)?.checked;
  }

  /** For when a person asks for a fresh look. */
  forgetAll(): void {
    this.revision++;
    [this.known, this.dependants] = [new Map<string, Known>(), new Dependants()];
    for (let part = 0; part < PARTS; part++) this.changedParts.add(part);
  }

  async save(): Promise<void> {
    const { revision, changedParts, opened, library } = this;
    if (!opened || this.whole?.revision !== revision || changedParts.size === 0) return;
    const parts = new Map([...changedParts].map((part) => [part, [] as [string, Known][]]));
    changedParts.clear();
    const key = await opened.key;
    const texts = new Map<number, string>();
    try {
      await runInSlices(
        library.vault,
        each(this.known, (entry) => void parts.get(partOf(entry[0]))?.push(entry)),
      );
      await forEach(
        library.vault,
        [...parts],
        {},
        ([part, entries]) => void texts.set(part, packed(key, part, entries)),
      );
      if (revision !== this.revision) throw new Error("The vault changed meanwhile.");
      await this.cache.write(texts);
    } catch {
      for (const part of parts.keys()) changedParts.add(part);
    }
  }

  private async open(): Promise<void> {
    await this.library.resetting;
    const { catalogue } = this.library;
    if (this.opened?.catalogue !== catalogue) this.opened = { catalogue, key: this.restore(catalogue) };
    await this.opened.key;
  }

  /** Returns the key under which it saves. */
  private async restore(catalogue: Catalogue): Promise<string> {
    const { library, cache } = this;
    const { options, scope, files } = catalogue;
    this.forgetAll();
    const settings = OPTION_KEYS.map((name) => options[name]);
    const key = fingerprint(
      JSON.stringify([await cache.build(), settings, scope.recipeFolder, scope.pantryFolders]),
    );
    const texts = await cache.read().catch(() => []);
    const [known, dependants] = [new Map<string, Known>(), new Dependants()];
    let isSound = texts.length === PARTS;
    await forEach(library.vault, texts, {}, (text, part) => {
      const entries = isSound ? unpacked(key, part, text) : null;
      isSound = entries !== null;
      for (const [path, entry] of entries ?? []) {
        known.set(path, entry);
        dependants.add(path, entry.checked?.needs ?? []);
      }
    });
    if (!isSound || catalogue !== library.catalogue) return key;
    // From here on, the vault's own changes are taken in as they come.
    [this.known, this.dependants, this.hasProspects] = [known, dependants, true];
    this.changedParts.clear();
    const stale: string[] = [];
    await runInSlices(
      library.vault,
      each(files.all(), (path) => void (known.has(path) || stale.push(path))),
    );
    await runInSlices(
      library.vault,
      each(known, ([path, { stamp, text }]) => {
        if (stamp !== cache.stampOf(path)) stale.push(path);
        else if (text !== undefined) library.presume(path, text);
      }),
    );
    await runInSlices(
      library.vault,
      each(stale, (path) => this.forget(path)),
    );
    return key;
  }

  /** Filters and suggestions look into a recipe's components. */
  private keepText(path: string): void {
    const known = this.known.get(path);
    if (!known || known.text !== undefined || !this.library.isRead(path)) return;
    known.text = this.library.catalogue.text(path) ?? "";
    this.changedParts.add(partOf(path));
  }

  private isReference(path: string): boolean {
    return this.library.catalogue.scope.pantryKindOf(path) !== null || isChoicesPath(path);
  }

  private forget(path: string): void {
    const drop = (dropped: string): boolean =>
      this.known.delete(dropped) && Boolean(this.changedParts.add(partOf(dropped)));
    const isReference = this.isReference(path);
    this.revision++;
    drop(path);
    this.dependants.follow(path, isReference, drop);
    if (!isReference || !this.hasProspects) return;
    this.hasProspects = false;
    for (const [other, known] of this.known)
      if (known.prospect && delete known.prospect) this.changedParts.add(partOf(other));
  }

  /** Adds the recipes to `found`: first the known ones, then those in the recipe folder, and last any others. */
  private async gather(found: Checked[], task: OverviewTask): Promise<boolean> {
    const { library } = this;
    const { files, scope } = library.catalogue;
    const [near, far]: [string[], string[]] = [[], []];
    await runInSlices(
      library.vault,
      each(files.all(), (path) => {
        const known = this.known.get(path);
        if (known?.checked) found.push(known.checked);
        else if (!known) (scope.placeOf(path) === "recipes" ? near : far).push(path);
      }),
    );
    if (near.length + far.length === 0) return true;
    await library.prepare();
    const paths = [...(await runInSlices(library.vault, sorted(near, compareText))), ...far];
    let settledAt = -1;
    return library.read(paths, task, async (path) => {
      const { revision } = this;
      if (settledAt !== revision) await library.read([...library.missingReferences(), path]);
      settledAt = revision;
      const stamp = this.cache.stampOf(path);
      const known = {
        stamp,
        checked: (await library.checked(path)) ?? undefined,
        text: library.catalogue.referenceText(path),
      };
      if (known.checked) found.push(known.checked);
      if (known.checked) task.onFound?.(found);
      if (revision !== this.revision || !library.isRead(path) || !files.has(path)) return;
      this.known.set(path, known);
      this.dependants.add(path, known.checked?.needs ?? []);
      this.changedParts.add(partOf(path));
    });
  }
}
