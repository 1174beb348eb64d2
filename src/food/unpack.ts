import { Inflate, strToU8 } from "fflate";
import type { Work } from "../base/work";

/** Characters of base64 to unpack in one step: a multiple of 4. */
const PIECE = 4096;

/** The text that the build has deflated. */
export function* unpack(packed: string): Work<string> {
  const decoder = new TextDecoder();
  let text = "";
  const inflater = new Inflate((bytes, isLast) => (text += decoder.decode(bytes, { stream: !isLast })));
  for (let at = 0; at < packed.length; at += PIECE) {
    inflater.push(strToU8(atob(packed.slice(at, at + PIECE)), true), at + PIECE >= packed.length);
    yield;
  }
  return text;
}
