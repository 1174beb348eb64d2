import { rememberedFor } from "../base/remember";
import type { Region } from "../measure/units";
import { type Field, FIELDS } from "./fields";

export type Profile = "strict" | "relaxed";
export type Severity = "error" | "warning";

export const EXTRA_HEADINGS = ["ingredients", "steps", "equipment", "nutrition"] as const;
export const HEADING_CHOICES = ["ingredients", "steps", "ignore"] as const;
/** What a person said of the text below a heading that Larder does not know. */
export type HeadingChoice = (typeof HEADING_CHOICES)[number];
export const EXTRA_KEYS = [
  "servings",
  "prep",
  "cook",
  "total",
  "calories",
  "protein",
  "carbs",
  "fat",
  "source",
  "category",
] as const;

/** What the core needs to know of a person's choices. Null follows the profile. */
export interface Options {
  readonly profile: Profile;
  readonly requiredFields: readonly Field[] | null;
  readonly kinds: readonly string[];
  /** Empty for the whole vault. */
  readonly recipeFolder: string;
  readonly ingredientFolder: string;
  readonly equipmentFolder: string;
  readonly ignoredFolders: readonly string[];
  /** By rule id. */
  readonly severities: Readonly<Record<string, Severity | "off">>;
  readonly manageTags: boolean | null;
  readonly orderKeys: boolean | null;
  readonly keyOrder: readonly string[];
  /** Which old keys a fix removes once their values are carried over: `legacy` is only in notes with `type: recipe`. */
  readonly removeOldKeys: "legacy" | "none" | "all";
  readonly extraHeadings: Readonly<Partial<Record<(typeof EXTRA_HEADINGS)[number], readonly string[]>>>;
  readonly extraKeys: Readonly<Partial<Record<(typeof EXTRA_KEYS)[number], readonly string[]>>>;
  /** By the heading as written. Its case and punctuation do not matter. */
  readonly headingChoices: Readonly<Record<string, HeadingChoice>>;
  readonly region: Region;
  /** The note that new and imported recipes take their form from. Empty for none. */
  readonly recipeTemplate: string;
  readonly ingredientCheckboxes: boolean;
  /** Empty for `Cookbook.md` in the recipe folder. */
  readonly indexPath: string;
  readonly indexStyle: "markdown" | "dataview";
  readonly indexByKind: boolean;
  readonly indexTags: readonly string[];
  readonly indexBySource: boolean;
}

export const DEFAULT_OPTIONS: Options = {
  profile: "strict",
  requiredFields: null,
  kinds: ["main_course", "side_dish", "snack", "smoothie", "soup", "dessert"],
  recipeFolder: "20 Resources/Nutrition",
  ingredientFolder: "20 Resources/Ingredients",
  equipmentFolder: "20 Resources/Kitchen Equipment",
  ignoredFolders: [],
  severities: {},
  manageTags: null,
  orderKeys: null,
  keyOrder: FIELDS,
  removeOldKeys: "legacy",
  extraHeadings: {},
  extraKeys: {},
  headingChoices: {},
  region: "us",
  recipeTemplate: "",
  ingredientCheckboxes: false,
  indexPath: "",
  indexStyle: "markdown",
  indexByKind: true,
  indexTags: "breakfast salad stew vegetable chicken meat fish curry pasta dressing sauce baking".split(" "),
  indexBySource: true,
};

export const OPTION_KEYS = Object.keys(DEFAULT_OPTIONS) as (keyof Options)[];

const REQUIRED: Readonly<Record<Profile, readonly Field[]>> = {
  strict: [
    "recipe_kind",
    "title",
    "description",
    "tags",
    "servings",
    "prep_time_min",
    "macros",
    "ingredients",
    "steps",
  ],
  relaxed: ["ingredients", "steps"],
};

export function requiredFields(options: Options): readonly Field[] {
  return options.requiredFields ?? REQUIRED[options.profile];
}

export function managesTags(options: Options): boolean {
  return options.manageTags ?? options.profile === "strict";
}

export function ordersKeys(options: Options): boolean {
  return options.orderKeys ?? options.profile === "strict";
}

/** Builds a value once for each set of options. */
export function perOptions<T extends object>(build: (options: Options) => T): (options: Options) => T {
  return rememberedFor(build);
}
