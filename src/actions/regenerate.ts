import { baseName, folderOf, joinPath } from "../base/paths";
import { orThrow, reasonOf, type Result } from "../base/result";
import { pauseIfDue, runInSlices, type Skipped, type Task } from "../base/task";
import { writeBase } from "../cookbook/base";
import { indexContent } from "../cookbook/index-note";
import type { Checked } from "../library/check-cache";
import type { Library } from "../library/library";
import { joinBlocks, withGeneratedBlock } from "../markdown/generated-block";
import type { Outcome } from "./batch";

/** Brings a generated file up to date, creating it where needed. True when it was written. */
export async function writeGenerated(
  library: Library,
  path: string,
  write: (text: string) => Result<string>,
): Promise<boolean> {
  const { files, scope } = library.catalogue;
  const existing = files.find(path);
  let written = !existing;
  if (existing) {
    await library.vault.update(existing, (text) => {
      const next = orThrow(write(text));
      written = next !== text;
      return next;
    });
  } else {
    const created = joinPath(scope.spelled(folderOf(path)), baseName(path));
    await library.vault.create(created, orThrow(write("")));
    library.touch(created);
  }
  return written;
}

function contentOf({ vault, catalogue }: Library, recipes: readonly Checked[]): Promise<string> {
  const entries = recipes.map(({ summary, report }) => ({ summary, valid: report.ok }));
  return runInSlices(vault, indexContent(entries, catalogue));
}

/** Whether an index note's text is what these recipes would make of it. */
export async function isIndexOf(
  library: Library,
  recipes: readonly Checked[],
  text: string,
): Promise<boolean> {
  const next = withGeneratedBlock(joinBlocks(text), await contentOf(library, recipes));
  return next.ok && next.value === text;
}

interface IndexFiles {
  /** Whether to write the index note. */
  readonly note: boolean;
  /** Whether to write the Base, or where. */
  readonly base: boolean | string;
}

/** Writes the index note and the Base. One that is current is not written, and one that is refused does not stop the other. */
export async function regenerateIndex(
  library: Library,
  files: IndexFiles = { note: true, base: true },
  task: Task = {},
): Promise<Outcome> {
  const recipes = files.note ? await library.recipes(task) : [];
  if (!recipes) return { written: [], skipped: [], cancelled: true };
  const { catalogue } = library;
  const written: string[] = [];
  const skipped: Skipped[] = [];
  const attempt = async (path: string, write: (text: string) => Result<string>): Promise<void> => {
    try {
      if (await writeGenerated(library, path, write)) written.push(catalogue.files.find(path) ?? path);
    } catch (error) {
      skipped.push({ path, reason: reasonOf(error) });
    }
  };
  const content = await contentOf(library, recipes);
  await pauseIfDue(library.vault);
  if (task.signal?.aborted) return { written, skipped, cancelled: true };
  if (files.note)
    await attempt(catalogue.scope.indexPath, (text) => withGeneratedBlock(joinBlocks(text), content));
  await pauseIfDue(library.vault);
  if (files.base)
    await attempt(files.base === true ? catalogue.scope.basePath : files.base, (text) =>
      writeBase(text, catalogue),
    );
  for (const [path, reason] of files.note ? library.unopened : []) {
    skipped.push({ path, reason: `It is left out of the index. ${reason}` });
  }
  return { written, skipped, cancelled: false };
}
