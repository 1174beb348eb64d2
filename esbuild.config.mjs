import { build, context } from "esbuild";
import { writeFoodTable } from "./scripts/food-table.mjs";

// Obsidian supplies these at run time; a second CodeMirror would not work with its editor.
const provided = ["obsidian", "@codemirror/*", "@lezer/common", "@lezer/highlight", "@lezer/lr"];
const common = { bundle: true, format: "cjs", logLevel: "warning" };

const bundles = [
  {
    ...common,
    entryPoints: ["src/main.ts"],
    outfile: "main.js",
    platform: "browser",
    target: "es2021",
    external: provided,
    minify: true,
  },
  {
    ...common,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/larder.js",
    platform: "node",
    target: "node20",
    banner: { js: "#!/usr/bin/env node" },
  },
];

writeFoodTable();

if (process.argv.includes("--watch")) {
  for (const bundle of bundles) await (await context(bundle)).watch();
} else {
  // esbuild has printed the errors already.
  await Promise.all(bundles.map((bundle) => build(bundle))).catch(() => process.exit(1));
}
