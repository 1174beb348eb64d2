import { fold } from "../base/text";
import { flatMapped, isBlank } from "../base/values";
import { WORDS } from "../language/vocabulary";
import { findImage, parseWikilink } from "../markdown/markup";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { PLACEHOLDER } from "../recipe/fields";
import { type MacroKey, type Macros, type Recipe, roundMacro, type Step } from "../recipe/recipe";
import { bodyImage, descriptionFrom, isUnfilled } from "./body/intro";
import type { Figure } from "./facts/figures";
import { entryIngredient, type ListField } from "./frontmatter/property-lists";
import type { Note } from "./note";
import { unreadFoods } from "./unread";

export const MACRO_FIGURES: readonly (readonly [MacroKey, Figure])[] = [
  ["calories", "calories"],
  ["protein_g", "protein"],
  ["carbs_g", "carbs"],
  ["fat_g", "fat"],
];

/** The figures that a note states, for one serving wherever that can be known. */
export function readMacros(note: Note): { macros: Partial<Macros>; perServing: boolean } {
  const servings = note.facts.figure("servings")?.value;
  const stated = flatMapped(MACRO_FIGURES, ([key, figure]) => {
    const fact = note.facts.figure(figure);
    return fact ? [{ key, ...fact }] : [];
  });
  // "Calories per serving" speaks for the grams beside it.
  const shared = stated.find(({ basis }) => basis)?.basis;
  // With no servings to divide by, the whole dish's figures say nothing of one.
  const usable = stated.filter(({ basis }) => servings !== undefined || (basis ?? shared) !== "batch");
  const macros = usable.map(({ key, value, basis }) => {
    const divide = (basis ?? shared) === "batch" && servings !== undefined;
    const rounds = divide || key === "calories";
    return [key, rounds ? roundMacro(key, divide ? value / servings : value) : value] as const;
  });
  const perServing = servings !== undefined || stated.every(({ basis }) => (basis ?? shared) === "serving");
  return { macros: Object.fromEntries(macros), perServing: perServing && usable.length > 0 };
}

/** Where a recipe's list is read from. A typed list rules; the text adds its groups and wording while it agrees. */
export function listSource(note: Note, field: ListField): "body" | "frontmatter" {
  if (note.body[field].length === 0) return "frontmatter";
  return note.isTyped(field) && note.drift(field) !== null ? "frontmatter" : "body";
}

export function itemsOf(note: Note, field: "ingredients" | "equipment"): Ingredient[] {
  if (listSource(note, field) === "frontmatter") return note.entries(field).map(entryIngredient);
  const links = note.isTyped(field) ? note.entries(field) : [];
  return note.body[field].map(({ ingredient, perPerson }, i) => {
    // With no servings stated, a list for one person is simply a recipe for one.
    const isForEach =
      perPerson && ingredient.growth === "batch" && (note.facts.figure("servings")?.value ?? 1) > 1;
    const line: Ingredient = isForEach ? { ...ingredient, growth: "perServing" } : ingredient;
    const link = links[i]?.link;
    const isSame =
      link?.target === line.link?.target &&
      link?.subpath === line.link?.subpath &&
      link?.display === line.link?.display;
    return link && !isSame ? { ...line, link } : line;
  });
}

export function stepsOf(note: Note): Step[] {
  const steps = listSource(note, "steps") === "body" ? note.body.steps : note.entries("steps");
  return steps.map(({ text, group }) => ({ text, group }));
}

function readDescription(note: Note): string | null {
  const stated = note.facts.texts("description").find((text) => text !== PLACEHOLDER && !isUnfilled(text));
  return stated ?? descriptionFrom(note.body, note.lexicon);
}

export function readYield(note: Note, servings: number | null): string | null {
  const named = (text: string): boolean =>
    /\d/.test(text) && /\p{L}/u.test(text) && !WORDS.people.isIn(fold(text));
  const candidates = [
    ...note.facts.texts("yield"),
    ...(servings === null ? note.facts.texts("servings") : []),
  ];
  return candidates.find(named)?.replace(/\.$/, "") ?? null;
}

/** The properties that may name a picture. The first that does counts. */
export const PICTURE_KEYS = ["image", "cover", "banner", "thumbnail", "photo"];

function readImage(note: Note): string | null {
  const [stated] = PICTURE_KEYS.flatMap((key) => note.property(key));
  return stated ? (findImage(stated) ?? parseWikilink(stated)?.target ?? stated) : bodyImage(note.body);
}

/** Reads a note in any dialect. */
export function readRecipe(note: Note): Recipe {
  const { facts, kinds, statuses } = note;
  const { macros, perServing } = readMacros(note);
  const servings = facts.figure("servings")?.value ?? null;
  const [status] =
    statuses.length === 1 ? statuses : isBlank(note.frontmatter.data.status) ? [] : note.property("status");
  return {
    title: note.title,
    description: readDescription(note),
    kind: kinds.length === 1 ? (kinds[0] ?? null) : null,
    status: status ?? null,
    servings,
    yield: readYield(note, servings),
    prepMinutes: facts.figure("prep")?.value ?? null,
    cookMinutes: facts.figure("cook")?.value ?? null,
    statedTotalMinutes: facts.figure("total")?.value ?? null,
    macros,
    macrosPerServing: perServing,
    macrosEstimated: note.frontmatter.data.macros_estimated === true,
    source: facts.text("source"),
    cuisine: facts.text("cuisine"),
    tags: note.tags,
    image: readImage(note),
    programme: parseWikilink(note.property("programme")[0] ?? ""),
    ingredients: itemsOf(note, "ingredients"),
    equipment: itemsOf(note, "equipment"),
    steps: stepsOf(note),
    unread: unreadFoods(note),
  };
}
