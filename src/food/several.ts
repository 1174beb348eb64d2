import { fold } from "../base/text";
import { until } from "../base/values";
import { isParticiple } from "../language/inflection";
import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";
import { type Ingredient, parseIngredient } from "../measure/ingredient/ingredient";
import { READ_LIMIT } from "../measure/ingredient/line";
import { partsIn } from "../measure/ingredient/piece-part";
import { cutAtAmounts, isOfEach, LIST } from "../measure/ingredient/several-foods";
import { kindOf } from "../measure/units";
import { identify, identifyName } from "./identify";
import { isOf, isSeasoning } from "./known";
import { areSpare, lookUp, withSharedEnd } from "./lookup";
import { foodsIn } from "./prose";
import { foodWords } from "./words";

/** One food of a line, as a line of its own. */
export interface Part {
  readonly line: Ingredient;
  /** The whole line, where its one amount is for several foods together: "100 g nuts and raisins". */
  readonly shared: Ingredient | null;
}

const MAY_LIST = pattern`[,;+/、，]|${WORDS.and}|${WORDS.plus}|${WORDS.mixedWith}`;
/** After an amount, one comma starts a remark. */
const MAY_SHARE = pattern`[+、]|[,，].*[,，]|${WORDS.and}`;
/** All that follows one of these is about something else. */
const ENDS_LIST = pattern`^(?:${WORDS.remarks}|${WORDS.otherwise}|${WORDS.for}|${WORDS.if}|${WORDS.with}|(?=\S\S)${WORDS.or})`;
const LABEL = pattern`^(?:${WORDS.toServe}|${WORDS.components}|${WORDS.optional}|${WORDS.for})[^:,]{0,30}: `;
const ADDED = pattern`(?:\(${WORDS.and}|[+;]|${WORDS.plus}|${WORDS.mixedWith}) ([^,;()]+)`;
const OTHERWISE = pattern`(?=\S\S)${WORDS.or}|${WORDS.otherwise}|${WORDS.if}`;
const MOST_WORDS = 4;

/** The cook's own words for each piece of a list, without what stands in brackets. */
function piecesOf(text: string): string[] {
  const kept = text.replace(/ ?[(（][^()（）]*[)）]?/g, "");
  const folded = fold(kept);
  let at = 0;
  const pieces = LIST.split(folded).map((piece) => {
    const from = folded.indexOf(piece, at);
    at = from + piece.length;
    return kept.slice(from, at).trim();
  });
  return until(pieces, (piece, i) => i > 0 && ENDS_LIST.test(fold(piece))).filter(Boolean);
}

/** "Peeled", "zest", "cut in rings" */
function isRemark(piece: string): boolean {
  const { name } = parseIngredient(piece);
  const [folded, words] = [fold(name), foodWords(name)];
  if (areSpare(words) || (words.length === 1 && partsIn(folded).length > 0)) return true;
  if (identifyName(name)) return false;
  const said = fold(piece).split(" ");
  const isAboutFood = (word: string): boolean =>
    isParticiple(word) || WORDS.preparations.has(word) || WORDS.linkWords.has(word) || WORDS.orders.has(word);
  return said.length > MOST_WORDS || said.some(isAboutFood) || !/\p{L}/u.test(piece);
}

/** "Red" in "red and green peppers" takes the end of the piece after it. */
function completed(pieces: readonly string[]): string[] {
  return pieces.map((piece, i) => {
    const next = parseIngredient(pieces[i + 1] ?? "").name;
    const [own, other] = [foodWords(piece), foodWords(next)];
    const words =
      own.length === 1 && !lookUp(own)?.spellings[0]?.food.traits.length ? withSharedEnd(own, other) : null;
    const isWhole = words && (!lookUp(own) || lookUp(words)?.dropped.length === 0);
    return isWhole
      ? `${piece} ${next
          .split(" ")
          .slice(own.length - words.length)
          .join(" ")}`
      : piece;
  });
}

