import { excerpt, fold, listed, squash } from "../base/text";
import { WORDS } from "../language/vocabulary";
import { parseIngredient } from "../measure/ingredient/ingredient";
import { namesComponent, namesGroup, namesVersion } from "../note/body/titles";
import { statementsIn } from "../note/facts/statements";
import { type Lexicon, lexiconFor } from "../note/lexicon";
import { isSentence } from "../note/line-shapes";
import type { Options } from "../recipe/options";
import { Failure } from "./failure";
import { linesOf } from "./text/lines";
import { type FoodList, foodLists } from "./text/lists";
import { headingOf, isOrder, type TextLine } from "./text/shapes";

/** How many lines of introduction may stand between a title and its ingredients. */
const INTRO = 8;
/** How many lists back a copy is looked for. */
const COMPARED = 20;
const DIVIDE =
  "Import each by itself, or put a line of ===== between them. If it is one recipe, start the name of each part with “For the”.";

/** "For the sauce" and "Icing" name a part of a dish, and no dish. */
export function namesPart(title: string): boolean {
  return namesGroup(title) || WORDS.components.has(fold(title).replace(/^the |:$/g, ""));
}

/** A text that marks its headings, as Markdown and HTML do, marks its titles too. */
function isMarked({ label, text }: TextLine): boolean {
  return label && !/[:：]$/.test(text);
}

function mayBeTitle(line: TextLine): boolean {
  const { text } = line;
  if (line.bullet || isSentence(text) || isOrder(line) || /\.$|[:：]./.test(text)) return false;
  const { amount, unit } = parseIngredient(text);
  return /\p{L}/u.test(text) && (amount === null || (unit === null && line.spaced));
}

/** The lines above a list that may name it, the nearest first. */
function namesAbove(lines: readonly TextLine[], at: number, after: number, lexicon: Lexicon): number[] {
  const opening = lines[at];
  const marksTitles = opening !== undefined && isMarked(opening);
  const found: number[] = [];
  for (let i = at - 1; i >= Math.max(after + 1, at - INTRO); i--) {
    const line = lines[i];
    if (!line || line.numbered || headingOf(line, lexicon)) break;
    const stated = statementsIn(line.text, lexicon);
    if (stated.some(({ label }) => label === "title")) return [i];
    if (marksTitles ? isMarked(line) : stated.length === 0 && mayBeTitle(line)) found.push(i);
  }
  return found;
}

/** Where a list's name stands. That of its first group gives way to a title right above it. */
function nameOf(
  lines: readonly TextLine[],
  from: number,
  after: number,
  lexicon: Lexicon,
): number | undefined {
  const [nearest, next] = namesAbove(lines, from, after, lexicon);
  const line = lines[nearest ?? -1];
  const isGroup = line && (namesPart(line.text) || line.text.endsWith(":"));
  return isGroup && next !== undefined && next + 1 === nearest && lines[next]?.spaced ? next : nearest;
}

/** A post shows its recipe in its story, and again on a card under the same name. */
function isRepeated(lines: readonly TextLine[], at: number): boolean {
  const title = squash(lines[at]?.text ?? "");
  return lines
    .slice(0, at)
    .some((line, i) => (i === 0 || isMarked(line)) && squash(line.text).includes(title));
}

/** A clipped page has its list twice: once in the note's template, and once in the page's text. */
function isCopy({ items }: FoodList, before: readonly FoodList[]): boolean {
  const earlier = new Set(before.flatMap((list) => list.items));
  const same = items.filter((line) => earlier.has(line)).length;
  return same > 3 && same >= 0.9 * items.length;
}

/** A list of foods that comes after steps. */
interface Later {
  /** Its title, or else its first line. */
  readonly name: string;
  /** It has a title that is no part's, its own ingredients and its own method. Any other may be a part. */
  readonly isRecipe: boolean;
}

