import { each, LazyWork, type Work } from "../base/work";
import type { FoodTerm } from "../language/ids";
import type { Language } from "../language/language";
import { words } from "../language/vocabulary";
import { splitWords, type Words } from "../language/word-list";
import { BRANDS } from "./catalogue/brands";
import { fitsDiet } from "./diet";
import { isFlesh, isProduce, isSeasoning, type KnownFood } from "./known";
import { foodWords } from "./words";

/** A word or a phrase that a name can do without. */
export interface Spare {
  /** Whether a food is still itself with it: "smoked" leaves an almond an almond, but not a salmon. */
  readonly leaves: (food: KnownFood) => boolean;
  /** It makes less than a whole one of the usual size. */
  readonly isPiece?: true;
  /** It names what the food is a kind of. */
  readonly isClass?: true;
}

const ofKind =
  (...kinds: KnownFood["kind"][]) =>
  ({ kind }: KnownFood): boolean =>
    kinds.includes(kind);
const isFreshProduce = (food: KnownFood): boolean => isProduce(food) && food.state !== "dried";
export const ANY: Spare = { leaves: () => true };

const TERMS: Readonly<Partial<Record<FoodTerm, Spare["leaves"]>>> = {
  // `identify` settles the state.
  tinned: ANY.leaves,
  cooked: ANY.leaves,
  dried: ANY.leaves,
  frozen: ANY.leaves,
  fresh: ANY.leaves,
  ground: (food) => isSeasoning(food) || food.kind === "nut" || food.id.endsWith("-mince"),
  roasted: ofKind("spice", "nut", "vegetable", "fat", "sauce"),
  smoked: ofKind("spice", "nut", "cured", "cheese", "pulse"),
  bonein: ({ edible }) => edible < 1,
  lean: isFlesh,
  lowsodium: ANY.leaves,
  unsweetened: (food) => !ofKind("sugar", "sweet")(food),
  glutenfree: (food) => fitsDiet(food, "gluten-free"),
  vegan: (food) => fitsDiet(food, "vegan"),
  light: ofKind("fat", "spice", "sugar", "vinegar", "stock"),
  fillet: isFlesh,
};

/** A food's class, which its name may repeat: "Comté cheese". */
const CLASSES: Readonly<Record<Words, Spare["leaves"]>> = {
  wine: ofKind("drink"),
  "bean, beans": ofKind("pulse"),
  powder: ofKind("spice", "flour"),
  "cheese, crumbles": ofKind("cheese"),
  "pasta, noodle": ofKind("pasta"),
  meat: isFlesh,
  "herb, spice, seasoning, blend, mix": isSeasoning,
  creamy: ofKind("nut", "dairy", "cheese"),
  "hot, spicy": ofKind("spice", "sauce", "stock", "water", "mince", "cured", "grain", "fat"),
};

export const SPARE_WORDS = new LazyWork(function* (): Work<ReadonlyMap<string, Spare>> {
  const table = new Map<string, Spare>();
  const add = (list: readonly string[], spare: Spare): Work<void> =>
    each(list, (phrase) => {
      const key = foodWords(phrase).join(" ");
      if (key && !table.has(key)) table.set(key, spare);
    });
  const lists = (...picks: ((language: Language) => Words | undefined)[]): string[] => picks.flatMap(words);
  for (const [term, leaves] of Object.entries(TERMS)) table.set(term, { leaves, isClass: true });
  yield* add(
    lists((language) => language.pieces),
    { ...ANY, isPiece: true },
  );
  yield* add(
    lists((language) => language.leaves),
    { leaves: ofKind("herb", "vegetable", "spice") },
  );
  yield* add(
    lists((language) => language.varieties),
    { leaves: isFreshProduce },
  );
  yield* add(
    lists((language) => language.origins),
    {
      leaves: (food) =>
        isProduce(food) || ofKind("spice", "sauce", "fat", "vinegar", "cheese", "cured")(food),
    },
  );
  for (const [list, leaves] of Object.entries(CLASSES))
    yield* add(splitWords(list), { leaves, isClass: true });
  yield* add(
    lists(
      (language) => language.grades,
      (language) => language.preparations,
      (language) => language.sizes,
      (language) => language.fullness,
      (language) => language.warmth,
      (language) => language.vague,
      (language) => language.more,
      (language) => language.articles,
      (language) => language.the,
    ),
    ANY,
  );
  yield* add(splitWords(BRANDS), ANY);
  return table;
});
