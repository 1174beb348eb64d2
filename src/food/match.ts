import { fold } from "../base/text";
import { CHOICE_OF_FORMS } from "../measure/ingredient/food-name";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { READ_LIMIT } from "../measure/ingredient/line";
import { kindOf, measuring } from "../measure/units";
import { withStatedFat } from "./fat";
import type { TableFood } from "./food";
import { isSpice, lookUp, lookUpEither, swells, withoutPieces } from "./lookup";
import { foodNamed } from "./names";
import { foodWords, HARMLESS, TELLING } from "./words";

const LONGEST_NAME = 120;
const CAN = /\b(?:cans?|tins?|jars?)\b/;
const CAN_AFTER = /\bfrom a (?:can|tin)\b|\d ?(?:oz|ounce|g)\.? (?:can|tin)/;
const CAN_SIZE = /\b(?:1[45](?:\.\d+)?[- ]?(?:oz|ounce)|4[0-2]\d ?g)/;
const CITRUS = /^(?:lemon|lime|orange)$/;
/** What follows is about something else: a substitute, a use, a link. */
const ASIDE =
  /\b(?:or|for|to|plus|see|like|such as|if|not|instead|sub\w* with|can (?:use|be|sub\w*)|you|i|we)\b[^)]*/g;

/** A line taken apart: the words of its name, and in folded text what else it says of the food. */
interface LineParts {
  readonly line: Ingredient;
  readonly before: string;
  readonly after: string;
}

function isSeasoning({ unit, amount }: Ingredient): boolean {
  return (
    amount === null ||
    measuring(unit)?.system === "spoon" ||
    kindOf(unit) === "trace" ||
    (unit === "g" && amount <= 15)
  );
}

/** The words that the rest of the line may add to the name, likeliest first. The name alone comes last. */
function hints({ line, before, after }: LineParts, name: readonly string[]): string[] {
  const around = `${before} ${after}`;
  const drained = /\bdrained\b/.test(around) && !/\bsoak|\bcook|\bboil/.test(around);
  const packed = CAN.test(before) || CAN_AFTER.test(after) || (drained && CAN_SIZE.test(before));
  const stated = packed || /\b(?:canned|tinned)\b/.test(`${around} ${fold(line.name)}`);
  const fresh = /\b(?:fresh|chopped|minced|diced|leaves)\b/.test(around);
  const said: [boolean, string][] = [
    [/\bbone[- ]in\b|\bon the bone\b/.test(around), "bone in"],
    // A can's weight includes its liquid, and a drained cupful does not.
    [drained && !packed && !name.includes("dried"), "drained"],
    [stated, "canned"],
    [/\bsoak/.test(after), "dried"],
    [isSeasoning(line) && !fresh, "pinch"],
    // The parser takes these for preparation, but some name a product: "shredded coconut".
    ...["shredded", "sliced", "slivered", "crushed"].map((word): [boolean, string] => [
      before.includes(word),
      word,
    ]),
  ];
  return said.filter(([holds]) => holds).map(([, hint]) => hint);
}

function withHint(hint: string, name: readonly string[]): TableFood | null {
  const bare = name.filter((word) => !HARMLESS.has(word));
  if (hint !== "drained")
    return foodNamed([...foodWords(hint), ...name]) ?? foodNamed([...foodWords(hint), ...bare]);
  const cooked = foodNamed(["cooked", ...bare.filter((word) => word !== "canned")]);
  return cooked?.id.startsWith("16") && foodNamed(["canned", ...bare]) ? cooked : null;
}

/** "Juice of 1 lemon" and "1 lemon, juiced" are not the fruit. */
function citrusPart({ before, after }: LineParts, name: readonly string[]): TableFood | null {
  const fruit = name
    .filter((word) => !HARMLESS.has(word))
    .join(" ")
    .replace(/ (?:zest|juice)/g, "");
  if (!CITRUS.test(fruit)) return null;
  const all = `${before} ${name.join(" ")} ${after}`;
  const part = /\bjuice|squeezed/.test(all) ? "juice" : /\b(?:zest|rind\b|peel\b)/.test(all) ? "zest" : null;
  return part && foodNamed([fruit, part]);
}

