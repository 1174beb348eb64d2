import { oneLine } from "../language/text";
import { parseIngredient } from "../measure/ingredient";
import { plainText, withoutLeadingEmoji } from "../measure/markup";
import type { Lexicon } from "../note/lexicon";
import { Note } from "../note/note";
import { readRecipe } from "../note/read-recipe";
import { namesGroup } from "../note/sections";
import { isInstruction, statementsIn } from "../note/statements";
import type { Options } from "../recipe/options";
import type { Recipe } from "../recipe/recipe";
import { webAddress } from "./address";
import type { Draft, DraftLine } from "./draft";

type Part = "intro" | "ingredients" | "equipment" | "steps" | "notes";

interface Line {
  readonly text: string;
  readonly bullet: boolean;
  readonly numbered: boolean;
  readonly spaced: boolean;
  /** Marked as a heading, or ending in a colon. */
  readonly label: boolean;
}

const NUMBER = /^(?:\d\ufe0f?\u20e3|🔟|[①-⑳]|step \d{1,2}\b[.:)]?|\d{1,2}(?:[.)](?!\d)|、))\s*/iu;
const BULLET = /^(?:[-*+–—]\s|-(?=\D)|[•▢□◦·‣▪●✓→])\s*(?:\[.\] )?/u;
const HASHTAGS = /(?:(?:^| )[#@]\p{L}[\p{L}\p{N}_.]*)+$/u;
const PLUG =
  /\b(?:(?:link|recipe|ebook|e-book)s? (?:is )?in (?:my )?bio|follow (?:me|us|for|@)|(?:save|share|like) this (?:recipe|post|reel|video|for)|tag a friend|comment \S+ (?:and|for|to)\b)/i;
const PARTS: Readonly<Record<string, Part>> = {
  ingredients: "ingredients",
  amounts: "ingredients",
  equipment: "equipment",
  steps: "steps",
  other: "notes",
  nutrition: "notes",
};

function withoutEmoji(text: string): string {
  return withoutLeadingEmoji([...withoutLeadingEmoji(text)].reverse().join(""))
    .split(/(?:)/u)
    .reverse()
    .join("")
    .trim();
}

/** "Ingredients: 2 eggs, 1 leek" is a heading and its lines. */
function unfolded(raw: string, lexicon: Lexicon): string[] {
  const [, label = "", rest = ""] = /^([^:：]{3,30})[:：] *(\S.*)$/.exec(raw) ?? [];
  const heading = lexicon.heading(label);
  const part = heading?.rest === "" ? PARTS[heading.role] : undefined;
  if (!part || part === "notes" || statementsIn(raw, lexicon).some(({ value }) => /^\d.{0,15}$/.test(value)))
    return raw.split(/ (?=[•▢])/);
  const [own = "", ...later] = rest
    .replace(/[.!] (?=(\p{L}{4,15})[:：] )/gu, (mark, word: string) =>
      lexicon.heading(word) ? `${mark.trim()}\n` : mark,
    )
    .split("\n");
  const lines =
    part === "steps"
      ? own.split(/ (?=\d{1,2}[.)] \p{Lu})/u)
      : own.replace(/\.$/, "").split(/ ?[•;] ?|, (?![^()]{0,80}\))(?!\p{L}+ed(?:,|$))/u);
  return [`${label}:`, ...lines, ...later.flatMap((each) => unfolded(each, lexicon))];
}

