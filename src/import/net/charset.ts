import { decode, decodeWindows1252 } from "../../base/encoding";

const DECLARED = /(?:<meta[^<>]{0,200}charset|<\?xml[^<>]{0,100}encoding) ?= ?["']?([\w-]+)/i;

/** A page or a file as text. Valid UTF-8 is believed over any label, since saved pages keep labels that are no longer true. */
export function decodeText(bytes: Uint8Array, contentType = ""): string {
  const read = decode(bytes);
  if (read.encoding !== "Windows-1252") return read.text;
  const label =
    /charset ?= ?"?([\w-]+)/i.exec(contentType)?.[1] ??
    DECLARED.exec(decodeWindows1252(bytes.subarray(0, 4000)))?.[1];
  if (!label || /^(?:utf|iso-8859-1$|latin-?1|(?:windows-|cp)1252|(?:us-)?ascii)/i.test(label))
    return read.text;
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    return read.text;
  }
}
