import { fillFromTable } from "../../actions/pantry";
import { noteName } from "../../base/paths";
import { runInSlices } from "../../base/task";
import { type FoundFood, SEARCH_ENTRIES, searchFoods } from "../../food/table/search";
import { tableFigures } from "../../food/table/table";
import { macrosLine } from "../../recipe/recipe";
import { Picker } from "../dialogs/picker";
import type { Larder } from "../larder";
import { settle } from "../note-actions";

const SHOWN = 30;

/** Asks which food a name is, starting with the best matches for it. */
class FoodPicker extends Picker<FoundFood> {
  constructor(
    larder: Larder,
    private readonly name: string,
    private readonly choose: (food: FoundFood) => unknown,
  ) {
    super(larder, `Which food is ${name}?`);
    this.emptyStateText = "Type a food's name, or that of one like it.";
  }

  getSuggestions(query: string): FoundFood[] {
    if (query.trim()) return searchFoods(query, SHOWN);
    // Of a name that is not known, the last words most often say what it is.
    const words = this.name.split(/\s+/);
    for (let from = 0; from < words.length; from++) {
      const found = searchFoods(words.slice(from).join(" "), SHOWN);
      if (found.length > 0) return found;
    }
    return [];
  }

  renderSuggestion({ id, name }: FoundFood, el: HTMLElement): void {
    this.row(el, name, `${macrosLine(tableFigures(id)?.macros ?? {})} per 100 g`);
  }

  onChooseSuggestion(food: FoundFood): void {
    this.larder.whenReady(() => this.choose(food));
  }
}

export function pickFood(larder: Larder, name: string, choose: (food: FoundFood) => unknown): void {
  larder.whenReady(async () => {
    await runInSlices(larder.vault, SEARCH_ENTRIES.steps());
    if (!larder.signal.aborted) new FoodPicker(larder, name, choose).open();
  });
}

export function fillNote(larder: Larder, path: string, done?: () => void): void {
  pickFood(larder, noteName(path), async ({ id }) => {
    if (await settle(larder, fillFromTable(larder.library, path, id)))
      larder.say(`${noteName(path)} now has the figures of "${tableFigures(id)?.name ?? id}".`);
    done?.();
  });
}
