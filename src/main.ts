import { Plugin, type WorkspaceLeaf } from "obsidian";
import { ok } from "./base/result";
import { COMMANDS } from "./plugin/command-list";
import type { Running } from "./plugin/running";
import { readSettingsBytes, type SettingsBytes } from "./plugin/settings/bytes";
import { VIEW_TYPES } from "./plugin/view-types";

/** Evaluated one a turn, from the lowest, so that starting does not hold the interface. */
const LAYERS = [
  () => import("./plugin/settings/store"),
  () => import("./measure/ingredient/ingredient"),
  () => import("./note/note"),
  () => import("./library/library"),
  () => import("./plugin/commands"),
];

/** Registers only what Obsidian may ask for while it starts. All the rest is set up when it first asks, or has started. */
export default class LarderPlugin extends Plugin {
  /** The settings' file, kept until there is something to read it. */
  private settingsBytes: SettingsBytes = ok(null);
  private running: Running | null = null;
  private state: "loading" | "loaded" | "unloaded" = "loading";
  private isUserEnabled = false;

  override async onload(): Promise<void> {
    this.settingsBytes = await readSettingsBytes(this);
    if (this.state === "unloaded") return;
    this.state = "loaded";
    for (const type of Object.values(VIEW_TYPES))
      this.registerView(type, (leaf: WorkspaceLeaf) => this.run().viewOf(type, leaf));
    for (const [id, name, icon, needs] of COMMANDS) {
      const run = (checking?: boolean): boolean => this.run().command(id, needs, checking);
      this.addCommand({ id, name, icon, ...(needs ? { checkCallback: run } : { callback: () => run() }) });
    }
    this.registerMarkdownPostProcessor((el, context) => this.run().process(el, context));
    this.registerObsidianProtocolHandler("larder", (parameters) => this.run().openLink(parameters));
    this.app.workspace.onLayoutReady(() => void this.start());
    if (this.isUserEnabled) this.onUserEnable();
  }

  override onunload(): void {
    this.state = "unloaded";
  }

  /** Nothing says that Obsidian waits for `onload` before it calls this. */
  override onUserEnable(): void {
    this.isUserEnabled = true;
    if (this.state === "loaded") this.run().welcome();
  }

  override async onExternalSettingsChange(): Promise<void> {
    if (!this.running) this.settingsBytes = await readSettingsBytes(this);
    // Also where it started while the file was being read.
    await this.running?.reloadSettings();
  }

  private async start(): Promise<void> {
    for (const layer of LAYERS) {
      if (this.running) return;
      await layer();
      await new Promise((resolve) => window.setTimeout(resolve));
    }
    if (this.state === "loaded") this.run();
  }

  private run(): Running {
    // Like `import()`, this leaves the modules unevaluated in main.js until now. A view cannot wait for a promise.
    // eslint-disable-next-line @typescript-eslint/no-require-imports, no-undef -- esbuild resolves it
    const { Running } = require("./plugin/running") as typeof import("./plugin/running");
    return (this.running ??= new Running(this, this.settingsBytes));
  }
}
