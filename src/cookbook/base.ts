import { isCollection, isSeq, parseDocument } from "yaml";
import { fingerprint } from "../base/fingerprint";
import { lineEnding } from "../base/lines";
import { fail, ok, type Result } from "../base/result";
import { type FieldPath, isList, isRecord, sameValue, valueAt } from "../base/values";
import { readYaml } from "../note/frontmatter/yaml-read";
import { PICTURE_KEYS } from "../note/read-recipe";
import { MACRO_KEYS } from "../recipe/recipe";
import { exclusions, FIRST_FILTER, NOT_ARCHIVED, recipeFilter } from "./base-filters";
import type { Catalogue } from "./catalogue";

const NAMES = {
  "note.recipe_kind": "Kind",
  "note.status": "Status",
  "formula.calories": "Calories",
  "formula.protein_g": "Protein (g)",
  "formula.carbs_g": "Carbs (g)",
  "formula.fat_g": "Fat (g)",
  "note.servings": "Servings",
  "note.prep_time_min": "Prep (min)",
  "note.cook_time_min": "Cook (min)",
  "note.cuisine": "Cuisine",
  "note.source": "Source",
};

/** A formula that holds the fingerprint of the filter as Larder wrote it, and so tells whether a person has changed it. */
const STAMP = "larder_filter";

const VIEW = {
  type: "table",
  name: "All recipes",
  filters: NOT_ARCHIVED,
  order: ["file.name", ...Object.keys(NAMES).map((column) => column.replace(/^note\./, ""))],
  sort: [{ property: "file.name", direction: "ASC" }],
};

const PICTURE = "recipe_picture";

const CARDS = {
  type: "cards",
  name: "Recipe cards",
  filters: NOT_ARCHIVED,
  order: ["file.name", "recipe_kind"],
  sort: [{ property: "file.name", direction: "ASC" }],
  image: `formula.${PICTURE}`,
  imageFit: "cover",
  imageAspectRatio: 0.75,
  cardSize: 220,
};

/** The first property that names a picture, else the first picture that the note embeds. */
const PICTURE_FORMULA = PICTURE_KEYS.reduceRight(
  (otherwise, key) => `if(note.${key}, note.${key}, ${otherwise})`,
  'file.embeds.filter(value.containsAny(".jpg", ".jpeg", ".png", ".webp", ".avif", ".gif", ".JPG", ".JPEG", ".PNG"))[0]',
);

function stampOf(filter: unknown): string {
  return JSON.stringify(fingerprint(JSON.stringify(filter)));
}

/**
 * The Base, with whatever it lacks added, and what Larder wrote before brought up to date. Obsidian keeps a person's
 * views and widths in this file, so whatever they have changed stays.
 */
export function writeBase(text: string, catalogue: Catalogue): Result<string> {
  const read = readYaml(text);
  if (!read.ok) return fail(`It cannot be read: ${read.reason}. Mend it, or delete it to get a new one.`);
  const old = read.value ?? {};
  const shapes = { formulas: isRecord, properties: isRecord, views: isList };
  if (
    !isRecord(old) ||
    Object.entries(shapes).some(([key, fits]) => (old[key] ?? null) !== null && !fits(old[key]))
  ) {
    return fail("It is not laid out like a Base. Move it, or delete it to get a new one.");
  }

  const document = parseDocument(read.value === null ? "" : text);
  let changed = false;
  const set = (path: FieldPath, value: unknown): void => {
    if (sameValue(valueAt(old, path), value)) return;
    for (let depth = 1; depth < path.length; depth++) {
      if (!isCollection(document.getIn(path.slice(0, depth))))
        document.setIn(path.slice(0, depth), document.createNode({}));
    }
    document.setIn(path, document.createNode(value));
    changed = true;
  };
  const ensure = (path: FieldPath, value: unknown): void => {
    if ((valueAt(old, path) ?? null) === null) set(path, value);
  };
  const add = (path: string[], item: unknown): void => {
    const list = document.getIn(path);
    if (!isSeq(list)) return;
    list.add(document.createNode(item));
    changed = true;
  };

  const filter = recipeFilter(catalogue);
  const written = valueAt(old, ["filters", "and"]);
  const filters = isList(written) ? written : [];
  const first = filters.findIndex((each) => sameValue(each, FIRST_FILTER));
  const own = Math.max(
    first,
    filters.findIndex((each) => stampOf(each) === valueAt(old, ["formulas", STAMP])),
  );
  ensure(["filters"], { and: [filter] });
  if (own >= 0) set(["filters", "and", own], filter);
  if (own >= 0 || (old.filters ?? null) === null) set(["formulas", STAMP], stampOf(filter));
  else {
    const lacking = exclusions(catalogue).filter(
      (each) => !JSON.stringify(filters).includes(JSON.stringify(each)),
    );
    for (const each of lacking) add(["filters", "and"], each);
  }
  if (first >= 0 && isList(old.views)) {
    // Only along with the first filter, so that a person can take it out again.
    old.views.forEach((view, at) => {
      if ([VIEW, CARDS].some(({ name }) => valueAt(view, ["name"]) === name))
        ensure(["views", at, "filters"], NOT_ARCHIVED);
    });
  }
  for (const key of MACRO_KEYS) {
    const isFirst = valueAt(old, ["formulas", key]) === `if(macros, macros.${key})`;
    // A dotted path is only known to work inside a formula, and errs on a text.
    (isFirst ? set : ensure)(["formulas", key], `if(macros, if(macros.isType("object"), macros.${key}))`);
  }
  for (const [column, name] of Object.entries(NAMES)) ensure(["properties", column, "displayName"], name);
  ensure(["formulas", PICTURE], PICTURE_FORMULA);
  ensure(["properties", CARDS.image, "displayName"], "Picture");
  ensure(["views"], [VIEW]);
  const isOurs = (view: unknown): boolean =>
    valueAt(view, ["name"]) === VIEW.name || JSON.stringify(view).includes("formula.calories");
  if (isList(old.views) && !old.views.some(isOurs)) add(["views"], VIEW);
  // The formula came with the cards and outlasts them, so it tells that they were deleted or renamed on purpose.
  if (!JSON.stringify(old).includes(PICTURE)) add(["views"], CARDS);
  return ok(changed ? document.toString({ lineWidth: 0 }).replace(/\r?\n/g, lineEnding(text)) : text);
}
