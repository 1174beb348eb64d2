import { imageSize } from "image-size";
import type { Picture } from "./published";

const MIMES: Readonly<Record<string, string>> = {
  jpg: "image/jpeg",
  png: "image/png",
  gif: "image/gif",
  webp: "image/webp",
  avif: "image/avif",
};

function joined(parts: readonly ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

/** Keeps the colour profile, and of the Exif data only which way is up. */
function cleanJpeg(bytes: Uint8Array, view: DataView, orientation = 1): Uint8Array {
  const exif = [
    0xff,
    0xe1,
    0,
    34,
    69,
    120,
    105,
    102,
    0,
    0,
    77,
    77,
    0,
    42,
    0,
    0,
    0,
    8,
    0,
    1,
    1,
    0x12,
    0,
    3,
    0,
    0,
    0,
    1,
    0,
    orientation,
    0,
    0,
    0,
    0,
    0,
    0,
  ];
  const parts: ArrayLike<number>[] = [bytes.subarray(0, 2), orientation > 1 ? exif : []];
  let at = 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== 0xda && bytes[at + 1] !== 0xd9 && at + 4 <= bytes.length) {
    const marker = bytes[at + 1] ?? 0;
    const end = marker === 0xff ? at + 1 : at + 2 + view.getUint16(at + 2);
    const describes =
      marker === 0xfe || (marker >= 0xe1 && marker <= 0xef && marker !== 0xe2 && marker !== 0xee);
    if (!describes) parts.push(bytes.subarray(at, end));
    at = end;
  }
  // Phones append videos and more pictures after the end.
  let end = at;
  while (end < bytes.length && !(bytes[end] === 0xff && bytes[end + 1] === 0xd9)) end++;
  return joined([...parts, bytes.subarray(at, end + 2)]);
}

function cleanChunks(bytes: Uint8Array, view: DataView, png: boolean): Uint8Array {
  const start = png ? 8 : 12;
  const parts = [bytes.subarray(0, start)];
  for (let at = start; at + 8 <= bytes.length;) {
    const size = png ? view.getUint32(at) : view.getUint32(at + 4, true);
    const name = String.fromCharCode(...bytes.subarray(png ? at + 4 : at, png ? at + 8 : at + 4));
    const end = at + (png ? 12 + size : 8 + size + (size % 2));
    const chunk = new Uint8Array(bytes.subarray(at, end));
    // WebP's header says which of these it has.
    if (name === "VP8X") chunk[8] = (chunk[8] ?? 0) & ~0x0c;
    if (!/^(?:eXIf|tEXt|iTXt|zTXt|EXIF|XMP )$/.test(name)) parts.push(chunk);
    at = end;
  }
  const clean = joined(parts);
  if (!png) new DataView(clean.buffer).setUint32(4, clean.length - 8, true);
  return clean;
}

/** A picture without the place, time and camera that a photo records. Null for a file that is no picture for the web. */
export function readPicture(bytes: Uint8Array, name: string): { picture: Picture; bytes: Uint8Array } | null {
  try {
    const { type = "", width, height, orientation } = imageSize(bytes);
    const mime = MIMES[type];
    if (!mime) return null;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const turned = (orientation ?? 1) > 4;
    return {
      picture: {
        file: `${name}.${type}`,
        mime,
        width: turned ? height : width,
        height: turned ? width : height,
      },
      bytes:
        type === "jpg"
          ? cleanJpeg(bytes, view, orientation)
          : type === "png" || type === "webp"
            ? cleanChunks(bytes, view, type === "png")
            : bytes,
    };
  } catch {
    return null;
  }
}
