import { capitalised } from "../../base/text";
import { each, LazyWork, type Work } from "../../base/work";
import { identifyName } from "../identify";
import { allFoods } from "../known";
import { NAMES, spellingsOf } from "../names";
import { foodWords } from "../words";
import { USDA_PREFIX } from "./table";
import { USDA_FOODS } from "./usda";

const LONGEST_QUERY = 120;

/** A food of the catalogue, or one that only USDA's table has. */
export interface FoundFood {
  readonly id: string;
  readonly name: string;
}

/** One name of a food. */
interface SearchableFood {
  readonly food: FoundFood;
  /** Its words, each with a space on both sides. */
  readonly text: string;
  /** The lower, the plainer the food. */
  readonly rank: number;
}

/** Its steps do all that the first search would otherwise do at once. */
export const SEARCH_ENTRIES = new LazyWork(function* (): Work<readonly SearchableFood[]> {
  yield* NAMES.steps();
  const usda = yield* USDA_FOODS.steps();
  const entries: SearchableFood[] = [];
  const add = (food: FoundFood, name: string, rank: number): void => {
    const words = foodWords(name);
    entries.push({ food, text: ` ${words.join(" ")} `, rank: rank + words.length + name.length / 100 });
  };
  const eaten = allFoods().filter((food) => food.usda !== null);
  yield* each(eaten, (food) => {
    const found = { id: food.id, name: capitalised(food.name) };
    spellingsOf(food).forEach(({ singular }, at) => add(found, singular, at === 0 ? 0 : 1));
  });
  const ours = new Set(eaten.filter(({ isStandIn }) => !isStandIn).map((food) => food.usda));
  yield* each(usda.values(), ({ number, name }) => {
    if (!ours.has(number)) add({ id: USDA_PREFIX + number, name }, name, /\braw\b/.test(name) ? 10 : 12);
  });
  return entries;
});

/** Lower is better. Null where a word is missing; the start of a word will do, since it may be half typed. */
function score({ text, rank }: SearchableFood, words: readonly string[]): number | null {
  let partial = 0;
  for (const word of words) {
    if (!text.includes(` ${word}`)) return null;
    // A letter or two is never a whole name, though "vitamin C" has such a word.
    if (word.length < 3 || !text.includes(` ${word} `)) partial++;
  }
  // USDA puts the food first and its kind after: "Butter, whipped" is a butter, and "Cookies, butter" is not.
  const leads = words.some((word) => text.startsWith(` ${word}`));
  // A name of ours that only ends in the word is another food: "almond butter".
  const isOther = rank < 8 && !leads;
  return rank + partial * 20 + (leads ? 0 : isOther ? 4 : 8);
}

/** The foods that fit what someone has typed, best first. */
export function searchFoods(query: string, limit: number): FoundFood[] {
  const typed = query.slice(0, LONGEST_QUERY);
  const words = foodWords(typed);
  if (words.length === 0) return [];
  const scored = SEARCH_ENTRIES.value.flatMap((entry) => {
    const points = score(entry, words);
    return points === null ? [] : [{ food: entry.food, points }];
  });
  const plain = identifyName(typed)?.food;
  const best = new Map<string, FoundFood>(
    plain?.usda ? [[plain.id, { id: plain.id, name: capitalised(plain.name) }]] : [],
  );
  for (const { food } of scored.sort((a, b) => a.points - b.points)) {
    if (best.size >= limit) break;
    if (!best.has(food.id)) best.set(food.id, food);
  }
  return [...best.values()].slice(0, limit);
}
