import type { Note } from "../note/note";

const FEWEST_NOTES = 2;
const MOST_OFFERS = 5;

/** A heading that Larder does not know, and that several recipes use. */
export interface HeadingOffer {
  readonly heading: string;
  readonly role: "ingredients" | "steps";
  readonly notes: number;
  /** What stands under it is read so already, in most of them. */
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

  addRecipe({ path, body }: Note): void {
    for (const { heading, role } of body.guessed) this.usesOf(heading)[role].add(path);
    for (const { heading } of body.guessed) this.usesOf(heading).read.add(path);
    for (const { heading, looksLike } of body.unread)
      if (looksLike !== "recipe") this.usesOf(heading)[looksLike].add(path);
  }

  /** The commonest first. A heading that stands over both kinds of list, as "Sauce" may, is left to each note. */
  offers(): HeadingOffer[] {
    return [...this.uses.values()]
      .filter(
        ({ heading, ingredients, steps }) => heading !== "" && (ingredients.size === 0 || steps.size === 0),
      )
      .map(({ heading, ingredients, steps, read }): HeadingOffer => {
        const notes = ingredients.size + steps.size;
        return {
          heading,
          role: steps.size > 0 ? "steps" : "ingredients",
          notes,
          ticked: read.size * 2 > notes,
        };
      })
      .filter(({ notes }) => notes >= FEWEST_NOTES)
      .sort((a, b) => b.notes - a.notes)
      .slice(0, MOST_OFFERS);
  }

  private usesOf(heading: string): Uses {
    const key = heading.toLowerCase();
    const uses = this.uses.get(key) ?? { heading, ingredients: new Set(), steps: new Set(), read: new Set() };
    this.uses.set(key, uses);
    return uses;
  }
}
