import { htmlBook } from "../export/book/html-book";
import { latexBook } from "../export/book/latex-book";
import type { OutputFile } from "../export/cookbook";
import { slugOf } from "../export/published";
import { siteFiles } from "../export/site/site";
import { gather, type GatherChoices, type Gathered } from "./gather";
import type { Library } from "./library";
import { type OutputFolder, readLedger, writeOutput, type Written } from "./output";
import type { Skipped, Task } from "./task";

export interface Export extends Written {
  readonly recipes: number;
  readonly leftOut: readonly Skipped[];
  readonly unreadable: number;
  readonly warnings: readonly string[];
}

type Layout = (gathered: Gathered) => { files: OutputFile[]; warnings?: readonly string[] };

async function publish(
  library: Library,
  folder: OutputFolder,
  name: string,
  choices: GatherChoices,
  task: Task,
  layout: Layout,
): Promise<Export | null> {
  const ledger = await readLedger(folder, name);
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
    warnings: [...gathered.warnings, ...warnings],
  };
}

/** The address that a site will have, ending in `/`. Null for what cannot be one. */
export function siteAddress(text: string): URL | null {
  try {
    const url = new URL(text.trim().replace(/\/?$/, "/"));
    return /^https?:$/.test(url.protocol) && !url.search && !url.hash && !url.username ? url : null;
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
        for (const [name, load] of pictures) bytes.set(name, await load());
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
      warnings: others.map(
        ({ title }) => `${title}: The picture is left out, since LaTeX reads only JPEG and PNG.`,
      ),
    };
  });
}
