import { remembered } from "../base/remember";
import { fold, withFolded } from "../base/text";
import { languagesOf } from "../language/detect";
import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";
import { baseAmounts } from "../measure/ingredient/amounts";
import { bareLine, type Ingredient } from "../measure/ingredient/ingredient";
import { partCounted, partsIn } from "../measure/ingredient/piece-part";
import type { Quantity } from "../measure/quantity";
import { readUnit } from "../measure/unit-words";
import { kindOf, measuring } from "../measure/units";
import { FAT_GRADES, MADE_UP, PARTS } from "./catalogue/ambiguous";
import { statedFat } from "./fat";
import { CHOICE, findFirst, findWhole } from "./find";
import { foodById, type KnownFood } from "./known";
import { areSpare, type Found, lookUp } from "./lookup";
import { type Spelling, usualSpelling } from "./names";
import { type Said, saidIn } from "./said";
import { settleState } from "./state";
import type { State } from "./traits";
import { foodWords } from "./words";

/** The food that a line names. */
export interface Identity {
  readonly food: KnownFood;
  /** Null where the line leaves open whether it is dry or cooked: "1 cup chickpeas". */
  readonly state: State | null;
  /**
   * `chosen` by the cook, in a note or a choice; the `exact` name of the food; or `likely`, where words were passed over,
   * or the unit or a remark decided.
   */
  readonly sureness: "chosen" | "exact" | "likely";
  /** The catalogue's name for it that is nearest to the cook's. */
  readonly spelling: Spelling;
  /** What else the line allows, in the cook's words: "ghee" for "butter or ghee". */
  readonly alternatives: readonly string[];
  /** It counts less than whole ones: "8 broccoli florets". */
  readonly isPiece: boolean;
  /** What it counts, where the name ends in that: "8 cabbage leaves". */
  readonly counts: Pick<Quantity, "unit" | "word"> | null;
}

const LONGEST_NAME = 120;
/** More grams than this are no seasoning. */
const SPOONFUL = 20;
/** The most of a spice that a rub or a blend takes, in grams or millilitres. */
const JARFUL = { mass: 120, volume: 250 };
/** So many millilitres of bouillon are a stock, and no powder. */
const LEAST_POURED = 100;
/** "Butter (or ghee)" */
const LATER_CHOICE = pattern`^(?:,| ?\() ?${WORDS.or} ([^,;()]+)`;

function readingFor(
  { line, before, after }: Said,
  found: Found,
  context: string,
): "spooned" | "bulk" | "bare" {
  const around = `${before} ${after}`;
  const isFresh =
    [...found.dropped, ...foodWords(before), ...foodWords(after)].includes("fresh") &&
    !found.dropped.includes("ground");
  const isCut = WORDS.preparations.isIn(around) || WORDS.leaves.isIn(around);
  const isPlain = found.readings?.bare === found.readings?.spooned;
  if ((isFresh || isCut) && !isPlain) return "bulk";
  if (line.amount === null && line.unit === null)
    return isPlain && /s$/.test(fold(line.name)) ? "bulk" : "bare";
  const [base] = baseAmounts(line, "us");
  const isSpooned =
    measuring(line.unit)?.system === "spoon" ||
    kindOf(line.unit) === "trace" ||
    (base !== undefined && base.amount <= SPOONFUL);
  const isJarful = base !== undefined && base.amount <= JARFUL[base.dimension];
  const isSpice = isJarful && found.readings?.spiceIn?.includes(languagesOf(context || line.text)[0] ?? "");
  return isSpooned || isSpice ? "spooned" : "bulk";
}

/** In "2 cups of biscuits", an English line in an English recipe, the word is not the French one. */
function isFalseFriend({ language }: Spelling, { line }: Said, context: string): boolean {
  if (language === "en" || /[^\0-\x7f]/.test(line.name)) return false;
  const own = languagesOf(line.text);
  return own.includes("en") && !own.includes(language) && languagesOf(context || line.text)[0] === "en";
}

/** The food that a name means on this line. */
function meant(said: Said, found: Found, context: string): Spelling | null {
  const { spellings, readings } = found;
  const [first] = spellings;
  const isShared = spellings.some(({ language }) => language !== first?.language);
  const languages = isShared ? languagesOf(context || said.line.text) : [];
  const [spelling] = [
    ...languages.flatMap((tag) => spellings.filter(({ language }) => language === tag)),
    ...spellings,
  ];
  if (spelling && isFalseFriend(spelling, said, context)) return null;
  if (!readings || !spelling) return spelling ?? null;
  const food = foodById(readings[readingFor(said, found, context)] ?? "");
  if (food)
    return food === spelling.food
      ? spelling
      : usualSpelling(
          food,
          found.isListed ? spelling.language : (languagesOf(context || said.line.text)[0] ?? "en"),
        );
  return found.isListed ? spelling : null;
}

