import { safeName } from "../base/paths";
import { fold } from "../base/text";
import { identifyName, type Identity } from "../food/identify";
import type { KnownFood } from "../food/known";
import { lookUp } from "../food/lookup";
import { pluralOf, readingsOf, spellingsNamed, spellingsOf, usualSpelling } from "../food/names";
import { foodWords } from "../food/words";
import { isPlural, nameKey } from "../language/inflection";
import { hasCases, WORDS } from "../language/vocabulary";

/** Ends the name of an ingredient note whose own name is taken. */
export const INGREDIENT_SUFFIX = " (ingredient)";

/** How often each text was seen. Those that differ only in case are one, in their commonest form. */
export class Tally {
  private readonly counts = new Map<string, number>();

  add(text: string): void {
    this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
  }

  /** The commonest first, and of equals the one that `tie` puts lowest, or else the one seen first. */
  ranked(tie: (text: string) => number = () => 0): string[] {
    const groups = new Map<string, { text: string; count: number }>();
    for (const [text, count] of [...this.counts].sort(([, a], [, b]) => b - a)) {
      const group = groups.get(text.toLowerCase()) ?? { text, count: 0 };
      groups.set(text.toLowerCase(), { ...group, count: group.count + count });
    }
    return [...groups.values()]
      .sort((a, b) => b.count - a.count || tie(a.text) - tie(b.text))
      .map(({ text }) => text);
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

/** The cook's words as the name of a note: "Braeburn apples" gives "apples", and "tomatoes" from a tin "tinned tomatoes". */
function plainName({ food, spelling }: Identity, written: string): string {
  if (hasCases(spelling.language)) return usualSpelling(food, spelling.language).singular;
  const isName = (name: string): boolean =>
    identifyName(name)?.food === food && identifyName(name)?.sureness === "exact";
  const words = written.split(" ");
  const isMany = isPlural(fold(words.at(-1) ?? ""));
  const usual = isMany ? pluralOf(spelling) : spelling.singular;
  // Other languages inflect the words before a noun.
  const isOwn =
    isName(written) &&
    !written.includes(",") &&
    (spelling.language === "en" || words.length === 1 || nameKey(written) === nameKey(usual));
  const own = (isOwn ? written : usual).split(" ");
  const isPiece = [WORDS.pieces, WORDS.leaves].some((list) => list.has(fold(own.at(-1) ?? "")));
  const whole = isPiece && isName(own.slice(0, -1).join(" ")) ? own.slice(0, -1) : own;
  // In English the food stands last.
  const ends = spelling.language === "en" ? whole.map((_, at) => whole.slice(at).join(" ")) : [];
  const name = ends.reverse().find(isName) ?? whole.join(" ");
  // The catalogue knows which letters are capitals.
  const forms = spellingsOf(food)
    .filter(({ language }) => language === spelling.language)
    .flatMap((each) => [each.singular, pluralOf(each)]);
  return forms.find((form) => form.toLowerCase() === name.toLowerCase()) ?? name;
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
  private readonly lent = new Map<KnownFood, Tally>();
  private readonly words = new Map<KnownFood, Tally>();
  private readonly languages = new Tally();

  addLink(food: KnownFood, target: string): void {
    add(this.links, food, target);
  }

  addName(identity: Identity, written: string): void {
    const name = plainName(identity, written);
    // "Fresh coriander" is the cook's own, where "coriander leaf" is only the catalogue's word for "coriander".
    add(
      namesFood(written, identity.food) && !readingsOf(foodWords(written)) ? this.names : this.lent,
      identity.food,
      name,
    );
    add(this.words, identity.food, written);
    this.languages.add(identity.spelling.language);
  }

  /** The commonest link to a food. Where there is none, the name that it gives is the one from then on. */
  targetFor(identity: Identity, written: string, isFree: (name: string) => boolean): string {
    const linked = this.links.get(identity.food)?.ranked()[0];
    if (!this.words.has(identity.food)) this.addName(identity, written);
    const target = linked ?? this.nameFor(identity, isFree);
    if (!linked) this.addLink(identity.food, target);
    return target;
  }

  /** The first name for a food that is free: the cook's commonest, else the catalogue's in the cook's language. */
  nameFor({ food, spelling }: Identity, isFree: (name: string) => boolean): string {
    const [language = spelling.language] = this.languages.ranked();
    const listed = (tag: string): string[] =>
      spellingsOf(food)
        .filter((each) => each.language === tag)
        .map(({ singular }) => singular);
    // With one "toast" and one "bread", the note is Bread.
    const place = (name: string): number =>
      spellingsOf(food).indexOf(identifyName(name)?.spelling ?? spelling);
    const ranked = (tallies: Map<KnownFood, Tally>): string[] => tallies.get(food)?.ranked(place) ?? [];
    const own = [...ranked(this.names), ...ranked(this.lent)];
    // An English name that the catalogue fell back on is not the cook's.
    const isTheCooks = (name: string): boolean =>
      language === "en" || listed(language).includes(name) || !listed("en").includes(name);
    const usual = [...listed(language), usualSpelling(food, language).singular];
    const words = ranked(this.words).filter((name) => lookUp(foodWords(name)));
    const names = [...[...own, ...usual].filter(isTheCooks), ...words, ...own, ...listed("en")];
    const best = names.find((name) => namesFood(name, food)) ?? safeName(food.name);
    // A recipe or another note has the name.
    return isFree(best) ? best : best + INGREDIENT_SUFFIX;
  }
}
