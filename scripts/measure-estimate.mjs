// Compares the nutrition estimate with the calories that real notes state. It changes no note.
// Usage: node scripts/measure-estimate.mjs VAULTS_DIR [VAULT...] [--notes]
import { buildSync } from "esbuild";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeFoodData } from "./catalogue.mjs";

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The code behind `larder nutrition`. Its JSON does not say whether stated figures are per serving. */
async function loadCore() {
  await writeFoodData();
  const modules = [
    "cli/open-vault",
    "cli/selection",
    "actions/select",
    "actions/nutrition",
    "note/read-recipe",
  ];
  const contents = modules.map((path) => `export * from "./${path}";`).join("\n");
  const outfile = inProject("dist/measure-estimate.js");
  const stdin = { contents, resolveDir: inProject("src") };
  buildSync({ stdin, bundle: true, platform: "node", packages: "external", outfile });
  return createRequire(import.meta.url)(outfile);
}

async function measure(core, folder) {
  const vault = await core.openVault({ vault: folder });
  const notes = [];
  await core.eachSelected(vault.library, core.select(vault, [], {}), {}, (note) => {
    const { macros, macrosPerServing, macrosEstimated, servings, ingredients } = core.readRecipe(note);
    const stated = macros.calories;
    if (!stated || !macrosPerServing || macrosEstimated || !servings || ingredients.length === 0) return;
    const { shares, complete, perServing } = core.rollUp(vault.library, note, true);
    const lines = (state) => shares.filter((share) => share.state === state).length;
    const estimate = perServing?.calories ?? 0;
    const error = Math.abs(estimate - stated) / stated;
    notes.push({
      path: note.path,
      stated,
      estimate,
      error,
      complete,
      counted: lines("counted"),
      missing: lines("missing"),
    });
  });
  return notes;
}

function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

const percent = (share) => (Number.isNaN(share) ? "none" : `${(share * 100).toFixed(1)}%`);

/** Tab-separated, under a row of headings. */
function print(rows) {
  for (const cells of [Object.keys(rows[0]), ...rows.map(Object.values)])
    process.stdout.write(`${cells.join("\t")}\n`);
}

function summary(notes) {
  const sum = (key) => notes.reduce((total, note) => total + note[key], 0);
  const complete = notes.filter((note) => note.complete);
  const lines = sum("counted") + sum("missing");
  return {
    notes: notes.length,
    lines,
    "lines counted": percent(sum("counted") / lines),
    "notes complete": `${complete.length} (${percent(complete.length / notes.length)})`,
    "median error, complete": percent(median(complete.map(({ error }) => error))),
    "median error, all": percent(median(notes.map(({ error }) => error))),
  };
}

const [folder, ...named] = process.argv.slice(2).filter((argument) => argument !== "--notes");
const absent =
  folder && [folder, ...named.map((name) => join(folder, name))].find((path) => !existsSync(path));
if (!folder || absent) {
  console.error(
    absent
      ? `There is no folder at ${absent}.`
      : "Usage: node scripts/measure-estimate.mjs VAULTS_DIR [VAULT...] [--notes]",
  );
  process.exit(2);
}

const core = await loadCore();
const found = readdirSync(folder, { withFileTypes: true }).filter(
  (entry) => entry.isDirectory() && !entry.name.startsWith("."),
);
const vaults = new Map();
for (const name of named.length > 0 ? named : found.map((entry) => entry.name)) {
  const notes = await measure(core, join(folder, name));
  if (notes.length > 0) vaults.set(name, notes);
}
const all = [...vaults.values()].flat();
if (all.length === 0) {
  console.error(`No vault in ${folder} has a recipe that states its servings and its calories per serving.`);
  process.exit(1);
}
if (process.argv.includes("--notes"))
  print(all.map((note) => ({ ...note, estimate: Math.round(note.estimate), error: percent(note.error) })));
print([...vaults, ["All", all]].map(([vault, notes]) => ({ vault, ...summary(notes) })));