/** The foods that a line lists after one amount or none. Fewer than two for a line of one food. */
function listedFoods(line: Ingredient, isEach: boolean): string[] {
  const { text, name, measures } = line;
  // "Salz / Pfeffer" are both wanted, where "Butter / Margarine" is a choice.
  const slashed = measures?.main ? [] : name.split(/ ?\/ ?/);
  const seasons = (piece: string): boolean => [identifyName(piece)?.food ?? []].flat().some(isSeasoning);
  if (slashed.length > 1 && slashed.every(seasons)) return slashed;
  // "1 tin tomatoes with basil and garlic" is one thing to buy.
  if (measures?.main && !isEach && (!MAY_SHARE.test(fold(text)) || WORDS.with.isIn(fold(name)))) return [];
  const at = text.indexOf(name);
  const label = measures?.main ? 0 : LABEL.skip(fold(text), 0);
  const start = measures?.main && measures.to <= at ? measures.to : label || Math.max(at, 0);
  // "Toppings: (salsa, sour cream)"
  const rest = text
    .slice(start, READ_LIMIT)
    .trim()
    .replace(/^\((.*)\)$/, "$1");
  const listed = rest.slice(isEach ? (WORDS.ofEach.at(fold(rest), 0)?.to ?? 0) : 0).replace(/^:? */, "");
  // "Half and half" is one food, and so is "flour, almond".
  const whole = label ? null : lookUp(foodWords(name));
  const named = whole !== null && !whole.dropped.includes("&");
  const [first = "", ...others] = piecesOf(named ? listed.replace(name, "\ufffc") : listed);
  const own = identify(line)?.food;
  const isSame = (piece: string): boolean => {
    const food = identifyName(parseIngredient(piece).name)?.food;
    const combined = lookUp(foodWords(`${piece} ${name}`))?.spellings[0]?.food;
    return (
      own !== undefined &&
      (combined === own || (food !== undefined && (isOf(food, own.id) || isOf(own, food.id))))
    );
  };
  const pieces = completed([first.replace("\ufffc", () => name), ...others]);
  // In a list of toppings, even a long piece is one of them.
  const isList = label > 0 || pieces.filter((piece) => identifyName(piece)).length > 1;
  const isFood = (piece: string): boolean =>
    !isRemark(piece) || (isList && foodsIn(piece).length > 0 && !areSpare(foodWords(piece)));
  const foods = pieces.filter(
    (piece, i) => (i === 0 && named) || (isFood(piece) && !(named && isSame(piece))),
  );
  const known = foods.filter((piece) => identify(parseIngredient(piece))).length;
  if (isEach || !measures?.main) return known > 0 || isEach ? foods : [];
  // After an amount, a comma more often starts a remark: "500 g fish, cod is best".
  return known === foods.length && (!named || foods.length > 2 || !listed.includes(",")) ? foods : [];
}

/** "Oil, plus butter for the tin", "saffron soaked in 2 tbsp milk", "sugar (+ 1 sachet vanilla sugar)" */
function addedInRemarks(line: Ingredient): Part[] {
  const text = line.text.slice(0, READ_LIMIT);
  const folded = fold(text);
  const found = ADDED.exec(folded.slice(0, OTHERWISE.exec(folded)?.index));
  const end = found ? found.index + found[0].length : 0;
  const piece = text.slice(end - (found?.[1]?.length ?? 0), end);
  const added = piece && !isRemark(piece) ? parseIngredient(piece, line.group) : null;
  const food = added && identify(added)?.food;
  const own = food && identify(line);
  // What a tin holds is bought with it, and a name such as "bread with seeds" is one food.
  const isOwn =
    own &&
    (own.food === food ||
      kindOf(line.unit) === "container" ||
      own.state === "tinned" ||
      line.name.includes(piece));
  return food && !isOwn
    ? [{ line: { ...added, optional: added.optional || line.optional }, shared: null }]
    : [];
}

/** A line's foods: "salt and pepper" has two, and most lines one. The line's link stays with the first. */
export function partsOf(line: Ingredient): Part[] {
  const whole = [{ line, shared: null }];
  if (!MAY_LIST.test(fold(line.text.slice(0, READ_LIMIT)))) return whole;
  const partOf = (text: string, i: number): Ingredient => {
    const part = parseIngredient(text, line.group);
    const keepsLink = i === 0 && (line.name.includes(part.name) || part.name.includes(line.name));
    return { ...part, link: keepsLink ? line.link : null };
  };
  const cut = cutAtAmounts(line);
  if (cut.length > 1) return cut.flatMap((text, i) => partsOf(partOf(text, i)));
  const isEach = isOfEach(line);
  const foods = listedFoods(line, isEach);
  if (foods.length < 2) return [...whole, ...addedInRemarks(line)];
  const main = line.measures?.main;
  const amount = main && isEach ? `${line.text.slice(main.from, main.to)} ` : "";
  return foods.map((food, i) => ({
    line: { ...partOf(amount + food, i), optional: line.optional, growth: line.growth },
    shared: main && !isEach ? line : null,
  }));
}
