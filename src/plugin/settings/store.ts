import { Notice, type Plugin } from "obsidian";
import { plainCause } from "../../actions/causes";
import { Listeners } from "../../base/listeners";
import { sameValue } from "../../base/values";
import { DEFAULT_SETTINGS, type Settings } from "../../library/settings";
import type { SettingsBytes } from "./bytes";
import { keepDamagedCopy, readSettingsFile, settingsIn, type StoredSettings } from "./file";

const WAY_OUT = "Mend the file, or start afresh in Larder's panel.";

/** The settings, and `data.json` behind them. */
export class SettingsStore {
  value: Settings = DEFAULT_SETTINGS;
  /** The file, the line and the cause, while the settings are too damaged to write anything by. */
  damage: string | null = null;
  private readonly listeners = new Listeners();
  /** Reads and saves take turns, so that none sees half of a save. */
  private queue: Promise<void> = Promise.resolve();
  /** The changes that the file does not hold yet. Only these are saved, over whatever it holds by then. */
  private unsaved: Partial<Settings> = {};
  private notice: Notice | null = null;

  constructor(
    private readonly plugin: Plugin,
    bytes: SettingsBytes,
  ) {
    this.takeFile(settingsIn(plugin, bytes));
  }

  onChange(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  load(): Promise<void> {
    return this.inTurn(async () => this.takeFile(await readSettingsFile(this.plugin)));
  }

  /** While the file is damaged, a change holds only until it is read again. */
  update(changes: Partial<Settings>): void {
    this.value = { ...this.value, ...changes };
    this.unsaved = { ...this.unsaved, ...changes };
    this.listeners.tell();
    void this.inTurn(() => this.save());
  }

  /** Every write to the vault asks here first. */
  requireSound(): void {
    if (!this.damage) return;
    // In case the file was mended unannounced. This write was planned by the damaged settings, so only the next gains.
    void this.inTurn(async () => {
      const stored = await readSettingsFile(this.plugin);
      if (stored.damage !== this.damage) this.take(stored);
    });
    throw new Error(`Larder writes nothing while its settings are damaged. ${this.damage} ${WAY_OUT}`);
  }

  /** Replaces a damaged file with the settings in use, keeping a copy of it. */
  startAfresh(): Promise<void> {
    return this.inTurn(async () => {
      const stored = await readSettingsFile(this.plugin);
      if (!stored.damage) return this.take(stored);
      const copy = await keepDamagedCopy(this.plugin);
      await this.plugin.saveData(this.value);
      this.take({ settings: this.value, damage: null });
      this.tell(`The damaged settings are kept as ${copy}. Check the folders in Larder's settings.`);
    });
  }

  private async save(): Promise<void> {
    // Someone may have damaged or mended the file since it was loaded.
    const stored = await readSettingsFile(this.plugin);
    if (stored.damage) {
      this.take({ settings: this.value, damage: stored.damage });
      this.tell(`The change is not saved. ${stored.damage} ${WAY_OUT}`);
    } else if (this.damage) {
      this.take(stored);
      this.tell("Larder has read its mended settings. Make your change again.");
    } else {
      if (stored.faults.length > 0) await keepDamagedCopy(this.plugin);
      // Another device's change may have arrived, and Obsidian not said so yet.
      const merged = this.withUnsaved(stored.isMissing ? this.value : stored.settings);
      if (!sameValue(merged.settings, this.value)) this.take(merged);
      const { unsaved } = this;
      await this.plugin.saveData(this.value);
      if (this.unsaved === unsaved) this.unsaved = {};
    }
  }

  private withUnsaved(settings: Settings): Pick<StoredSettings, "settings" | "damage"> {
    return { settings: { ...settings, ...this.unsaved }, damage: null };
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.queue = this.queue
      .then(work)
      .catch((error: unknown) => this.tell(`Larder's settings cannot be saved: ${plainCause(error)}`));
    return this.queue;
  }

  private takeFile(stored: StoredSettings): void {
    this.take(stored.damage || this.damage ? stored : this.withUnsaved(stored.settings));
    if (stored.damage) this.tell(`Larder writes nothing for now. ${stored.damage} ${WAY_OUT}`);
    else if (stored.faults.length > 0) this.tell(`${stored.faults.join("\n")} Larder uses the default.`);
  }

  private take({ settings, damage }: Pick<StoredSettings, "settings" | "damage">): void {
    if (this.damage && !damage) this.notice?.hide();
    if (this.damage || damage) this.unsaved = {};
    this.value = settings;
    this.damage = damage;
    this.listeners.tell();
  }

  /** One notice at a time, since typing in a setting saves at every key. */
  private tell(message: string): void {
    this.notice?.hide();
    this.notice = new Notice(message, 12_000);
  }
}
