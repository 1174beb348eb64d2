import { Inflate } from "fflate";
import { joined } from "../base/bytes";
import type { Work } from "../base/work";

/** Characters to unpack in one step: a multiple of 16, which is 13 whole bytes. */
const PIECE = 8192;
const LINE_END = 10;

/** The digits run from "#" to "~", without the backslash. */
function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code - (code < 92 ? 35 : 36);
}

/** Two digits hold 13 bits. The last two may add a zero byte, which lies past the end of the deflated stream. */
function fromBase91(text: string): Uint8Array {
  const bytes = new Uint8Array((text.length * 13) >> 4);
  for (let at = 0, filled = 0, bits = 0, count = 0; at < text.length; at += 2) {
    bits |= (digitAt(text, at) + 91 * digitAt(text, at + 1)) << count;
    for (count += 13; count >= 8; count -= 8, bits >>= 8) bytes[filled++] = bits;
  }
  return bytes;
}

/** Each is decoded alone, since one Chinese letter makes a whole string twice as large, and slower. */
function columnsIn(bytes: Uint8Array): string[] {
  const decoder = new TextDecoder();
  const columns: string[] = [];
  for (let from = 0, to; (to = bytes.indexOf(LINE_END, from)) >= 0; from = to + 1)
    columns.push(decoder.decode(bytes.subarray(from, to)));
  return columns;
}

/** The columns that `scripts/pack.mjs` has packed. */
export function* unpack(packed: string): Work<string[]> {
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((piece) => pieces.push(piece));
  for (let at = 0; at < packed.length; at += PIECE) {
    inflater.push(fromBase91(packed.slice(at, at + PIECE)), at + PIECE >= packed.length);
    yield;
  }
  return columnsIn(joined(pieces));
}
