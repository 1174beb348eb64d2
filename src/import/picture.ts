export interface PictureType {
  readonly extension: "jpg" | "png" | "gif" | "webp" | "avif";
  readonly mime: string;
}

/** What a file's first bytes say that it is. An SVG can hold scripts, so it is no picture here. */
export function pictureType(bytes: Uint8Array): PictureType | null {
  const head = String.fromCharCode(...bytes.subarray(0, 12));
  const extension = head.startsWith("\xff\xd8\xff")
    ? "jpg"
    : head.startsWith("\x89PNG")
      ? "png"
      : head.startsWith("GIF8")
        ? "gif"
        : head.startsWith("RIFF") && head.endsWith("WEBP")
          ? "webp"
          : head.endsWith("ftypavif")
            ? "avif"
            : null;
  return extension && { extension, mime: `image/${extension === "jpg" ? "jpeg" : extension}` };
}
