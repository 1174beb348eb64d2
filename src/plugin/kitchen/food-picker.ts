import { fillFromTable } from "../../actions/nutrition";
import { noteName } from "../../base/paths";
import { runInSlices } from "../../base/task";
import type { TableFood } from "../../food/food";
import { SEARCH_ENTRIES, searchFoods } from "../../food/search";
import { macrosLine } from "../../recipe/recipe";
import { Picker } from "../dialogs/picker";
import type { Larder } from "../larder";
import { settle } from "../note-actions";

/** Asks which table food an ingredient note is, starting with the best matches for its name. */
class FoodPicker extends Picker<TableFood> {
  constructor(
    larder: Larder,
    private readonly path: string,
    private readonly done?: () => void,
  ) {
    super(larder, `Which food is ${noteName(path)}?`);
    this.emptyStateText = "The table has no such food. Try other words, in English.";
  }

  getSuggestions(query: string): TableFood[] {
    return searchFoods(query.trim() || noteName(this.path), 30);
  }

  renderSuggestion({ name, macros }: TableFood, el: HTMLElement): void {
    this.row(el, name, `${macrosLine(macros)} per 100 g`);
  }

  onChooseSuggestion(food: TableFood): void {
    const { larder, path } = this;
    larder.whenReady(async () => {
      if (await settle(larder, fillFromTable(larder.library, path, food)))
        larder.say(`${noteName(path)} now has the figures of "${food.name}".`);
      this.done?.();
    });
  }
}

export async function pickFood(larder: Larder, path: string, done?: () => void): Promise<void> {
  await runInSlices(larder.vault, SEARCH_ENTRIES.steps());
  if (!larder.signal.aborted) new FoodPicker(larder, path, done).open();
}
