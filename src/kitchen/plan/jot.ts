import { applyEdits, type Edit } from "../../base/edit";
import { lineEnd, lineStart, nextLine } from "../../base/lines";
import { fail, ok, type Result } from "../../base/result";
import { sameValue } from "../../base/values";
import { escapeProse } from "../../markdown/escape";
import { plainText } from "../../markdown/markup";
import { keyOf } from "./edit";
import { insertions } from "./insert";
import { jottedWords, type Jotting, jottings, placedJottings } from "./jottings";
import { readPlan } from "./plan";

// As with meals, an edit is kept only where the plan then reads as intended.

const mealsOf = (text: string): unknown[] => readPlan(text).meals.map((meal) => [keyOf(meal), meal.slot]);

/** The one jotting that `longer` has more than `shorter`, where that is on the day and all else reads the same. */
function onlyDifference(longer: string, shorter: string, day: number): string | null {
  const [more, fewer] = [jottings(longer), jottings(shorter)];
  const without = (at: number): string[][] =>
    more.map((lines, each) => lines.filter((_, i) => each !== day || i !== at));
  const extra = more[day]?.find((_, at) => sameValue(without(at), fewer));
  return extra !== undefined && sameValue(mealsOf(longer), mealsOf(shorter)) ? extra : null;
}

/** Adds words that name no recipe to a day: "Eat out". They stay text, whatever marks they hold. */
export function withJotting(text: string, day: number, typed: string): Result<string> {
  const words = escapeProse(typed.trim());
  const edited = insertions(text, day, { words })
    .flat()
    .find((each) => onlyDifference(each, text, day)?.endsWith(jottedWords(words)));
  return edited ? ok(edited) : fail(`Larder cannot add “${typed}” to that day. Type it in the plan's note.`);
}

/** Whether Markdown holds nothing that the page does not show, such as an address, a picture or a comment. */
function isAllShown(written: string): boolean {
  const bare = (markdown: string): string => markdown.replace(/[\s*_=\\]/g, "");
  return bare(written) === bare(plainText(written)) && !/(?:^|[^\\])(?:%%|<!--)/.test(written);
}

/** The edit that takes out a jotting and nothing else, where there is one. */
function removal(text: string, { words, range: { from, to }, place, isParent }: Jotting): Edit | null {
  const written = text.slice(from, place === "cell" ? to : lineEnd(text, to)).trimEnd();
  if (isParent || !isAllShown(written)) return null;
  if (place === "line") return { from: lineStart(text, from), to: nextLine(text, to), text: "" };
  if (place === "cell") return { from, to, text: " " };
  const own = [words, escapeProse(words)].find((each) => written.endsWith(each));
  return own ? { from: from + written.length - own.length, to: from + written.length, text: "" } : null;
}

/** Takes a jotting off a day. */
export function withoutJotting(text: string, day: number, words: string): Result<string> {
  const jotting = placedJottings(text)[day]?.find((each) => each.words === words);
  const edit = jotting && removal(text, jotting);
  const edited = edit ? applyEdits(text, [edit]) : text;
  return onlyDifference(text, edited, day) === words
    ? ok(edited)
    : fail(`Larder cannot remove “${words}” without touching something else. Edit that line in the note.`);
}
