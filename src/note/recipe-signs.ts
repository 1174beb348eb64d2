import { fold, wordsOf } from "../base/text";
import { isList } from "../base/values";
import { identify } from "../food/identify";
import { foodsIn } from "../food/prose";
import { leadingDayName } from "../language/days";
import { languagesOf } from "../language/detect";
import { WORDS } from "../language/vocabulary";
import { plainText } from "../markdown/markup";
import type { Ingredient } from "../measure/ingredient/ingredient";
import { isRecipeTag } from "../recipe/tags";
import type { Body } from "./body/body";
import type { Section } from "./body/sections";
import { isAboutCooking, isFoodLine, isForeign, isKitchenAmount, isOrder } from "./body/shape";
import { titleText } from "./body/titles";
import { listKey } from "./frontmatter/property-lists";
import { isLabel } from "./line-shapes";
import type { Note } from "./note";

// For frontmatter that does not parse, so that a typo never hides a recipe.
const RAW_MARKER =
  /^type *: *["']?recipe["']? *$|^(?:tags *:.{0,500}?[\s,["'#]| *- *["'#]*)(?:type\/)?recipe(?:[\s,\]"'/]|$)|^ingredients *:/im;
/** Files that describe a folder, by the convention of programmers and of site builders. */
const ABOUT_A_FOLDER = /^(?:_?index|readme|contributing)$/i;
/** A daily or a weekly note. */
const DATED = /^(?:\d{4}-w?\d\d(?:-\d\d)?|\d\d?\.\d\d?\.\d{4})\W*$/;
const SAMPLE = 20;

/** Why a note with a list of ingredients is no recipe. */
export type Objection = "contents" | "menu" | "shopping" | "title" | "notEaten" | "noFood";

function hasMarker(note: Note): boolean {
  const { error, source } = note.frontmatter;
  return (
    note.hasKindKey ||
    note.isLegacy ||
    note.tags.some(isRecipeTag) ||
    (error !== null && RAW_MARKER.test(source))
  );
}

/** A tag or a category such as "Recipes" or "Rezept". An overview of recipes has it too, so it needs a list beside it. */
export function isFiledAsRecipe(note: Note): boolean {
  const names = [...note.tags, ...note.facts.texts("category").map(plainText)];
  return names
    .flatMap((name) => name.split(/[/,]/))
    .map((name) => wordsOf(name).join(" "))
    .some((name) => WORDS.recipes.has(name) || note.lexicon.heading(name)?.role === "recipe");
}

/** Lists of bare links and no method: an overview of ingredient notes, alone or among other notes. */
function isContentsPage({ body: { ingredients, steps, sections }, lexicon, name }: Note): boolean {
  if (
    steps.length > 0 ||
    ingredients.some(({ ingredient }) => !ingredient.link || ingredient.amount !== null)
  )
    return false;
  const listsLinks = ({ role, title, groups }: Section): boolean =>
    role === null &&
    title !== "" &&
    groups.some(({ blocks }) => blocks.some(({ type, text }) => type === "item" && text.startsWith("[[")));
  return lexicon.heading(name)?.role === "ingredients" || sections.some(listsLinks);
}

/** The ingredients stand under one of several days or meals. A baker's timetable comes after them. */
function isMenu({ body: { blocks, ingredients, namesIngredients } }: Note): boolean {
  const titles = blocks.filter(({ type, text }) => type === "heading" || (type === "text" && isLabel(text)));
  // Making the names of the days takes longer than reading a recipe.
  if (titles.length < (namesIngredients ? 3 : 2)) return false;
  const days = titles.flatMap(({ text, from }) => {
    const title = fold(titleText(text));
    if (WORDS.meals.has(title)) return { day: title, from };
    // Dates alone are likelier a log.
    const named = leadingDayName(title);
    return named ? { day: String(named.day), from } : [];
  });
  return new Set(days.map(({ day }) => day)).size > 1 && (days[0]?.from ?? 0) < (ingredients[0]?.from ?? 0);
}

function sampleOf({ ingredients }: Body): Ingredient[] {
  return ingredients.slice(0, SAMPLE).map(({ ingredient }) => ingredient);
}

/** Under a heading that names it, a list needs little to show that it is food. */
function mayListFood({ body, name }: Note): boolean {
  const lines = sampleOf(body);
  // An example in a README has spoons too.
  if (ABOUT_A_FOLDER.test(name)) return lines.filter(isFoodLine).length > 2 && body.steps.length > 0;
  return (
    lines.filter(isKitchenAmount).length * 3 >= lines.length ||
    lines.some(isFoodLine) ||
    body.steps.some(({ text }) => WORDS.cooking.isIn(fold(text))) ||
    isForeign(body.blocks)
  );
}

/** With no heading to say so, most of the list must be food, and the steps must cook it. */
function cooksItsFoods({ body }: Note): boolean {
  const lines = sampleOf(body);
  const steps = body.steps.slice(0, SAMPLE).map(({ text }) => plainText(text));
  if (steps.length === 0) return lines.some(isKitchenAmount);

  const foods = lines.filter((line) => isFoodLine(line) && identify(line)?.food.id !== "water");
  const listed = new Set(foods.flatMap(({ name }) => foodsIn(name)));
  const named = (text: string): number => foodsIn(text).filter((food) => listed.has(food)).length;
  const cooks = (text: string): boolean =>
    isOrder(text) ||
    (isAboutCooking(text) && named(text) > 0) ||
    (languagesOf(text)[0] !== "en" && (named(text) > 1 || WORDS.cooking.isIn(fold(text))));
  if (foods.length * 5 >= lines.length * 2 && steps.some(cooks)) return true;
  // Formulas, as in "8 g NaCl", are no language.
  const isWords = !lines.some(({ name }) => /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(name));
  return lines.filter(isKitchenAmount).length > 1 && isWords && isForeign(body.blocks);
}

export function objectionTo(note: Note): Objection | null {
  const { namesIngredients, steps, sections } = note.body;
  const name = fold(note.name);
  const isNamed =
    namesIngredients || sections.some(({ role, guessed }) => role === "ingredients" && !guessed);
  if (isContentsPage(note)) return "contents";
  if (isMenu(note)) return "menu";
  if (WORDS.notEaten.isIn(name)) return "notEaten";
  if (!namesIngredients || steps.length === 0) {
    if (WORDS.shoppingLists.isIn(name)) return "shopping";
    if (!isNamed && (DATED.test(name) || WORDS.otherLists.isIn(name))) return "title";
  }
  return mayListFood(note) && (isNamed || cooksItsFoods(note)) ? null : "noFood";
}

/** Has a marker or a list of ingredients. */
export function looksLikeRecipe(note: Note): boolean {
  if (hasMarker(note)) return true;
  const { ingredients, namesIngredients, steps } = note.body;
  if (ingredients.length > 0 && (namesIngredients || steps.length > 0 || isFiledAsRecipe(note))) {
    const objection = objectionTo(note);
    if (objection === null || (objection === "noFood" && steps.length > 0 && isFiledAsRecipe(note)))
      return true;
  }
  const key = listKey(note.frontmatter, "ingredients", note.lexicon);
  return key !== null && (isList(note.frontmatter.data[key]) || note.entries("ingredients").length > 1);
}
