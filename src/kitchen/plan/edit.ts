import { applyEdits, type Edit, type Range } from "../../base/edit";
import { lineStart } from "../../base/lines";
import { fail, ok, type Result } from "../../base/result";
import { counted, fold } from "../../base/text";
import { pattern } from "../../language/pattern";
import { Phrases } from "../../language/phrases";
import { words as wordList, WORDS } from "../../language/vocabulary";
import { formatWikilink, linkText } from "../../markdown/markup";
import { isAmount, mentionsIn } from "../../measure/mentions";
import type { Helping } from "./helping";
import { type Entry, insertions } from "./insert";
import type { Meal } from "./meals";
import { type Place, placesOf } from "./places";
import { readPlan } from "./plan";

// People type plans in any shape. So an edit is tried in several ways, and the first is kept that reads as intended.

export type MealChange = Partial<Pick<Meal, "day" | "servings" | "batches" | "leftovers" | "slot">>;
export type NewMeal = Partial<Meal> &
  Pick<Meal, "link" | "day"> & { /** The link, where it is no plain wikilink. */ readonly written?: string };

/** A plan's new text, and the position of the edited meal among its meals. */
export interface EditedPlan {
  readonly text: string;
  readonly at: number;
}

/** What tells one planned meal from another, but for its time of day. */
export const keyOf = ({ link, day, servings = null, batches = null, leftovers = false }: NewMeal): string =>
  JSON.stringify([link.target, day, servings, batches, leftovers]);

/** The first text whose meals are the `others` as they were, and the `wanted` one. */
function firstTrue(
  texts: readonly string[],
  others: readonly Meal[],
  wanted: NewMeal | null,
  checksSlot = false,
): EditedPlan | null {
  const before = others.map(keyOf).join();
  for (const text of texts) {
    const { meals } = readPlan(text);
    const isOnly = (meal: Meal, at: number): boolean =>
      wanted !== null &&
      keyOf(meal) === keyOf(wanted) &&
      (!checksSlot || meal.slot === wanted.slot) &&
      meals
        .filter((_, i) => i !== at)
        .map(keyOf)
        .join() === before;
    const at = meals.map(isOnly).lastIndexOf(true);
    if (at >= 0 || (!wanted && meals.map(keyOf).join() === before)) return { text, at };
  }
  return null;
}

function refusal({ link }: NewMeal): Result<never> {
  return fail(
    `Larder cannot change ${linkText(link)} there without touching something else. Edit that line in the note.`,
  );
}

/** "(4 servings, leftovers)" */
function helpingText({ servings, batches, leftovers }: Partial<Meal>): string {
  const parts = [
    servings && counted(servings, "serving"),
    batches && counted(batches, "batch", "batches"),
    leftovers && "leftovers",
  ];
  return parts.some(Boolean) ? ` (${parts.filter(Boolean).join(", ")})` : "";
}

/** The best place for one of the `entries`. Unless `isStrict`, a meal may come under another label than its own. */
function placed(
  entries: readonly { rest: string; entry: Entry }[],
  others: readonly Meal[],
  wanted: NewMeal,
  isStrict: boolean,
): EditedPlan | null {
  const { day, slot = null } = wanted;
  const groups = entries.map(({ rest, entry }) => insertions(rest, day, entry));
  // Where no column or label of the plan names its meal, its own words have to.
  const labelled = entries.map(({ rest, entry }, i) =>
    slot && !fold(entry.words).includes(fold(slot))
      ? insertions(rest, day, { ...entry, words: `${slot}: ${entry.words}` })
      : (groups[i] ?? []),
  );
  for (const rank of [0, 1, 2]) {
    const [bare = [], said = []] = [groups, labelled].map((all) => all.flatMap((each) => each[rank] ?? []));
    const edited =
      firstTrue([...new Set([...bare, ...said])], others, { ...wanted, slot }, true) ??
      (isStrict ? null : firstTrue(said, others, wanted));
    if (edited) return edited;
  }
  return null;
}

export function withMeal(text: string, meal: NewMeal): Result<EditedPlan> {
  const words = `${meal.written ?? formatWikilink(meal.link)}${helpingText(meal)}`;
  const edited = placed([{ rest: text, entry: { words } }], readPlan(text).meals, meal, false);
  return edited ? ok(edited) : refusal(meal);
}

const gone = (range: Range): Edit => ({ ...range, text: "" });

