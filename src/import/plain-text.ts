import { fold } from "../base/text";
import { WORDS } from "../language/vocabulary";
import { parseIngredient } from "../measure/ingredient/ingredient";
import { parseMinutes } from "../measure/minutes";
import { LABEL_KINDS } from "../note/facts/labels";
import { statementsIn } from "../note/facts/statements";
import { type Lexicon, lexiconFor } from "../note/lexicon";
import { Note } from "../note/note";
import { readRecipe } from "../note/read-recipe";
import { basisOf } from "../recipe/basis";
import type { Options } from "../recipe/options";
import type { Recipe } from "../recipe/recipe";
import type { Draft } from "./draft";
import { Failure } from "./failure";
import { IMPORT_LIMITS } from "./limits";
import { webAddress } from "./net/address";
import { doubtsOfSeveral, requireOneRecipe } from "./several";
import { linesOf } from "./text/lines";
import { Sorter } from "./text/sorter";

/** A caption that opens with a paragraph most often names its dish first. */
const OPENING = /^(.{3,50}?) ?(?:!|\p{Extended_Pictographic})/u;

/** What a recipe, as read from a note, states about itself. */
export function draftFacts(recipe: Recipe): Omit<Draft, "title" | "ingredients" | "steps"> {
  const source = recipe.source ?? undefined;
  return {
    servings: recipe.servings ?? undefined,
    yield: recipe.yield ?? undefined,
    prepMinutes: recipe.prepMinutes ?? undefined,
    cookMinutes: recipe.cookMinutes ?? undefined,
    totalMinutes: recipe.statedTotalMinutes ?? undefined,
    macros: recipe.macros,
    macrosUnsure: !recipe.macrosPerServing,
    cuisine: recipe.cuisine ?? undefined,
    ...(source && webAddress(source) ? { url: source } : { source }),
  };
}

/** Whether the recipe's fields hold all that a line says. "Cook: 20-25 min" says more than one number can. */
export function isHeld(line: string, recipe: Recipe, lexicon: Lexicon): boolean {
  const { servings, prepMinutes, cookMinutes, statedTotalMinutes, macros } = recipe;
  const held = [servings, prepMinutes, cookMinutes, statedTotalMinutes, ...Object.values(macros)];
  if (basisOf(line) === "batch" && !/\d/.test(line)) return false;
  let rest = line;
  for (const { label, value } of statementsIn(line, lexicon)) {
    if (label === "description" || label === "category" || label === "tags") return false;
    const time = LABEL_KINDS[label] === "time" ? parseMinutes(value) : null;
    if (time && !time.exact) return false;
    const isText = label === "title" || [recipe.yield, recipe.source, recipe.cuisine].includes(value);
    if (isText || (time && held.includes(time.value))) rest = rest.replace(value, "");
    else if (!/\d/.test(value) && label !== "servings") return false;
  }
  return (rest.match(/\d+(?:[.,]\d+)?/g) ?? []).every((figure) =>
    held.includes(Number(figure.replace(",", "."))),
  );
}

/** A teaser names the ingredients' heading, or counts things, but has nothing to cook from. */
function isRecipe({ parts: { ingredients, steps }, headed }: Sorter): boolean {
  const read = ingredients.map(({ text }) => parseIngredient(text));
  if (read.some(({ unit }) => unit !== null)) return true;
  if (!headed.has("ingredients")) return read.length > 1 && steps.length > 0;
  if (read.some(({ amount }) => amount !== null)) return true;
  return !WORDS.elsewhere.isIn(fold(read[0]?.text ?? "")) && read.length > (steps.length > 0 ? 0 : 1);
}

/** A pasted recipe or a caption, with or without headings. Null when it lists no ingredients. */
export function readPlainText(text: string, options: Options): Draft | null {
  const lexicon = lexiconFor(options);
  const lines = linesOf(text, lexicon);
  const sorted = new Sorter(lines, lexicon);
  if (!isRecipe(sorted)) return null;
  const { parts, facts, factsNote, doubtful } = sorted;
  const recipe = readRecipe(new Note("", factsNote.join("\n\n"), options));
  const intro = parts.intro.map((line) => line.text);
  const stated = facts.flatMap((line) => statementsIn(line, lexicon)).find(({ label }) => label === "title");
  const title =
    stated?.value ??
    ((intro[0] ?? "").length <= 100 ? intro.shift() : OPENING.exec(intro[0] ?? "")?.[1]) ??
    "";
  const doubts =
    doubtful.length > 0 ? [`These numbers were not taken as amounts: ${doubtful.join(", ")}.`] : [];
  return {
    ...draftFacts(recipe),
    warnings: [...doubts, ...doubtsOfSeveral(lines, lexicon)],
    title: title.replace(/[:.!]{1,20}$/, ""),
    description: intro.join(" ") || undefined,
    ingredients: parts.ingredients,
    equipment: parts.equipment,
    steps: parts.steps,
    notes: [
      ...doubts,
      ...facts.filter((line) => !isHeld(line, recipe, lexicon)),
      ...parts.notes.map((line) => line.text),
    ],
  };
}

/** As `readPlainText`, for a text that may be too long for one recipe, or hold several. Those it refuses. */
export function readOneText(text: string, options: Options): Draft | null {
  if (text.length > IMPORT_LIMITS.characters)
    throw new Failure(
      "too_large",
      `The text is over ${IMPORT_LIMITS.characters} characters. Import one recipe at a time.`,
    );
  requireOneRecipe(text, options);
  return readPlainText(text, options);
}
