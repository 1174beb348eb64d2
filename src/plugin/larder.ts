import { type App, type Debouncer, Notice, type Plugin } from "obsidian";
import { reasonOf } from "../base/result";
import { sameValue } from "../base/values";
import { Library } from "../library/library";
import { Overview } from "../library/overview";
import type { Settings } from "../library/settings";
import { OPTION_KEYS } from "../recipe/options";
import { WARM_UP } from "../rules/warm-up";
import { ActiveNote } from "./active-note";
import { debounce } from "./debounce";
import { IndexedCache } from "./device-cache";
import { Stove } from "./kitchen/stove";
import { ObsidianVault } from "./obsidian-vault";
import type { Services } from "./services";
import type { SettingsStore } from "./settings/store";
import { watchVault } from "./watch-vault";
import { withProperties } from "./words";

/** What every part of the plugin shares. */
export class Larder implements Services {
  readonly app: App;
  readonly vault: ObsidianVault;
  readonly library: Library;
  readonly overview: Overview;
  readonly active: ActiveNote;
  /** Settles once the vault is listed. */
  readonly ready: Promise<void>;
  /** Whatever is on screen and has to go when the plugin unloads. */
  readonly overlays = new Set<{ close(): void }>();
  readonly stove: Stove;
  private readonly lifetime = new AbortController();

  constructor(
    readonly plugin: Plugin,
    readonly store: SettingsStore,
  ) {
    this.app = plugin.app;
    this.vault = new ObsidianVault(plugin, () => store.requireSound());
    this.library = new Library(this.vault, store.value, WARM_UP);
    this.overview = new Overview(this.library, new IndexedCache(plugin));
    const save = this.afterQuiet(1000, () => this.overview.save());
    this.overview.unsaved.add(() => void save());
    plugin.register(() => save.cancel());
    this.stove = new Stove(this.app);
    this.active = new ActiveNote(this);
    // Until the layout is ready, Obsidian is still finding the vault's files.
    this.ready = new Promise<void>((resolve) => this.app.workspace.onLayoutReady(resolve)).then(() => {
      if (this.signal.aborted) return undefined;
      watchVault(this);
      this.stove.restore();
      return this.library.reset(store.value);
    });
    plugin.register(store.onChange(() => this.takeOptions()));
    plugin.register(() => {
      this.lifetime.abort();
      this.stove.timers.close();
      for (const overlay of [...this.overlays]) overlay.close();
    });
  }

  get settings(): Settings {
    return this.store.value;
  }

  /** Aborted when the plugin unloads. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  /** Runs work once the vault is listed, and tells the person if it fails. */
  whenReady(work: () => unknown): void {
    this.ready
      .then(() => (this.signal.aborted ? undefined : work()))
      .catch((error: unknown) => this.warn(reasonOf(error)));
  }

  /** Work that waits for quiet, and is dropped when the plugin unloads. */
  afterQuiet(ms: number, work: () => unknown): Debouncer<[], void> {
    return debounce(() => this.whenReady(work), ms);
  }

  /** Calls back when a note or a setting has changed, until the returned function is called. */
  onChange(listener: () => void): () => void {
    const stops = [this.library.onChange(listener), this.store.onChange(listener)];
    return () => stops.forEach((stop) => stop());
  }

  say(message: string): void {
    if (!this.signal.aborted) new Notice(message);
  }

  warn(message: string): void {
    if (!this.signal.aborted) new Notice(withProperties(message), 12_000);
  }

  private takeOptions(): void {
    const { library, settings } = this;
    if (OPTION_KEYS.every((key) => sameValue(settings[key], library.wanted[key]))) return;
    this.whenReady(() => library.reset(this.settings));
  }
}
