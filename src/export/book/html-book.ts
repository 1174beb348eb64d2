import type { Cookbook } from "../cookbook";

/** One file. `pictures` holds each picture's bytes by its file name. */
export function htmlBook(cookbook: Cookbook, pictures: ReadonlyMap<string, Uint8Array>): string {
  throw new Error("Not written yet.");
}
