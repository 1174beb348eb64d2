import { forEach, type Task } from "../base/task";
import { compareText } from "../base/text";
import type { Library } from "../library/library";

export interface NearMiss {
  readonly path: string;
  readonly reason: string;
}

/** The notes that nearly count as recipes. The library keeps no text of these, so each is read once more. */
export class NearMisses {
  private readonly reasons = new Map<string, string | null>();

  constructor(private readonly library: Library) {}

  /** Takes in a change of the library. */
  changed(path?: string): void {
    if (path === undefined) this.reasons.clear();
    else this.reasons.delete(path);
  }

  /** Among the notes that the library has read; `everywhere` also outside the recipe folder. Null when cancelled. */
  async find(everywhere: boolean, task: Task = {}): Promise<NearMiss[] | null> {
    const { catalogue, vault } = this.library;
    const { scope } = catalogue;
    const found: NearMiss[] = [];
    const finished = await forEach(vault, [...catalogue.files.notes()], task, async (path) => {
      const place = scope.placeOf(path);
      const counts = place === "recipes" || (everywhere && place === "elsewhere");
      if (!counts || scope.pantryKindOf(path) || catalogue.isRecipe(path) !== false) return;
      if (!this.reasons.has(path)) this.reasons.set(path, await this.reasonFor(path));
      const reason = this.reasons.get(path);
      if (reason) found.push({ path, reason });
    });
    return finished ? found.sort((a, b) => compareText(a.path, b.path)) : null;
  }

  private async reasonFor(path: string): Promise<string | null> {
    const { library } = this;
    // The library reports a note that cannot be read.
    const read = await library.vault.read(path).catch(() => null);
    const note = read && library.note(path, read.text);
    if (!note || note.isIgnored) return null;
    const { scope } = library.catalogue;
    if (scope.placeOf(path) === "recipes") return note.nearMiss;
    return note.looksLikeRecipe ? `It is outside the recipe folder, "${scope.recipeFolder ?? ""}".` : null;
  }
}
