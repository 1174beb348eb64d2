import type { Plugin } from "obsidian";
import { decode } from "../../base/encoding";
import { orThrow, reasonOf } from "../../base/result";
import { faultText, readSettings, stopsWriting } from "../../library/read-settings";
import { DEFAULT_SETTINGS, type Settings } from "../../library/settings";
import { readSettingsBytes, type SettingsBytes, settingsPath } from "./bytes";

export interface StoredSettings {
  readonly settings: Settings;
  /** Each with the file, the line and the cause. Saving would lose what they point at. */
  readonly faults: readonly string[];
  /** The first of them that makes writing unsafe. */
  readonly damage: string | null;
  readonly isMissing?: boolean;
}

export function settingsIn(plugin: Plugin, bytes: SettingsBytes): StoredSettings {
  const path = settingsPath(plugin);
  try {
    const content = orThrow(bytes);
    const { settings, faults } = readSettings(content && decode(content).text);
    const damage = faults.find(stopsWriting);
    return {
      settings,
      isMissing: content === null,
      faults: faults.map((fault) => faultText(path, fault)),
      damage: damage ? faultText(path, damage) : null,
    };
  } catch (error) {
    const damage = `${path} cannot be read: ${reasonOf(error)}`;
    return { settings: DEFAULT_SETTINGS, faults: [damage], damage };
  }
}

export async function readSettingsFile(plugin: Plugin): Promise<StoredSettings> {
  return settingsIn(plugin, await readSettingsBytes(plugin));
}

/** Copies the file aside, never over an earlier copy. Returns the copy's path. */
export async function keepDamagedCopy(plugin: Plugin): Promise<string> {
  const { adapter } = plugin.app.vault;
  const path = settingsPath(plugin);
  let copy = `${path}.damaged`;
  for (let n = 2; await adapter.exists(copy); n++) copy = `${path}.damaged-${n}`;
  await adapter.writeBinary(copy, await adapter.readBinary(path));
  return copy;
}
