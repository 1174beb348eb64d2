import type { Command } from "commander";
import { counted, excerpt, listed, squash } from "../../base/text";
import { recipeFilter } from "../../kitchen/filter";
import type { Summary } from "../../cookbook/summary";
import { DIETS } from "../../food/diet";
import { kindNamed } from "../../note/facts/kind";
import { totalMinutes } from "../../recipe/times";
import { answer, type CommonFlags, numberFlag, repeated } from "../command";
import { openVault } from "../open-vault";
import { problemLines } from "../problems";
import { complain, progress, table } from "../terminal";

interface Flags extends CommonFlags {
  readonly kind?: string;
  readonly tag?: string[];
  readonly maxTime?: number;
  readonly maxCalories?: number;
  readonly minProtein?: number;
  readonly with?: string[];
  readonly canCook?: boolean;
  readonly missing?: number;
  readonly diet?: string;
}

function rowJson(recipe: Summary): object {
  return {
    path: recipe.path,
    title: recipe.title,
    recipe_kind: recipe.kind,
    status: recipe.status,
    servings: recipe.servings,
    prep_time_min: recipe.prepMinutes,
    cook_time_min: recipe.cookMinutes,
    total_time_min: totalMinutes(recipe),
    calories: recipe.macros.calories ?? null,
    protein_g: recipe.macros.protein_g ?? null,
    carbs_g: recipe.macros.carbs_g ?? null,
    fat_g: recipe.macros.fat_g ?? null,
    ingredient_count: recipe.ingredients.length,
    equipment_count: recipe.equipment.length,
    step_count: recipe.stepCount,
    cuisine: recipe.cuisine,
    source: recipe.source,
  };
}

function rows(recipes: readonly Summary[]): string[] {
  const cells = recipes.map((recipe) =>
    [
      excerpt(recipe.title),
      recipe.kind,
      recipe.servings,
      totalMinutes(recipe),
      recipe.macros.calories,
      recipe.macros.protein_g,
      recipe.path,
    ].map((cell) => String(cell ?? "-")),
  );
  return cells.length > 0
    ? table([["Recipe", "Kind", "Serves", "Minutes", "kcal", "Protein", "Note"], ...cells], [2, 3, 4, 5])
    : [];
}

export function addList(program: Command): void {
  const command = program
    .command("list")
    .description("list recipes as they are read, valid or not")
    .option("--kind <kind>", "of this kind")
    .option("--tag <tag>", "with this tag; may be repeated", repeated)
    .option("--max-time <minutes>", "total time at most", numberFlag)
    .option("--max-calories <kcal>", "per serving at most", numberFlag)
    .option("--min-protein <grams>", "per serving at least", numberFlag)
    .option("--with <ingredient>", "with this ingredient; may be repeated", repeated)
    .option("--can-cook", "nothing has to be bought, and no equipment is unavailable")
    .option("--missing <count>", "at most so many things to buy", numberFlag)
    .option("--diet <diet>", `every food is known, and none breaks it: ${listed(DIETS)}`);
  answer<Flags>(command, async (flags) => {
    const { library, settings } = await openVault(flags);
    const kind = flags.kind === undefined ? undefined : kindNamed(flags.kind, settings);
    if (kind === null)
      throw new Error(`There is no kind "${flags.kind ?? ""}". Choose ${listed(settings.kinds)}.`);
    const diet = DIETS.find((each) => squash(each) === squash(flags.diet ?? ""));
    if (flags.diet !== undefined && !diet)
      throw new Error(`There is no diet "${flags.diet}". Choose ${listed(DIETS)}.`);
    const all = ((await library.recipes(progress("Reading"))) ?? []).map(({ summary }) => summary);
    const failed = library.failed();
    failed.flatMap(problemLines).forEach(complain);
    const query = { ...flags, kind, diet, tags: flags.tag, ingredients: flags.with };
    const recipes = all.filter(recipeFilter(query, library.catalogue));
    return {
      ok: failed.length === 0,
      json: () => ({ total: recipes.length, recipes: recipes.map(rowJson) }),
      text: () => [...rows(recipes), `${counted(recipes.length, "recipe")}.`],
    };
  });
}
