import fs from "node:fs";
import { basename, join } from "node:path";
import { plainCause } from "../actions/causes";
import { compareText } from "../base/text";
import type { InputFile } from "../import/draft";
import { Failure } from "../import/failure";
import { requireFileSize } from "../import/limits";
import { decodeText } from "../import/net/charset";
import type { Source } from "../import/reader";
import { readStandardInput } from "./files";
import { meantPath } from "./typed-path";

const PICTURE = /\.(?:jpe?g|png|webp|gif)$/i;
/** Within a folder. Pictures there most often belong to the recipes beside them. */
const READABLE = /\.(?:x?html?|json|jsonld|xml|zip|gz|paprikarecipes?|cook|md|markdown|txt|pdf)$/i;
const LIKE_ADDRESS = /^[\w-]+(?:\.[\w-]+)+(?:\/|$)/;

function load(path: string): Promise<InputFile> {
  try {
    requireFileSize(fs.statSync(path).size);
    return Promise.resolve({ name: basename(path), bytes: fs.readFileSync(path) });
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw fs.existsSync(path)
      ? new Failure("unreadable", plainCause(error))
      : new Failure(
          "not_found",
          `There is no such file.${LIKE_ADDRESS.test(path) && !READABLE.test(path.split("/")[0] ?? "") ? " A web address has to start with http:// or https://." : ""}`,
        );
  }
}

function fileSource(path: string, name = path): Source {
  return { kind: "file", name, load: () => load(path) };
}

function refused(name: string, failure: Failure): Source {
  return { kind: "file", name, load: () => Promise.reject(failure) };
}

function inFolder(folder: string): Source[] {
  try {
    const entries = fs
      .readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith("."));
    return entries
      .sort((a, b) => compareText(a.name, b.name))
      .flatMap((entry) =>
        entry.isDirectory()
          ? inFolder(join(folder, entry.name))
          : entry.isFile() && READABLE.test(entry.name)
            ? fileSource(join(folder, entry.name))
            : [],
      );
  } catch (error) {
    return [refused(folder, new Failure("unreadable", plainCause(error)))];
  }
}

async function sourcesOf(argument: string, video: boolean): Promise<Source[]> {
  if (argument === "-")
    return [{ kind: "text", name: argument, text: decodeText(await readStandardInput()) }];
  const path = meantPath(argument);
  const exists = fs.existsSync(path);
  if (!exists && /^[a-z][a-z\d+.-]+:/i.test(argument))
    return [{ kind: video ? "video" : "url", name: argument, url: argument }];
  if (!exists || !fs.statSync(path).isDirectory()) return [fileSource(path, argument)];
  const found = inFolder(path);
  return found.length > 0
    ? found
    : [
        refused(
          argument,
          new Failure("no_recipe", "The folder holds no file of a kind that Larder imports."),
        ),
      ];
}

/** The sources that a command line names. All its pictures make one recipe. */
export async function importSources(args: readonly string[], video: boolean): Promise<Source[]> {
  const pictures = args.filter((argument) => PICTURE.test(argument) && fs.existsSync(meantPath(argument)));
  const sources: Source[] = [];
  for (const argument of args) {
    if (argument === pictures[0])
      sources.push({
        kind: "pictures",
        name: pictures.join(", "),
        load: () => Promise.all(pictures.map((picture) => load(meantPath(picture)))),
      });
    else if (!pictures.includes(argument))
      for (const source of await sourcesOf(argument, video)) sources.push(source);
  }
  return sources;
}