/** "Juice of 1 lemon" is not the fruit, "cream (10%)" is a grade, and "1 chicken" is a bird with its bones. */
function refined({ line, name, before, after }: Said, food: KnownFood, isPiece: boolean): KnownFood {
  const parts = PARTS[food.id];
  if (parts) {
    const isSqueezed = WORDS.squeezed.isIn(`${before} ${after}`);
    const said = food.id === "egg" ? [partCounted(line, food.name)] : partsIn(`${before} ${name} ${after}`);
    const part = isSqueezed || said.includes("juice") ? "juice" : said.find((each) => each && parts[each]);
    return foodById((part && parts[part]) ?? "") ?? food;
  }
  const fat = statedFat(`${before} ${name} ${after}`);
  const grades = Object.entries(FAT_GRADES).find(([id, own]) => food.id === id || food.id in own)?.[1];
  const graded = fat === null ? undefined : Object.entries(grades ?? {}).find(([, most]) => fat <= most)?.[0];
  const isCut = isPiece || WORDS.pieces.has(name.slice(name.lastIndexOf(" ") + 1));
  const isBird = food.id === "chicken" && !isCut && line.unit === null && (line.amount ?? Infinity) <= 4;
  const isPoured = baseAmounts(line, "us").some(
    ({ dimension, amount }) => dimension === "volume" && amount >= LEAST_POURED,
  );
  return (
    foodById(graded ?? (isBird ? "whole-chicken" : "")) ??
    (isPoured ? foodById(MADE_UP[food.id] ?? "") : null) ??
    food
  );
}

/**
 * The food that a line names, by the catalogue alone, or null: a wrong match would be an invented number.
 * `context` is the recipe's text, which shows its language, and `name` is read in place of the line's own.
 * `cookbook/foods.ts` puts the cook's own notes and choices first.
 */
export function identify(line: Ingredient, context = "", name = line.name): Identity | null {
  if (!name || name.length > LONGEST_NAME) return null;
  const said = saidIn(line, name);
  const choices = CHOICE.test(said.name)
    ? CHOICE.split(said.name).flatMap((choice) => choice.split(", "))
    : [];
  const whole = findWhole(said);
  const found = whole ?? (choices.length > 1 ? findFirst(said, choices) : null);
  const spelling = found && meant(said, found, context);
  if (!found || !spelling) return null;
  const stated = settleState(said, refined(said, spelling.food, found.isPiece), found.dropped);
  if (!stated) return null;
  const isNamed = stated.food === spelling.food;
  const isWhole = found === lookUp(foodWords(said.name));
  const isExact = isNamed && isWhole && found.dropped.length === 0 && !found.readings;
  return {
    ...stated,
    sureness: isExact ? "exact" : "likely",
    spelling: isNamed ? spelling : usualSpelling(stated.food, spelling.language),
    alternatives: alternativesIn(said, whole ? [] : choices),
    counts: countedIn(said, found, stated.food),
    // The parser takes "mini" for a size.
    isPiece:
      (found.isPiece && partCounted(line, stated.food.name) === null) ||
      (isWhole && WORDS.pieces.has(fold(line.measures?.size ?? ""))),
  };
}

function countedIn({ line, name, written }: Said, found: Found, food: KnownFood): Identity["counts"] {
  if (line.unit !== null || line.amount === null || partCounted(line, food.name)) return null;
  const last = name.slice(name.lastIndexOf(" ") + 1);
  // "Salatblätter" is one word.
  const isLeaf = food.kind === "vegetable" && WORDS.leaf.spellings.some((word) => last.endsWith(word));
  if (isLeaf) return { unit: "leaf" };
  if (!found.isPiece || !WORDS.pieces.has(last)) return null;
  const { unit, word } =
    readUnit(withFolded(last), 0) ?? ({ unit: "chunk", word: written.slice(-last.length) } as const);
  return unit === "piece" ? { unit: "chunk" } : { unit, word };
}

/** A line with the unit that its name holds. */
export function asCounted(line: Ingredient, identity: Identity | null): Ingredient {
  return identity?.counts ? { ...line, ...identity.counts } : line;
}

/** Folding keeps offsets, so the cook's own letters can be cut from the line. */
function alternativesIn({ line, name, written }: Said, [first = "", ...others]: readonly string[]): string[] {
  let at = first.length;
  const named = others.map((choice) => {
    const from = name.indexOf(choice, at);
    at = from + choice.length;
    return written.slice(from, at).trim();
  });
  const rest = line.text.slice(line.text.indexOf(line.name) + line.name.length);
  const [all = "", later] = LATER_CHOICE.exec(fold(rest)) ?? [];
  // "Or to taste" and "or 2 small ones" are no other food.
  const isFood =
    later !== undefined &&
    !/\d/.test(later) &&
    !areSpare(foodWords(later)) &&
    lookUp(foodWords(later)) !== null;
  return [...named, ...(isFood ? [rest.slice(all.length - later.length, all.length).trim()] : [])];
}

/** A food that the cook has named, with what the line says besides. */
export function chosenIdentity(food: KnownFood, said: Identity | null): Identity {
  const spelling = usualSpelling(food, said?.spelling.language ?? "en");
  return {
    food,
    state: food.state,
    sureness: "chosen",
    spelling,
    alternatives: said?.alternatives ?? [],
    isPiece: said?.isPiece ?? false,
    counts: said?.counts ?? null,
  };
}

/** The food that a name means by itself, as the name of a note does. */
export const identifyName = remembered((name) => identify(bareLine(name)));
