import { fail, ok, type Result } from "../base/result";
import { squash } from "../base/text";
import type { Data } from "../base/values";
import { isBlank, isList, sameValue } from "../base/values";
import { DIETS } from "../language/ids";
import { escapeProse } from "../markdown/escape";
import { isField } from "../recipe/fields";
import { type Frontmatter, readFrontmatter } from "./frontmatter/frontmatter";
import { frontmatterTags } from "./frontmatter/properties";
import { noteText } from "./frontmatter/yaml-write";
import { historyOf, isOfCooking } from "./history";
import { Note } from "./note";
import { readRecipe } from "./read-recipe";
import { withDates } from "./template-fields";

/** Stands for the title while the template is parsed, since a title may hold anything. */
const TITLE = "\ue000";
const TITLE_FIELD = /\{\{ *title(?::[^{}]*)? *\}\}/gi;
const HEADING = /^(#{1,6}) +(.*)/;

function filledIn(template: string, now: Date): string {
  return withDates(template.replace(/\r\n?/g, "\n"), now).replace(TITLE_FIELD, TITLE);
}

/** The note's properties, and the template's that it lacks. An import takes no sample value for a fact of the recipe. */
function properties(note: Note, template: Frontmatter, isNew: boolean): Data {
  const { data } = note.frontmatter;
  const labels = new Set(
    Object.keys(data).flatMap((key) => (isBlank(data[key]) ? [] : (note.lexicon.label(key) ?? []))),
  );
  const titled = (value: unknown): unknown => {
    if (isList(value)) return value.map(titled);
    return typeof value === "string" ? value.replaceAll(TITLE, () => note.title) : value;
  };
  const isDiet = (name: string): boolean => !isNew && DIETS.some((diet) => squash(diet) === squash(name));
  const added = Object.entries(template.data).flatMap(([key, value]): [string, unknown][] => {
    const tags = frontmatterTags(template).filter((tag) => !isDiet(tag));
    if (key === "tags") return [[key, [...new Set([...frontmatterTags(note.frontmatter), ...tags])]]];
    const label = note.lexicon.label(key);
    const isSample = !isNew && (label !== null || (isField(key) && key !== "aliases" && key !== "programme"));
    const isSaid = !isBlank(data[key]) || (label !== null && labels.has(label));
    // "Gluten Free: true" or five stars would be said of every recipe, so the cook gets the key to fill in.
    const isClaim = isDiet(key) || (!isNew && isOfCooking(key));
    return key === "larder" || isSample || isSaid ? [] : [[key, isClaim ? null : titled(value)]];
  });
  return { ...data, ...Object.fromEntries(added) };
}

interface Part {
  readonly heading: string;
  readonly level: number;
  readonly lines: string[];
}

/** A text under its headings. The first part has none. */
function partsOf(text: string, isOpener: (level: number, last: Part, words: string) => boolean): Part[] {
  const parts: Part[] = [{ heading: "", level: 0, lines: [] }];
  for (const line of text.split("\n")) {
    const [, marks = "", words = ""] = HEADING.exec(line) ?? [];
    const last = parts.at(-1);
    if (marks && last && isOpener(marks.length, last, words))
      parts.push({ heading: line, level: marks.length, lines: [] });
    else last?.lines.push(line);
  }
  return parts;
}

/** The template's text, with the note's sections in place of its own of that kind, and the others at the end. */
function bodyIn(note: Note, template: string): string {
  const kindOf = ({ heading }: Pick<Part, "heading">): string | null => {
    const words = HEADING.exec(heading)?.[2] ?? "";
    const role = note.lexicon.heading(words)?.role;
    if (role === "other") return squash(words);
    return role === "ingredients" || role === "steps" || role === "equipment" ? role : null;
  };
  const [intro, ...own] = partsOf(note.text.slice(note.frontmatter.bodyFrom), (level) => level === 2);
  const given = partsOf(
    template,
    (level, last, words) => level <= last.level || !kindOf(last) || Boolean(note.lexicon.heading(words)),
  );
  const left = new Set(own);
  const texts = given.map((part) => {
    const kind = kindOf(part);
    const mine = kind && [...left].find((each) => kindOf(each) === kind);
    if (!mine)
      return [part.heading, ...(kind === "steps" || kind === "equipment" ? [] : part.lines)].join("\n");
    left.delete(mine);
    const deeper = "#".repeat(Math.max(0, part.level - 2));
    return [part.heading, ...mine.lines.map((line) => (HEADING.test(line) ? deeper + line : line))].join(
      "\n",
    );
  });
  // The picture and the description go below the title, where the template has one.
  texts.splice(given[1]?.level === 1 && !kindOf(given[1]) ? 2 : 1, 0, intro?.lines.join("\n") ?? "");
  const all = [...texts, ...[...left].map(({ heading, lines }) => [heading, ...lines].join("\n"))];
  return `\n${all.flatMap((text) => text.trim() || []).join("\n\n")}\n`;
}

function reading(note: Note): unknown {
  const { title, servings, prepMinutes, cookMinutes, statedTotalMinutes, macros } = readRecipe(note);
  const { ingredients, steps } = note.body;
  const lists = [ingredients.map(({ ingredient }) => ingredient.text), steps.map(({ text }) => text)];
  return [
    title,
    servings,
    prepMinutes,
    cookMinutes,
    statedTotalMinutes,
    macros,
    lists,
    historyOf(note).rating,
  ];
}

/** A note in the form of the cook's template. A new one takes its text whole; an imported one must still read as it did. */
export function inTemplate(note: Note, template: string, now: Date, isNew: boolean): Result<Note> {
  const text = filledIn(template, now);
  const frontmatter = readFrontmatter(text);
  if (frontmatter.error) return fail(frontmatter.error.message);
  const given = text.slice(frontmatter.bodyFrom).replaceAll(TITLE, () => escapeProse(note.title));
  const own = note.text.slice(note.frontmatter.bodyFrom);
  const formed = isNew ? given : bodyIn(note, given);
  const made = new Note(
    note.path,
    noteText(properties(note, frontmatter, isNew), given.trim() ? formed : own),
    note.options,
  );
  return isNew || sameValue(reading(made), reading(note))
    ? ok(made)
    : fail("Its sample text would be read as part of the recipe. Leave the figures and lists in it empty.");
}
