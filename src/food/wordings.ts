import { fold } from "../base/text";
import { isParticiple } from "../language/inflection";
import { WORDS } from "../language/vocabulary";
import { parseIngredient } from "../measure/ingredient/ingredient";
import { readUnit } from "../measure/unit-words";
import { kindOf } from "../measure/units";
import { PARTS } from "./catalogue/ambiguous";
import { areSpare, lookUp } from "./lookup";
import { foodsIn } from "./prose";
import type { Said } from "./said";
import { foodWords } from "./words";

const ASIDE = /\(([^()]*)\) ?/;
/** "HERSHEY'S", "SimplyNature", "Mello's" */
const MAKER = /^(?:\p{Lu}{3}|\p{Lu}\p{Ll}+\p{Lu}|\p{Lu}.*['’]s$)/u;
const LONGEST_BRAND = 4;

/** "Onion cut in rings" and "tuna in oil" go on after their food. */
function beforeTrailing(name: string): string[] {
  const starts = [WORDS.preparations, WORDS.packedIn, WORDS.for].flatMap((words) =>
    words.all(name).map(({ from }) => from),
  );
  const participles = [...name.matchAll(/ (\p{L}+)/gu)].filter(
    ([, word = ""]) => isParticiple(word) && areSpare(foodWords(word)),
  );
  const ends = [...starts, ...participles.map(({ index }) => index), name.indexOf(",")].filter(
    (end) => end > 0,
  );
  // "Honey roasted peanuts" go on to their food.
  const isTail = (end: number): boolean =>
    name.charAt(end) === "," ||
    [WORDS.packedIn, WORDS.for].some((words) => words.at(name, end)) ||
    foodsIn(name.slice(end, WORDS.with.find(name, end)?.from)).length === 0;
  return ends
    .filter(isTail)
    .sort((a, b) => a - b)
    .slice(0, 2)
    .map((end) => name.slice(0, end));
}

/** A second amount or a container that the parser left in the name: "50 g melted chocolate", "cans mandarins". */
function afterMeasure(name: string): string[] {
  if (/^\d/.test(name)) return [parseIngredient(name).name];
  const unit = readUnit({ text: name, folded: name }, 0);
  return unit && ["container", "byEye", "trace"].includes(kindOf(unit.unit)) ? [name.slice(unit.to)] : [];
}

/** "Saft einer Zitrone" names its fruit last. */
function afterPart(name: string): string[] {
  const part = WORDS.takenFrom.find(name);
  const rest = part && areSpare(foodWords(name.slice(0, part.from))) ? name.slice(part.to).trim() : "";
  const fruit =
    rest && parseIngredient(rest.slice((WORDS.of.at(rest, 0) ?? WORDS.from.at(rest, 0))?.to ?? 0)).name;
  return fruit && PARTS[lookUp(foodWords(fruit))?.spellings[0]?.food.id ?? ""] ? [fruit] : [];
}

/** What follows a maker's name that the list of brands lacks. Its mark or its capitals give it away, and it names no food. */
function afterBrand({ written, line }: Said): string[] {
  const marked = /^.*[®™](?:['’]s)? ?(?=\S)/i.exec(written)?.[0];
  if (marked) return [fold(written.slice(marked.length))];
  const words = written.split(" ");
  const isMixed = words.some((word) => /^\p{Ll}/u.test(word));
  const rests: string[] = [];
  for (let count = 1; count < Math.min(words.length, LONGEST_BRAND + 1); count++) {
    const [brand, rest] = [words.slice(0, count), words.slice(count)];
    if (!brand.every((word) => /^\p{Lu}/u.test(word)) || foodsIn(brand.join(" ")).length > 0) break;
    // "Tigernut flour" is no brand of flour, so a capital alone leaves no single word.
    const isProper = isMixed && line.amount !== null && rest.length > 1;
    if (isProper || (MAKER.test(brand.at(-1) ?? "") && /\p{Ll}/u.test(rest.join(""))))
      rests.push(fold(rest.join(" ")));
  }
  return rests;
}

/** The ways to read a name, the fullest first. Most lines need only the first. */
export function* wordings(said: Said): Generator<string> {
  const { name } = said;
  yield name;
  // "Double (heavy) cream"
  if (ASIDE.test(name)) yield name.replace(ASIDE, "");
  const [head = "", kind] = name.split(/, ?/);
  if (kind) yield `${kind} ${head}`;
  yield* beforeTrailing(name);
  yield* afterMeasure(name);
  yield* afterPart(name);
  yield* afterBrand(said);
}
