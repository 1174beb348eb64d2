import { cleanPath, joinPath, noteName } from "../base/paths";
import { fail, ok, reasonOf, type Result } from "../base/result";
import type { Skipped, Task } from "../base/task";
import { listed } from "../base/text";
import { noteLink } from "../cookbook/index-note";
import type { Helping } from "../kitchen/plan/helping";
import { unreadMeal } from "../kitchen/plan/meals";
import { readPlan } from "../kitchen/plan/plan";
import { factorFor } from "../kitchen/scale";
import type { ScaledLines } from "../kitchen/shopping/basket";
import { shop, type Shopping } from "../kitchen/shopping/shopping";
import { writeShoppingNote } from "../kitchen/shopping/shopping-note";
import type { Library } from "../library/library";
import { readFailure } from "../library/vault";
import { hasGeneratedBlock } from "../markdown/generated-block";
import type { Note } from "../note/note";
import { listSource, readRecipe } from "../note/read-recipe";
import type { Recipe } from "../recipe/recipe";
import { ingredientsDiffer } from "../rules/checks/list-drift";
import { checkNote } from "../rules/engine";
import { writeGenerated } from "./regenerate";

/** A recipe or a meal plan to shop for. */
export interface NoteToShopFor {
  readonly path: string;
  /** Null for the recipe as written. */
  readonly servings: number | null;
}

const NEW_LIST = "---\nlarder: shopping\n---\n";
const DRIFTED = "The ingredients in its text differ from those in its properties, which were used.";

function linesToBuy(note: Note, recipe: Recipe, { servings, batches }: Helping): Result<ScaledLines> {
  const { error } = note.frontmatter;
  // A shopping list has the shape of a list of ingredients.
  if (
    recipe.ingredients.length === 0 ||
    (hasGeneratedBlock(note.text) && !note.body.namesIngredients) ||
    (error && servings !== null && batches === null)
  )
    return fail(error?.message ?? "It lists no ingredients.");
  const factor = servings === null || batches !== null ? ok(batches ?? 1) : factorFor(recipe, servings);
  return factor.ok
    ? ok({ path: note.path, lines: recipe.ingredients, factor: factor.value, servings: recipe.servings })
    : factor;
}

/** What some recipes and plans need. A note that is named twice counts twice. */
export async function shopFor(
  library: Library,
  notes: readonly NoteToShopFor[],
  aisleOrder: readonly string[] = [],
): Promise<Shopping> {
  const wanted: ScaledLines[] = [];
  const skipped: Skipped[] = [];
  const unread: Skipped[] = [];
  const drifted = new Set<string>();
  const passedOver = new Map<string, readonly string[]>();
  const open = (path: string): Promise<Note | undefined> =>
    library.vault.read(path).then(
      ({ text }) => library.note(path, text),
      (error: unknown) => void skipped.push({ path, reason: readFailure(error) }),
    );
  const want = async (note: Note, helping: Helping): Promise<void> => {
    const recipe = readRecipe(note);
    const scaled = linesToBuy(note, recipe, helping);
    if (!scaled.ok) return void skipped.push({ path: note.path, reason: scaled.reason });
    await library.loadFor(note);
    wanted.push(scaled.value);
    passedOver.set(note.path, recipe.unread ?? []);
    if (ingredientsDiffer(checkNote(note, library.catalogue))) drifted.add(note.path);
  };
  for (const { path, servings } of notes) {
    const note = await open(path);
    if (!note) continue;
    // A shopping list links to what it was made from, and must not count it again.
    const { meals } = readPlan(hasGeneratedBlock(note.text) ? "" : note.text);
    const isRecipe = !note.isIgnored && note.looksLikeRecipe;
    if (isRecipe || meals.length === 0) await want(note, { servings, batches: null });
    for (const meal of isRecipe ? [] : meals.filter(({ leftovers }) => !leftovers)) {
      if (meal.unread) unread.push({ path, reason: unreadMeal(meal) });
      const target = library.catalogue.files.resolve(meal.link.target, path);
      if (!target)
        skipped.push({
          path: meal.link.target,
          reason: `${noteName(path)} links to it, but there is no such note.`,
        });
      const dish = target && (await open(target));
      if (dish)
        await want(dish, (meal.servings ?? meal.batches) === null ? { servings, batches: null } : meal);
    }
  }
  const shopping = shop(wanted, library.catalogue, aisleOrder);
  const warnings = [
    ...unread,
    ...[...passedOver].flatMap(([path, reasons]) => reasons.map((reason) => ({ path, reason }))),
    ...[...drifted].map((path) => ({ path, reason: DRIFTED })),
  ];
  return { ...shopping, skipped: [...skipped, ...shopping.skipped], warnings };
}

/** The ingredients that are ticked in recipe notes. A tick asks for it even when it is in stock. Null when cancelled. */
export async function shopForTicked(
  library: Library,
  task: Task = {},
  aisleOrder: readonly string[] = [],
): Promise<Shopping | null> {
  const wanted: ScaledLines[] = [];
  const finished = await library.eachRecipe(
    task,
    (note) => {
      const typed = listSource(note, "ingredients") === "body" ? readRecipe(note).ingredients : [];
      const lines = note.body.ingredients.flatMap(({ ingredient, checked }, i) =>
        checked ? (typed[i] ?? ingredient) : [],
      );
      if (lines.length > 0)
        wanted.push({
          path: note.path,
          lines,
          factor: 1,
          servings: note.facts.figure("servings")?.value ?? null,
          evenInStock: true,
        });
    },
    (path) => /\[x\]/i.test(library.catalogue.text(path) ?? ""),
  );
  return finished ? shop(wanted, library.catalogue, aisleOrder) : null;
}

/** Writes a shopping list into the plans' folder: a plan has its own, and all else shares one. Returns its path. */
export async function writeShoppingList(
  library: Library,
  shopping: Shopping,
  folder: string,
  plan: string | null,
  showsRecipes = false,
): Promise<Result<string>> {
  const { catalogue, options } = library;
  const path = joinPath(cleanPath(folder), plan ? `${noteName(plan)} shopping list.md` : "Shopping list.md");
  const sources = plan ? [plan] : [...new Set(shopping.items.flatMap(({ recipes }) => recipes))];
  const linkTo = (each: string): string => noteLink(catalogue, each);
  const about = sources.length > 0 ? `For ${listed(sources.map(linkTo), "and")}.` : "Nothing to buy.";
  try {
    await writeGenerated(library, path, (text) =>
      writeShoppingNote(text || NEW_LIST, shopping, {
        about,
        region: options.region,
        linkTo: showsRecipes ? linkTo : undefined,
      }),
    );
    return ok(catalogue.files.find(path) ?? path);
  } catch (error) {
    return fail(`${path}: ${reasonOf(error)}`);
  }
}
