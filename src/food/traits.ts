export type State = "raw" | "cooked" | "tinned" | "dried" | "frozen";

/** What a food is to a cook. */
// prettier-ignore
export type FoodKind =
  | "vegetable" | "fruit" | "herb" | "dried fruit" | "nut"
  /** A spice, a blend, a dried herb, a salt. An extract is any other thing that is used by the drop or the pinch. */
  | "spice" | "extract"
  /** Meat is a whole cut of any animal but a bird. Mince is also a fresh sausage. What is cured is ready to eat, or bacon. */
  | "poultry" | "meat" | "mince" | "cured" | "fish" | "shellfish"
  | "egg" | "dairy" | "cheese"
  /** Tofu and its like are pulses, and noodles are pasta. */
  | "grain" | "pasta" | "pulse" | "flour" | "bread"
  | "fat" | "vinegar" | "sauce" | "stock" | "sugar" | "sweet" | "drink" | "water" | "other"
  /** Bought for a recipe, and not eaten: skewers, baking paper. */
  | "supply";

/** `meat` is also gelatine, lard and a meat's stock. `animal` is what only vegans avoid, such as honey. */
// prettier-ignore
export type Trait =
  | "meat" | "fish" | "shellfish" | "rennet" | "animal" | "alcohol"
  | "dairy" | "egg" | "gluten" | "nuts" | "peanut" | "soy" | "sesame" | "celery" | "mustard";
