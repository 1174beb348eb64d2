/** Saved workspaces name these, so they never change. */
export const VIEW_TYPES = { panel: "larder-panel", home: "larder-home", recipe: "larder-recipe" } as const;

export type ViewType = (typeof VIEW_TYPES)[keyof typeof VIEW_TYPES];

export const RECIPE_ICON = "utensils";
