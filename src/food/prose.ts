import { isUnspaced } from "../base/text";
import type { KnownFood } from "./known";
import { spellingsNamed } from "./names";
import { foodWords } from "./words";

const LONGEST_NAME = 5;
const LONGEST_TEXT = 5000;

/** The foods that a step or a title names, each by its longest name: "oyster mushrooms" are no oysters. */
export function foodsIn(text: string): KnownFood[] {
  const foods: KnownFood[] = [];
  for (const clause of text.slice(0, LONGEST_TEXT).split(/[,.;:!?()，。；、]/)) {
    const words = foodWords(clause);
    for (let from = 0; from < words.length; from++) {
      for (let to = Math.min(words.length, from + LONGEST_NAME); to > from; to--) {
        const [spelling] = spellingsNamed(words.slice(from, to));
        // "Ei" and "ui" are foods, but so short a word is likelier another language's.
        if (!spelling || (to - from === 1 && spelling.singular.length < 3 && !isUnspaced(spelling.singular)))
          continue;
        foods.push(spelling.food);
        from = to - 1;
        break;
      }
    }
  }
  return foods;
}
