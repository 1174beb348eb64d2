import { reasonOf } from "../base/result";
import type { Skipped, Task } from "../base/task";
import { htmlBook } from "../export/book/html-book";
import { latexBook } from "../export/book/latex-book";
import { latexCaveat } from "../export/book/latex-text";
import type { OutputFile } from "../export/cookbook";
import { recipeText } from "../export/plain-text";
import { slugOf } from "../export/published";
import { siteFiles } from "../export/site/site";
import type { Library } from "../library/library";
import { gather, type GatherChoices, type Gathered } from "./gather";
import { parseLedger } from "./ledger";
import { type OutputFolder, writeOutput, type Written } from "./output";

export interface Export extends Written {
  readonly recipes: number;
  readonly leftOut: readonly Skipped[];
  readonly unreadable: number;
  readonly warnings: readonly string[];
}

/** As text they grow by a third, and a text holds about 500 MB at most. */
const HTML_PICTURE_BYTES = 300e6;

type Layout = (gathered: Gathered) => { files: OutputFile[]; warnings?: readonly string[] };

async function publish(
  library: Library,
  folder: OutputFolder,
  name: string,
  choices: GatherChoices,
  task: Task,
  layout: Layout,
): Promise<Export | null> {
  const bytes = await folder.read(name).catch((error: unknown) => {
    throw new Error(`${name} cannot be read in the folder to export into. ${reasonOf(error)}`);
  });
  const ledger = parseLedger(bytes, name);
  const gathered = await gather(library, choices, ledger.slugs, task);
  if (!gathered) return null;
  const { cookbook, slugs, leftOut, unreadable } = gathered;
  const { files, warnings = [] } = layout(gathered);
  const written = await writeOutput(library.vault, folder, name, files, { ...ledger, slugs }, task);
  return {
    ...written,
    recipes: cookbook.recipes.length,
    leftOut,
    unreadable,
    warnings: [
      ...(cookbook.recipes.length > 0 ? [] : ["There is no recipe to publish."]),
      ...gathered.warnings,
      ...warnings,
    ],
  };
}

/** The address that a site will have, ending in `/`. Null for what cannot be one. */
export function siteAddress(text: string): URL | null {
  try {
    const url = new URL(text.trim().replace(/\/?$/, "/"));
    return /^https?:$/.test(url.protocol) && !url.search && !url.hash && !url.username && !url.password
      ? url
      : null;
  } catch {
    return null;
  }
}

/** Null when cancelled before anything was written. */
export function exportSite(
  library: Library,
  folder: OutputFolder,
  choices: GatherChoices & { baseUrl: URL; fallbackPages: boolean },
  task: Task = {},
): Promise<Export | null> {
  return publish(library, folder, ".larder-site.json", choices, task, ({ cookbook, pictures }) => {
    const { files, warnings } = siteFiles(cookbook, choices);
    return {
      files: [...files, ...[...pictures].map(([file, content]) => ({ path: `images/${file}`, content }))],
      warnings,
    };
  });
}

/** `file` ends in `.html` or `.tex`. */
export function exportBook(
  library: Library,
  folder: OutputFolder,
  file: string,
  choices: GatherChoices,
  task: Task = {},
): Promise<Export | null> {
  return publish(library, folder, `.larder-${file}.json`, choices, task, ({ cookbook, pictures }) => {
    if (!/\.tex$/i.test(file)) {
      const content = async (): Promise<string> => {
        const bytes = new Map<string, Uint8Array>();
        let size = 0;
        for (const [name, load] of pictures) {
          const picture = await load();
          bytes.set(name, picture);
          if ((size += picture.length) > HTML_PICTURE_BYTES)
            throw new Error(
              "The pictures come to over 300 MB, too much for one file. Make them smaller, or export as LaTeX.",
            );
        }
        return htmlBook(cookbook, bytes);
      };
      return { files: [{ path: file, content }] };
    }
    const usable = (name: string): boolean => /\.(?:jpg|png)$/.test(name);
    const others = cookbook.recipes.filter(({ picture }) => picture && !usable(picture.file));
    const recipes = cookbook.recipes.map((recipe) =>
      others.includes(recipe) ? { ...recipe, picture: null } : recipe,
    );
    const beside = `${slugOf(file.slice(0, -4))}-images`;
    return {
      files: [
        { path: file, content: () => latexBook({ ...cookbook, recipes }, beside) },
        ...[...pictures]
          .filter(([name]) => usable(name))
          .map(([name, content]) => ({ path: `${beside}/${name}`, content })),
      ],
      warnings: [
        ...others.map(
          ({ title }) => `${title}: The picture is left out, since LaTeX reads only JPEG and PNG.`,
        ),
        ...recipes.flatMap((recipe) => {
          const caveat = latexCaveat(recipeText(recipe));
          return caveat ? `${recipe.title}: ${caveat}` : [];
        }),
      ],
    };
  });
}
