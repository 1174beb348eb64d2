import { imageSize } from "image-size";
import { CLEANERS } from "./picture-metadata";
import type { Picture } from "./published";

function measure(bytes: Uint8Array): ReturnType<typeof imageSize> | null {
  try {
    return imageSize(bytes);
  } catch {
    return null;
  }
}

/** A picture without the place, time and camera that a photo records. It throws for a file that cannot go out. */
export function readPicture(bytes: Uint8Array, name: string): { picture: Picture; bytes: Uint8Array } {
  const { type = "", width = 0, height = 0, orientation: stated = 1 } = measure(bytes) ?? {};
  const clean = CLEANERS[type];
  if (!clean || !(width > 0 && height > 0)) throw new Error("It is not a JPEG, PNG, GIF, WebP or AVIF file.");
  const orientation = stated <= 8 ? stated : 1;
  const shown = orientation > 4 ? { width: height, height: width } : { width, height };
  return {
    picture: {
      // With the original's name, a copy inside the vault could take over the note's link to it.
      file: `${name}-${shown.width}x${shown.height}.${type}`,
      mime: `image/${type === "jpg" ? "jpeg" : type}`,
      ...shown,
      ...(orientation > 1 && { orientation }),
    },
    bytes: clean(bytes, orientation),
  };
}
