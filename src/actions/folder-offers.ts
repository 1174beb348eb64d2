import { baseName, folderOf } from "../base/paths";
import { compareText, wordsOf } from "../base/text";
import { WORDS } from "../language/vocabulary";
import type { Note } from "../note/note";

/** Below this many notes, a folder's share of recipes says nothing. */
const FEWEST_NOTES = 5;
const SMALL_SHARE = 0.2;
const PLACEHOLDER = /\{\{.+?\}\}|<%.+?%>/;

/** A folder whose notes count as recipes now, and perhaps should not. */
export interface FolderOffer {
  readonly folder: string;
  readonly why: "archive" | "templates" | "few recipes";
  readonly notes: number;
  readonly recipes: number;
  readonly ticked: boolean;
}

interface Counts {
  notes: number;
  recipes: number;
  /** With both ingredients and steps. */
  whole: number;
  templates: number;
}

/** "4 Archive" and "Old recipes", but not "Old Fashioned". */
function isArchive(folder: string): boolean {
  const words = wordsOf(baseName(folder)).filter(
    (word) => !/^(?:\d+|z+)$/.test(word) && !WORDS.recipes.has(word) && !WORDS.folderFillers.has(word),
  );
  return words.length === 1 && WORDS.archiveFolders.has(words[0] ?? "");
}

function reasonToIgnore(folder: string, { notes, recipes, templates }: Counts): FolderOffer["why"] | null {
  if (isArchive(folder)) return "archive";
  if (templates === recipes) return "templates";
  return notes >= FEWEST_NOTES && recipes <= notes * SMALL_SHARE ? "few recipes" : null;
}

/** Counts a vault's notes and recipes by folder, subfolders included. */
export class FolderCensus {
  private readonly folders = new Map<string, Counts>();
  private total = 0;

  addNote(path: string): void {
    for (const counts of this.around(path)) counts.notes++;
  }

  addRecipe(note: Note): void {
    const has = (list: "ingredients" | "steps"): boolean =>
      note.body[list].length + note.entries(list).length > 0;
    const isWhole = has("ingredients") && has("steps");
    // A real recipe may keep a placeholder that its template left behind.
    const isTemplate = (!isWhole || note.body.ingredients.length < 3) && PLACEHOLDER.test(note.text);
    this.total++;
    for (const counts of this.around(note.path)) {
      counts.recipes++;
      counts.whole += Number(isWhole);
      counts.templates += Number(isTemplate);
    }
  }

  /** The outermost such folders. Never one with most of the recipes, and ticked only where no live recipe is lost. */
  offers(): FolderOffer[] {
    const offers = [...this.folders].flatMap(([folder, counts]): FolderOffer[] => {
      const { notes, recipes, whole } = counts;
      const why = recipes > 0 && recipes * 2 < this.total ? reasonToIgnore(folder, counts) : null;
      return why ? [{ folder, why, notes, recipes, ticked: why !== "few recipes" || whole === 0 }] : [];
    });
    return offers
      .filter(({ folder }) => !offers.some((outer) => folder.startsWith(`${outer.folder}/`)))
      .sort((a, b) => compareText(a.folder, b.folder));
  }

  private *around(path: string): Generator<Counts> {
    for (let folder = folderOf(path); folder; folder = folderOf(folder)) {
      const counts = this.folders.get(folder) ?? { notes: 0, recipes: 0, whole: 0, templates: 0 };
      this.folders.set(folder, counts);
      yield counts;
    }
  }
}
