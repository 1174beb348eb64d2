import fs from "node:fs";
import { join } from "node:path";

const SETTINGS = ".obsidian/plugins/larder/data.json";
// Of attachments, links need only the names.
const WITH_CONTENT = /\.(md|base)$/i;

/** A vault's files by path, in base64, since a note need not be UTF-8. A path ending in `/` is a folder. */
export function readVault(vault) {
  if (!fs.statSync(vault, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${vault} is not a folder.`);
  const files = new Map();
  const skipped = [];

  const visit = (path, parents) => {
    const full = join(vault, path);
    try {
      const stat = fs.statSync(full);
      if (stat.isFile())
        files.set(path, WITH_CONTENT.test(path) || path === SETTINGS ? fs.readFileSync(full, "base64") : "");
      else if (stat.isDirectory()) enter(`${path}/`, parents);
    } catch (error) {
      skipped.push(`${path}: ${error.code ?? error.message}`);
    }
  };
  const enter = (folder, parents) => {
    const real = fs.realpathSync(join(vault, folder));
    if (parents.includes(real)) throw new Error("a symbolic link leads back to a folder above it");
    if (folder) files.set(folder, "");
    for (const name of fs.readdirSync(real))
      if (!name.startsWith(".")) visit(folder + name, [...parents, real]);
  };

  enter("", []);
  if (fs.existsSync(join(vault, SETTINGS))) visit(SETTINGS, []);
  return { files: Object.fromEntries(files), skipped };
}