/** Whether a list with its own method is another dish, by the line at `at` that names it. */
function isOwnDish(
  lines: readonly TextLine[],
  at: number,
  list: FoodList,
  before: readonly FoodList[],
  hasMarks: boolean,
): boolean {
  const title = lines[at];
  if (!title || namesPart(title.text) || isCopy(list, before) || isRepeated(lines, at)) return false;
  const { text, spaced, label } = title;
  if (list.isHeaded) return spaced || label || !lines[list.from]?.spaced;
  // Below a recipe that has its heading, a list without one is more often a remark on it.
  const mayBeRemark = hasMarks || list.items.length < 3 || namesComponent(text) || namesVersion(text);
  if (mayBeRemark && before.some(({ isHeaded }) => isHeaded)) return false;
  // "To serve:" above a few lines is no new recipe.
  return hasMarks ? isMarked(title) : spaced && !text.endsWith(":");
}

/** Without those that say that they are parts of the dish. */
function laterLists(lines: readonly TextLine[], lexicon: Lexicon): Later[] {
  const lists = foodLists(lines, lexicon);
  const hasMarks = lines.some(isMarked);
  return lists.flatMap((list, i): Later | [] => {
    const { from, isHeaded, isSure, hasMethod } = list;
    const before = lists.slice(Math.max(0, i - COMPARED), i);
    const isWhole = isSure && hasMethod && before.some((each) => each.isSure);
    // A text with marked headings has many lists that are no ingredients.
    const counts = hasMarks ? isHeaded || isWhole : isSure || hasMethod;
    if (i === 0 || !counts) return [];
    const at = nameOf(lines, from, before.at(-1)?.to ?? 0, lexicon) ?? -1;
    const title = lines[at];
    const isNamed = title !== undefined && (at === from - 1 || title.spaced);
    // As in "Ingredients for the sauce".
    const rest = isHeaded ? lexicon.heading(lines[from]?.text ?? "")?.rest.replace(/\(.*\)/, "") : "";
    const isQualified = /\p{L}/u.test(rest ?? "");
    if (isQualified ? !title?.spaced : at === from - 1 && namesGroup(title?.text ?? "")) return [];
    const isRecipe = isWhole && !isQualified && isOwnDish(lines, at, list, before, hasMarks);
    const line = isRecipe || isNamed ? title : lines[from + Number(isHeaded)];
    return { name: line?.text.replace(/ ?[:：]$/, "") ?? "", isRecipe };
  });
}

/** The titles of the recipes that follow a first. */
export function laterTitles(lines: readonly TextLine[], lexicon: Lexicon): string[] {
  return laterLists(lines, lexicon).flatMap(({ name, isRecipe }) => (isRecipe ? name : []));
}

function quotedList(names: readonly string[]): string {
  const named = names.slice(0, 5).map((name) => `“${excerpt(name)}”`);
  const more = names.length > named.length ? [`${names.length - named.length} more`] : [];
  return listed([...named, ...more], "and");
}

/** For a text that is taken as one recipe: a warning that names what may be another. */
export function doubtsOfSeveral(lines: readonly TextLine[], lexicon: Lexicon): string[] {
  const names = [...new Set(laterLists(lines, lexicon).map(({ name }) => name))];
  return names.length > 0
    ? [
        `More ingredients seem to follow its steps, at ${quotedList(names)}. If the text holds more than one recipe, import each by itself. If not, check the note's list of ingredients.`,
      ]
    : [];
}

/** Refuses what would otherwise run together into one note. */
export function severalRecipes(later: readonly string[], advice = DIVIDE): Failure {
  return new Failure(
    "no_recipe",
    `It seems to hold ${later.length + 1} recipes: after the first, ${quotedList(later)}. ${advice}`,
  );
}

export function requireOneRecipe(text: string, options: Options): void {
  const lexicon = lexiconFor(options);
  const later = laterTitles(linesOf(text, lexicon), lexicon);
  if (later.length > 0) throw severalRecipes(later);
}