/** A short remark may finish the name: "flour (almond)", "chicken, breast". */
function withRemark({ after }: LineParts, name: readonly string[]): TableFood | null {
  const remark = foodWords(after.split(/[,;:()]| [-–—] /).find((part) => part.trim()) ?? "");
  // "Rice, cooked" says what to do with it, and "beef, minced" may too.
  if (remark.length > 3 || remark.every((word) => HARMLESS.has(word)) || /^\W*, cooked/.test(after))
    return null;
  return lookUp([...new Set([...remark, ...name])]) ?? lookUp([...new Set([...name, ...remark])]);
}

function find(said: LineParts, name: readonly string[]): TableFood | null {
  const telling = foodWords(said.after).filter((word) => TELLING.has(word) && !name.includes(word));
  if (/^\W*(?:light|lite)\W*$/.test(said.after)) telling.push("light");
  if (telling.length > 0) return lookUp([...telling, ...name]) ?? lookUp([...name, ...telling]);
  const hinted = hints(said, name).reduce<TableFood | null>(
    (food, hint) => food ?? withHint(hint, name),
    null,
  );
  // "1 (5 lb) chicken" is a bird with its bones, and "500 g chicken" is meat.
  const isBird = name.join() === "chicken" && said.line.unit === null && (said.line.amount ?? Infinity) <= 4;
  return (
    citrusPart(said, name) ?? hinted ?? withRemark(said, name) ?? lookUp(isBird ? ["whole", ...name] : name)
  );
}

/** A dry grain or pulse has three times the energy of a cooked one, so the line must leave no doubt. */
function settleCooking(
  { line, before, after }: LineParts,
  name: readonly string[],
  food: TableFood,
): TableFood | null {
  if (!swells(food) || name.includes("dried")) return food;
  if (
    CAN.test(before) ||
    /\b(?:canned|tinned|pre-?cooked|leftover|microwav\w+|cooked weight)\b/.test(`${before} ${after}`)
  )
    return lookUp(["cooked", ...name]);
  // A weight of pasta is read off the packet; a cupful "cooked" may be measured before or after.
  return /^\W*cooked(?! (?:acc|as|per|al |in |until))/.test(after) && line.unit === "cup" ? null : food;
}

/** The food that a line surely means, or null: a wrong match would be an invented number. */
export function matchFood(line: Ingredient): TableFood | null {
  if (line.name.length > LONGEST_NAME) return null;
  const text = fold(line.text.slice(0, READ_LIMIT));
  // A name from a table's cell or a link may still hold its remarks.
  const named = fold(line.name).replace(/ ?(?:;|\((?![^()]*\) \p{L})).*/u, "");
  // "Dried or canned beans" are two foods with different figures.
  const choice = CHOICE_OF_FORMS.exec(text.slice(0, Math.max(0, text.indexOf(named))));
  const written = choice ? text.slice(choice.index, text.indexOf(named)) + named : named;
  const at = text.indexOf(written);
  const said = {
    line,
    before: at < 0 ? "" : text.slice(0, at),
    after: (at < 0 ? fold(line.note?.slice(0, READ_LIMIT) ?? "") : text.slice(at + written.length)).replace(
      ASIDE,
      "",
    ),
  };
  const [name = [], ...others] = written.split(/ (?:and\/)?or |\s*\/\s*(?=\p{L})/u).map(foodWords);
  const other = others.at(-1);
  const food = other ? lookUpEither(name, other) : find(said, name);
  // So much of a spice is likelier a namesake: in German, "200 g Paprika" is the vegetable.
  if (food && isSpice(food) && line.unit === "g" && (line.amount ?? 0) >= 100) return null;
  const graded = food && withStatedFat(food, name, `${said.before} ${written} ${said.after}`);
  const settled = graded && settleCooking(said, name, graded);
  return settled && /\b(?:mini|tiny)\b/.test(said.before) ? withoutPieces(settled) : settled;
}
