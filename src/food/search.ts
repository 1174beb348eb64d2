import { each, LazyWork, type Work } from "../base/work";
import type { TableFood } from "./food";
import { lookUp } from "./lookup";
import { commonFoods, FOODS_BY_NAME, weighedFoods } from "./names";
import { usdaFoods } from "./table/usda";
import { foodWords } from "./words";

const LONGEST_QUERY = 120;

/** One name of a food. */
interface SearchableFood {
  readonly food: TableFood;
  /** Its words, each with a space on both sides. */
  readonly text: string;
  /** The lower, the plainer the food. */
  readonly rank: number;
}

/** Its steps do all that the first search would otherwise do at once. */
export const SEARCH_ENTRIES = new LazyWork(function* (): Work<readonly SearchableFood[]> {
  yield* FOODS_BY_NAME.steps();
  const common = commonFoods().filter(({ withBone }) => !withBone);
  const ours = new Set(common.map(({ food }) => food.id));
  const entries: SearchableFood[] = [];
  const add = (food: TableFood, name: string, rank: number): void => {
    const words = foodWords(name);
    entries.push({ food, text: ` ${words.join(" ")} `, rank: rank + words.length + name.length / 100 });
  };
  yield* each(common, ({ food, names }) =>
    names.forEach((name, at) => add(food, name.replace(/^pinch /, "dried "), at === 0 ? 0 : 1)),
  );
  yield* each(weighedFoods().values(), (food) =>
    add(food, food.name, ours.has(food.id) ? 8 : /\braw\b/.test(food.name) ? 10 : 12),
  );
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
  return rank + partial * 20 + (leads ? 0 : isOther ? 14 : 8);
}

/** The foods that fit what someone has typed, best first. */
export function searchFoods(query: string, limit: number): TableFood[] {
  const typed = query.slice(0, LONGEST_QUERY);
  const words = foodWords(typed);
  if (words.length === 0) return [];
  const scored = SEARCH_ENTRIES.value.flatMap((entry) => {
    const points = score(entry, words);
    return points === null ? [] : [{ food: entry.food, points }];
  });
  const plain = lookUp(words);
  // A picked food is recorded by its number, so it must have USDA's own figures, with no allowance for bone.
  const first = plain && (plain.name === usdaFoods().get(plain.id)?.name ? plain : usdaFoods().get(plain.id));
  const best = new Map(first ? [[first.id, first]] : []);
  for (const { food } of scored.sort((a, b) => a.points - b.points)) {
    if (best.size >= limit) break;
    if (!best.has(food.id)) best.set(food.id, food);
  }
  return [...best.values()].slice(0, limit);
}
