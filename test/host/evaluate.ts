import * as autocomplete from "@codemirror/autocomplete";
import * as commands from "@codemirror/commands";
import * as lint from "@codemirror/lint";
import * as state from "@codemirror/state";
import * as view from "@codemirror/view";
import * as obsidian from "./obsidian";

const strictObsidian = new Proxy(obsidian, {
  get(exports, name) {
    if (typeof name === "symbol" || name === "__esModule" || name in exports)
      return Reflect.get(exports, name);
    throw new Error(`The test host has no "${name}". Add it to test/host/obsidian.ts.`);
  },
});

const modules = new Map<string, unknown>([
  ["obsidian", strictObsidian],
  ["@codemirror/autocomplete", autocomplete],
  ["@codemirror/commands", commands],
  ["@codemirror/lint", lint],
  ["@codemirror/state", state],
  ["@codemirror/view", view],
]);

function provide(name: string): unknown {
  if (!modules.has(name)) throw new Error(`main.js requires "${name}", which the host does not supply.`);
  return modules.get(name);
}

/** Runs the text of a built `main.js`. Node's globals are hidden from it, since a phone has none. */
export function evaluatePlugin(source: string): typeof obsidian.Plugin {
  const module = { exports: {} as { default: typeof obsidian.Plugin } };
  const run = new Function("require", "module", "exports", "process", "Buffer", "global", source);
  run(provide, module, module.exports);
  return module.exports.default;
}
