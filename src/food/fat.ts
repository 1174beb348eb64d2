import type { TableFood } from "./food";
import { lookUp } from "./lookup";
import { foodWords } from "./words";

/** USDA's groups of dairy and meat. A cheese's percentage is often that of its dry matter. */
const isSoldByFat = ({ id, name }: TableFood): boolean =>
  /^(?:01|05|10|13|17|23)/.test(id) && !/^(?:Cheese|Egg)/.test(name);

const GRADES = ["nonfat", "lowfat", "light", "lean", "extra lean", "single", "heavy", "whipping"];

/** The grade of a food that has the fat which its line states, as in "cream (10%)". Null where the table has none. */
export function withStatedFat(food: TableFood, name: readonly string[], said: string): TableFood | null {
  const stated = /(?:^|[^\d.,–-])(\d{1,2}(?:[.,]\d)?) ?%(?![- ]?lean)/.exec(said)?.[1];
  if (stated === undefined || !isSoldByFat(food)) return food;
  const fat = Number(stated.replace(",", "."));
  const gap = ({ macros }: TableFood): number => Math.abs(macros.fat_g - fat);
  const fits = (other: TableFood): boolean => gap(other) <= Math.max(2, fat / 5);
  if (fits(food)) return food;
  const names = GRADES.map((grade) => [...grade.split(" "), ...name]);
  if (name.join() === "cream") names.push(foodWords("half and half"));
  const grades = names.flatMap((words) => lookUp(words) ?? []);
  return grades.filter(fits).sort((a, b) => gap(a) - gap(b))[0] ?? null;
}
