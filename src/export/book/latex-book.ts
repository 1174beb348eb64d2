import type { Cookbook } from "../cookbook";

/** For XeLaTeX. Pictures, which are JPEG or PNG, are in a folder beside it. */
export function latexBook(cookbook: Cookbook, pictureFolder: string): string {
  throw new Error("Not written yet.");
}
