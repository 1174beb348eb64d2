import { type Command, Option } from "commander";
import fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import picomatch from "picomatch";
import type { Selection } from "../actions/select";
import { cleanPath, isInFolder, isNotePath } from "../base/paths";
import { suggestNotes } from "../cookbook/suggest";
import type { Library } from "../library/library";
import { type CommonFlags, repeated } from "./command";
import { isInside } from "./files";
import type { OpenVault } from "./open-vault";
import { meantPath, vaultPath, withoutRoot, withSlashes } from "./typed-path";

export interface SelectionFlags extends CommonFlags {
  readonly glob?: string[];
  readonly path?: string[];
}

export function withSelection(command: Command): Command {
  return command
    .argument("[notes...]", "notes or folders (default: every recipe)")
    .option("--glob <pattern>", "the recipes whose path matches", repeated)
    .option("--path <note>", "the same as naming a note", repeated)
    .addOption(new Option("--mode <mode>", "implies --json").choices(["check", "fix"]));
}

function nearest({ catalogue }: Library, name: string): string {
  const [path] = suggestNotes(catalogue, { target: name, kind: "programme" }, 1);
  return path ? ` Did you mean "${path}"?` : "";
}

/** The disks of macOS and Windows also open a path that is spelled otherwise than they list it. */
function listedAs({ catalogue: { files, scope } }: Library, path: string, isFolder: boolean): string {
  if (isFolder) return scope.spelled(path);
  return files.has(path) ? path : (files.find(path) ?? path);
}

/** A file or folder by its path from the vault or from the current folder, or a note by its name as in a link. */
function locate({ root, library }: OpenVault, name: string): { path: string; isFolder: boolean } {
  const places = [meantPath(name, root), meantPath(name)]
    .map((file) => resolve(file))
    .filter((file) => fs.existsSync(file));
  // The vault's own path may be spelled through a link.
  const spellings = places.flatMap((file) => [
    file,
    join(fs.realpathSync(dirname(file)), basename(file)),
    fs.realpathSync(file),
  ]);
  const inside = spellings.find((file) => isInside(root, file));
  if (inside) {
    const isFolder = fs.statSync(inside).isDirectory();
    return { path: listedAs(library, vaultPath(root, inside), isFolder), isFolder };
  }
  if (places.length > 0) throw new Error(`${name} is outside the vault. Name its vault with --vault.`);
  const path = library.catalogue.files.resolve(cleanPath(name), "");
  if (path === null) throw new Error(`There is no note at ${name}.${nearest(library, name)}`);
  return { path, isFolder: false };
}

export function namedNote(vault: OpenVault, name: string): string {
  const { path, isFolder } = locate(vault, name);
  if (isFolder || !isNotePath(path)) throw new Error(`${name} is not a Markdown note.`);
  return path;
}

type PathTest = (path: string) => boolean;

function patternTest(root: string, glob: string): PathTest {
  const matches = picomatch(withoutRoot(root, glob).normalize("NFC"), { noextglob: true });
  return (path) => matches(path.normalize("NFC"));
}

const ESCAPED_WORD = /\\[\p{L}\p{N}]/u;

/** A backslash escapes a mark, as in `Soups/\[old\]*`, where that finds a note. Otherwise it separates folders. */
function globTest({ root, library }: OpenVault, glob: string): PathTest {
  const asTyped = patternTest(root, glob);
  const mayEscape = glob.includes("\\") && !ESCAPED_WORD.test(glob);
  if (mayEscape && library.catalogue.files.notes().some(asTyped)) return asTyped;
  return patternTest(root, withSlashes(glob));
}

export function select(vault: OpenVault, args: readonly string[], flags: SelectionFlags): Selection {
  const names = [...args, ...(flags.path ?? [])];
  const isFolder = (name: string): boolean => locate(vault, name).isFolder;
  const folders = names.filter(isFolder).map((name) => locate(vault, name).path);
  const named = names.filter((name) => !isFolder(name)).map((name) => namedNote(vault, name));
  const tests = [
    ...folders.map((folder) => (path: string) => isInFolder(path, folder)),
    ...(flags.glob ?? []).map((glob) => globTest(vault, glob)),
  ];
  return {
    named: named.length > 0 ? named : undefined,
    filter: tests.length > 0 ? (path) => tests.some((test) => test(path)) : undefined,
  };
}
