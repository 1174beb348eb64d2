import { Notice, type Plugin } from "obsidian";
import { plainCause } from "../../actions/causes";
import { Listeners } from "../../base/listeners";
import { DEFAULT_SETTINGS, readSettings, type Settings } from "../../library/settings";
import { pluginPath } from "../plugin-folder";

/** The settings, and `data.json` behind them. */
export class SettingsStore {
  value: Settings = DEFAULT_SETTINGS;
  private readonly listeners = new Listeners();
  /** The file's text, while it holds something that the next save would lose. */
  private damaged: string | null = null;
  private saving: Promise<void> = Promise.resolve();

  constructor(private readonly plugin: Plugin) {}

  onChange(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  async load(): Promise<void> {
    const json = await this.read();
    const { settings, warning } = readSettings(json);
    this.damaged = warning ? json : null;
    if (warning) new Notice(warning, 12_000);
    this.set(settings);
  }

  update(changes: Partial<Settings>): void {
    this.set({ ...this.value, ...changes });
    this.saving = this.saving
      .then(() => this.save())
      .catch(
        (error: unknown) =>
          void new Notice(`Larder's settings cannot be saved: ${plainCause(error)}`, 12_000),
      );
  }

  private get path(): string {
    return pluginPath(this.plugin, "data.json");
  }

  private async read(): Promise<string | null> {
    const data: unknown = await this.plugin.loadData().catch(() => null);
    if (data) return JSON.stringify(data);
    // `loadData` does not tell a broken file from a missing one.
    const { adapter } = this.plugin.app.vault;
    return (await adapter.exists(this.path)) ? adapter.read(this.path).catch(() => "") : null;
  }

  private async save(): Promise<void> {
    if (this.damaged) await this.plugin.app.vault.adapter.write(`${this.path}.damaged`, this.damaged);
    this.damaged = null;
    await this.plugin.saveData(this.value);
  }

  private set(settings: Settings): void {
    this.value = settings;
    this.listeners.tell();
  }
}
