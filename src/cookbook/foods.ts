import { noteName } from "../base/paths";
import { chosenIdentity, identify, identifyName, type Identity } from "../food/identify";
import { foodById, inState } from "../food/known";
import { readingsOf } from "../food/names";
import { type Part, partsOf } from "../food/several";
import { foodWords } from "../food/words";
import { nameKey } from "../language/inflection";
import { type Ingredient, parseIngredient } from "../measure/ingredient/ingredient";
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

  /** What the line says by itself. A link's target decides the food: "[[Nonna's ragù|tomato sauce]]" is not known. */
  get said(): Identity | null {
    const { line } = this;
    const target = line.link && noteName(line.link.target);
    if (!this.known) {
      const context = this.catalogue.text(this.from);
      const own = identify(line, context);
      const linked = target && nameKey(target) !== nameKey(line.name) ? identify(line, context, target) : own;
      const isSame = own && linked && inState(linked.food, own.food.state) === own.food;
      this.known = { said: isSame ? own : linked };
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
    // "1 tin tomatoes" has the name of the note for fresh ones, and "2 peppers" that of the spice, but each is another food.
    const stated = note && (statedFood(note) ?? (readingsOf(foodWords(line.name)) && foodOfNote(note)));
    const isOther = stated && this.said?.food !== stated && identifyName(line.name)?.food === stated;
    return isOther && this.said ? undefined : note;
  }
}

/** In "peanut [[Butter]]" and "[[Chicken]] stock", the link is only a part of the food's name. */
function withWholeName(catalogue: Catalogue, line: Ingredient, from: string): Ingredient {
  if (!line.link || line.note === null) return line;
  const plain = parseIngredient(line.text, line.group);
  const whole = plain.name !== line.name && plain.name.includes(line.name) ? identify(plain) : null;
  const isOther = whole?.sureness === "exact" && whole.food.kind !== identifyName(line.name)?.food.kind;
  const isComponent = (): boolean =>
    catalogue.isRecipe(catalogue.files.resolve(line.link?.target ?? "", from) ?? "") === true;
  return isOther && identifyName(line.name) && !isComponent() ? { ...plain, growth: line.growth } : line;
}

/** A line's foods. A name that the cook has a note or a choice for, such as "salt and pepper", stays whole. */
export function needsOf(catalogue: Catalogue, written: Ingredient, from: string): Need[] {
  const { pantry, choices } = catalogue;
  const line = withWholeName(catalogue, written, from);
  const parts = partsOf(line);
  const second = parts[1]?.line.name;
  const isWhole =
    second && line.name.includes(second) && (choices.get(line.name) ?? pantry.match(line.name, "ingredient"));
  return (isWhole ? [{ line, shared: null }] : parts).map((part) => new Need(catalogue, part, from));
}

/** The first food of a line, which is the one that its link stands for. */
export function needOf(catalogue: Catalogue, line: Ingredient, from: string): Need {
  const [first] = needsOf(catalogue, line, from);
  const isFirst =
    first &&
    first.line.link === line.link &&
    (line.name.includes(first.line.name) || first.line.name.includes(line.name));
  return isFirst ? first : new Need(catalogue, { line, shared: null }, from);
}
