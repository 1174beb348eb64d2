import { noteName, safeName } from "../../base/paths";
import { capitalised, compareText } from "../../base/text";
import { addTo } from "../../base/values";
import { sorted, type Work } from "../../base/work";
import type { Catalogue } from "../../cookbook/catalogue";
import { Need, needsOf } from "../../cookbook/foods";
import { foodOfNote, type PantryNote } from "../../cookbook/pantry";
import { noteFor } from "../../cookbook/refs";
import type { PantryKind } from "../../cookbook/scope";
import { readAgain, type Summary } from "../../cookbook/summary";
import { INGREDIENT_SUFFIX, Tally, Targets } from "../../cookbook/targets";
import { nameKey } from "../../language/inflection";
import { bareLine, type Ingredient, parseIngredient } from "../../measure/ingredient/ingredient";
import { Aisles } from "../shopping/aisles";
import { asBought, otherState } from "../shopping/bought";
import type { StockItem } from "./stock-item";
import { substitutesOf } from "./substitutes";

/** One aisle's foods, or the equipment: the most used first. */
export interface Shelf {
  readonly name: string;
  readonly kind: PantryKind;
  readonly items: readonly StockItem[];
}

interface Gathered {
  readonly kind: PantryKind;
  readonly path: string | null;
  readonly spellings: Tally;
  readonly usedBy: Set<string>;
  need: Need;
  /** The name that would resolve its unresolved link. */
  target: string | null;
}

/** Weighing a name is slow, and so many recipes settle what the cook calls a food. */
const MOST_NAMINGS = 50;
const SUFFIXES = { ingredient: INGREDIENT_SUFFIX, equipment: " (equipment)" };

/** The same for all needs that one note would put in stock. */
export function stockKey(need: Need): string {
  const path = need.note?.path ?? need.linked;
  return path ? `note ${path}` : need.key;
}

/** The words by which a note without a food has to be found. A link's own words may mean another food: `[[Ragù|sauce]]`. */
function wordsFor({ link, name }: Ingredient): string {
  return link && safeName(link.target) === link.target ? noteName(link.target) : name;
}

/** Gathers all that a vault's recipes use, a recipe at a time, and sorts it into aisles. */
export class Shelves {
  private readonly gathered = new Map<string, Gathered>();
  private readonly names = new Targets();

  constructor(private readonly catalogue: Catalogue) {}

  add({ path, ingredients, equipment }: Summary): void {
    const { catalogue } = this;
    for (const need of ingredients.flatMap((line) => needsOf(catalogue, readAgain(line), path))) {
      this.addFood(need.note ? need : asBought(catalogue, need), path);
      const others = need.identity?.alternatives ?? [];
      for (const other of others.flatMap((name) => needsOf(catalogue, bareLine(name), path)))
        if (other.identity) this.addFood(other, path);
    }
    for (const line of equipment.map(readAgain)) {
      const [note, words] = [noteFor(catalogue, line, "equipment", path), wordsFor(line)];
      const key = note ? `note ${note}` : `equipment ${nameKey(words)}`;
      if (note ?? nameKey(words))
        this.put(key, "equipment", note, new Need(catalogue, { line, shared: null }, path), words, path);
    }
  }

  /** With the notes that no recipe uses, and their substitutes, since those count when they are in stock. */
  *inOrder(aisleOrder: readonly string[]): Work<Shelf[]> {
    const { catalogue } = this;
    const notes = catalogue.pantry.all("ingredient");
    for (const note of [...notes, ...catalogue.pantry.all("equipment")]) yield this.addNote(note);
    const aisles = new Aisles(notes, aisleOrder);
    const byAisle = new Map<string | null, StockItem[]>();
    const [equipment, taken]: [StockItem[], Set<string>] = [[], new Set()];
    for (const [key, found] of yield* sorted(
      [...this.gathered],
      ([, a], [, b]) => b.usedBy.size - a.usedBy.size,
    )) {
      const item = this.itemOf(key, found, taken);
      if (item.kind === "equipment") equipment.push(item);
      else addTo(byAisle, aisles.of(found.need), item);
      yield;
    }
    const shelves: Shelf[] = [];
    const byUse = (a: StockItem, b: StockItem): number =>
      b.usedBy.length - a.usedBy.length || compareText(a.name, b.name);
    for (const [aisle, items] of [...byAisle].sort(([a], [b]) => aisles.compare(a, b)))
      shelves.push({ name: aisle ?? "No aisle", kind: "ingredient", items: yield* sorted(items, byUse) });
    if (equipment.length > 0)
      shelves.push({ name: "Equipment", kind: "equipment", items: yield* sorted(equipment, byUse) });
    return shelves;
  }

  private addNote(note: PantryNote): void {
    const { catalogue } = this;
    const { path, kind, name } = note;
    if (!this.gathered.has(`note ${path}`)) {
      const line = { ...bareLine(name), link: { target: path, subpath: "", display: null } };
      this.put(`note ${path}`, kind, path, new Need(catalogue, { line, shared: null }, path), name, null);
    }
    for (const text of kind === "ingredient" ? substitutesOf(note) : [])
      for (const need of needsOf(catalogue, parseIngredient(text), path)) this.addFood(need, null);
  }

  private addFood(need: Need, recipe: string | null): void {
    const { note, linked, identity, line } = need;
    const path = note?.path ?? linked;
    const words = identity ? line.name : wordsFor(line);
    const isComponent = !note && linked !== null && this.catalogue.isRecipe(linked) === true;
    if (isComponent || !(path ?? identity ?? nameKey(words))) return;
    const found = this.put(stockKey(need), "ingredient", path, need, words, recipe);
    // Leeks are in the frozen aisle only if no recipe wants fresh ones.
    if (otherState(found.need) && !otherState(need)) found.need = need;
    if (identity && !path && found.usedBy.size <= MOST_NAMINGS) this.names.addName(identity, line.name);
  }

  private put(
    key: string,
    kind: PantryKind,
    path: string | null,
    need: Need,
    words: string,
    recipe: string | null,
  ): Gathered {
    const found = this.gathered.get(key) ?? {
      kind: this.catalogue.pantry.get(path ?? "")?.kind ?? kind,
      path,
      need,
      spellings: new Tally(),
      usedBy: new Set(),
      target: null,
    };
    this.gathered.set(key, found);
    found.spellings.add(words);
    if (recipe) found.usedBy.add(recipe);
    if (need.line.link) found.target ??= words;
    return found;
  }

  private itemOf(key: string, found: Gathered, taken: Set<string>): StockItem {
    const { files, pantry } = this.catalogue;
    const { kind, path, need, target } = found;
    const note = pantry.get(path ?? "");
    const identity = kind === "ingredient" ? need.identity : null;
    const spellings = found.spellings.ranked();
    const isFree = (name: string): boolean =>
      files.resolve(name, "") === null && !taken.has(name.toLowerCase());
    const newName = (): string => {
      if (identity) return this.names.nameFor(identity, isFree);
      const name = safeName(target ?? spellings[0] ?? "");
      return isFree(name) ? name : name + SUFFIXES[kind];
    };
    const name = path ? noteName(path) : capitalised(newName());
    const id = taken.has(name.toLowerCase()) ? key : name;
    taken.add(name.toLowerCase());
    const food = (note ? foodOfNote(note) : identity?.food)?.id ?? null;
    return {
      key,
      id,
      kind,
      name,
      path,
      food,
      spellings,
      usedBy: [...found.usedBy],
      line: need.line,
      from: need.from,
    };
  }
}
