// Sends a reader on from an old address that differs from others only by its query.
import type { Destination } from "./data";

/** Written before this script by `redirect-files.ts`, with those that ask for more first. */
declare const DESTINATIONS: readonly Destination[];

const given = new URLSearchParams(location.search);
const [, link] =
  DESTINATIONS.find(([query]) => query.every(([key, value]) => given.get(key) === value)) ?? [];
if (link) location.replace(link);
