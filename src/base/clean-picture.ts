import { imageSize } from "image-size";
import { textAt } from "./bytes";
import { CLEANERS } from "./picture-metadata";
import { MAX_PIXELS, type Size } from "./resizer";

/** A picture without the place, time and camera that a photo records. Its size is as it is shown. */
export interface CleanPicture extends Size {
  /** Its usual extension. */
  readonly type: string;
  /** Exif's: 1 where it is stored upright. */
  readonly orientation: number;
  readonly bytes: Uint8Array;
}

export const HEIC =
  "It is a HEIC picture, as iPhones save them, which Larder cannot read. Save it as a JPEG, or set the camera's format to Most Compatible.";

export function isHeic(bytes: Uint8Array): boolean {
  const start = textAt(bytes, 0, 40);
  // An AVIF file may also start with the general brand.
  return /^[^]{4}ftyp(?:he[iv][cxms]|m[is]f1)/.test(start) && !start.includes("avif");
}

function measure(bytes: Uint8Array): ReturnType<typeof imageSize> | null {
  try {
    return imageSize(bytes);
  } catch {
    return null;
  }
}

/** Null for what is no picture. */
export function storedWidth(bytes: Uint8Array): number | null {
  return measure(bytes)?.width ?? null;
}

/** It throws for a file that cannot leave the vault. */
export function cleanPicture(bytes: Uint8Array): CleanPicture {
  if (isHeic(bytes)) throw new Error(HEIC);
  const { type = "", width = 0, height = 0, orientation: stated = 1 } = measure(bytes) ?? {};
  const clean = CLEANERS[type];
  if (!clean || !(width > 0 && height > 0)) throw new Error("It is not a JPEG, PNG, GIF, WebP or AVIF file.");
  const orientation = stated <= 8 ? stated : 1;
  const shown = orientation > 4 ? { width: height, height: width } : { width, height };
  return { type, ...shown, orientation, bytes: clean(bytes, orientation) };
}

/** Whether a `Resizer` takes it. One that moves would lose all but its first frame. */
export function isResizable({ type, bytes, width, height }: CleanPicture): boolean {
  const isStill =
    type === "jpg" || (/^(?:png|webp)$/.test(type) && !/acTL|ANIM/.test(textAt(bytes, 0, 8000)));
  return isStill && width * height <= MAX_PIXELS;
}
