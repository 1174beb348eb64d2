/** Words or phrases with commas between them. Case and accents do not matter. */
export type Words = string;

export type SectionRole =
  "ingredients" | "amounts" | "steps" | "recipe" | "equipment" | "nutrition" | "other";

export type Label =
  | "servings"
  | "yield"
  | "prep"
  | "cook"
  | "total"
  | "calories"
  | "protein"
  | "carbs"
  | "fat"
  | "title"
  | "description"
  | "source"
  | "cuisine"
  | "category"
  | "tags";

export type ColumnRole = "name" | "amount" | "unit" | "note";

/** Everything Larder knows of one language. */
export interface Language {
  /** Spellings by the number they stand for. */
  readonly numbers: Readonly<Record<number, Words>>;
  /** After a number or its unit. */
  readonly andAHalf: Words;
  /** Says how much without a number. */
  readonly vague: Words;
  /** Between the two ends of a range. */
  readonly to: Words;
  /** Between a measure and its food. */
  readonly of: Words;
  /** Before an amount that is not exact. */
  readonly about: Words;
  /** Spellings by the unit of weight or volume they stand for. */
  readonly units: Readonly<Record<string, Words>>;
  /** Units that are counted, each as `singular/plural/abbreviation`. */
  readonly pieces: Words;
  readonly sizes: Words;
  /** What is done to a food, said beside its name. */
  readonly preparations: Words;
  /** What starts a remark after a food's name. */
  readonly remarks: Words;
  /** Marks a line that the dish can do without. */
  readonly optional: Words;
  readonly time: Readonly<Record<"second" | "minute" | "hour" | "day", Words>>;
  /** What servings are counted in. */
  readonly people: Words;
  readonly perServing: Words;
  readonly wholeBatch: Words;
  /** Names another size of the same recipe. */
  readonly batchSize: Words;
  /** Starts the name of a group of ingredients. */
  readonly groupFor: Words;
  /** `amounts` repeats a bare list of ingredients with quantities; `recipe` holds steps when nothing else does. */
  readonly headings: Readonly<Record<SectionRole, Words>>;
  readonly columns: Readonly<Record<ColumnRole, Words>>;
  /** Property names, and labels in a note's text. */
  readonly labels: Readonly<Record<Label, Words>>;
  /** What a tag, category or folder may call each kind. */
  readonly kinds: Readonly<Record<string, Words>>;
  /** Words of a title that seldom mislead about the kind. */
  readonly dishes: Readonly<Record<string, Words>>;
  /** Words of a title that make its dish word an ingredient or a side: "soup dumplings", "cookie butter". */
  readonly notTheDish: Words;
  /** Folders of notes that are not recipes. */
  readonly folders: Readonly<Record<"templates" | "ingredients" | "equipment", Words>>;
}
