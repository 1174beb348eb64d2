// The host under Jest. Only this file and jsdom.ts know Node.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../manifest.json";
import { once } from "../../src/base/remember";
import { setApiVersion } from "./base/platform";
import { Host } from "./driver";
import { evaluatePlugin } from "./evaluate";
import { type Content, Disk } from "./files/disk";
import "./jsdom";
import type { Plugin } from "./plugin";

export type { Host };

export const pluginDir = `.obsidian/plugins/${manifest.id}`;

interface Options {
  /** The plugin's `data.json`: a string is taken as its raw text. */
  data?: unknown;
  /** The version of the app, where a test needs a newer one. */
  apiVersion?: string;
  /** A class to load instead of the built `main.js`. */
  plugin?: typeof Plugin;
  /** Runs before the plugin loads, to inject a fault at start-up. */
  prepare?: (host: Host) => void;
}

const evaluated = () => evaluatePlugin(readFileSync(join(__dirname, "../../main.js"), "utf8"));
/** A file's tests share the tables that it builds. A restart within a test evaluates it afresh, as the app does. */
const evaluatedOnce = once(evaluated);

let running: Host | undefined;

async function stop(): Promise<void> {
  const host = running;
  running = undefined;
  try {
    await host?.quit();
  } finally {
    jest.useRealTimers();
  }
}

afterEach(stop);

/** Starts the app on these files (a path ending in `/` is a folder), under a fake clock until the test ends. */
export async function startHost(files: Record<string, Content> = {}, options: Options = {}): Promise<Host> {
  await stop();
  jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask"] });
  const { data, plugin, prepare } = options;
  setApiVersion(options.apiVersion);
  window.localStorage.clear();
  const disk = new Disk(files);
  disk.mkdir(pluginDir);
  if (data !== undefined)
    disk.write(`${pluginDir}/data.json`, typeof data === "string" ? data : JSON.stringify(data));
  let loads = 0;
  const host = (running = new Host({
    disk,
    manifest: { ...manifest, dir: pluginDir },
    pluginClass: () => plugin ?? (loads++ === 0 ? evaluatedOnce() : evaluated()),
    passTime: (ms) => jest.advanceTimersByTimeAsync(ms),
  }));
  prepare?.(host);
  await host.start();
  return host;
}
