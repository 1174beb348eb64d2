import { joined, textAt } from "./bytes";

/** Each of these copies what draws a picture, and leaves behind what describes it and whatever follows its end. */
type Cleaner = (bytes: Uint8Array, orientation: number) => Uint8Array;

const DAMAGED = "The file is damaged or cut short.";

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** An Exif segment with one entry. */
function uprightMark(orientation: number): number[] {
  const head = "\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
  return [...Array.from(head, (mark) => mark.charCodeAt(0)), orientation, 0, 0, 0, 0, 0, 0];
}

const jpeg: Cleaner = (bytes, orientation) => {
  const parts: ArrayLike<number>[] = [[0xff, 0xd8], orientation > 1 ? uprightMark(orientation) : []];
  // In a scan, FF 00 is data and FF D0 to D7 only restart it.
  const nextMarker = (from: number): number => {
    for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
      const code = bytes[at + 1] ?? 0;
      if (code !== 0 && code !== 0xff && (code < 0xd0 || code > 0xd7)) return at;
    }
    throw new Error(DAMAGED);
  };
  for (let at = nextMarker(2); bytes[at + 1] !== 0xd9;) {
    const marker = bytes[at + 1] ?? 0;
    const end = at + 2 + (bytes[at + 2] ?? 0) * 256 + (bytes[at + 3] ?? 0);
    const next = nextMarker(end);
    const name = textAt(bytes, at + 4, 12);
    // These say how to read the colours. A longer JFIF segment holds a thumbnail.
    const colours = /^(?:ICC_PROFILE|Adobe)/.test(name) && (marker === 0xe2 || marker === 0xee);
    if (marker === 0xe0 && name.startsWith("JFIF") && end - at === 18)
      parts.splice(1, 0, bytes.subarray(at, end));
    else if (marker < 0xe0 || colours) parts.push(bytes.subarray(at, marker === 0xda ? next : end));
    at = next;
  }
  return joined([...parts, [0xff, 0xd9]]);
};

const png: Cleaner = (bytes) => {
  const parts = [bytes.subarray(0, 8)];
  for (let at = 8; at + 12 <= bytes.length;) {
    const name = textAt(bytes, at + 4, 4);
    const end = at + 12 + viewOf(bytes).getUint32(at);
    if (/IHDR|PLTE|IDAT|IEND|tRNS|gAMA|cHRM|sRGB|iCCP|cICP|sBIT|acTL|fcTL|fdAT/.test(name))
      parts.push(bytes.subarray(at, end));
    if (name === "IEND") return joined(parts);
    at = end;
  }
  throw new Error(DAMAGED);
};

const webp: Cleaner = (bytes) => {
  const parts = [bytes.subarray(0, 12)];
  const length = 8 + viewOf(bytes).getUint32(4, true);
  if (length > bytes.length) throw new Error(DAMAGED);
  for (let at = 12; at + 8 <= length;) {
    const size = viewOf(bytes).getUint32(at + 4, true);
    const end = at + 8 + size + (size % 2);
    if (/VP8[ LX]|ALPH|ANIM|ANMF|ICCP/.test(textAt(bytes, at, 4))) parts.push(bytes.subarray(at, end));
    at = end;
  }
  const clean = joined(parts);
  viewOf(clean).setUint32(4, clean.length - 8, true);
  // The header says whether there is Exif or XMP.
  if (textAt(clean, 12, 4) === "VP8X") clean[20] = (clean[20] ?? 0) & ~0x0c;
  return clean;
};

const gif: Cleaner = (bytes) => {
  const palette = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + palette(bytes[10]);
  const parts = [bytes.subarray(0, at)];
  while (bytes[at] === 0x2c || bytes[at] === 0x21) {
    const isFrame = bytes[at] === 0x2c;
    let end = at + (isFrame ? 11 + palette(bytes[at + 9]) : 2);
    while (bytes[end]) end += 1 + (bytes[end] ?? 0);
    if (isFrame || bytes[at + 1] === 0xf9 || textAt(bytes, at + 3, 8) === "NETSCAPE")
      parts.push(bytes.subarray(at, end + 1));
    at = end + 1;
  }
  if (bytes[at] !== 0x3b) throw new Error(DAMAGED);
  return joined([...parts, [0x3b]]);
};

/** Its parts refer to each other by offset, so one with metadata is refused and not rewritten. */
const avif: Cleaner = (bytes) => {
  if (/infe[^]{8,10}(?:Exif|mime)/.test(textAt(bytes, 0, 60_000)))
    throw new Error("Larder cannot remove the place and time from an AVIF file. Save it as a JPEG.");
  return bytes;
};

/** By the extension of each kind of picture that may go out. They throw where they cannot be sure. */
export const CLEANERS: Readonly<Record<string, Cleaner>> = { jpg: jpeg, png, webp, gif, avif };
