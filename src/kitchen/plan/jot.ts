import { applyEdits } from "../../base/edit";
import { lineEnd, lineStart, nextLine } from "../../base/lines";
import { fail, ok, type Result } from "../../base/result";
import { oneLine } from "../../base/text";
import { sameValue } from "../../base/values";
import { isEmptyLine } from "../../markdown/blocks";
import { plainText } from "../../markdown/markup";
import { insertions } from "./insert";
import { jottings } from "./jottings";
import { readPlan } from "./plan";

// As with meals, an edit is tried in several places, and the first is kept that changes nothing else.

const LIST_MARKER = /^\s*(?:[-*+]|\d+[.)]) (?:\[.\] )?/;

const mealsOf = (text: string): unknown[] =>
  readPlan(text).meals.map(({ link, day, slot, servings, batches, leftovers }) => [
    link.target,
    day,
    slot,
    servings,
    batches,
    leftovers,
  ]);

/** The one jotting that `longer` has more than `shorter`, where that is on the day and all else reads the same. */
function onlyDifference(longer: string, shorter: string, day: number): string | null {
  const [more, fewer] = [jottings(longer), jottings(shorter)];
  const without = (at: number): string[][] =>
    more.map((lines, each) => lines.filter((_, i) => each !== day || i !== at));
  const extra = more[day]?.find((_, at) => sameValue(without(at), fewer));
  return extra !== undefined && sameValue(mealsOf(longer), mealsOf(shorter)) ? extra : null;
}

/** Adds words that name no recipe to a day: "Eat out". */
export function withJotting(text: string, day: number, typed: string): Result<string> {
  const words = oneLine(typed).trim();
  const edited = insertions(text, day, { words })
    .flat()
    .find((each) => onlyDifference(each, text, day) !== null);
  return edited ? ok(edited) : fail(`Larder cannot add “${words}” to that day. Type it in the plan's note.`);
}

/** Takes a jotting off a day, with its line where that holds nothing else. */
export function withoutJotting(text: string, day: number, jotting: string): Result<string> {
  // In a table, its label is the column's.
  const wordings = [jotting, jotting.replace(/^[^:]*: /, "")];
  const cuts = wordings.flatMap((words) => {
    const found = [];
    for (let from = text.indexOf(words); from >= 0; from = text.indexOf(words, from + 1)) {
      const [start, to] = [lineStart(text, from), from + words.length];
      const line = text.slice(start, lineEnd(text, from));
      const isAlone = isEmptyLine(plainText(line.replace(LIST_MARKER, "")).replace(words, ""));
      const lead = /(?:<br ?\/?>)?[*_]*$/.exec(text.slice(start, from))?.[0] ?? "";
      const marks = lead.replace(/^<.*>/, "");
      if (isAlone) found.push({ from: start, to: nextLine(text, from) });
      else if (text.startsWith(marks, to)) found.push({ from: from - lead.length, to: to + marks.length });
    }
    return found;
  });
  const edited = cuts
    .map((cut) => applyEdits(text, [{ ...cut, text: "" }]))
    .find((each) => onlyDifference(text, each, day) === jotting);
  return edited === undefined
    ? fail(`Larder cannot remove “${jotting}” without touching something else. Edit that line in the note.`)
    : ok(edited);
}
