import type { App } from "../../test/host/app";

/** Browsers let a repeating timer fire no more often than this. */
const BEAT_MS = 4;

export interface Held {
  /** The longest that a timer had to wait, less the host's time within that wait. */
  readonly longest: number;
  /** The same, with nothing taken off. */
  readonly withHost: number;
  readonly total: number;
}

/** Tells how long the page is held, and how much of that is the host playing a disk. */
export class Clock {
  private hostMs = 0;
  /** When the host's present stretch began; null while anything else runs. */
  private since: number | null = null;

  /** Obsidian does these in another thread or process. The host does them in the page, while the plugin waits. */
  constructor({ disk, vault }: App) {
    // Decoding and encoding a file, and the walk over every entry that lists a folder.
    for (const method of ["text", "write", "below"] as const) this.charge(disk, method, true);
    // A write calls the plugin's listeners, and their time is the plugin's.
    this.charge(vault, "trigger", false);
  }

  /** Runs a timer through some work, and until the frame after it is drawn. */
  async watch(work: () => Promise<unknown>): Promise<Held> {
    let [longest, withHost] = [0, 0];
    const start = performance.now();
    let last = { at: start, hostMs: this.hostMs };
    const beat = (): void => {
      const now = { at: performance.now(), hostMs: this.hostMs };
      withHost = Math.max(withHost, now.at - last.at);
      longest = Math.max(longest, now.at - last.at - (now.hostMs - last.hostMs));
      last = now;
    };
    const timer = window.setInterval(beat, BEAT_MS);
    await work();
    await new Promise(requestAnimationFrame);
    await sleep(0);
    window.clearInterval(timer);
    beat();
    return { longest, withHost, total: last.at - start };
  }

  private charge<K extends string>(
    owner: Record<K, (...args: never[]) => unknown>,
    method: K,
    toHost: boolean,
  ): void {
    const original = owner[method].bind(owner);
    owner[method] = (...args) => {
      const wasHost = this.since !== null;
      this.turnTo(toHost);
      try {
        return original(...args);
      } finally {
        this.turnTo(wasHost);
      }
    };
  }

  private turnTo(host: boolean): void {
    const now = performance.now();
    this.hostMs += now - (this.since ?? now);
    this.since = host ? now : null;
  }
}
