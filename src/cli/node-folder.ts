import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { OutputFolder } from "../actions/output";
import { isInside, later, realPath, writeAtomically } from "./files";

/** A folder on disk. Nothing is read, written or removed through a symbolic link that leaves it. */
export function nodeFolder(folder: string): OutputFolder {
  const root = realPath(resolve(folder));
  const within = (path: string): string => {
    const file = realPath(join(root, path));
    if (!isInside(root, file)) throw new Error("A symbolic link leads from there out of the folder.");
    return file;
  };
  return {
    read: (path) => later(() => (fs.existsSync(within(path)) ? fs.readFileSync(within(path)) : null)),
    write: (path, bytes) => later(() => writeAtomically(within(path), bytes, false)),
    remove: (path) =>
      later(() => {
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