function linesOf(text: string, lexicon: Lexicon): Line[] {
  const lines: Line[] = [];
  let spaced = true;
  for (const raw of text
    .split(/\r\n?|[\n\u2028]/)
    .flatMap((each) => unfolded(oneLine(each.replace(/[\u200b\u2060\u2800]/g, " ")), lexicon))) {
    const heading = /^#{1,6} |^\*\*[^*]+\*\*:?$/.test(raw);
    const numbered = NUMBER.test(raw);
    const bare = withoutLeadingEmoji(
      raw
        .replace(NUMBER, "")
        .replace(BULLET, "")
        .replace(/^#{1,6} /, ""),
    );
    const words = withoutEmoji(plainText(bare.length < 2000 ? bare.replace(HASHTAGS, "") : bare));
    const last = lines.at(-1);
    if (!/[\p{L}\p{N}]/u.test(words) || (PLUG.test(words) && !numbered && words.length < 200)) {
      spaced = true;
      continue;
    }
    // A page's line breaks fall in the middle of sentences.
    const wraps =
      last &&
      !spaced &&
      bare === raw &&
      /^\p{Ll}/u.test(words) &&
      last.text.length > 55 &&
      !/[.!?:]$/.test(last.text);
    if (wraps) lines[lines.length - 1] = { ...last, text: `${last.text} ${words}` };
    else
      lines.push({
        text: words,
        bullet: !numbered && !heading && bare !== raw,
        numbered,
        spaced,
        label: heading || (/[:：]$/.test(words) && words.length < 60),
      });
    spaced = false;
  }
  return lines;
}

function isSentence({ text }: Line): boolean {
  return (/[.!。]$/.test(text) && text.split(" ").length > 3) || text.length > 90;
}

function isMeasured(line: Line | undefined): boolean {
  if (
    !line ||
    line.label ||
    line.text.length > 120 ||
    (/^(?:an?|one) /i.test(line.text) && !line.bullet && parseIngredient(line.text).unit === null)
  )
    return false;
  const { amount, unit, measures, name } = parseIngredient(line.text);
  return (
    amount !== null &&
    !/^(?:min|hour|second|ingredient|ways?\b)/i.test(name) &&
    ((measures?.main?.from === 0 && unit !== null) || !isSentence(line))
  );
}

/** What a recipe, as read from a note, states about itself. */
export function factsOf(recipe: Recipe): Omit<Draft, "title" | "ingredients" | "steps"> {
  const source = recipe.source ?? undefined;
  return {
    servings: recipe.servings ?? undefined,
    yield: recipe.yield ?? undefined,
    prepMinutes: recipe.prepMinutes ?? undefined,
    cookMinutes: recipe.cookMinutes ?? undefined,
    totalMinutes: recipe.statedTotalMinutes ?? undefined,
    macros: recipe.macros,
    macrosUnsure: !recipe.macrosPerServing,
    cuisine: recipe.cuisine ?? undefined,
    ...(source && webAddress(source) ? { url: source } : { source }),
  };
}

/** A pasted recipe or a caption, with or without headings. Null when it lists no ingredients. */
export function readPlainText(text: string, options: Options): Draft | null {
  const { lexicon } = new Note("", "", options);
  const lines = linesOf(text, lexicon);
  const parts: Record<Part, DraftLine[]> = {
    intro: [],
    ingredients: [],
    equipment: [],
    steps: [],
    notes: [],
  };
  const facts: string[] = [];
  const headed = new Set(lines.map((line) => headingOf(line)));
  let part: Part = "intro";
  let group: string | null = null;

  function headingOf(line: Line): Part | undefined {
    const known = line.text.length < 60 && !line.numbered ? lexicon.heading(line.text) : null;
    if (!known || !(known.rest === "" || line.label) || (/\.$/.test(line.text) && !line.label))
      return undefined;
    return known.rest !== "" &&
      known.role === "ingredients" &&
      /^(?:mix|add|combine|whisk|blend)/i.test(line.text)
      ? undefined
      : PARTS[known.role];
  }

  for (const [i, line] of lines.entries()) {
    const heading = headingOf(line);
    const listing =
      part === "ingredients" && !line.spaced && isMeasured(line) && !/\||serv|kcal|calories/i.test(line.text);
    const stated =
      line.numbered || listing || (part === "steps" && (isInstruction(line.text) || isSentence(line)))
        ? []
        : statementsIn(line.text, lexicon);
    const next = lines[i + 1];
    if (heading) {
      const { rest = "" } = lexicon.heading(line.text) ?? {};
      [part, group] = [
        heading,
        rest && !/\d/.test(rest) && heading !== "notes" ? line.text.replace(/[:：]$/, "") : null,
      ];
      if (heading !== "steps") facts.push(`## ${line.text}`, "## Facts");
      if (lexicon.heading(line.text)?.role === "nutrition") facts.pop();
    } else if (stated.length > 0 && !isSentence(line) && (i > 0 || line.text.length < 20)) {
      facts.push(line.text);
      if (stated.some(({ label }) => /^(?:title|description|category|tags)$/.test(label)))
        parts.notes.push({ text: line.text, group: null });
    } else if (
      next &&
      !line.numbered &&
      part !== "notes" &&
      (line.label || (!line.bullet && namesGroup(line.text) && !isSentence(line) && !isMeasured(line))) &&
      (part !== "intro" || (i > 0 && isMeasured(next) && !headed.has("ingredients")))
    ) {
      group = line.text.replace(/[:：]$/, "");
      if (part === "intro") part = "ingredients";
    } else {
      const opensList: boolean =
        part === "intro" &&
        !headed.has("ingredients") &&
        isMeasured(line) &&
        [next, lines[i + 2]].some(isMeasured) &&
        (i > 0 || parseIngredient(line.text).unit !== null);
      const opensSteps: boolean =
        part === "ingredients" &&
        !headed.has("steps") &&
        !isMeasured(line) &&
        (line.numbered || (isSentence(line) && !line.bullet));
      const endsSteps =
        part === "steps" &&
        line.spaced &&
        !line.numbered &&
        !line.bullet &&
        lines.slice(0, i).some(({ numbered }) => numbered) &&
        !lines.slice(i).some(({ numbered }) => numbered);
      if (opensList || opensSteps || endsSteps)
        [part, group] = [opensList ? "ingredients" : opensSteps ? "steps" : "notes", null];
      parts[part].push({ text: line.text, group });
    }
  }
  if (parts.ingredients.length === 0) return null;

  const [first, ...intro] = parts.intro.map((line) => line.text);
  const titled = first !== undefined && first.length <= 100;
  return {
    ...factsOf(readRecipe(new Note("", facts.join("\n\n"), options))),
    title: titled ? first.replace(/[:.!]+$/, "") : "",
    description: (titled ? intro : [first ?? "", ...intro]).join(" ").trim() || undefined,
    ingredients: parts.ingredients,
    equipment: parts.equipment,
    steps: parts.steps,
    notes: parts.notes.map((line) => line.text),
  };
}
