import { folderOf, noteName } from "../../base/paths";
import { compareText, fold } from "../../base/text";
import type { LinkTarget } from "../../cookbook/links";
import { suggestNotes } from "../../cookbook/suggest";
import type { Larder } from "../larder";
import { Picker } from "./picker";

/** Asks which note an unresolved link meant: the best matches, then its folder's notes, then any other. */
export class LinkPicker extends Picker<string> {
  private readonly notes: readonly { path: string; names: string }[];

  constructor(
    larder: Larder,
    link: LinkTarget,
    private readonly choose: (path: string) => void,
  ) {
    super(larder, `Link "${link.target}" in every recipe to…`);
    const { catalogue } = larder.library;
    const own = link.kind === "programme" ? [] : catalogue.pantry.all(link.kind).map(({ path }) => path);
    const others = catalogue.files.notes().filter((path) => catalogue.scope.placeOf(path) !== "ignored");
    const paths = new Set([...suggestNotes(catalogue, link, 10), ...own.sort(compareText), ...others]);
    this.notes = [...paths].map((path) => ({
      path,
      names: fold([noteName(path), ...(catalogue.pantry.get(path)?.aliases ?? [])].join("\n")),
    }));
  }

  getSuggestions(query: string): string[] {
    const words = fold(query).split(/\s+/);
    return this.notes
      .filter(({ names }) => words.every((word) => names.includes(word)))
      .map(({ path }) => path);
  }

  renderSuggestion(path: string, el: HTMLElement): void {
    this.row(el, noteName(path), folderOf(path));
  }

  onChooseSuggestion(path: string): void {
    this.choose(path);
  }
}
