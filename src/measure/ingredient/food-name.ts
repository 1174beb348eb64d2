import { skipSpaces } from "../../base/scan";
import { trimChars } from "../../base/text";
import { phrases } from "../../language/vocabulary";
import { readAmount } from "../amount";
import type { FoldedLine } from "./measures";

/** Where a food's name stands within a stretch of a line. */
export interface NameSpan {
  readonly from: number;
  readonly to: number;
}

const PREPARATIONS = phrases((language) => language.preparations);
const SIZES = phrases((language) => language.sizes);
const VAGUE = phrases((language) => language.vague);
const REMARKS = phrases((language) => language.remarks);
// These make another food of the word after them.
const PRODUCTS =
  /(?:minced (?:beef|pork|lamb|meat|chicken|turkey)|crushed (?:red pepper|tomato)|shredded wheat|little gem|petits? pois)/y;
// Adjectives that people separate with commas: "boneless, skinless chicken".
const ADJECTIVE =
  /(?:^| )(?:boneless|skinless|bone-in|skin-on|fresh|ripe|firm|cold|warm|hot|raw|dry|dried|cooked|plain|soft|sweet|lean|whole|unsalted|unsweetened|organic|frozen|canned|natural|fine|coarse|light|dark|low-fat|full-fat|nonfat|crusty|crisp|tart|creamy|smooth|roasted|toasted|salted|uncooked|unbleached|blanched|shelled|fat-free|low-sodium)$/;

function skipAsides(folded: string, from: number, to: number): number {
  let at = from;
  for (;;) {
    PRODUCTS.lastIndex = at;
    const aside = PRODUCTS.test(folded)
      ? null
      : (PREPARATIONS.at(folded, at) ?? SIZES.at(folded, at) ?? VAGUE.at(folded, at));
    const gap = aside && /^(?:,? (?:and |or |& |of )?)/.exec(folded.slice(aside.to, aside.to + 6));
    if (!aside || !gap) return at;
    const after = aside.to + gap[0].length;
    const next = after + (/^\([^()]*\) /.exec(folded.slice(after, after + 40))?.[0].length ?? 0);
    if (next >= to || folded.charAt(next) === "(") return at;
    at = next;
  }
}

function endsHere(folded: string, from: number, at: number): boolean {
  const mark = folded.charAt(at);
  if (mark === ",")
    return (
      !/\d,\d/.test(folded.slice(at - 1, at + 2)) &&
      !ADJECTIVE.test(folded.slice(Math.max(from, at - 14), at))
    );
  const describes = (): boolean => ADJECTIVE.test(folded.slice(Math.max(from, at - 15), at).trimEnd());
  // In "Lebanese (small) cucumbers" and "cooked + drained barley" the food is still to come.
  const inner =
    mark === "(" ? /^\(([^()]{1,20})\) (?!or |and )[a-z]/.exec(folded.slice(at, at + 28))?.[1] : undefined;
  if (inner && (SIZES.get(inner) || describes())) return false;
  if (folded.startsWith(" + ", at) && describes()) return false;
  if ("(（[;；，:：*—".includes(mark)) return true;
  if (mark === ".") return /^[a-z]{4}\. /.test(folded.slice(Math.max(at - 4, 0), at + 2));
  if (mark > "\u2e7f") return REMARKS.at(folded, at) !== null;
  if (mark !== " ") return false;
  if (/^(?:[-–+=→]|->|--) /.test(folded.slice(at + 1, at + 4)) || REMARKS.at(folded, at + 1)) return true;
  // "or 2 tsp dried" is another line's worth.
  return folded.startsWith("or ", at + 1) && readAmount(folded, at + 4)?.spelled === false;
}

/** Drops preparation words that follow the name with no comma: "onion finely chopped". */
function beforeTrailingAsides(folded: string, from: number, to: number): number {
  let end = to;
  for (let space = folded.lastIndexOf(" ", end - 1); space > from; space = folded.lastIndexOf(" ", end - 1)) {
    const word = folded.slice(space + 1, end);
    if (!PREPARATIONS.get(word) && !(word === "and" && end < to)) break;
    end = space;
  }
  return end;
}

/** Finds the food in a stretch of a line, without the size and preparation words and remarks around it. */
export function findName({ folded }: FoldedLine, start: number, limit: number): NameSpan {
  const from = skipAsides(folded, skipSpaces(folded, start), limit);
  let to = from + 1;
  while (to < limit && !endsHere(folded, from, to)) to++;
  to = from - 1 + trimChars(`x${folded.slice(from, Math.min(to, limit))}`, " .,-–").length;
  return { from, to: beforeTrailingAsides(folded, from, to) };
}