/** The ways to take a meal out, each with the words that go with it. */
function cuts(text: string, { link, own, joint, lines, block }: Place): { rest: string; entry: Entry }[] {
  const part = (range: Range): { rest: string; entry: Entry } => {
    const lead = !joint && text.charAt(range.from - 1) === " " && block.type !== "row" ? 1 : 0;
    const edits = [gone({ from: range.from - lead, to: range.to }), ...(joint ? [gone(joint)] : [])];
    return {
      rest: applyEdits(text, edits),
      entry: { words: text.slice(range.from, range.to).replaceAll("\\|", "|") },
    };
  };
  // A label before the first of several dishes is theirs too.
  const parts =
    joint && joint.from >= own.to && /[:：]\W*$/.test(text.slice(own.from, link.from))
      ? [{ ...own, from: link.from }, own]
      : [own];
  if (!lines) return parts.map(part);
  const [first = "", ...below] = text
    .slice(lines.from, lines.to)
    .replace(/\r?\n$/, "")
    .split(/\r?\n/);
  const indent = /^[ \t>]*/.exec(first)?.[0] ?? "";
  const marker = text.slice(lineStart(text, block.from) + indent.length, block.from);
  const entry = {
    words: first.slice(indent.length + marker.length),
    below: below.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)),
    marker: marker.replace(/^\d+[.)]/, "-") || undefined,
  };
  // The blank line that came with a day's only meal goes with it.
  const blanks = /(\r?\n)\1$/.test(text.slice(0, lines.from))
    ? /^\r?\n|^$/.exec(text.slice(lines.to))?.[0]
    : undefined;
  const from = blanks === undefined ? lines.from : text.slice(0, lines.from).replace(/\r?\n$/, "").length;
  return [{ rest: applyEdits(text, [gone({ from, to: lines.to })]), entry }];
}

const BATCH_WORDS = new Phrases(() =>
  wordList(({ units }) => units.batch).flatMap((forms) =>
    forms.split("/").map((form) => [form, true] as const),
  ),
);
const PLANNING_WORDS = pattern`${WORDS.meals}|${WORDS.people}|${WORDS.leftovers}|${WORDS.servingsFor}|${WORDS.for}|\bx|x\b|${BATCH_WORDS}`;

/** Words, and what says something without any: a time, a price, a rating or an emoji. */
const REMARK = /[\p{L}\p{Sc}\p{So}?!]|\d[:/]\d|\d\.\d\d|\d{3}/u;

function mealAt(text: string, at: number): { meal: Meal; others: Meal[]; place: Place } | null {
  const [{ meals }, places] = [readPlan(text), placesOf(text)];
  const [meal, place] = [meals[at], places[at]];
  return meal && place && meals.length === places.length
    ? { meal, place, others: meals.filter((_, i) => i !== at) }
    : null;
}

const UNPLACED = "Larder cannot tell where that meal stands in the plan. Edit it in the note.";

/** Takes a meal off the plan. Where the cook has written more about it, it is struck out, and those words stay. */
export function withoutMeal(text: string, at: number): Result<string> {
  const found = mealAt(text, at);
  if (!found) return fail(UNPLACED);
  const { meal, others, place } = found;
  const { link, own, lines } = place;
  const { from, to } = lines ? { from: own.from, to: lines.to } : own;
  const hasRemark =
    meal.unread !== null ||
    REMARK.test(PLANNING_WORDS.strip(fold(`${text.slice(from, link.from)} ${text.slice(link.to, to)}`)));
  const struck = [link, own].map((range) =>
    applyEdits(text, [{ ...range, text: `~~${text.slice(range.from, range.to)}~~` }]),
  );
  const edited = firstTrue(
    [...(hasRemark ? [] : cuts(text, place).map(({ rest }) => rest)), ...struck],
    others,
    null,
  );
  return edited ? ok(edited.text) : refusal(meal);
}

function moves(text: string, place: Place, meal: Meal): { rest: string; entry: Entry }[] {
  const link = text.slice(place.link.from, place.link.to).replaceAll("\\|", "|");
  // What a column or a label said of it has to be said in its own words now.
  const sayings = new Set([
    "",
    helpingText({ leftovers: meal.leftovers }),
    helpingText({ ...meal, leftovers: false }),
    helpingText(meal),
  ]);
  return cuts(text, place).flatMap(({ rest, entry }) =>
    [...sayings].map((more) => ({
      rest,
      entry: { ...entry, words: entry.words.replace(link, () => link + more) },
    })),
  );
}

const COUNTS = { servings: ["serving", "servings"], batches: ["batch", "batches"] } as const;

function withCount(
  text: string,
  { link, own, block }: Place,
  meal: Meal,
  what: keyof Helping,
  count: number,
): string[] {
  const [one, many] = COUNTS[what];
  const stretches = [
    { from: link.to, to: own.to },
    { from: own.from, to: link.from },
    ...(block.type === "row"
      ? [
          { from: own.to, to: block.to },
          { from: block.from, to: own.from },
        ]
      : []),
  ];
  const numbers = stretches.flatMap(({ from, to }) =>
    mentionsIn(text.slice(from, to).replace(/\[\[[^[\]]*\]\]/g, (other) => " ".repeat(other.length)))
      .filter(isAmount)
      .filter(({ amount, max }) => (max ?? amount) === meal[what])
      .map((mention): Edit => {
        const end = from + mention.amountTo;
        const word = [` ${many}`, ` ${one}`].find((each) => text.startsWith(each, end)) ?? "";
        return {
          from: from + mention.from,
          to: end + word.length,
          text: word ? counted(count, one, many) : String(count),
        };
      }),
  );
  const added = { from: link.to, to: link.to, text: helpingText({ [what]: count }) };
  return [...numbers, added].map((edit) => applyEdits(text, [edit]));
}

