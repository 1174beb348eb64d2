import manifest from "../../manifest.json";
import type { Larder } from "../../src/plugin/larder";
import { Host } from "../../test/host/driver";
import { evaluatePlugin } from "../../test/host/evaluate";
import { Disk } from "../../test/host/files/disk";
import type { Figure } from "../figures";
import type { Files } from "../notes";
import { Clock } from "./clock";

const PATIENCE_MS = 120_000;
/** Longer than any redraw of the plugin's waits for quiet. */
export const SETTLE_MS = 800;

const shown = (): string[] =>
  document.body.findAll(".larder-panel, .larder-home, .modal, .notice").map((el) => el.textContent);

/** The host decodes a file at each read, and collecting 50,000 such strings would hold the page for a long time. */
function keepTexts(disk: Disk, files: Files): void {
  const texts = new Map(Object.entries(files));
  const [text, write] = [disk.text.bind(disk), disk.write.bind(disk)];
  disk.text = (path, keepBom) => (disk.entry(path) && texts.get(path)) ?? text(path, keepBom);
  disk.write = (path, content) => {
    if (typeof content === "string") texts.set(path, content);
    else texts.delete(path);
    write(path, content);
  };
}

/** The test host on a generated vault, and the figures taken on it. */
export class Stage {
  readonly figures: Figure[] = [];
  readonly host: Host;
  readonly clock: Clock;
  /** The heap before the plugin has read anything. */
  hostMegabytes = 0;
  /** How long the first look at every recipe took. */
  coldScanMs = 0;

  constructor(
    files: Files,
    readonly source: string,
  ) {
    const dir = `.obsidian/plugins/${manifest.id}`;
    const disk = new Disk({ ...files, [`${dir}/`]: "" });
    this.host = new Host({
      disk,
      manifest: { ...manifest, dir },
      pluginClass: () => evaluatePlugin(source),
      passTime: () => Promise.resolve(),
    });
    keepTexts(disk, files);
    this.clock = new Clock(this.host.app);
  }

  /** The plugin keeps this to itself, but hands it to its settings tab. */
  get larder(): Larder {
    return (this.host.app.settingTabs[0] as unknown as { larder: Larder }).larder;
  }

  /** The notes that the plugin has read so far, with repeats. */
  get reads(): string[] {
    return this.host.disk.reads.filter((path) => path.endsWith(".md"));
  }

  /** Every scene waits for its result, so that work which failed or was skipped gives no figure. */
  async until(what: string, isDone: () => boolean): Promise<void> {
    for (const end = Date.now() + PATIENCE_MS; !isDone(); await sleep(20)) {
      // Throws what the plugin left uncaught.
      await this.host.wait();
      if (Date.now() > end) throw new Error(`Waited in vain for ${what}, and saw: ${shown().join("\n")}`);
    }
  }

  async started(): Promise<void> {
    await this.until("the plugin", () => this.host.app.settingTabs.length > 0);
    await this.larder.ready;
  }

  sees(text: RegExp): Promise<void> {
    return this.until(String(text), () => shown().some((each) => text.test(each)));
  }

  /** Records the longest that some work, and the redraws that follow it, hold the interface. Returns how long it took. */
  async held(name: string, work: () => Promise<unknown>, hasTarget = true): Promise<number> {
    const { longest, withHost, total } = await this.clock.watch(() => work().then(() => sleep(SETTLE_MS)));
    this.figures.push({
      name: `Held: ${name}`,
      value: longest,
      unit: "ms",
      target: hasTarget ? ["≤", 50] : undefined,
      beside: { "with the host": withHost, "whole job": total - SETTLE_MS },
    });
    return total - SETTLE_MS;
  }
}
