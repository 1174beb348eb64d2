import { folderOf, joinPath } from "../../base/paths";
import { reasonOf } from "../../base/result";
import type { Options } from "../../recipe/options";
import type { Draft, SourceItem, InputFile } from "../draft";
import { Failure, failureOf } from "../failure";
import { IMPORT_LIMITS } from "../limits";
import { readMarkdown } from "../markdown";
import { decodeText } from "../net/charset";
import { readSchemaOrg } from "../schema-org";
import { readWprmJson } from "../wordpress/wprm";
import { readWxr } from "../wordpress/wxr";
import { readAppJson } from "./app-json";
import { readCooklang } from "./cooklang";
import { readRecipeMd } from "./recipemd";
import { damaged, isGzip, Unpacker, type UnpackLimits } from "./unpack";
import { isZip, zipEntries, type ZipEntry } from "./zip";

const DEEPEST = 4;
const READABLE = /\.(?:json|jsonld|paprikarecipes?|cook|md|markdown|xml|zip|gz)$/i;
const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\.[^./]|(?:readme|licen[cs]e|changelog)\.md$)/i;
const PICTURE = /\.(?:jpe?g|png|webp|gif|avif)$/i;
/** What Nextcloud, Tandoor and Mealie call the picture in a recipe's own folder. */
const PICTURE_NAMES = ["full", "image", "images/original", "original"];

function stem(name: string): string {
  return name.replace(/\.\w+$/, "");
}

/** Nothing for a file that is not meant as a recipe, such as an app's settings. */
function readText(name: string, text: string, options: Options): SourceItem[] {
  if (/\.cook$/i.test(name)) return [readCooklang(name, text)];
  if (/\.(?:md|markdown)$/i.test(name)) {
    const draft = readRecipeMd(text) ?? readMarkdown(name, text, options);
    return [draft ?? new Failure("no_recipe", "It lists no ingredients.")];
  }
  if (/\.xml$/i.test(name)) return text.includes("<wp:") ? readWxr(text) : [];
  if (!/\.(?:json|jsonld|paprikarecipe)$/i.test(name) && !/^\s*[[{]/.test(text)) return [];
  const value: unknown = JSON.parse(text);
  return readWprmJson(value) ?? readAppJson(value) ?? readSchemaOrg(value);
}

function withPicture(draft: Draft, entry: ZipEntry): Draft {
  try {
    return { ...draft, picture: entry.read() };
  } catch (error) {
    const warning = `Its picture cannot be unpacked. ${reasonOf(error)}`;
    return { ...draft, warnings: [...(draft.warnings ?? []), warning] };
  }
}

/** Finds the picture of a file: one of its name, or the picture of a folder in which it is the only recipe. */
function pictureFinder(all: readonly ZipEntry[], recipes: readonly ZipEntry[]) {
  const pictures = new Map(
    all.filter(({ name }) => PICTURE.test(name)).map((each) => [stem(each.name), each]),
  );
  const counts = new Map<string, number>();
  for (const { name } of recipes) counts.set(folderOf(name), (counts.get(folderOf(name)) ?? 0) + 1);
  return (name: string): ZipEntry | undefined => {
    const folder = folderOf(name);
    const others = counts.get(folder) === 1 ? PICTURE_NAMES.map((each) => joinPath(folder, each)) : [];
    return [stem(name), ...others].map((each) => pictures.get(each)).find(Boolean);
  };
}

function* readZip(
  bytes: Uint8Array,
  unpacker: Unpacker,
  options: Options,
  depth: number,
): Iterable<SourceItem> {
  const all = zipEntries(bytes, unpacker);
  const recipes = all.filter(({ name }) => READABLE.test(name) && !CLUTTER.test(name));
  const pictureOf = pictureFinder(all, recipes);
  for (const entry of recipes) {
    const { name } = entry;
    const named = ({ code, message, item }: Failure): Failure =>
      new Failure(code, message, item ? `${name}: ${item}` : name);
    try {
      const found = readFile({ name, bytes: entry.read() }, unpacker, options, depth + 1);
      const picture = Array.isArray(found) && found.length === 1 ? pictureOf(name) : undefined;
      for (const each of found) {
        if (each instanceof Failure) yield named(each);
        else yield picture && "title" in each && !each.picture ? withPicture(each, picture) : each;
      }
    } catch (error) {
      // Past the whole archive's limit, every further entry would fail in the same way.
      if (unpacker.spent) throw error;
      yield named(failureOf(error));
    }
  }
}

function readFile(
  file: InputFile,
  unpacker: Unpacker,
  options: Options,
  depth: number,
): Iterable<SourceItem> {
  const { name, bytes } = file;
  if (!isZip(bytes) && !isGzip(bytes)) {
    if (/\.(?:zip|gz|paprikarecipes)$/i.test(name)) throw damaged();
    return readText(name, decodeText(bytes), options);
  }
  if (depth >= DEEPEST) throw new Failure("too_large", `Archives are nested more than ${DEEPEST} deep.`);
  if (isZip(bytes)) return readZip(bytes, unpacker, options, depth);
  const inner = { name: name.replace(/\.(?:gz|zip)$/i, ""), bytes: unpacker.unpack(bytes, "gzip") };
  return readFile(inner, unpacker, options, depth + 1);
}

/** The recipes in a zip or gzip file, unpacked one at a time. */
export function* readArchive(
  file: InputFile,
  options: Options,
  limits: UnpackLimits = IMPORT_LIMITS,
): Iterable<SourceItem> {
  let empty = true;
  for (const found of readFile(file, new Unpacker(limits), options, 0)) {
    empty = false;
    yield found;
  }
  if (empty) throw new Failure("no_recipe", "The archive holds no recipe in a format that Larder knows.");
}
