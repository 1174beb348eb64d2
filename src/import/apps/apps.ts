import type { Options } from "../../recipe/options";
import type { Draft, Found, InputFile } from "../draft";

export function readArchive(file: InputFile, options: Options): Iterable<Found> {
  throw new Error("Not written yet.");
}
export function readAppJson(value: unknown): Found[] | null {
  return null;
}
export function readCooklang(name: string, text: string): Draft {
  throw new Error("Not written yet.");
}
export function readRecipeMd(text: string): Draft | null {
  return null;
}
