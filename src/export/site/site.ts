import type { Cookbook, OutputFile } from "../cookbook";

export interface SiteChoices {
  /** Ends in `/`. */
  readonly baseUrl: URL;
  /** Whether old addresses also get a page that redirects, for hosts that read no list of redirects. */
  readonly fallbackPages: boolean;
}

/** Every file of the site but its pictures, which go into `images/`. */
export function siteFiles(
  cookbook: Cookbook,
  choices: SiteChoices,
): { files: OutputFile[]; warnings: string[] } {
  throw new Error("Not written yet.");
}
