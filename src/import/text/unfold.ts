import { fold } from "../../base/text";
import { phrases } from "../../language/vocabulary";
import { namesGroup } from "../../note/body/titles";
import { statementsIn } from "../../note/facts/statements";
import type { Lexicon } from "../../note/lexicon";
import { EMOJI, withoutBullet } from "./decoration";
import { partNamed } from "./shapes";

const PREPARATIONS = phrases((language) => language.preparations);
const REMARKS = phrases((language) => language.remarks);
const BEFORE_EMOJI = new RegExp(` (?=${EMOJI}{1,12} ?[\\p{L}\\p{N}])`, "u");
const BEFORE_STEP = / (?=\d{1,2}[.)] \p{Lu}|\d\ufe0f?\u20e3|[Ss]tep \d{1,2}[.:])/u;
const COMMA = /(?:, |[，、])(?![^()（）]{0,80}[)）])/;

/** "finely chopped" and "to taste" belong to the food before them; "chopped mint" does not. */
function isRemark(piece: string): boolean {
  const folded = fold(piece);
  return (
    REMARKS.at(folded, 0) !== null ||
    folded.split(" ").every((word) => PREPARATIONS.get(word) ?? /^(?:and|\p{L}{3,}ed)$/u.test(word))
  );
}

/** Commas divide a list only where nothing surer does. */
function itemsIn(list: string): string[] {
  // The dash in "1 - 2 tbsp" is a range's.
  if (list.startsWith("- ")) return list.replace(/(\D) (?=- )/g, "$1\n").split("\n");
  const divider = [/ ?[•▢;；] ?/, BEFORE_EMOJI].find((each) => each.test(list));
  if (divider) return list.split(divider);
  const items: string[] = [];
  for (const piece of list.replace(/[.。]$/, "").split(COMMA))
    items.push(items.length > 0 && isRemark(piece) ? `${items.pop() ?? ""}, ${piece}` : piece);
  return items;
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
  if (part === "steps" && !isFact) return [`${label}:`, ...rest.split(BEFORE_STEP)];
  const isGroup = namesGroup(withoutBullet(label)) && /^\d.*[^.!]$/.test(rest);
  if ((part === "ingredients" || part === "equipment" || isGroup) && !isFact)
    return [`${label}:`, ...itemsIn(rest)];
  return statementsIn(raw, lexicon).length > 0 ? [raw] : raw.split(/ (?=[•▢])/);
}

/** The lines that one line stands for: "Ingredients: 2 eggs, 1 leek" is a heading and its list. */
export function unfolded(raw: string, lexicon: Lexicon): string[] {
  return atHeadings(raw, lexicon).flatMap((piece) => afterLabel(piece, lexicon));
}
