import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { withPlainErrorsSync } from "../actions/causes";
import { decode } from "../base/encoding";
import { reasonOf } from "../base/result";
import { Library } from "../library/library";
import { DEFAULT_SETTINGS, readSettings, type Settings } from "../library/settings";
import type { CommonFlags } from "./command";
import { NodeVault, PLUGIN_FOLDER } from "./node-vault";
import { complain } from "./terminal";

export interface OpenVault {
  readonly root: string;
  readonly settings: Settings;
  readonly library: Library;
}

/** The folder that was named, else the nearest one upwards that holds `.obsidian`, else the current one. */
export function findRoot(named: string | undefined): string {
  if (named !== undefined) {
    if (!fs.existsSync(named)) throw new Error(`There is no folder at ${named}.`);
    if (!fs.statSync(named).isDirectory()) throw new Error(`${named} is a file. --vault takes a folder.`);
    return fs.realpathSync(named);
  }
  for (let folder = resolve(); ; folder = dirname(folder)) {
    if (fs.existsSync(join(folder, ".obsidian"))) return fs.realpathSync(folder);
    if (dirname(folder) === folder) return fs.realpathSync(resolve());
  }
}

function settingsText(root: string): string | null {
  const file = join(root, PLUGIN_FOLDER, "data.json");
  try {
    return fs.existsSync(file) ? decode(withPlainErrorsSync(() => fs.readFileSync(file))).text : null;
  } catch (error) {
    throw new Error(`${PLUGIN_FOLDER}/data.json cannot be read: ${reasonOf(error)}`, { cause: error });
  }
}

export async function openVault(flags: CommonFlags): Promise<OpenVault> {
  const root = findRoot(flags.vault);
  const stored = readSettings(settingsText(root));
  if (stored.warning) complain(stored.warning);
  const settings = { ...stored.settings, profile: flags.profile ?? stored.settings.profile };
  const library = new Library(new NodeVault(root), settings);
  await library.reset();
  // The default folder is missing in most vaults, and has a hint of its own.
  if (
    library.catalogue.scope.recipeFolder === null &&
    settings.recipeFolder !== DEFAULT_SETTINGS.recipeFolder
  ) {
    complain(`There is no folder "${settings.recipeFolder}", so the whole vault is searched.`);
  }
  return { root, settings, library };
}
