import { fold } from "../../base/text";
import { isParticiple } from "../../language/inflection";
import { WORDS } from "../../language/vocabulary";
import { BULLET_GLYPHS } from "../../markdown/markers";
import { namesGroup } from "../../note/body/titles";
import { statementsIn } from "../../note/facts/statements";
import type { Lexicon } from "../../note/lexicon";
import { stepNumber } from "../../note/line-shapes";
import { EMOJI, withoutOrnaments } from "./decoration";
import { partNamed } from "./shapes";

const BEFORE_EMOJI = new RegExp(` (?=${EMOJI}{1,12} ?[\\p{L}\\p{N}])`, "u");
const BEFORE_BULLET = new RegExp(` (?=[${BULLET_GLYPHS}])`, "u");
const BULLET_OR_SEMICOLON = new RegExp(` ?[${BULLET_GLYPHS};；] ?`, "u");
const COMMA = /(?:, |[，、])(?![^()（）]{0,80}[)）])/;

/** "finely chopped" and "to taste" belong to the food before them; "chopped mint" does not. */
function isRemark(piece: string): boolean {
  const folded = fold(piece);
  return (
    WORDS.remarks.at(folded, 0) !== null ||
    folded
      .split(" ")
      .every((word) => WORDS.preparations.has(word) || WORDS.and.has(word) || isParticiple(word))
  );
}

/** Commas divide a list only where nothing surer does. */
function itemsIn(list: string): string[] {
  // The dash in "1 - 2 tbsp" is a range's.
  if (list.startsWith("- ")) return list.replace(/(\D) (?=- )/g, "$1\n").split("\n");
  const divider = [BULLET_OR_SEMICOLON, BEFORE_EMOJI].find((each) => each.test(list));
  if (divider) return list.split(divider);
  const items: string[] = [];
  for (const piece of list.replace(/[.。]$/, "").split(COMMA))
    items.push(items.length > 0 && isRemark(piece) ? `${items.pop() ?? ""}, ${piece}` : piece);
  return items;
}

/** Breaks "1. Mix. 2. Bake." before each step. "Cook for 2. then" has no second one. */
function atSteps(text: string): string[] {
  const folded = fold(text);
  const cuts = [...text.matchAll(/ (?=\S)/g)].flatMap(({ index }) => {
    const rest = text.slice(index + 1, index + 40);
    const number = stepNumber(rest);
    const isMarked = number?.worded
      ? /[.:] *$/.test(rest.slice(0, number.length))
      : /^\d+[.)] \p{Lu}/u.test(rest);
    return number && (number.symbol ?? isMarked) && !WORDS.step.before(folded, index) ? index : [];
  });
  return [-1, ...cuts].map((from, i) => text.slice(from + 1, cuts[i]));
}

/** Breaks a paragraph before each "Ingredients:" or "Method:" within it. */
function atHeadings(raw: string, lexicon: Lexicon): string[] {
  const starts = [...raw.matchAll(/(?:\p{Lu}[\p{L}']{2,15}(?: [\p{L}']{2,8}){0,2}?|\p{Lo}{2}) ?[:：]/gu)]
    .map(({ 0: label, index }) => {
      const tails = [label, label.replace(/^.* (?=\p{Lu})/u, "")];
      const name = tails.find((tail) => lexicon.heading(tail)?.rest === "" && partNamed(tail, lexicon));
      return name ? index + label.length - name.length : -1;
    })
    .filter((at) => at >= 0);
  // One heading after a word may be the end of "Dry Ingredients:".
  const cuts = starts.filter((at) => at > 0 && (starts.length > 1 || /[.!?。] ?$/.test(raw.slice(0, at))));
  return [0, ...cuts].map((from, i) => raw.slice(from, cuts[i]).trim());
}

function afterLabel(raw: string, lexicon: Lexicon): string[] {
  const [, label = "", rest = ""] = /^([^:：]{2,40})[:：] *(\S.*)$/.exec(raw) ?? [];
  const part = lexicon.heading(label)?.rest === "" ? partNamed(label, lexicon) : undefined;
  // "Preparation: 10 min" is no method.
  const isFact = statementsIn(raw, lexicon).some(({ value }) => /^\d.{0,15}$/.test(value));
  if (part === "steps" && !isFact) return [`${label}:`, ...atSteps(rest)];
  const isGroup = namesGroup(withoutOrnaments(label)) && /^\d.*[^.!]$/.test(rest);
  if ((part === "ingredients" || part === "equipment" || isGroup) && !isFact)
    return [`${label}:`, ...itemsIn(rest)];
  return statementsIn(raw, lexicon).length > 0 ? [raw] : raw.split(BEFORE_BULLET);
}

/** The lines that one line stands for: "Ingredients: 2 eggs, 1 leek" is a heading and its list. */
export function unfolded(raw: string, lexicon: Lexicon): string[] {
  return atHeadings(raw, lexicon).flatMap((piece) => afterLabel(piece, lexicon));
}
