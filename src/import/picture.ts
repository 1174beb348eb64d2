interface PictureType {
  readonly extension: "jpg" | "png" | "gif" | "webp" | "avif";
  readonly mime: string;
}

const SIGNATURES: readonly (readonly [PictureType["extension"], (head: string) => boolean])[] = [
  ["jpg", (head) => head.startsWith("\xff\xd8\xff")],
  ["png", (head) => head.startsWith("\x89PNG")],
  ["gif", (head) => head.startsWith("GIF8")],
  ["webp", (head) => head.startsWith("RIFF") && head.endsWith("WEBP")],
  ["avif", (head) => head.endsWith("ftypavif")],
];

/** What a file's first bytes say that it is. An SVG can hold scripts, so it is no picture here. */
export function pictureType(bytes: Uint8Array): PictureType | null {
  const head = String.fromCharCode(...bytes.subarray(0, 12));
  const extension = SIGNATURES.find(([, fits]) => fits(head))?.[0];
  return extension ? { extension, mime: `image/${extension === "jpg" ? "jpeg" : extension}` } : null;
}
