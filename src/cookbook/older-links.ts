import { noteName } from "../base/paths";
import { isOf } from "../food/known";
import { nameKey } from "../language/inflection";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { entryIngredient } from "../note/frontmatter/property-lists";
import type { Note } from "../note/note";
import type { Catalogue } from "./catalogue";
import { needOf } from "./foods";
import { linkAs } from "./refs";

/** More than any recipe links; each is compared with each line. */
const MOST_LINKS = 200;

/**
 * A plain line takes the cook's own link from the frontmatter's older list: the link for its food, else for what its food is a
 * variety of, else one that no other line has and whose name it holds, as "chicken thighs" holds `[[Chicken]]`.
 */
export function withOlderLinks(catalogue: Catalogue, note: Note, lines: readonly Ingredient[]): Ingredient[] {
  const need = (line: Ingredient): ReturnType<typeof needOf> =>
    needOf(catalogue, { ...line, link: null }, note.path);
  const older = note
    .entries("ingredients")
    .slice(0, MOST_LINKS)
    .map(entryIngredient)
    .flatMap((line) =>
      line.link ? { link: line.link, need: need(line), name: nameKey(noteName(line.link.target)) } : [],
    );
  if (older.length === 0) return [...lines];
  const needs = lines.map(need);
  const exact = needs.map(({ key }) => older.find((each) => each.need.key === key));
  const spare = older.filter((each) => !exact.includes(each)).sort((a, b) => b.name.length - a.name.length);
  return lines.map((line, i) => {
    const food = needs[i]?.identity?.food;
    const isAbove = (each: (typeof older)[number]): boolean =>
      food !== undefined && each.need.identity !== null && isOf(food, each.need.identity.food.id);
    const named = spare.filter(({ name }) => name && ` ${nameKey(line.name)} `.includes(` ${name} `));
    const { link } = exact[i] ?? named.find(isAbove) ?? spare.find(isAbove) ?? named[0] ?? {};
    return link && !line.link
      ? { ...line, link: { ...linkAs(link.target, line.name), subpath: link.subpath } }
      : line;
  });
}
