import { cleanPath, folderOf, joinPath, noteName } from "../base/paths";
import { fail, ok, orThrow, reasonOf, type Result } from "../base/result";
import { noteLink } from "../cookbook/index-note";
import { figureOf } from "../kitchen/nutrition/note-figures";
import { planOf, withMeal } from "../kitchen/plan/edit";
import { type Plan, readPlan } from "../kitchen/plan/plan";
import { type PlannedDay, plannedDays } from "../kitchen/plan/plan-macros";
import { addDays, dayOf, DAYS, mondayOf, weekName, weekNamed } from "../kitchen/plan/week";
import { Journal, undoing } from "../library/journal";
import type { Library } from "../library/library";
import { findLinks, formatWikilink } from "../markdown/markup";
import { applyChanges } from "../note/frontmatter/change";
import { readFrontmatter } from "../note/frontmatter/frontmatter";
import { findKey } from "../note/frontmatter/properties";
import { noteText } from "../note/frontmatter/yaml-write";
import { MACRO_KEYS, type Macros } from "../recipe/recipe";
import { writeGenerated } from "./regenerate";

export interface Week {
  readonly plan: Plan;
  readonly days: readonly PlannedDay[];
  /** Null until the cook has said. */
  readonly people: number | null;
  /** One person's day, from the programme note. */
  readonly targets: Partial<Macros>;
}

/** A plan's note, and what it starts as where it does not exist yet. */
export interface PlanNote {
  readonly path: string;
  readonly text: string;
}

export interface PastWeek {
  readonly monday: Date;
  readonly text: string;
  readonly plan: Plan;
}

export function planPath(folder: string, date: Date): string {
  return joinPath(cleanPath(folder), `${weekName(date)}.md`);
}

/** Null where there is no such note. */
async function textOf({ catalogue, vault }: Library, path: string | null): Promise<string | null> {
  const found = path && catalogue.files.find(path);
  return found ? (await vault.read(found)).text : null;
}

/** The plan's own number of people, else the cook's usual one. A `people: 1` may date from when nobody was asked. */
export function peopleOf({ people, statesPeople }: Plan, usual: number | null): number | null {
  return statesPeople && (people > 1 || usual !== null) ? people : usual;
}

/** A week's plan, or the empty one that it would start as: with the people and the programme of the week before. */
export async function planText(
  library: Library,
  folder: string,
  date: Date,
  usual: number | null = null,
): Promise<string> {
  const own = await textOf(library, planPath(folder, date));
  if (own !== null) return own;
  const before = readPlan((await textOf(library, planPath(folder, addDays(date, -7)))) ?? "");
  return noteText(
    {
      larder: "plan",
      people: before.people > 1 ? before.people : (usual ?? undefined),
      programme: before.programme && formatWikilink(before.programme),
    },
    DAYS.map((day) => `\n## ${day}\n`).join(""),
  );
}

export async function readWeek(
  library: Library,
  path: string,
  text: string,
  usual: number | null = null,
): Promise<Week> {
  const plan = readPlan(text);
  const { files } = library.catalogue;
  for (const { link } of plan.meals) await library.open(files.resolve(link.target, path) ?? "");
  const people = peopleOf(plan, usual);
  const days = plannedDays(plan, path, library.catalogue, people);
  // Where the plan names no programme, the one that all its recipes name stands in.
  const named = new Set(
    days.flatMap(({ meals }) => meals.flatMap(({ recipe }) => recipe?.programme?.target ?? [])),
  );
  const target = plan.programme?.target ?? (named.size === 1 ? [...named][0] : undefined);
  const programme = readFrontmatter(
    (await textOf(library, target ? files.resolve(target, path) : null)) ?? "",
  );
  const targets = MACRO_KEYS.flatMap((key) => {
    const value = figureOf(programme, key);
    return value === null ? [] : [[key, value] as const];
  });
  return { plan, days, people, targets: Object.fromEntries(targets) };
}

/** The weeks before a date that have meals, the latest first. */
export async function pastWeeks(
  library: Library,
  folder: string,
  date: Date,
  most = 30,
): Promise<PastWeek[]> {
  const weeks = [...library.catalogue.files.all()]
    .flatMap((path) => {
      const day =
        folderOf(path).toLowerCase() === cleanPath(folder).toLowerCase() ? weekNamed(noteName(path)) : null;
      return day && mondayOf(day) < mondayOf(date) ? { path, monday: mondayOf(day) } : [];
    })
    .sort((a, b) => b.monday.getTime() - a.monday.getTime())
    .slice(0, most);
  const read = await Promise.all(
    weeks.map(async ({ path, monday }) => {
      const text = (await textOf(library, path)) ?? "";
      return { monday, text, plan: readPlan(text) };
    }),
  );
  return read.filter(({ plan }) => plan.meals.length > 0);
}

/** Edits a plan, which is created where it does not exist. False where nothing changed. */
export async function editPlan(
  library: Library,
  { path, text: fresh }: PlanNote,
  label: string,
  edit: (text: string) => Result<string>,
): Promise<Result<boolean>> {
  let [before, after] = ["", ""];
  try {
    await writeGenerated(library, path, (text) => {
      before = text;
      return ok((after = orThrow(edit(text || fresh))));
    });
    if (before === after) return ok(false);
    const own = library.catalogue.files.find(path) ?? path;
    library.touch(own, after);
    // Undoing the week's first meal leaves its empty days.
    await new Journal(library.vault.store).add(label, [undoing(own, before || fresh, after)]);
    return ok(true);
  } catch (error) {
    return fail(`${path}: ${reasonOf(error)}`);
  }
}

export function withPeople(text: string, people: number): Result<string> {
  return applyChanges(text, [{ set: findKey(readFrontmatter(text), "people") ?? "people", value: people }]);
}

/** The edit that puts a recipe on a day. */
export function adding(
  { catalogue }: Library,
  recipe: string,
  day: number,
  servings: number | null,
): (text: string) => Result<string> {
  const written = noteLink(catalogue, recipe);
  const [link] = findLinks(written);
  return (text) =>
    link
      ? planOf(withMeal(text, { link, written, day, servings }))
      : fail(`No link can name ${noteName(recipe)}.`);
}

/** A dish is made for those who eat it, unless it is a cake or a batch. Null is as written. */
export function usualServings(written: number | null, people: number | null): number | null {
  return written && people && people > 1 && written !== people && written <= 3 * people ? people : null;
}

/** Adds a recipe to a day of a plan, which is created where it is the week's first. Returns the plan's path. */
export async function addToPlan(
  library: Library,
  folder: string,
  date: Date,
  recipe: string,
  servings: number | null,
  usual: number | null = null,
): Promise<Result<string>> {
  const path = planPath(folder, date);
  try {
    const text = await planText(library, folder, date, usual);
    const edited = await editPlan(
      library,
      { path, text },
      `Planned ${noteName(recipe)}`,
      adding(library, recipe, dayOf(date), servings),
    );
    return edited.ok ? ok(path) : edited;
  } catch (error) {
    return fail(`${path}: ${reasonOf(error)}`);
  }
}
