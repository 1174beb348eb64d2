// Prints each food of the catalogue beside USDA's description, and then the weights that are far from USDA's portions.
// Usage: node scripts/check-foods.mjs SR28.json[.gz] [ID...]
// The file holds {foods: [[number, description, ..., portions]]}, with portions as [label, grams] pairs.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { compiledCatalogue } from "./catalogue.mjs";

const say = (text) => process.stdout.write(`${text}\n`);
const TOLERANCE = 0.25;
/** USDA's labels for our measures, and how many of each make one of ours. */
const LABELS = {
  cup: { cup: 1, tbsp: 16, tablespoon: 16, tsp: 48, teaspoon: 48, "fl oz": 8 },
  piece: { medium: 1, fruit: 1, piece: 1 },
  ...Object.fromEntries(
    "small large slice clove stalk sprig leaf head stick ear link"
      .split(" ")
      .map((unit) => [unit, { [unit]: 1 }]),
  ),
};

const [file, ...ids] = process.argv.slice(2);
if (!file) {
  console.error("Usage: node scripts/check-foods.mjs SR28.json[.gz] [ID...]");
  process.exit(2);
}
const bytes = readFileSync(file);
const usda = new Map(
  JSON.parse(file.endsWith(".gz") ? gunzipSync(bytes) : bytes).foods.map((row) => [row[0], row]),
);
const { foods } = compiledCatalogue();
const byId = new Map(foods.map((food) => [food.id, food]));

/** A variety or a stand-in has sizes of its own, and a bone is not in USDA's weights. */
function isComparable({ parent, usda: number, isStandIn, edible }) {
  return !isStandIn && edible === 1 && byId.get(parent)?.usda !== number;
}

let compared = 0;
const far = [];
for (const food of foods.filter(({ id, usda: number }) => number && (ids.length === 0 || ids.includes(id)))) {
  const row = usda.get(food.usda);
  say(`${food.id} ${food.isStandIn ? "~" : "="} ${row?.[1] ?? "NO SUCH ROW"}`);
  for (const [unit, grams] of row && isComparable(food) ? Object.entries(food.grams) : []) {
    const theirs = row
      .at(-1)
      .flatMap(([label, weight]) =>
        Object.entries(LABELS[unit] ?? {}).flatMap(([word, times]) =>
          new RegExp(`^${word}s?\\b`).test(label) ? weight * times : [],
        ),
      );
    compared += Number(theirs.length > 0);
    if (theirs.length > 0 && theirs.every((weight) => Math.abs(grams / weight - 1) > TOLERANCE))
      far.push(
        `${food.id}: ${unit} ${grams} g, USDA ${theirs.map((weight) => Number(weight.toPrecision(3))).join(" or ")}`,
      );
  }
}
say(
  ["", ...far, `${far.length} of ${compared} weights are more than ${100 * TOLERANCE}% from USDA's.`].join(
    "\n",
  ),
);
