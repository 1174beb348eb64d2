import { normalizePath, type Plugin } from "obsidian";
import { withPlainErrors } from "../actions/causes";
import { baseName, folderOf } from "../base/paths";
import type { Store } from "../library/vault";

/** The vault path of a file in the plugin's own folder. */
export function pluginPath({ app, manifest }: Plugin, path: string): string {
  return normalizePath(`${manifest.dir ?? `${app.vault.configDir}/plugins/${manifest.id}`}/${path}`);
}

/** The plugin's folder is hidden from the vault's own API. */
export function storeOf(plugin: Plugin): Store {
  const { adapter } = plugin.app.vault;
  const at = (path: string): string => pluginPath(plugin, path);
  return {
    list: (folder) =>
      withPlainErrors(async () => {
        const files = (await adapter.exists(at(folder))) ? (await adapter.list(at(folder))).files : [];
        return files.map(baseName);
      }),
    read: (path) => withPlainErrors(() => adapter.read(at(path))),
    write: (path, text) =>
      withPlainErrors(async () => {
        if (!(await adapter.exists(folderOf(at(path))))) await adapter.mkdir(folderOf(at(path)));
        await adapter.write(at(path), text);
      }),
    remove: (path) =>
      withPlainErrors(async () => {
        if (await adapter.exists(at(path))) await adapter.remove(at(path));
      }),
  };
}
