/** The contract's keys, in canonical order. */
export const FIELDS = [
  "recipe_kind",
  "title",
  "description",
  "tags",
  "status",
  "para_type",
  "servings",
  "prep_time_min",
  "cook_time_min",
  "macros",
  "ingredients",
  "equipment",
  "steps",
  "source",
  "cuisine",
  "programme",
  "aliases",
] as const;

export type Field = (typeof FIELDS)[number];

export const STATUSES = ["draft", "active", "processed", "archived"] as const;
export type Status = (typeof STATUSES)[number];

/** Stands in for a missing description, and is never shown as one. */
export const PLACEHOLDER = "[UNTITLED RECIPE]";

export const FIELD_LABELS: Readonly<Record<Field, string>> = {
  recipe_kind: "Kind",
  title: "Title",
  description: "Description",
  tags: "Tags",
  status: "Status",
  para_type: "PARA type",
  servings: "Servings",
  prep_time_min: "Prep time",
  cook_time_min: "Cook time",
  macros: "Macros",
  ingredients: "Ingredients",
  equipment: "Equipment",
  steps: "Steps",
  source: "Source",
  cuisine: "Cuisine",
  programme: "Programme",
  aliases: "Aliases",
};

export function isField(key: string): key is Field {
  return (FIELDS as readonly string[]).includes(key);
}

export function isStatus(value: unknown): value is Status {
  return (STATUSES as readonly unknown[]).includes(value);
}
