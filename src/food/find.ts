import { pattern } from "../language/pattern";
import { WORDS } from "../language/vocabulary";
import { kindOf } from "../measure/units";
import type { KnownFood } from "./known";
import { areSpare, type Found, lookUp, withSharedEnd } from "./lookup";
import type { Said } from "./said";
import type { FoodKind } from "./traits";
import { wordings } from "./wordings";
import { foodWords } from "./words";

export const CHOICE = pattern`,? ${WORDS.or} |\s*/\s*(?=\p{L})|(?=[^\0-\x7f])${WORDS.or}`;
const TELLING_TERMS = ["nonfat", "lowfat", "sugarfree", "vegan", "glutenfree", "bonein"];

/** Kinds that stand in for each other. */
const ALIKE: readonly (readonly FoodKind[])[] = [
  ["fat", "dairy", "cheese"],
  ["water", "stock", "drink", "dairy"],
  ["herb", "spice", "vegetable"],
  ["sugar", "sweet"],
  ["poultry", "meat", "mince", "cured", "fish", "shellfish", "pulse"],
  ["grain", "pasta", "bread", "sweet"],
  ["fruit", "dried fruit", "nut"],
];

const foodOf = (found: Found | null): KnownFood | undefined => found?.spellings[0]?.food;

/** What the parser took for a preparation or a unit may name a product: "shredded coconut", "1 stick cinnamon". */
function withNeighbour({ line, before }: Said, name: readonly string[]): Found | null {
  const lead = before.slice(line.measures?.to ?? 0);
  // Of "fresh or frozen", the first holds.
  const early = CHOICE.test(lead) ? [] : foodWords(lead);
  const names = [early.slice(-2), early.slice(-1)]
    .filter(({ length }) => length > 0)
    .map((words) => [...words, ...name]);
  if (line.unit && kindOf(line.unit) === "natural") names.push([...name, line.unit]);
  // "2 diced tomatoes" are not the tinned kind.
  const isCounted =
    kindOf(line.unit) === "piece" || (line.unit === "cup" && foodOf(lookUp(name))?.kind === "vegetable");
  const fits = (found: Found | null): boolean =>
    found?.dropped.length === 0 && !(isCounted && foodOf(found)?.state === "tinned");
  return names.map(lookUp).find(fits) ?? null;
}

function firstRemark({ after }: Said): string {
  return (
    after
      .split(/[,;:()（）]| [-–—] /)
      .find((part) => part.trim())
      ?.trim() ?? ""
  );
}

/** A short remark may finish the name: "flour (almond)", "chicken, breast". */
function withRemark(said: Said, name: readonly string[]): Found | null {
  const text = firstRemark(said);
  const remark = foodWords(text);
  // "Rice, cooked" may say what to do with it, and "tomatoes, diced" does.
  if (
    remark.length === 0 ||
    remark.length > 3 ||
    remark.includes("cooked") ||
    remark.includes("&") ||
    WORDS.preparations.isIn(text)
  )
    return null;
  const heedsRemark = (found: Found | null): boolean =>
    found !== null && remark.some((word) => !found.dropped.includes(word));
  return (
    [
      [...remark, ...name],
      [...name, ...remark],
    ]
      .map((words) => lookUp([...new Set(words)]))
      .find(heedsRemark) ?? null
  );
}

/** The words of a remark that make another food of the one named: "milk (skimmed)". */
function tellingWords({ before, after }: Said, name: readonly string[]): string[] {
  const clauses = after.split(/[,;:()]/).map((clause) => clause.trim());
  const alone = clauses.filter((clause) => WORDS.telling.has(clause) || foodWords(clause).join() === "light");
  const terms = foodWords(`${before} ${after}`).filter((word) => TELLING_TERMS.includes(word));
  return [...terms, ...alone.flatMap(foodWords)].filter((word) => !name.includes(word));
}

function findWording(said: Said, wording: string): Found | null {
  const name = foodWords(wording);
  const telling = tellingWords(said, name);
  if (telling.length > 0) return lookUp([...telling, ...name]) ?? lookUp([...name, ...telling]);
  return withNeighbour(said, name) ?? withRemark(said, name) ?? lookUp(name);
}

/** "Corn flour (cornstarch)": a bracket that is just another name, and shares a word with this one. */
function inBrackets(said: Said): Found | null {
  const inner = foodWords(/^ ?\(([^(),]+)[),]/.exec(said.after)?.[1] ?? "");
  const own = foodWords(said.name).filter((word) => !areSpare([word]));
  return inner.some((word) => own.some((each) => word.startsWith(each))) ? lookUp(inner) : null;
}

/** The food that a line's name stands for as a whole. */
export function findWhole(said: Said): Found | null {
  const isChoice = CHOICE.test(said.name);
  for (const wording of wordings(said)) {
    const found = findWording(said, wording);
    if (found || isChoice) return found;
  }
  return inBrackets(said);
}

/** Of several foods, the first. In "chicken or vegetable stock" that is a stock, and not a chicken. */
export function findFirst(said: Said, [first = "", ...others]: readonly string[]): Found | null {
  const [words, last] = [foodWords(first), foodWords(others.at(-1) ?? "")];
  const alone = findWhole({ ...said, name: first, written: said.written.slice(0, first.length) });
  const shared = lookUp(withSharedEnd(words, last) ?? []);
  const [food, other, both] = [alone, lookUp(last), shared].map(foodOf);
  if (both && (!food || !other || (both.kind === other.kind && both.aisle === other.aisle))) return shared;
  // "Fresh or frozen peas"
  if (!food) return areSpare(words) ? lookUp(last) : null;
  // "Butter or olive oil" are two fats, but "pecan or avocado oil" may be two oils.
  const areAlike =
    other &&
    (food.kind === other.kind ||
      ALIKE.some((kinds) => kinds.includes(food.kind) && kinds.includes(other.kind)));
  return areAlike || last.length === 1 || (words.length > 1 && !shared) ? alone : shared;
}
