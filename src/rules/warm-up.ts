import { LazyWork, type Work } from "../base/work";
import { Catalogue } from "../cookbook/catalogue";
import { needsOf } from "../cookbook/foods";
import { LOOKUP_TABLES } from "../food/lookup";
import { Nutrition } from "../kitchen/nutrition/nutrition";
import { parseIngredient } from "../measure/ingredient/ingredient";
import { changeText } from "../note/frontmatter/change";
import { Note } from "../note/note";
import { readMacros, readRecipe } from "../note/read-recipe";
import { DEFAULT_OPTIONS } from "../recipe/options";
import { RULES } from "./all";
import { contextFor, runRules } from "./engine";

const LINES = [
  "leek",
  "200 g [[Leek]]",
  "2 large onions, chopped",
  "1½ cups milk (or cream)",
  "salt to taste",
  "50 g Gran's own mix",
];
const SAMPLE = `---
tags: [recipe]
servings: 2
prep_time_min: 10 minutes
calories: 300
---
Cook time: 20 minutes

## Ingredients

${LINES.map((line) => `- ${line}`).join("\n")}

## Steps

1. Bake the leek with 100 ml milk for 20 minutes at 180 °C.
`;

/**
 * The first check builds the word lists of every language, and runs code that is not compiled yet. This does that on a
 * sample, a little at a time, so that the first real note does not hold the interface.
 */
export const WARM_UP = new LazyWork(function* (): Work<object> {
  yield* LOOKUP_TABLES.steps();
  const leek = `${DEFAULT_OPTIONS.ingredientFolder}/Leek.md`;
  const catalogue = new Catalogue(DEFAULT_OPTIONS, {
    files: [],
    folders: [DEFAULT_OPTIONS.ingredientFolder],
  });
  catalogue.put(leek, "---\ncalories: 31\nprotein_g: 2\ncarbs_g: 3\nfat_g: 0\n---\n");
  const note = new Note("Sample.md", SAMPLE, DEFAULT_OPTIONS);
  const steps: (() => unknown)[] = [
    ...LINES.flatMap((line) => [
      () => parseIngredient(line),
      () => needsOf(catalogue, parseIngredient(line), note.path),
      () => needsOf(catalogue, parseIngredient(line), note.path).map(({ key }) => key),
    ]),
    () => note.body,
    () => note.breaches,
    () => readMacros(note),
    () => readRecipe(note),
    () => new Nutrition(catalogue).of(note.path, readRecipe(note)),
    ...RULES.map((rule) => () => runRules(contextFor(note, catalogue), [rule])),
    () => changeText(note.text, [{ set: "servings", value: 3 }], note.frontmatter),
  ];
  for (const step of steps) {
    yield;
    step();
  }
  return note;
});
