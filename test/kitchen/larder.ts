import { INGREDIENTS, loose, RECIPES, withKeys } from "../cookbook/fixtures";

export const pathOf = (name: string) => `${RECIPES}/${name}.md`;

export function recipe(name: string, keys: object, ...lines: string[]) {
  return { [pathOf(name)]: withKeys({ tags: ["recipe"], ...keys }, loose(...lines)) };
}

/** An ingredient note. Its figures are round, so that sums can be checked in the head. */
export function food(name: string, calories: number, keys: object = {}) {
  return {
    [`${INGREDIENTS}/${name}.md`]: withKeys({ calories, protein_g: 10, carbs_g: 20, fat_g: 5, ...keys }),
  };
}

export const FOODS = {
  ...food("Oats", 400, { grams_per_cup: 90, aisle: "cereals" }),
  ...food("Egg", 140, { grams_per_piece: 50, aisle: "Dairy" }),
  ...food("Milk", 60, { per: "100 ml", aisle: "dairy" }),
  ...food("Butter", 700, { grams_per_piece: 110, grams_per_cup: 240 }),
  ...food("Bread", 80, { per: "1 slice (40 g)" }),
  ...food("Cabbage", 25, { grams_per_piece: 900 }),
  ...food("Rice", 100, { per: "½ cup (80 g)" }),
  ...food("Salt", 0, { protein_g: 0, carbs_g: 0, fat_g: 0, in_stock: true }),
};
