import { setFlagsFromString } from "node:v8";

/** V8 complains of a flag that it does not know, so a newer one than these were tried on gets none. */
const NEWEST_TRIED = 13;

/** Suits V8 to a run of a few seconds through thousands of notes. docs/speed.md has what each flag gains. */
export function tuneEngine(): void {
  if (parseInt(process.versions.v8) > NEWEST_TRIED) return;
  // A collection in the midst of one note can make V8 take every later note's parts for long-lived.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // Optimised code comes sooner.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=150");
}