function withLeftovers(text: string, { link, own }: Place, leftovers: boolean): string[] {
  const helping = /^ \([^()]*(?=\))/.exec(text.slice(link.to, own.to))?.[0].length;
  const at = (to: number, words: string): string => applyEdits(text, [{ from: to, to, text: words }]);
  if (leftovers)
    return [...(helping ? [at(link.to + helping, ", leftovers")] : []), at(link.to, " (leftovers)")];
  return WORDS.leftovers.all(fold(text.slice(own.from, own.to))).flatMap((word) => {
    const [from, to] = [own.from + word.from, own.from + word.to];
    if (from >= link.from && from < link.to) return [];
    const isAlone = text.charAt(from - 1) === "(" && text.charAt(to) === ")";
    const lead =
      (isAlone ? / ?\($/ : /,? $/).exec(text.slice(Math.max(link.to, from - 2), from))?.[0].length ?? 0;
    const tail = isAlone ? 1 : ((lead ? null : /^[:,]? ?/.exec(text.slice(to)))?.[0].length ?? 0);
    return applyEdits(text, [gone({ from: from - lead, to: to + tail })]);
  });
}

function withSlot(text: string, { link, own }: Place, slot: string | null): string[] {
  const old = WORDS.meals.find(fold(text.slice(own.from, link.from)));
  if (!old) return [applyEdits(text, [{ from: own.from, to: own.from, text: slot ? `${slot}: ` : "" }])];
  const [from, to] = [own.from + old.from, own.from + old.to];
  return [
    applyEdits(text, [
      slot
        ? { from, to, text: slot }
        : gone({ from: own.from, to: to + (/^[*_:： ]*/.exec(text.slice(to))?.[0].length ?? 0) }),
    ]),
  ];
}

function changedOnce(text: string, at: number, change: MealChange): Result<EditedPlan> {
  const found = mealAt(text, at);
  if (!found) return fail(UNPLACED);
  const { meal, others, place } = found;
  const wanted = { ...meal, ...change };
  if (keyOf(wanted) === keyOf(meal) && wanted.slot === meal.slot) return ok({ text, at });
  const { servings, batches, leftovers, slot } = change;
  const inPlace = [
    ...(servings ? withCount(text, place, meal, "servings", servings) : []),
    ...(batches ? withCount(text, place, meal, "batches", batches) : []),
    ...(leftovers === undefined ? [] : withLeftovers(text, place, leftovers)),
    ...(slot === undefined ? [] : withSlot(text, place, slot)),
  ];
  const entries = moves(text, place, wanted);
  // A plan with a column or a label for lunch gets its lunch there.
  const isLabelled = WORDS.meals.isIn(fold(text.slice(place.own.from, place.link.from)));
  const beside =
    slot && !isLabelled
      ? entries.flatMap(({ rest, entry }) => insertions(rest, wanted.day, entry)[0] ?? [])
      : [];
  // Under a label that says otherwise, it has to step out from under it.
  const edited =
    firstTrue([...beside, ...inPlace], others, wanted, slot !== undefined) ??
    placed(entries, others, wanted, slot !== undefined);
  return edited ? ok(edited) : refusal(meal);
}

/** Changes the meal at a position, and nothing else. */
export function withChange(text: string, at: number, change: MealChange): Result<EditedPlan> {
  let edited: Result<EditedPlan> = ok({ text, at });
  for (const key of ["servings", "batches", "leftovers", "slot", "day"] as const)
    if (edited.ok && change[key] !== undefined)
      edited = changedOnce(edited.value.text, edited.value.at, { [key]: change[key] });
  return edited;
}

/** Adds another week's meals, but for those that the plan has on the same day already. */
export function withWeek(text: string, other: string): Result<string> {
  const [own, places] = [readPlan(text).meals, placesOf(other)];
  let all = text;
  for (const [at, meal] of readPlan(other).meals.entries()) {
    if (own.some(({ day, link }) => day === meal.day && link.target === meal.link.target)) continue;
    const link = places[at]?.link;
    const added = withMeal(all, {
      ...meal,
      written: link && other.slice(link.from, link.to).replaceAll("\\|", "|"),
    });
    if (!added.ok) return added;
    all = added.value.text;
  }
  return ok(all);
}

export function planOf(edited: Result<EditedPlan>): Result<string> {
  return edited.ok ? ok(edited.value.text) : edited;
}
