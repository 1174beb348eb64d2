import { squash } from "../base/text";
import type { Note } from "../note/note";

const FEWEST_NOTES = 2;
/** A rarer heading is likelier a part of a dish, such as "Dough", than the vault's word for a list. */
const USUAL_SHARE = 0.1;
const MOST_OFFERS = 5;

/** A heading that Larder does not know, and that several recipes use. */
export interface HeadingOffer {
  readonly heading: string;
  readonly role: "ingredients" | "steps";
  readonly notes: number;
  /** It is usual in the vault, and what stands under it is mostly read so already. */
  readonly ticked: boolean;
}

interface Uses {
  readonly heading: string;
  readonly ingredients: Set<string>;
  readonly steps: Set<string>;
  readonly read: Set<string>;
}

export class HeadingCensus {
  private readonly uses = new Map<string, Uses>();
  /** The names of groups within lists of ingredients. */
  private readonly groups = new Set<string>();
  private total = 0;

  addRecipe({ path, body }: Note): void {
    this.total++;
    for (const { heading, role } of body.guessed) {
      const uses = this.usesOf(heading);
      uses[role].add(path);
      uses.read.add(path);
    }
    for (const { heading, looksLike } of body.unread)
      if (looksLike !== "recipe") this.usesOf(heading)[looksLike].add(path);
    for (const { ingredient } of body.ingredients)
      if (ingredient.group) this.groups.add(squash(ingredient.group));
  }

  /** The commonest first. */
  offers(): HeadingOffer[] {
    return [...this.uses.values()]
      .flatMap((uses) => this.offerFor(uses) ?? [])
      .sort((a, b) => b.notes - a.notes)
      .slice(0, MOST_OFFERS);
  }

  private offerFor({ heading, ingredients, steps, read }: Uses): HeadingOffer | null {
    const notes = ingredients.size + steps.size;
    // One that stands over both kinds of list, as "Sauce" may, is left to each note.
    const isMixed = steps.size > 0 && (ingredients.size > 0 || this.groups.has(squash(heading)));
    if (!squash(heading) || isMixed || notes < FEWEST_NOTES) return null;
    const isRead = read.size * 2 > notes;
    if (isRead && notes < this.total * USUAL_SHARE) return null;
    return { heading, role: steps.size > 0 ? "steps" : "ingredients", notes, ticked: isRead };
  }

  private usesOf(heading: string): Uses {
    const key = squash(heading);
    const uses = this.uses.get(key) ?? { heading, ingredients: new Set(), steps: new Set(), read: new Set() };
    this.uses.set(key, uses);
    return uses;
  }
}
