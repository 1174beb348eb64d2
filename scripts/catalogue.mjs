// Compiles the food catalogue, and packs it for the source to import. The build runs it.
import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { deflateRawSync } from "node:zlib";
import { writeFoodTable } from "./food-table.mjs";
import { writeGeneratedJson } from "./generated-file.mjs";

const FOLDER = new URL("../src/food/catalogue/", import.meta.url);

export function compiledCatalogue() {
  const entryPoints = [fileURLToPath(new URL("compile.ts", FOLDER))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: "cjs", write: false }).outputFiles;
  const module = { exports: {} };
  compileFunction(text, ["module"])(module);
  return module.exports.compileCatalogue();
}

/** The catalogue, and the table of its nutrients. */
export async function writeFoodData() {
  const { foods, names } = compiledCatalogue();
  writeFoodTable(foods);
  const pack = (part) => deflateRawSync(JSON.stringify(part), { level: 9 }).toString("base64");
  writeGeneratedJson(new URL("packed.json", FOLDER), { foods: pack(foods), names: pack(names) });
}
