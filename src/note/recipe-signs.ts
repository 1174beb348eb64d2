import { fold, wordsOf } from "../base/text";
import { isList } from "../base/values";
import { DAY_NAMES } from "../language/days";
import { WORDS } from "../language/vocabulary";
import { plainText } from "../markdown/markup";
import { isRecipeTag } from "../recipe/tags";
import type { Section } from "./body/sections";
import { isFoodLine, isForeign, isKitchenAmount } from "./body/shape";
import { titleText } from "./body/titles";
import { listKey } from "./frontmatter/property-lists";
import { isLabel } from "./line-shapes";
import type { Note } from "./note";

// For frontmatter that does not parse, so that a typo never hides a recipe.
const RAW_MARKER =
  /^type *: *["']?recipe["']? *$|^(?:tags *:.{0,500}?[\s,["'#]| *- *["'#]*)(?:type\/)?recipe(?:[\s,\]"'/]|$)|^ingredients *:/im;
/** Files that describe a folder, by the convention of programmers and of site builders. */
const ABOUT_A_FOLDER = /^(?:_?index|readme|contributing)$/i;
const SAMPLE = 20;

/** Why a note with a list of ingredients is no recipe. */
export type Objection = "contents" | "menu" | "shopping" | "noFood";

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

/** The ingredients stand under one of several days. A baker's timetable comes after them. */
function isMenu({ body: { blocks, ingredients } }: Note): boolean {
  const titles = blocks.filter(({ type, text }) => type === "heading" || (type === "text" && isLabel(text)));
  // Making the names of the days takes longer than reading a recipe.
  if (titles.length < 3 && !titles.some(({ text }) => text.includes(":"))) return false;
  const days = titles.flatMap(({ text, from }) => {
    const title = fold(titleText(text));
    const day = DAY_NAMES.at(title, 0);
    return day && (day.to > 4 || !/^[ -]?\p{L}/u.test(title.slice(day.to))) ? { day: day.value, from } : [];
  });
  return new Set(days.map(({ day }) => day)).size > 1 && (days[0]?.from ?? 0) < (ingredients[0]?.from ?? 0);
}

function listsFood({ body, name }: Note): boolean {
  const lines = body.ingredients.slice(0, SAMPLE);
  // An example in a README has spoons too.
  if (ABOUT_A_FOLDER.test(name))
    return lines.filter(({ ingredient }) => isFoodLine(ingredient)).length > 2 && body.steps.length > 0;
  return (
    lines.filter(({ ingredient }) => isKitchenAmount(ingredient)).length * 3 >= lines.length ||
    lines.some(({ ingredient }) => isFoodLine(ingredient)) ||
    body.steps.some(({ text }) => WORDS.cooking.isIn(fold(text))) ||
    isForeign(
      body.blocks
        .slice(0, 60)
        .map(({ text }) => text)
        .join(" "),
    )
  );
}

export function objectionTo(note: Note): Objection | null {
  const { namesIngredients, steps } = note.body;
  if (isContentsPage(note)) return "contents";
  if (isMenu(note)) return "menu";
  const isUnsure = !namesIngredients || steps.length === 0;
  if (isUnsure && WORDS.shoppingLists.isIn(fold(note.name))) return "shopping";
  return listsFood(note) ? null : "noFood";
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
