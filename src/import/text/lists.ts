import { isUnspaced, squash } from "../../base/text";
import { statementsIn } from "../../note/facts/statements";
import type { Lexicon } from "../../note/lexicon";
import { hasFigureAtEnd, isSentence, startsWithFigure } from "../../note/line-shapes";
import { headingOf, isIngredient, isOrder, type Part, type TextLine } from "./shapes";

/** A `figure` may be an amount in a language that Larder lacks, and `words` a food that has none. */
type Shape = Part | "method" | "amount" | "figure" | "words" | "row" | "other";

/** Foods that stand together, with no step between them. */
export interface FoodList {
  /** Its heading, or else its first line. */
  readonly from: number;
  /** The first line of its method. */
  readonly to: number;
  readonly isHeaded: boolean;
  /** Its heading or its amounts leave no doubt that it lists ingredients. */
  readonly isSure: boolean;
  readonly hasMethod: boolean;
  readonly items: readonly string[];
}

/** With the full stops of Urdu and Hindi. */
const CLOSED = /[.!。！۔।]["”)]?$/;
/** Fewer short lines than this may be a title and a remark. */
const BARE_ITEMS = 4;

function shapeOf(line: TextLine, lexicon: Lexicon): Shape {
  const { text } = line;
  const heading = headingOf(line, lexicon);
  if (heading) return heading;
  if (line.label) return "other";
  if (text.startsWith("|")) return "row";
  // Chinese and Japanese steps often have no full stop.
  if (isUnspaced(text.charAt(0)) && text.length > 20 && /[，、]/.test(text) && !line.bullet) return "method";
  if (!line.numbered && !isSentence(text) && statementsIn(text, lexicon).length > 0) return "other";
  if (/^\d{1,2} ?[-–] \p{L}/u.test(text) && CLOSED.test(text)) return "method";
  if (isIngredient(line) && !line.numbered) return "amount";
  if (isOrder(line) || (line.numbered && (!isIngredient(line) || CLOSED.test(text)))) return "method";
  if (line.numbered) return "figure";
  if (CLOSED.test(text)) return "method";
  if (isSentence(text)) return startsWithFigure(text) ? "figure" : "method";
  if (hasFigureAtEnd(text)) return "figure";
  return text.length <= 40 ? "words" : "other";
}

function isItem(shape: Shape | undefined): boolean {
  return shape === "amount" || shape === "figure" || shape === "words";
}

/** One wordy line in the midst of a list is an ingredient with a remark. */
function shapesOf(lines: readonly TextLine[], lexicon: Lexicon): Shape[] {
  const shapes = lines.map((line) => shapeOf(line, lexicon));
  return lines.map((line, i) => {
    const [before, shape = "other", after] = [shapes[i - 1], shapes[i], shapes[i + 1]];
    const isWithin = !line.spaced && !line.numbered && !lines[i + 1]?.spaced && isItem(before);
    return shape === "method" && isWithin && (after === "amount" || after === "figure") ? "other" : shape;
  });
}

/** The list among the lines `from` to `to`, none of which is a step. */
function listAmong(
  lines: readonly TextLine[],
  shapes: readonly Shape[],
  from: number,
  to: number,
): FoodList | null {
  const heading = shapes.slice(from, to).indexOf("ingredients");
  const start = from + Math.max(0, heading);
  // What stands right below "Notes" or "Equipment" is theirs, up to the next empty line.
  let isAside = false;
  const found = lines.slice(start, to).flatMap(({ text, spaced }, i) => {
    const at = start + i;
    const opens = (shape: Shape | undefined): boolean => shape === "notes" || shape === "equipment";
    isAside =
      opens(shapes[at]) || (isAside && shapes[at] !== "ingredients" && (!spaced || opens(shapes[at - 1])));
    // Without a heading, a table more often holds nutrients.
    const isFood = isItem(shapes[at]) || (shapes[at] === "row" && heading >= 0);
    return !isAside && isFood ? { at, text, shape: shapes[at] } : [];
  });
  const figures = found.filter(({ shape }) => shape !== "words");
  const amounts = figures.filter(({ shape }) => shape === "amount");
  const isHeaded = heading >= 0 && found.length > 0;
  const close = found.filter(({ at }) => !lines[at]?.spaced || lines[at]?.bullet);
  // A line that stands alone above a few others is their title.
  const [lead, next] = found;
  const isTitled = lead?.shape === "words" && lines[lead.at]?.spaced && lines[next?.at ?? -1]?.spaced;
  const isShort = isTitled && figures.length + close.length > 0;
  if (!isHeaded && !isShort && figures.length < 2 && close.length < BARE_ITEMS - 1) return null;
  // A list starts below an empty line, or else at its first figure. The lines above may be its title.
  const first = figures[0]?.at ?? found.at(-1)?.at ?? start;
  let top = first;
  while (top > start && isItem(shapes[top - 1]) && !lines[top]?.spaced) top--;
  if (!lines[top]?.spaced) top = figures[0]?.at ?? top + 1;
  return {
    from: isHeaded ? start : top,
    to,
    isHeaded,
    isSure: isHeaded || amounts.length > 1,
    hasMethod: to < lines.length,
    items: (amounts.length > 1 ? amounts : found).map(({ text }) => squash(text)),
  };
}

/** A text's lists of foods. Steps stand between each and the next. */
export function foodLists(lines: readonly TextLine[], lexicon: Lexicon): FoodList[] {
  const shapes = shapesOf(lines, lexicon);
  const lists: FoodList[] = [];
  let from = 0;
  for (let to = 0; to <= lines.length; to++) {
    const shape = shapes[to];
    if (shape !== undefined && shape !== "method" && shape !== "steps") continue;
    // A remark may stand between the heading and its list.
    if (shape === "method" && shapes[to - 1] === "ingredients") continue;
    const list = to > from ? listAmong(lines, shapes, from, to) : null;
    if (list) lists.push(list);
    from = to + 1;
  }
  return lists;
}
