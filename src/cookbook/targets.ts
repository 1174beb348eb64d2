import { safeName } from "../base/paths";
import { identifyName, type Identity } from "../food/identify";
import type { KnownFood } from "../food/known";
import { spellingsNamed, spellingsOf } from "../food/names";
import { foodWords } from "../food/words";

/** How often each text was seen. Those that differ only in case are one, in their commonest form. */
export class Tally {
  private readonly counts = new Map<string, number>();

  add(text: string): void {
    this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
  }

  /** The commonest first, and of equals the one seen first. */
  ranked(): string[] {
    const groups = new Map<string, { text: string; count: number }>();
    for (const [text, count] of [...this.counts].sort(([, a], [, b]) => b - a)) {
      const group = groups.get(text.toLowerCase()) ?? { text, count: 0 };
      groups.set(text.toLowerCase(), { ...group, count: group.count + count });
    }
    return [...groups.values()].sort((a, b) => b.count - a.count).map(({ text }) => text);
  }
}

/** Whether a name by itself means a food, so that it can name the food's note. "Tomatoes" does not mean tinned ones. */
export function namesFood(name: string, food: KnownFood): boolean {
  const found = safeName(name) === name ? identifyName(name) : null;
  if (found?.food === food)
    return found.alternatives.length === 0 && (found.state ?? food.state) === food.state;
  // "Farina" is flour to an Italian, whatever it is in English.
  return found !== null && spellingsNamed(foodWords(name)).some((spelling) => spelling.food === food);
}

function add(tallies: Map<KnownFood, Tally>, food: KnownFood, text: string): void {
  const tally = tallies.get(food) ?? new Tally();
  tallies.set(food, tally);
  tally.add(text);
}

/** What the recipes of a vault call each food, so that all of them can link to one name. */
export class Targets {
  private readonly links = new Map<KnownFood, Tally>();
  private readonly names = new Map<KnownFood, Tally>();
  private readonly languages = new Tally();

  addLink(food: KnownFood, target: string): void {
    add(this.links, food, target);
  }

  /** The cook's words count where they are a name of the food and no more: "scallions", but not "ripe Roma tomatoes". */
  addName({ food, spelling }: Identity, written: string): void {
    const own = identifyName(written);
    const isPlain = own?.food === food && own.sureness === "exact" && !written.includes(",");
    add(this.names, food, isPlain ? written : spelling.singular);
    this.languages.add(spelling.language);
  }

  /** The commonest link to a food. Where there is none, the name that it gives is the one from then on. */
  targetFor(identity: Identity, isFree: (name: string) => boolean): string {
    const linked = this.links.get(identity.food)?.ranked()[0];
    const target = linked ?? this.nameFor(identity, isFree);
    if (!linked) this.addLink(identity.food, target);
    return target;
  }

  /** The first name for a food that is free: the cook's commonest, else the catalogue's in the cook's language. */
  nameFor({ food, spelling }: Identity, isFree: (name: string) => boolean): string {
    const order = [spelling.language, ...this.languages.ranked(), "en"];
    const listed = order.flatMap((tag) => spellingsOf(food).filter(({ language }) => language === tag));
    const names = [
      ...(this.names.get(food)?.ranked() ?? []),
      ...[spelling, ...listed].map(({ singular }) => singular),
    ];
    const best = names.find((name) => namesFood(name, food)) ?? safeName(food.name);
    // A recipe or another note has the name.
    return isFree(best) ? best : `${best} (ingredient)`;
  }
}
