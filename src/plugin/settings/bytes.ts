import type { Plugin } from "obsidian";
import { plainCause } from "../../actions/causes";
import { fail, ok, type Result } from "../../base/result";
import { pluginPath } from "../plugin-folder";

/** Null where there is no such file. */
export type SettingsBytes = Result<Uint8Array | null>;

export function settingsPath(plugin: Plugin): string {
  return pluginPath(plugin, "data.json");
}

/** Not through `loadData`, which tells neither what is wrong nor a broken file from a missing one. */
export async function readSettingsBytes(plugin: Plugin): Promise<SettingsBytes> {
  const { adapter } = plugin.app.vault;
  const path = settingsPath(plugin);
  try {
    return ok((await adapter.exists(path)) ? new Uint8Array(await adapter.readBinary(path)) : null);
  } catch (error) {
    return fail(plainCause(error));
  }
}
