import { noteName } from "../base/paths";
import { chosenIdentity, identify, identifyName, type Identity } from "../food/identify";
import { foodById, inState } from "../food/known";
import { type Part, partsOf } from "../food/several";
import { nameKey } from "../language/inflection";
import type { Ingredient } from "../measure/ingredient/ingredient";
import type { Catalogue } from "./catalogue";
import type { Choice } from "./choices";
import { foodOfNote, type PantryNote, statedFood } from "./pantry";

/**
 * One food that a recipe needs, and what the vault knows of it. The cook's choices come first, then the line's link, then
 * the names and aliases of notes, and then the catalogue. Each answer is worked out when it is asked for.
 */
export class Need implements Part {
  readonly line: Ingredient;
  readonly shared: Ingredient | null;
  /** The file that its link reaches. */
  readonly linked: string | null;
  readonly choice: Choice;
  private known: { readonly said: Identity | null } | undefined;

  constructor(
    private readonly catalogue: Catalogue,
    { line, shared }: Part,
    readonly from: string,
  ) {
    const { choices, files } = catalogue;
    this.line = line;
    this.shared = shared;
    this.linked = line.link && files.resolve(line.link.target, from);
    const [named, own] = [choices.get(line.name), choices.get(line.text)];
    this.choice = {
      ...named,
      ...own,
      food: own?.food ?? named?.food,
      error: own?.error ?? named?.error,
      grams: own?.grams,
    };
  }

  /** What the line says by itself. A link's target says more than its display text, unless it hides a choice of foods. */
  get said(): Identity | null {
    const { line } = this;
    const target = line.link && noteName(line.link.target);
    if (!this.known) {
      const context = this.catalogue.text(this.from);
      const own = identify(line, context);
      const linked = target && target !== line.name ? identify(line, context, target) : null;
      const isSame = own && linked && inState(linked.food, own.food.state) === own.food;
      this.known = { said: isSame ? own : (linked ?? own) };
    }
    return this.known.said;
  }

  get identity(): Identity | null {
    const { food } = this.choice;
    const named = food ? undefined : this.namedNote();
    const chosen = food ? (foodById(food) ?? identifyName(food)?.food) : named && foodOfNote(named);
    const { said } = this;
    if (!chosen) return food ? null : said;
    // The note says which food, and the line in which state: "2 cups cooked [[Rice]]".
    const isInState = said && !food && inState(chosen, said.food.state) === said.food;
    return isInState ? { ...said, sureness: "chosen" } : chosenIdentity(chosen, said);
  }

  /** Its ingredient note. */
  get note(): PantryNote | undefined {
    const named = this.namedNote();
    if (!this.choice.food && (named || this.linked)) return named;
    const food = this.identity?.food;
    return (food && this.catalogue.pantry.forFood(food)) ?? named;
  }

  /** The same for all that are bought as one. */
  get key(): string {
    const { note, linked, identity, line } = this;
    const food = note ? foodOfNote(note) : identity?.food;
    // Two notes that the cook keeps for one food stay two.
    const isOwn = note && (!food || this.catalogue.pantry.forFood(food) !== note);
    if (isOwn || (!food && linked)) return `note ${note?.path ?? linked ?? ""}`;
    const name = line.link ? noteName(line.link.target) : line.name || line.text;
    return food ? `food ${food.id}` : `name ${nameKey(name) || name}`;
  }

  private namedNote(): PantryNote | undefined {
    const { pantry } = this.catalogue;
    const { line, linked } = this;
    if (linked) return pantry.get(linked);
    const note = pantry.match(line.name, "ingredient") ?? undefined;
    const stated = note && statedFood(note);
    // "1 tin tomatoes" has the name of the note for fresh ones, but is another food.
    const isOther = stated && this.said?.food !== stated && identifyName(line.name)?.food === stated;
    return isOther && this.said ? undefined : note;
  }
}

/** A line's foods. One that the cook has a note or a choice for, such as "salt and pepper", stays whole. */
export function needsOf(catalogue: Catalogue, line: Ingredient, from: string): Need[] {
  const { pantry, choices } = catalogue;
  const parts = partsOf(line);
  const isWhole =
    parts.length > 1 &&
    (choices.get(line.text) !== undefined ||
      (parts[0]?.line.name !== line.name &&
        (choices.get(line.name) ?? pantry.match(line.name, "ingredient")) != null));
  return (isWhole ? [{ line, shared: null }] : parts).map((part) => new Need(catalogue, part, from));
}

/** The first food of a line, which is the one that its link stands for. */
export function needOf(catalogue: Catalogue, line: Ingredient, from: string): Need {
  const [first] = needsOf(catalogue, line, from);
  return first && line.name.includes(first.line.name)
    ? first
    : new Need(catalogue, { line, shared: null }, from);
}
