export type Encoding = "UTF-8" | "UTF-16" | "Windows-1252";

export interface Decoded {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly bom: boolean;
}

// Windows-1252 from 0x80 to 0x9f. Node's own decoder treats it as Latin-1 in some versions.
const HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const utf8 = new TextDecoder("utf-8", { fatal: true });

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && d === 0)) return "utf-16le";
  return (a === 0xfe && b === 0xff) || (a === 0 && b && c === 0) ? "utf-16be" : null;
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => HIGH[byte - 0x80] ?? String.fromCharCode(byte)).join("");
}

/** Reads a file as people save it. */
export function decode(bytes: Uint8Array): Decoded {
  const order = utf16Order(bytes);
  if (order)
    return { text: new TextDecoder(order).decode(bytes), encoding: "UTF-16", bom: (bytes[0] ?? 0) >= 0xfe };
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return { text: utf8.decode(bytes), encoding: "UTF-8", bom };
  } catch {
    // One stray byte in a UTF-8 note should not garble all its other accents.
    const lossy = new TextDecoder().decode(bytes);
    const count = (pattern: RegExp): number => lossy.match(pattern)?.length ?? 0;
    const mostlyUtf8 = bom || count(/[\u00a0-\ufffc]/g) >= count(/\ufffd/g);
    return { text: mostlyUtf8 ? lossy : decodeWindows1252(bytes), encoding: "Windows-1252", bom };
  }
}

/** Why a note in this encoding is not written to, or null when it may be. */
export function encodingRefusal(encoding: Encoding): string | null {
  if (encoding === "UTF-8") return null;
  const name = encoding === "UTF-16" ? encoding : `an older encoding such as ${encoding}`;
  return `The note is saved in ${name}, and writing to it could damage its text. Save it as UTF-8 first.`;
}
