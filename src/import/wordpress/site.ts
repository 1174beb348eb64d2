import type { Options } from "../../recipe/options";
import type { Found } from "../draft";
import type { WebClient } from "../web-client";

export function readSite(
  url: string,
  web: WebClient,
  options: Options,
  knownAs: (url: string) => string | undefined,
): AsyncIterable<Found> {
  throw new Error("Not written yet.");
}
