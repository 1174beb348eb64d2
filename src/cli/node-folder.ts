import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { withPlainErrors } from "../actions/causes";
import type { OutputFolder } from "../actions/output";
import { writeAtomically } from "./files";

/** A folder on disk, which may be a symbolic link. Nothing is read, written or removed through one inside it. */
export function nodeFolder(folder: string): OutputFolder {
  const root = resolve(folder);
  const within = (path: string): string =>
    path.split("/").reduce((parent, name) => {
      const file = join(parent, name);
      const found = fs.lstatSync(file, { throwIfNoEntry: false });
      if (name === ".." || (found && !found.isFile() && !found.isDirectory()))
        throw new Error("A symbolic link or a special file is in the way, and Larder leaves it alone.");
      return file;
    }, root);
  return {
    read: (path) =>
      withPlainErrors(() => (fs.existsSync(within(path)) ? fs.readFileSync(within(path)) : null)),
    write: (path, bytes) => withPlainErrors(() => writeAtomically(within(path), bytes, false)),
    remove: (path) =>
      withPlainErrors(() => {
        const file = within(path);
        fs.rmSync(file, { force: true });
        for (
          let parent = dirname(file);
          parent !== root && fs.existsSync(parent) && fs.readdirSync(parent).length === 0;
          parent = dirname(parent)
        )
          fs.rmdirSync(parent);
      }),
  };
}
