import type { Checked } from "../library/check-cache";
import { type Options, requiredFields } from "../recipe/options";
import { totalMinutes } from "../recipe/times";
import { unreadable } from "../rules/checks/unreadable";

/** Tells a recipe that lacks something which no fix can supply. */
export type Gap = (recipe: Checked, options: Options) => boolean;

function isWritable({ report }: Checked): boolean {
  return !report.problems.some(({ rule }) => rule === unreadable.id);
}

export const lacksKind: Gap = (recipe) => recipe.summary.kind === null && isWritable(recipe);

export const lacksServings: Gap = (recipe) => recipe.summary.servings === null && isWritable(recipe);

/** It states no time at all, or not one that is required. */
export const lacksTimes: Gap = (recipe, options) => {
  const { summary } = recipe;
  const required = requiredFields(options);
  const lacks =
    totalMinutes(summary) === null ||
    (summary.prepMinutes === null && required.includes("prep_time_min")) ||
    (summary.cookMinutes === null && required.includes("cook_time_min"));
  return lacks && isWritable(recipe);
};
