// How the published site's scripts become the strings that `src/export/site/scripts.d.ts` declares.
import { basename } from "node:path";
import { writeGeneratedJson } from "./generated-file.mjs";

const OUTPUT = new URL("../src/export/site/scripts.json", import.meta.url);

const ENTRIES = {
  RECIPE_SCRIPT: "src/export/site/client/recipe.ts",
  SEARCH_SCRIPT: "src/export/site/client/search.ts",
  FOLLOW_SCRIPT: "src/export/site/client/follow.ts",
  MOVED_SCRIPT: "src/export/site/client/moved.ts",
};

function writeStrings({ errors, outputFiles }) {
  if (errors.length > 0) return;
  const scripts = outputFiles.map(({ path, text }) => [basename(path, ".js"), text.trim()]);
  writeGeneratedJson(OUTPUT, Object.fromEntries(scripts));
}

/** esbuild's options. It has to run before the bundles that import its result. */
export const siteScripts = {
  entryPoints: ENTRIES,
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2021",
  logLevel: "warning",
  // Only names the results, since esbuild writes none.
  outdir: "site",
  write: false,
  plugins: [{ name: "write-strings", setup: (bundler) => bundler.onEnd(writeStrings) }],
};
