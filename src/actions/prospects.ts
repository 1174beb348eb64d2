import { encodingRefusal } from "../base/encoding";
import { forEach, runInSlices, type Task } from "../base/task";
import { USDA_FOODS } from "../food/table/usda";
import type { RollUp } from "../kitchen/nutrition/nutrition";
import { PantryRows } from "../kitchen/pantry/rows";
import type { Checked } from "../library/check-cache";
import type { Library } from "../library/library";
import { completeMacros } from "../recipe/recipe";
import { rollUp, writeRefusal } from "./nutrition";

/** In kcal. More than this is likelier the whole dish. */
const LARGEST_SERVING = 2000;

export function isDoubtful({ perServing }: RollUp): boolean {
  return (perServing?.calories ?? 0) > LARGEST_SERVING;
}

/** What the pantry and the estimates would do with one recipe, if left to their defaults. */
export interface Prospect {
  /** The keys of its foods that Larder knows, and that lack a note, a figure or a link. */
  readonly foods: readonly string[];
  readonly estimable: boolean;
}

/** Working these out takes a second reading of each recipe, so they are kept. */
export class Prospects {
  private kept = new WeakMap<Checked, Prospect>();

  constructor(private readonly library: Library) {}

  /** Takes in a change of the library. A recipe's own change gives it a new `Checked`. */
  changed(path?: string): void {
    const { scope, choices } = this.library.catalogue;
    if (path === undefined || path === choices.path || scope.pantryKindOf(path)) this.kept = new WeakMap();
  }

  /** By path. Null when cancelled. */
  async of(recipes: readonly Checked[], task: Task = {}): Promise<Map<string, Prospect> | null> {
    const { vault } = this.library;
    const found = new Map<string, Prospect>();
    if (recipes.length > 0) await runInSlices(vault, USDA_FOODS.steps());
    const finished = await forEach(vault, recipes, task, (recipe) => {
      const prospect = this.kept.get(recipe) ?? this.workOut(recipe);
      this.kept.set(recipe, prospect);
      found.set(recipe.summary.path, prospect);
    });
    return finished ? found : null;
  }

  private workOut({ summary: { path, macros, servings } }: Checked): Prospect {
    const { library } = this;
    const note = library.catalogue.recipeNote(path);
    if (!note) return { foods: [], estimable: false };
    const rows = new PantryRows(library.catalogue);
    rows.add(note);
    const isWritable = !note.frontmatter.error && !encodingRefusal(library.encoding(path));
    const sum = isWritable && servings !== null && !completeMacros(macros) && rollUp(library, note, true);
    return {
      foods: rows.rows().flatMap((row) => ((row.food ?? row.path) === null ? [] : row.key)),
      estimable: sum !== false && writeRefusal(sum) === null && !isDoubtful(sum),
    };
  }
}
