import { readPlan } from "../../src/kitchen/plan/plan";

/** Each meal as "6" servings, "2 batches", "leftovers", "unread" or "as written". */
const meals = (text: string) =>
  readPlan(text).meals.map(({ servings, batches, leftovers, unread }) => {
    const said = [leftovers && "leftovers", batches && `${batches} batches`, servings, unread && "unread"];
    return said.filter(Boolean).join(", ") || "as written";
  });

test.each([
  ["[[Dal]] (6\u00a0servings)", "6"],
  ["[[Dal]] for\u202f6", "6"],
  ["[[Dal]]  x  6", "6"],
  ["[[Dal]] **6 servings**", "6"],
  ["[[Dal]] for six", "6"],
  ["[[Dal]] (six servings)", "6"],
  ["Six portions of [[Dal]]", "6"],
  ["[[Dal]] for fourteen people", "14"],
  ["[[Dal]] für sechs Personen", "6"],
  ["[[Dal]] pour six", "6"],
  ["[[Dal]] para seis", "6"],
  ["[[Dal]] per sei persone", "6"],
  ["[[Dal]] voor zes", "6"],
  ["[[Dal]] 六人份", "6"],
  ["[[Dal]] (4-6 servings)", "6"],
  ["[[Dal]] (2 batches)", "2 batches"],
  ["two batches of [[Dal]]", "2 batches"],
  ["[[Dal]], a double batch", "2 batches"],
  ["[[Dal]] (doubled)", "2 batches"],
  ["[[Dal]] 1.5x batch", "1.5 batches"],
  ["[[Dal]] (half a batch)", "0.5 batches"],
  ["[[Dal]] (half)", "0.5 batches"],
  ["[[Dal]] doppelte Menge", "2 batches"],
  ["[[Dal]] (2 recettes)", "2 batches"],
  ["[[Dal]] 双倍", "2 batches"],
  ["[[Dal]], double batch, for 2", "2 batches, 2"],
  ["[[Dal]] with double cream", "as written"],
  ["[[Dal]] at 7, one pot", "as written"],
  ["[[Dal]] 19:30 (450 kcal, 30 min)", "as written"],
  ["Monday 21 Dec: [[Dal]]", "as written"],
  ["1. [[Dal]]", "as written"],
  ["Leftovers: [[Dal]]", "leftovers"],
  ["leftover [[Dal]] for 2", "leftovers, 2"],
  ["[[Dal]] (leftovers)", "leftovers"],
  ["[[Dal]] leftovers for lunch", "leftovers"],
  ["[[Dal|leftover dal]]", "leftovers"],
  ["Reste vom [[Dal]]", "leftovers"],
  ["Restes de [[Dal]]", "leftovers"],
  ["Sobras de [[Dal]]", "leftovers"],
  ["[[Dal]] (avanzi)", "leftovers"],
  ["[[Dal]] restjes", "leftovers"],
  ["[[Dal]] 剩菜", "leftovers"],
  ["[[Dal]] (use leftover chicken)", "as written"],
  ["Leftover rice and [[Dal]]", "as written"],
  ["[[Dal]] (Reste einfrieren)", "as written"],
  ["[[Dal]] (leftovers from Monday)", "leftovers"],
  ["[[Dal]] (double recette)", "2 batches"],
  ["[[Dal]] zu zweit", "2"],
  ["[[Dal]] for a dozen", "12"],
  ["[[Dal]] x6, with leftovers", "6"],
  ["[[Dal]] (leftovers for Tuesday)", "as written"],
  ["[[Dal]] for 2 adults and 3 children", "unread"],
  ["[[Dal]] for 3 days", "unread"],
  ["[[Dal]] (2 big pots)", "unread"],
  ["[[Dal]] x0", "unread"],
])("%s is %s", (line, wanted) => expect(meals(`- ${line}\n`)).toEqual([wanted]));

test.each([
  ["- [[Dal]] with leftover [[Rice]]", ["as written", "leftovers"]],
  ["- [[Dal]] leftovers, [[Rice]] for two", ["leftovers", "2"]],
  ["- Leftovers: [[Dal]] and [[Rice]]", ["leftovers", "leftovers"]],
  ["- Leftovers\n  - [[Dal]]\n- [[Rice]]", ["leftovers", "as written"]],
  ["- Leftovers\n- [[Rice]]", ["as written"]],
  ["## Monday\n### Leftovers\n- [[Dal]]\n### Dinner\n- [[Rice]]", ["leftovers", "as written"]],
  ["| Day | Dish | Batches |\n|-|-|-|\n| Mon | [[Dal]] | 2 |", ["2 batches"]],
  [
    "| Day | Dish | Servings |\n|-|-|-|\n| Mon | [[Dal]] | six |\n| Tue | [[Dal]] | leftovers |",
    ["6", "leftovers"],
  ],
  ["| Day | Lunch | Dinner |\n|-|-|-|\n| Mon | Leftovers | [[Dal]] |", ["as written"]],
])("%j has the meals %j", (text, wanted) => expect(meals(text)).toEqual(wanted));

test("the people may be given in words", () => expect(readPlan("---\npeople: two\n---\n").people).toBe(2));
