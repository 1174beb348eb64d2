import type { UnitId } from "../../language/ids";
import type { Words } from "../../language/word-list";
import type { Aisle } from "../aisles";
import type { FoodKind, State, Trait } from "../traits";

/**
 * Grams of the part that is eaten. A `piece` is a medium one, and a `cup` is 240 ml of the food as recipes measure it.
 * A container is the usual one, and holds its liquid too.
 */
export type Weights = Readonly<Partial<Record<UnitId | "small" | "large", number>>>;

/** What a row may say for itself, or take from the food that it is `of`, or from its shelf. */
interface Placing {
  readonly aisle?: Aisle;
  readonly kind?: FoodKind;
  /** What it holds, or what its usual brands may hold. A row's list replaces the one that it would take. */
  readonly traits?: readonly Trait[];
  /** It is poured, and bought by volume. */
  readonly liquid?: boolean;
}

export interface Row extends Placing {
  /**
   * Its English names, the usual one first: `potato/potatoes, spud`. A plural follows a slash, unless it only adds "s".
   * Order, case, hyphens and accents do not matter.
   */
  readonly names: Words;
  /** Its number in USDA's Standard Reference 28. */
  readonly usda?: string;
  /** The number of a near relative, where USDA lacks the food. Larder then says so. */
  readonly like?: string;
  /** The food that this is a variety or a state of. It lends what the row leaves out; to a state, no weights. */
  readonly of?: string;
  /** Raw, or as it is sold, where none is given. */
  readonly state?: State;
  readonly grams?: Weights;
  /** For a food that is weighed with its bone or shell: the share that is eaten. Its `grams` are then of the whole. */
  readonly edible?: number;
}

/** Foods that are alike, by id. Notes store the ids, so an id is never changed or removed. */
export interface Shelf extends Placing {
  readonly aisle: Aisle;
  readonly kind: FoodKind;
  readonly foods: Readonly<Record<string, Row>>;
}

/** One language's names, by the food's id, written as a row's are. */
export type Names = Readonly<Record<string, Words>>;
