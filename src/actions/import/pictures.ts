import { folderOf, joinPath, noteName } from "../../base/paths";
import { reasonOf } from "../../base/result";
import { counted } from "../../base/text";
import type { Draft } from "../../import/draft";
import { Failure } from "../../import/failure";
import { IMPORT_LIMITS } from "../../import/limits";
import type { WebClient } from "../../import/net/web-client";
import { pictureType } from "../../import/picture";
import { furtherPictures } from "../../import/places";
import type { Library } from "../../library/library";
import type { FreePaths } from "./free-paths";

/** What a picture that came within its source is known by, in place of an address. */
const ENCLOSED = "enclosed";
const MOST_PICTURES = 60;

/** What a draft's main picture is known by. */
export function mainPicture(
  { picture, image }: Draft,
  saved: ReadonlyMap<string, string>,
): string | undefined {
  return picture || saved.has(ENCLOSED) ? ENCLOSED : image;
}

export function unsavedPictures(draft: Draft, saved: ReadonlyMap<string, string>): string[] {
  const main = mainPicture(draft, saved);
  return [...new Set([...(main ? [main] : []), ...furtherPictures(draft)])].filter((key) => !saved.has(key));
}

/** Where the person keeps a note's attachments. Without an answer, they go into `Images` beside it. */
export type AttachmentFolder = (notePath: string) => Promise<string | undefined>;

/** Saves the pictures of one note, and can take them back. */
export class PictureSaver {
  private readonly made: string[] = [];

  constructor(
    private readonly library: Library,
    private readonly paths: FreePaths,
    private readonly web: WebClient,
    private readonly folderFor?: AttachmentFolder,
  ) {}

  /** Saves the pictures that `saved` lacks, and adds their paths to it. Returns what to warn of. */
  async save(draft: Draft, notePath: string, saved: Map<string, string>): Promise<string[]> {
    const { library, paths, web, folderFor } = this;
    const main = mainPicture(draft, saved);
    const wanted = unsavedPictures(draft, saved);
    if (wanted.length === 0) return [];
    const folder = library.catalogue.scope.spelled(
      (await folderFor?.(notePath)) ?? joinPath(folderOf(notePath), "Images"),
    );
    const over = wanted.length - MOST_PICTURES;
    const warnings =
      over > 0 ? [`${counted(over, "further picture stays", "further pictures stay")} on the web.`] : [];
    for (const key of wanted.slice(0, MOST_PICTURES)) {
      try {
        const bytes =
          (key === ENCLOSED && draft.picture) ||
          (await web.get(key, { maxBytes: IMPORT_LIMITS.pictureBytes })).bytes;
        const type = pictureType(bytes);
        if (!type) throw new Error("It is not a JPEG, PNG, GIF, WebP or AVIF file.");
        const path = paths.free(folder, noteName(notePath), type.extension);
        await library.vault.create(path, bytes);
        library.touch(path);
        saved.set(key, path);
        this.made.push(path);
      } catch (error) {
        // A note that was written without its picture would be skipped by the next run.
        if (error instanceof Failure && error.code === "cancelled") throw error;
        warnings.push(
          `${key === main ? "Its picture" : `The picture ${key}`} was not saved. ${reasonOf(error)}`,
        );
      }
    }
    return warnings;
  }

  /** For a note that was not written, whose failure is the one to report. The next run would save them again, under other names. */
  async discard(): Promise<void> {
    for (const file of this.made) await this.library.vault.discard(file).catch(() => undefined);
  }
}
